import { getNamedType, isInputObjectType, type GraphQLNamedType, type GraphQLSchema } from 'graphql';
import { recordMistake, warnOnce } from '../../basics/schemaMistake.js';
import { usesOf, type Annotated } from './directivesOf.js';
import type { Scalars } from './scalars.js';

/** The first localized scalar that a type is or holds. */
function localizedIn(type: GraphQLNamedType, scalars: Scalars): GraphQLNamedType | undefined {
  const types = new Set([type]);
  for (const own of types) {
    if (scalars.has(own.name)) return own;
    if (isInputObjectType(own)) for (const field of Object.values(own.getFields())) types.add(getNamedType(field.type));
  }
  return undefined;
}

/** The arguments of a directive reach no resolver, so the library can neither parse nor check them. */
export function checkDirectives(schema: GraphQLSchema, scalars: Scalars): void {
  for (const { name, args } of schema.getDirectives()) {
    for (const arg of args) {
      const coordinate = `@${name}(${arg.name}:)`;
      if (usesOf('constraint', [arg]).length > 0) {
        const problem = "A directive's arguments reach no resolver, so @constraint cannot check them. Remove it.";
        recordMistake(coordinate, problem);
      }
      const scalar = localizedIn(getNamedType(arg.type), scalars);
      if (!scalar) continue;
      const problem =
        `A directive's arguments reach no resolver, so its ${scalar.name} is never read. ` +
        'Make it a String, and parse that with a function of graphql-localized-input/text.';
      warnOnce('LOCALIZED_INPUT_DIRECTIVE', coordinate, problem);
    }
  }
}

/** The rules that name other inputs or a function. On an output field they can only be meant for its arguments. */
const ABOUT_INPUT = /^(atLeastOneOf|allOrNone|required(With|If)|sameAs|lessThan|greaterThan|atMost|atLeast|rule)$/;

/** `@constraint` on an output field is not enforced. This warns where it was probably meant for the field's arguments. */
export function warnAboutRulesOnField(coordinate: string, declarations: readonly Annotated[], isRoot: boolean): void {
  const name = usesOf('constraint', declarations)
    .flatMap(Object.keys)
    .find((own) => isRoot || ABOUT_INPUT.test(own));
  if (name === undefined) return;
  const problem = `@constraint(${name}:) stands on the field, where it is not enforced. Move it to one of the field's arguments.`;
  warnOnce('LOCALIZED_INPUT_RULE', coordinate, problem);
}
