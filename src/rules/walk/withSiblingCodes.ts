import { currencyCode } from '../../text/number/currencies.js';
import { cleaned } from '../model/cleaning.js';
import { nameOf, valueOf, type Field, type RequestScope, type ParseSettings, type Values } from '../model/plan.js';
import { countryCode } from '../table/countryCode.js';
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

/**
 * Adds to a field's parse settings the code that its `currencyField`, `timeZoneField` or `countryField` holds.
 * Returns `undefined` if that sibling is invalid.
 */
export function withSiblingCodes(
  { parent, model }: Field,
  values: Values,
  parseSettings: ParseSettings,
  { settings }: RequestScope,
): ParseSettings | undefined {
  const { currencyField = '', timeZoneField = '', countryField = '' } = model.localized;
  const currency = codeIn(parent.byName.get(currencyField), values, parseSettings, currencyCode);
  const timeZone = codeIn(parent.byName.get(timeZoneField), values, parseSettings, settings.resolveTimeZone);
  const country = codeIn(parent.byName.get(countryField), values, parseSettings, countryCode);
  if (currency === null || timeZone === null || country === null) return undefined;
  return {
    ...parseSettings,
    currency: currency ?? parseSettings.currency,
    timeZone: timeZone ?? parseSettings.timeZone,
    country: country ?? parseSettings.country,
  };
}
