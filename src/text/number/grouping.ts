// Checks the grouping of digits while they are scanned. A run is a sequence of digits with no mark in it, and a scheme
// is a way to group digits. Each mark that is added rules out the schemes that it does not fit.
import { codeAt, ZERO } from './codeAt.js';
import type { NumberConventions } from './conventions.js';
import { APOSTROPHE, SPACE, type Mark } from './marks.js';

// The schemes are bits. In order, they allow `1,234,567`, `12,34,567` and `1'234.567`.
const THREES = 1;
const LAKH = 2;
const MILLIONS = 4;

/** The runs of a number, in ASCII digits. They are split at the last mark, because only that one can be decimal. */
export interface DigitRuns {
  /** The digits before the last mark. */
  head: string;
  /** The digits after the last mark, or all digits if there is no mark. */
  tail: string;
  /** The last mark. */
  mark: Mark | undefined;
  markCount: number;
  /**
   * Whether the text before the last mark is a valid whole number that does not itself end in a group with that mark.
   */
  headIsWhole: boolean;
  /** The schemes that every mark so far fits. */
  schemes: number;
}

export function firstRun(digits: string): DigitRuns {
  return { head: '', tail: digits, mark: undefined, markCount: 0, headIsWhole: true, schemes: 0 };
}

/** Adds a mark and the digits after it. */
export function addRun(runs: DigitRuns, mark: Mark, digits: string, conventions: NumberConventions): void {
  runs.headIsWhole = isWhole(runs) && mark !== runs.mark;
  if (conventions.roles[mark] === 'decimal') runs.schemes = 0;
  else if (runs.mark === undefined) runs.schemes = openingSchemes(runs.tail, mark, conventions);
  else runs.schemes &= innerSchemes(runs.mark, runs.tail, mark);
  runs.head += runs.tail;
  runs.tail = digits;
  runs.mark = mark;
  runs.markCount++;
}

/** Whether all marks can be grouping, with every group in place. */
export function isWhole({ mark, tail, schemes }: DigitRuns): boolean {
  if (mark === undefined) return true;
  return tail.length === 3 && (mark === APOSTROPHE ? schemes & THREES : schemes) !== 0;
}

/** Whether the last mark can be the decimal one. */
export function canBeDecimal({ mark, headIsWhole }: DigitRuns, { roles }: NumberConventions): boolean {
  return mark !== undefined && roles[mark] !== 'group' && headIsWhole;
}

/** Returns the schemes that allow this first group. None allows a leading zero, so a German `0.125` is not 125. */
function openingSchemes(group: string, mark: Mark, { lakh, millionsApostrophe }: NumberConventions): number {
  const { length } = group;
  if (length === 0 || length > 3 || codeAt(group, 0) === ZERO) return 0;
  const mayBeLakh = lakh && length < 3 && mark !== SPACE && mark !== APOSTROPHE;
  return THREES | (mayBeLakh ? LAKH : 0) | (millionsApostrophe ? MILLIONS : 0);
}

/** Returns the schemes that allow this group between these two marks. */
function innerSchemes(before: Mark, group: string, after: Mark): number {
  if (before === after) return group.length === 3 ? THREES : group.length === 2 ? LAKH : 0;
  const takeTurns = before === APOSTROPHE ? after !== SPACE : after === APOSTROPHE && before !== SPACE;
  return group.length === 3 && takeTurns ? MILLIONS : 0;
}
