import { getNamedType, isEnumType, isLeafType, isRequiredArgument, Kind } from 'graphql';
import type { FieldNode, GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { cut } from '../../basics/cut.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { warnOnce } from '../../basics/schemaMistake.js';
import { currencyCode } from '../../text/number/currencies.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { argumentsAt } from '../document/executorValues.js';
import type { OutputField } from '../OutputField.js';
import type { Resolver } from '../request/wrapResolver.js';

export type CodeOf = (source: unknown, context: unknown, info: GraphQLResolveInfo) => MaybePromise<string | undefined>;

export interface SiblingSite {
  readonly parent: GraphQLObjectType;
  /** A sibling's resolver, with our wrappers. */
  readonly resolverOf: (sibling: OutputField) => Resolver;
}

export const CODES = [
  { option: 'currencyField', gives: 'currency', what: 'a currency code', resolve: currencyCode },
  { option: 'timeZoneField', gives: 'timeZone', what: 'the name of a time zone', resolve: resolveTimeZone },
] as const;

/** Resolves the sibling that holds a code, as if the client had selected it with no arguments. */
export function siblingCode(
  sibling: OutputField,
  { what, resolve }: (typeof CODES)[number],
  output: SiblingSite,
): CodeOf {
  const { name } = sibling;
  const coordinate = `${output.parent.name}.${name}`;
  if (sibling.args.some(isRequiredArgument)) {
    const problem = `It is asked for ${what}, with no arguments. Give its required ones defaults.`;
    warnOnce('LOCALIZED_INPUT_SIBLING_ARGUMENTS', coordinate, problem);
  }
  const resolver = output.resolverOf(sibling);
  const fieldNodes: [FieldNode] = [{ kind: Kind.FIELD, name: { kind: Kind.NAME, value: name } }];
  const named = getNamedType(sibling.type);
  return (source, context, info) => {
    const field = info.parentType.getFields()[name] ?? sibling;
    const args = argumentsAt(field, fieldNodes[0], { operation: { coerced: {}, sources: {} } }) ?? {};
    const own = { ...info, fieldName: name, fieldNodes, returnType: field.type, path: { ...info.path, key: name } };
    return andThen(resolver(source, args, context, own), (value) => {
      if (value instanceof Error) throw value;
      if (value == null) return undefined;
      const isInternal =
        isEnumType(named) || (isLeafType(named) && named.name !== 'String' && typeof value !== 'string');
      const text = String(isInternal ? named.serialize(value) : value);
      const code = resolve(text);
      if (code) return code;
      throw new TypeError(`Expected ${coordinate} to be ${what}, but got "${cut(text)}".`);
    });
  };
}
