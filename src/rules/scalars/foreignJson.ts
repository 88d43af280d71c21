// The scalars of other libraries, for values that JSON can hold. A browser has no others, since it lacks the parsers.
import { conventionsOf } from '../../text/date/conventions.js';
import type { Day } from '../../text/date/day.js';
import { dayWriter } from '../../text/date/dayWriter.js';
import { readIsoDay } from '../../text/date/isoDate.js';
import { plainText } from '../../text/number/canonical.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import type { LeafOperations } from '../model/scalar.js';
import { dateBound } from './dateBound.js';
import { compareNumbers, toNumeric } from './numbers.js';

/** The bound of a rule that only the server can check. */
export const NO_BOUND = { compare: (): number => 0, text: (): string => '' };

/** Compares `YYYY-MM-DD` text with a day. Any other value gives `NaN`. */
export function compareTextToDay(value: unknown, day: Day): number {
  const own = typeof value === 'string' ? readIsoDay(value) : undefined;
  return typeof own === 'number' ? own - day : NaN;
}

export const foreignJson = {
  compare(a, b) {
    const [first, second] = [toNumeric(a), toNumeric(b)];
    return first === undefined || second === undefined ? NaN : compareNumbers(first, second);
  },
  dateBound: (text) => dateBound(text, compareTextToDay) ?? NO_BOUND,
  formatBound(text, options) {
    if (plainText(text) !== undefined) return numberWriter(options)(text);
    const day = readIsoDay(text);
    return typeof day === 'number' ? dayWriter(conventionsOf(options.locale), 'NUMERIC')(day) : text;
  },
} satisfies LeafOperations;
