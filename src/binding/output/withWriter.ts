import { getNamedType, isEnumType, isLeafType, isRequiredArgument, Kind } from 'graphql';
import type { FieldNode, GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { cut } from '../../basics/cut.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { warnOnce } from '../../basics/schemaMistake.js';
import { withOwnLocale } from '../../rules/model/parseSettings.js';
import { withLocaleModes } from '../../rules/scalars/withLocaleModes.js';
import {
  isForProgram,
  isZoned,
  optionsFor,
  type Scalar,
  type ScalarOptionsWithMode,
} from '../../rules/model/scalar.js';
import { currencyCode } from '../../text/number/currencies.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { argumentsAt } from '../document/executorValues.js';
import type { ExecutionOf, Resolver } from '../request/wrapResolver.js';
import { UnparsedInput, unreadError } from '../schema/UnparsedInput.js';
import type { LocalizedOptions } from '../schema/readLocalizedDirective.js';
import { withItemRejectionsHandled, listDepth, mapResult } from './mapResult.js';
import { FormattedOutput } from './FormattedOutput.js';
import type { OutputField } from '../OutputField.js';

type CodeOf = (source: unknown, context: unknown, info: GraphQLResolveInfo) => MaybePromise<string | undefined>;
type Varying = Pick<ScalarOptionsWithMode, 'locale' | 'localeMode' | 'currency' | 'timeZone'>;

export interface Output {
  readonly parent: GraphQLObjectType;
  readonly field: OutputField;
  readonly scalar: Scalar;
  readonly options: LocalizedOptions;
  readonly executionOf: ExecutionOf;
  /** A sibling's resolver, with our wrappers. */
  readonly resolverOf: (sibling: OutputField) => Resolver;
}

const CODES = [
  { option: 'currencyField', gives: 'currency', what: 'a currency code', resolve: currencyCode },
  { option: 'timeZoneField', gives: 'timeZone', what: 'the name of a time zone', resolve: resolveTimeZone },
] as const;

function padFraction(digits: string, least = 0): string {
  const [whole, fraction = ''] = digits.split('.');
  return least > fraction.length ? `${whole}.${fraction.padEnd(least, '0')}` : digits;
}

/** Resolves the sibling that holds a code, as if the client had selected it with no arguments. */
function siblingCode(sibling: OutputField, { what, resolve }: (typeof CODES)[number], output: Output): CodeOf {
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

/** Wraps a resolver so that its result is written in the request's locale. */
export function withWriter(resolve: Resolver, output: Output): Resolver {
  const { parent, field, options, executionOf } = output;
  const scalar = withLocaleModes(output.scalar);
  const depth = listDepth(field.type);
  const zoned = isZoned(scalar);
  const canonical = scalar.numeric?.canonicalOutput;
  const code = canonical ? undefined : CODES.find(({ option }) => options[option] !== undefined);
  const sibling = code && parent.getFields()[options[code.option] ?? ''];
  const codeOf = sibling && siblingCode(sibling, code, output);
  let cachedWriter: (Varying & { readonly map: (value: unknown) => FormattedOutput }) | undefined;

  function write(result: unknown, varying: Varying): unknown {
    if (
      cachedWriter?.locale !== varying.locale ||
      cachedWriter.localeMode !== varying.localeMode ||
      cachedWriter.currency !== varying.currency ||
      cachedWriter.timeZone !== varying.timeZone
    ) {
      const own = optionsFor(scalar, { ...options, ...varying });
      const writesDigits = canonical || (scalar.numeric && isForProgram(varying.localeMode));
      const map = (value: unknown): FormattedOutput => {
        if (value instanceof UnparsedInput) throw unreadError();
        const digits = writesDigits && scalar.formatCanonical?.(value);
        return new FormattedOutput(digits ? padFraction(digits, options.minFractionDigits) : scalar.format(value, own));
      };
      cachedWriter = { ...varying, map };
    }
    return mapResult(result, depth, cachedWriter.map);
  }

  return (source, args, context, info) => {
    const execution = executionOf(context, info);
    const localeOverride = execution.localeOverrides?.at(info.path);
    const { locale, localeMode } = withOwnLocale(options.locale, withOwnLocale(localeOverride?.locale, execution));
    const varying = {
      locale,
      localeMode,
      currency: options.currency,
      timeZone: zoned ? (options.timeZone ?? localeOverride?.timeZone ?? execution.timeZone) : undefined,
    };
    const result = resolve(source, args, context, info);
    if (!codeOf) return write(result, varying);
    return andThen(withItemRejectionsHandled(result, depth), (value) => {
      if (value == null || value instanceof Error) return value;
      const found = codeOf(source, context, info);
      return andThen(found, (text) => write(value, text ? { ...varying, [code.gives]: text } : varying));
    });
  };
}
