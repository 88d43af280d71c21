// Lists the codes of countries and currencies for a description. A form has no lists of its own, so it takes the same
// codes as its server, and a page with no such field downloads none.
import type { InputDescription } from '../../messages/description.js';
import type { Field, RuleOverrides } from '../../rules/model/plan.js';
import { ASSIGNED_CODES } from '../../rules/table/assignedCodes.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Returns a function that lists the codes of one length which pass a test. It tries them all, on its first call. */
export function codeList(length: number, isKnown: (code: string) => boolean): () => string {
  const all = (left: number): string[] =>
    left === 0 ? [''] : all(left - 1).flatMap((start) => LETTERS.map((letter) => start + letter));
  let list: string | undefined;
  return () => (list ??= all(length).filter(isKnown).join(' '));
}

const countries = codeList(2, ASSIGNED_CODES.country);
const currencies = codeList(3, ASSIGNED_CODES.currency);

export function describeIsoCodes(
  fields: readonly Field[],
  overrides: RuleOverrides | undefined,
): InputDescription['isoCodes'] {
  const formats = fields.flatMap((field) => (overrides?.get(field) ?? field.model).constraints.map((c) => c.format));
  const hasCountry =
    formats.includes('country') || formats.includes('bic') || fields.some(({ model }) => model.localized.countryField);
  const hasCurrency = formats.includes('currency');
  if (!hasCountry && !hasCurrency) return undefined;
  return { ...(hasCountry && { country: countries() }), ...(hasCurrency && { currency: currencies() }) };
}
