import { refuse, type Refusal } from '../reading.js';
import { plainText, shortestText } from './canonical.js';
import type { NumberField } from './numberField.js';
import { COMMA, DOT } from './marks.js';
import type { NumberCode } from './numberCode.js';
import { couldBeGrouped, mayBeThousands } from './wrongMark.js';

/** The longest spelling that is offered. This limits how much of a user's text a message repeats. */
const LONGEST_SPELLING = 40;

/**
 * Refuses a text that has two meanings, which are given as canonical text. The refusal offers a spelling of each that
 * the field accepts.
 */
export function refuseAsAmbiguous(firstValue: string, secondValue: string, field: NumberField): Refusal<NumberCode> {
  const first = unambiguousSpelling(firstValue, field);
  const second = unambiguousSpelling(secondValue, field);
  const fits = Math.max(first.length, second.length) <= Math.min(LONGEST_SPELLING, field.textLength);
  return fits ? refuse('ambiguousNumber', { first, second }) : refuse('invalidNumber');
}

/** Writes a value without grouping, and adds a fourth decimal if three could be taken for a group. */
function unambiguousSpelling(value: string, { conventions, percent, threeDecimals }: NumberField): string {
  const { decimal, roles } = conventions;
  const [whole = '', fraction = ''] = shortestText(plainText(value, percent ? 2 : 0) ?? value).split('.');
  const size = whole.replace('-', '');
  const unclear =
    (roles[decimal === '.' ? DOT : COMMA] === 'undecided' && couldBeGrouped(size, fraction)) ||
    (!threeDecimals && mayBeThousands(size, fraction, conventions));
  return whole + (fraction && decimal + fraction) + (unclear ? '0' : '') + (percent ? '%' : '');
}
