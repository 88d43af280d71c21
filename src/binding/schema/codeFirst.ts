import {
  assertDirective,
  buildASTSchema,
  GraphQLScalarType,
  type GraphQLDirective,
  type GraphQLScalarTypeConfig,
} from 'graphql';
import type { Decimal } from 'decimal.js';
import type { Temporal } from '../../text/temporal.js';
import { BUILT_IN_SCALARS, type BuiltInScalar } from '../../rules/scalars/index.js';
import { deferredParsingConfig } from './scalars.js';
import { typeDefs } from './typeDefs.js';

const declared = buildASTSchema(typeDefs, { assumeValidSDL: true });

/** Builds a built-in scalar. `Value` is the type that a resolver gets once the input has been parsed. */
function scalar<Value>(name: BuiltInScalar): GraphQLScalarType<Value, string> {
  const config = {
    name,
    description: declared.getType(name)?.description,
    ...deferredParsingConfig(BUILT_IN_SCALARS[name].scalar),
  };
  return new GraphQLScalarType(config as GraphQLScalarTypeConfig<Value, string>);
}

function directive(name: string): GraphQLDirective {
  return assertDirective(declared.getDirective(name));
}

/**
 * The scalar `Decimal` for a code-first schema. Resolvers get an exact `Decimal`, and responses hold canonical text.
 *
 * @example
 * const args = { price: { type: new GraphQLNonNull(GraphQLDecimal) } };
 */
export const GraphQLDecimal: GraphQLScalarType<Decimal, string> = scalar('Decimal');
/**
 * The scalar `LocalizedNumber` for a code-first schema. Resolvers get a number, and responses hold localized text.
 *
 * @example
 * const args = { weight: { type: GraphQLLocalizedNumber } };
 */
export const GraphQLLocalizedNumber: GraphQLScalarType<number, string> = scalar('LocalizedNumber');
/**
 * The scalar `LocalizedDate` for a code-first schema. Resolvers get a `Temporal.PlainDate`.
 *
 * @example
 * const args = { birthday: { type: GraphQLLocalizedDate } };
 */
export const GraphQLLocalizedDate: GraphQLScalarType<Temporal.PlainDate, string> = scalar('LocalizedDate');

/**
 * The definition of `@constraint`, which sets the rules for an input. A code-first schema applies it in `extensions`.
 *
 * @example
 * new GraphQLSchema({ query, directives: [...specifiedDirectives, GraphQLConstraintDirective] });
 * const name = { type: GraphQLString, extensions: { directives: { constraint: { maxLength: 80 } } } };
 */
export const GraphQLConstraintDirective: GraphQLDirective = directive('constraint');
/**
 * The definition of `@localized`, which says how a number or a date is read and written.
 *
 * @example
 * new GraphQLSchema({ query, directives: [...specifiedDirectives, GraphQLLocalizedDirective] });
 * const price = { type: GraphQLDecimal, extensions: { directives: { localized: { currency: 'EUR' } } } };
 */
export const GraphQLLocalizedDirective: GraphQLDirective = directive('localized');
/**
 * The definition of `@display`, which says how messages and forms show an input.
 *
 * @example
 * new GraphQLSchema({ query, directives: [...specifiedDirectives, GraphQLDisplayDirective] });
 * const zip = { type: GraphQLString, extensions: { directives: { display: { label: 'Postal code' } } } };
 */
export const GraphQLDisplayDirective: GraphQLDirective = directive('display');
/**
 * The definition of `@multilingual`, which picks the request's language from a result such as `{ de, fr }`.
 *
 * @example
 * new GraphQLSchema({ query, directives: [...specifiedDirectives, GraphQLMultilingualDirective] });
 * const title = { type: GraphQLString, extensions: { directives: { multilingual: {} } } };
 */
export const GraphQLMultilingualDirective: GraphQLDirective = directive('multilingual');
