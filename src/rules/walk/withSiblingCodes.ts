import { isBlank } from '../../text/characters.js';
import { currencyCode } from '../../text/number/currencies.js';
import { cleaned } from '../model/cleaning.js';
import {
  nameOf,
  valueOf,
  type Field,
  type InputObject,
  type RequestScope,
  type ParseSettings,
  type Values,
} from '../model/plan.js';
import { countryCode } from '../table/isoCodes.js';
import { InvalidValue, unwrap } from './RawValue.js';

/**
 * Returns the code that a sibling holds. The result is `undefined` if an optional sibling is left empty, and `null` if
 * the sibling is invalid, in which case the sibling reports the issue.
 */
function codeIn(
  sibling: Field | undefined,
  values: Values,
  parseSettings: ParseSettings,
  resolve: (text: string) => string | undefined,
): string | undefined | null {
  if (!sibling) return undefined;
  const given = valueOf(values, sibling);
  const value = cleaned(unwrap(given), sibling, parseSettings);
  if (value == null) return sibling.nonNull[0] || given instanceof InvalidValue ? null : undefined;
  if (given instanceof InvalidValue && given.refusal) return null;
  return resolve(nameOf(value, sibling.leaf) ?? '') ?? null;
}

/** The currency that a field holds for `money` fields, as `ParseSettings.moneyCurrency` has it. */
function moneyCurrencyIn(field: Field | undefined, values: Values, parseSettings: ParseSettings): string | null {
  const value = field && cleaned(unwrap(valueOf(values, field)), field, parseSettings);
  if (!field?.nonNull[0] && typeof value === 'string' && isBlank(value)) return '';
  const code = codeIn(field, values, parseSettings, currencyCode);
  return code === undefined ? '' : code;
}

/** The parse settings inside an input object, whose type may declare a currency for the `money` fields in and below it. */
export function withOwnCurrency(object: InputObject, values: Values, parseSettings: ParseSettings): ParseSettings {
  const { currency, currencyField, byName } = object;
  if (currencyField === undefined) return currency ? { ...parseSettings, moneyCurrency: currency } : parseSettings;
  return { ...parseSettings, moneyCurrency: moneyCurrencyIn(byName.get(currencyField), values, parseSettings) };
}

/**
 * Adds to a field's parse settings the code that its `currencyField`, `timeZoneField` or `countryField` holds, and the
 * currency of a `money` field. Returns `undefined` if the field that should hold a code is invalid. A sibling is
 * cleaned by `outer`, the settings of the object around both, because the field's own hold only below it.
 */
export function withSiblingCodes(
  { parent, model, object }: Field,
  values: Values,
  parseSettings: ParseSettings,
  outer: ParseSettings,
  scope: RequestScope,
): ParseSettings | undefined {
  const { currencyField, timeZoneField = '', countryField = '', money } = model.localized;
  const sibling = parent.byName.get(currencyField ?? '');
  const moneyCurrency =
    sibling && (object ?? money) ? moneyCurrencyIn(sibling, values, outer) : parseSettings.moneyCurrency;
  let currency: string | null | undefined;
  if (money) currency = moneyCurrency === undefined ? scope.currency : moneyCurrency;
  else if (!object) currency = codeIn(sibling, values, outer, currencyCode);
  const { resolveTimeZone, isoCodes } = scope.settings;
  const timeZone = codeIn(parent.byName.get(timeZoneField), values, outer, resolveTimeZone);
  const country = codeIn(parent.byName.get(countryField), values, outer, (text) => countryCode(text, isoCodes));
  if (currency === null || timeZone === null || country === null) return undefined;
  return {
    ...parseSettings,
    currency: currency || parseSettings.currency,
    timeZone: timeZone ?? parseSettings.timeZone,
    country: country ?? parseSettings.country,
    moneyCurrency,
  };
}
