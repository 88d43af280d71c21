import { optionsOf } from '../../rules/model/parseSettings.js';
import type { Field, RequestScope } from '../../rules/model/plan.js';
import type { Scalar, ScalarOptions } from '../../rules/model/scalar.js';
import { canonicalOf } from '../../rules/scalars/numbers.js';
import { unambiguousText } from '../../text/number/unambiguousText.js';
import { parseAt, parsesAs } from '../leafValues.js';
import { isUnchecked } from '../locales/guardScalars.js';
import type { LeafPosition } from '../mapLeaves.js';

/** Whether the field's currency comes from elsewhere, so that it may change while the form is open. */
export function hasOuterCurrency({ model }: Field): boolean {
  const { currency, currencyField, money } = model.localized;
  return currency === undefined && Boolean(currencyField ?? money);
}

/**
 * Returns options that format an amount with its currency's decimals but without its symbol. The symbol would become
 * wrong as soon as the user chose another currency.
 */
function withoutSymbol({ currency, ...options }: ScalarOptions): ScalarOptions {
  const usual = currency && new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions();
  return usual ? { ...options, minFractionDigits: options.minFractionDigits ?? usual.minimumFractionDigits } : options;
}

/**
 * Formats a value for a control, or returns `undefined` if no text would parse back to `wanted`. For a number, `value`
 * may be canonical text. A number that the form cannot judge gets a spelling that no locale misreads.
 */
export function writeControl(
  value: unknown,
  wanted: unknown,
  scalar: Scalar,
  position: LeafPosition,
  scope: RequestScope,
): string | undefined {
  const { field, parseSettings } = position;
  const options = optionsOf(field, parseSettings, scope);
  const ways = hasOuterCurrency(field) ? [withoutSymbol(options), options] : [options];
  const isRight = (text: string): boolean => parsesAs(text, wanted, scalar, position, scope);
  const local = ways.map((way) => scalar.format(value, way)).find(isRight);
  if (local !== undefined || !scalar.numeric) return local;
  const plain = unambiguousText(canonicalOf(value), options);
  return isRight(plain) || isUnchecked(parseAt(plain, scalar, position, scope)) ? plain : undefined;
}
