import { andThen } from '../../basics/maybePromise.js';
import { withOwnLocale } from '../../rules/model/parseSettings.js';
import { withLocaleModes } from '../../rules/scalars/withLocaleModes.js';
import {
  isForProgram,
  isZoned,
  optionsFor,
  type Scalar,
  type ScalarOptionsWithMode,
} from '../../rules/model/scalar.js';
import { padFraction } from '../../text/number/canonical.js';
import type { ExecutionOf, Resolver } from '../request/wrapResolver.js';
import { UnparsedInput, unreadError } from '../schema/UnparsedInput.js';
import type { LocalizedOptions } from '../schema/readLocalizedDirective.js';
import { withItemRejectionsHandled, listDepth, mapResult } from './mapResult.js';
import { FormattedOutput } from './FormattedOutput.js';
import { CODES, siblingCode, type CodeOf, type SiblingSite } from './siblingCode.js';
import type { OutputField } from '../OutputField.js';

type Varying = Pick<ScalarOptionsWithMode, 'locale' | 'localeMode' | 'currency' | 'timeZone'>;

export interface Output extends SiblingSite {
  readonly field: OutputField;
  readonly scalar: Scalar;
  readonly options: LocalizedOptions;
  readonly executionOf: ExecutionOf;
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
  const inheritedCurrency: CodeOf = (_, context, info) => {
    const execution = executionOf(context, info);
    const currencyOf = execution.localeOverrides?.at(info.path)?.currencyOf;
    return currencyOf ? currencyOf() : execution.currency;
  };
  const inherits = options.money && !options.currency && !canonical;
  const codeOf = sibling ? siblingCode(sibling, code, output) : inherits && inheritedCurrency;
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
    const settled = execution.state.settleLocale();
    const outer = localeOverride ? withOwnLocale(localeOverride.locale, settled) : settled;
    const { locale, localeMode } = options.locale === undefined ? outer : withOwnLocale(options.locale, outer);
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
      return andThen(found, (text) => write(value, text ? { ...varying, [code?.gives ?? 'currency']: text } : varying));
    });
  };
}
