import { currencyCode } from '../../text/number/currencies.js';
import { nameOf, valueOf, type Field, type RequestScope, type ParseSettings, type Values } from '../model/plan.js';
import { InvalidValue, unwrap } from './RawValue.js';

/**
 * The code that a sibling holds: `undefined` if it is left empty, as its type allows, and `null` if it is a mistake,
 * which that sibling reports.
 */
function codeIn(
  sibling: Field | undefined,
  values: Values,
  resolve: (text: string) => string | undefined,
): string | undefined | null {
  if (!sibling) return undefined;
  const given = valueOf(values, sibling);
  const value = unwrap(given);
  if (value == null) return sibling.nonNull[0] || given instanceof InvalidValue ? null : undefined;
  if (given instanceof InvalidValue && given.refusal) return null;
  return resolve(nameOf(value, sibling.leaf) ?? '') ?? null;
}

/** A field's style with what its `currencyField` or `timeZoneField` holds, or `undefined` if that is a mistake. */
export function withSiblingCodes(
  { parent, model }: Field,
  values: Values,
  parseSettings: ParseSettings,
  { settings }: RequestScope,
): ParseSettings | undefined {
  const { currencyField = '', timeZoneField = '' } = model.localized;
  const currency = codeIn(parent.byName.get(currencyField), values, currencyCode);
  const timeZone = codeIn(parent.byName.get(timeZoneField), values, settings.resolveTimeZone);
  if (currency === null || timeZone === null) return undefined;
  return {
    ...parseSettings,
    currency: currency ?? parseSettings.currency,
    timeZone: timeZone ?? parseSettings.timeZone,
  };
}
