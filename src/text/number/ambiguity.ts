import { refuse, type Refusal } from '../reading.js';
import { plainText, shortestText } from './canonical.js';
import type { Field } from './field.js';
import { COMMA, DOT } from './marks.js';
import type { NumberCode } from './numberCode.js';
import { couldBeGrouped, mayBeThousands } from './wrongMark.js';

/** A message does not repeat more of a user's text than this. */
const LONGEST_SPELLING = 40;

/** The refusal of a text with two meanings, given as canonical text. It offers a spelling of each that the field accepts. */
export function ambiguity(firstValue: string, secondValue: string, field: Field): Refusal<NumberCode> {
  const first = spell(firstValue, field);
  const second = spell(secondValue, field);
  const fits = Math.max(first.length, second.length) <= Math.min(LONGEST_SPELLING, field.textLength);
  return fits ? refuse('ambiguousNumber', { first, second }) : refuse('invalidNumber');
}

function spell(value: string, { conventions, percent, threeDecimals }: Field): string {
  const { decimal, roles } = conventions;
  const [whole = '', fraction = ''] = shortestText(plainText(value, percent ? 2 : 0) ?? value).split('.');
  const size = whole.replace('-', '');
  const unclear =
    (roles[decimal === '.' ? DOT : COMMA] === 'open' && couldBeGrouped(size, fraction)) ||
    (!threeDecimals && mayBeThousands(size, fraction, conventions));
  return whole + (fraction && decimal + fraction) + (unclear ? '0' : '') + (percent ? '%' : '');
}
