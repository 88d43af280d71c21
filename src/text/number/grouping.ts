import { codeAt, ZERO } from './codeAt.js';
import type { Conventions } from './conventions.js';
import { APOSTROPHE, SPACE, type Mark } from './marks.js';

// The ways to group digits, as bits: `1,234,567`, `12,34,567` and `1'234.567`.
const THREES = 1;
const LAKH = 2;
const MILLIONS = 4;

/** Runs of ASCII digits with a mark between each two. Only the last mark can be the decimal one, so they split there. */
export interface Runs {
  /** The digits before the last mark. */
  head: string;
  /** The digits after it, or all digits if there is no mark. */
  tail: string;
  mark: Mark | undefined;
  markCount: number;
  /** Whether what stands before the last mark is a whole number that does not use that mark. */
  headIsWhole: boolean;
  /** The ways of grouping that every mark so far fits. */
  schemes: number;
}

export function firstRun(digits: string): Runs {
  return { head: '', tail: digits, mark: undefined, markCount: 0, headIsWhole: true, schemes: 0 };
}

/** Adds a mark and the digits after it. */
export function addRun(runs: Runs, mark: Mark, digits: string, conventions: Conventions): void {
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
export function isWhole({ mark, tail, schemes }: Runs): boolean {
  if (mark === undefined) return true;
  return tail.length === 3 && (mark === APOSTROPHE ? schemes & THREES : schemes) !== 0;
}

/** Whether the last mark can be the decimal one. */
export function canBeDecimal({ mark, headIsWhole }: Runs, { roles }: Conventions): boolean {
  return mark !== undefined && roles[mark] !== 'group' && headIsWhole;
}

function openingSchemes(group: string, mark: Mark, { lakh, millionsApostrophe }: Conventions): number {
  const { length } = group;
  if (length === 0 || length > 3 || codeAt(group, 0) === ZERO) return 0;
  const mayBeLakh = lakh && length < 3 && mark !== SPACE && mark !== APOSTROPHE;
  return THREES | (mayBeLakh ? LAKH : 0) | (millionsApostrophe ? MILLIONS : 0);
}

function innerSchemes(before: Mark, group: string, after: Mark): number {
  if (before === after) return group.length === 3 ? THREES : group.length === 2 ? LAKH : 0;
  const takeTurns = before === APOSTROPHE ? after !== SPACE : after === APOSTROPHE && before !== SPACE;
  return group.length === 3 && takeTurns ? MILLIONS : 0;
}
