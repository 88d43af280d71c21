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

/** Its type parameter is what a resolver gets, once `localizeSchema` has read what the scalar carries. */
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

export const GraphQLDecimal: GraphQLScalarType<Decimal, string> = scalar('Decimal');
export const GraphQLLocalizedNumber: GraphQLScalarType<number, string> = scalar('LocalizedNumber');
export const GraphQLLocalizedDate: GraphQLScalarType<Temporal.PlainDate, string> = scalar('LocalizedDate');

export const GraphQLConstraintDirective: GraphQLDirective = directive('constraint');
export const GraphQLLocalizedDirective: GraphQLDirective = directive('localized');
export const GraphQLDisplayDirective: GraphQLDirective = directive('display');
export const GraphQLMultilingualDirective: GraphQLDirective = directive('multilingual');
