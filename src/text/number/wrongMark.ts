// These functions find the cases in which a mark may not have the role that the locale gives it. That happens because
// phone keypads offer only one mark, and because shops print prices with whichever mark their software has.
import type { NumberConventions } from './conventions.js';
import type { NumberField } from './numberField.js';
import { COMMA, DOT } from './marks.js';
import { ARABIC_ZERO, type ScannedNumber } from './scanDigits.js';

/** Whether a mark between these digits could be taken for grouping. */
export function couldBeGrouped(whole: string, fraction: string): boolean {
  return fraction.length === 3 && whole.length <= 3 && whole !== '' && !whole.startsWith('0');
}

/** Finds a number whose only mark is decimal in some locales and groups digits in others, as in `1.500 kg`. */
export const MAY_BE_GROUPED = /(?<![\d.,:])([1-9]\d{0,2})[.,](\d{3})(?![.,]?\d)/;

/** Whether a field that declares this many decimals expects amounts with a third decimal. */
export function expectsThreeDecimals(fractionDigits = 0): boolean {
  return fractionDigits >= 3;
}

/** Whether a decimal mark between these digits may be a shop's mark for thousands: `880,000 ₫`, `15,000 руб.` */
export function mayBeThousands(whole: string, fraction: string, { cents }: NumberConventions): boolean {
  return couldBeGrouped(whole, fraction) && (cents === 'none' || (cents === 'two' && fraction.endsWith('0')));
}

/** Whether the last mark is decimal although the locale groups with it, as in the en-US amount `14,99` or in `٦,٣`. */
export function standsInForDecimal({ runs, system }: ScannedNumber, { cents, lakh }: NumberConventions): boolean {
  const { mark, tail, headIsWhole } = runs;
  if (!headIsWhole) return false;
  if (mark === COMMA && system === ARABIC_ZERO) return tail.length !== 3 && tail !== '';
  // Locales with lakh grouping are excluded, because `3,40` may there be an unfinished `3,40,000`.
  return (mark === COMMA || mark === DOT) && tail.length === 2 && cents === 'two' && !lakh;
}

/** Whether a lone undecided dot is grouping because the currency has no cents, as in the Hungarian `12.990 Ft`. */
export function standsInForGroup({ runs }: ScannedNumber, { conventions, threeDecimals }: NumberField): boolean {
  return runs.mark === DOT && conventions.cents === 'none' && !conventions.disputed && !threeDecimals;
}
