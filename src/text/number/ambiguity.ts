import { refuse, type Refusal } from '../reading.js';
import { plainText, shortestText } from './canonical.js';
import type { Field } from './field.js';
import { COMMA, DOT } from './marks.js';
import type { NumberCode } from './numberCode.js';

/** A message does not repeat more of a user's text than this. */
const LONGEST_SPELLING = 40;

/** Whether a mark between these digits could be taken for grouping. */
export function couldBeGrouped(whole: string, fraction: string): boolean {
  return fraction.length === 3 && whole.length <= 3 && whole !== '0';
}

/** The refusal of a text with two meanings, given as canonical text. It offers a spelling of each that the field accepts. */
export function ambiguity(firstValue: string, secondValue: string, field: Field): Refusal<NumberCode> {
  const first = spell(firstValue, field);
  const second = spell(secondValue, field);
  const fits = Math.max(first.length, second.length) <= Math.min(LONGEST_SPELLING, field.textLength);
  return fits ? refuse('ambiguousNumber', { first, second }) : refuse('invalidNumber');
}

function spell(value: string, { conventions: { decimal, roles }, percent }: Field): string {
  const [whole = '', fraction = ''] = shortestText(plainText(value, percent ? 2 : 0) ?? value).split('.');
  const unclear = roles[decimal === '.' ? DOT : COMMA] === 'open' && couldBeGrouped(whole.replace('-', ''), fraction);
  return whole + (fraction && decimal + fraction) + (unclear ? '0' : '') + (percent ? '%' : '');
}
