// Where a mark is not taken at the word of the locale, because keypads lack the right one or shops ignore it.
import type { Conventions } from './conventions.js';
import type { Field } from './field.js';
import { COMMA, DOT } from './marks.js';
import { ARABIC_ZERO, type Digits } from './scanDigits.js';

/** Whether a mark between these digits could be taken for grouping. */
export function couldBeGrouped(whole: string, fraction: string): boolean {
  return fraction.length === 3 && whole.length <= 3 && whole !== '' && !whole.startsWith('0');
}

/** Whether a field that declares this many decimals expects a third one. */
export function expectsThreeDecimals(fractionDigits = 0): boolean {
  return fractionDigits >= 3;
}

/** Whether a decimal mark between these digits may be a shop's mark for thousands: `880,000 ₫`, `15,000 руб.` */
export function mayBeThousands(whole: string, fraction: string, { cents }: Conventions): boolean {
  return couldBeGrouped(whole, fraction) && (cents === 'none' || (cents === 'two' && fraction.endsWith('0')));
}

/** Whether the last mark is decimal though the locale groups with it: en-US `14,99`, or `٦,٣`. */
export function standsInForDecimal({ runs, system }: Digits, { cents, lakh }: Conventions): boolean {
  const { mark, tail, headIsWhole } = runs;
  if (!headIsWhole) return false;
  if (mark === COMMA && system === ARABIC_ZERO) return tail.length !== 3 && tail !== '';
  // `3,40` may be an unfinished `3,40,000`.
  return (mark === COMMA || mark === DOT) && tail.length === 2 && cents === 'two' && !lakh;
}

/** Whether a lone mark with no role, which could be either, groups: hu `12.990 Ft`. */
export function standsInForGroup({ runs }: Digits, { conventions, threeDecimals }: Field): boolean {
  return runs.mark === DOT && conventions.cents === 'none' && !conventions.disputed && !threeDecimals;
}
