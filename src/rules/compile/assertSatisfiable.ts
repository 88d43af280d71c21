import type { DateFields } from '../../text/date/day.js';
import { dayBound } from '../scalars/dateBound.js';
import { compareNumbers, Digits } from '../scalars/numbers.js';
import { timeWindowOf } from '../table/dateRules.js';
import type { Constraint } from '../model/model.js';
import { schemaMistake } from '../../basics/schemaMistake.js';

type Name = keyof Constraint;

const RANGES: readonly (readonly [lower: Name, upper: Name, compare?: (low: string, high: string) => number])[] = [
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['min', 'max'],
  ['min', 'exclusiveMax'],
  ['exclusiveMin', 'max'],
  ['exclusiveMin', 'exclusiveMax'],
  ['minDate', 'maxDate', compareDates],
  ['minTime', 'maxTime', (low, high) => Number(low > high) - Number(low < high)],
];

function compareDates(low: string, high: string): number {
  // Whether a fixed date lies before a relative one depends on the day, so it is no mistake in the schema.
  if (low.startsWith('today') !== high.startsWith('today')) return -1;
  const anyDay = (): DateFields => ({ year: 2001, month: 4, day: 1 });
  const [first, last] = [dayBound(low), dayBound(high)];
  return first && last ? first(anyDay) - last(anyDay) : -1;
}

/** Fails if a lower bound lies above an upper one, in the same `@constraint` or across several. */
export function assertSatisfiable(constraints: readonly Constraint[], coordinate: string): void {
  const given = (name: Name): string[] =>
    constraints
      .filter((constraint) => !(name.endsWith('Time') && timeWindowOf(constraint)))
      .flatMap((constraint) => constraint[name]?.toString() ?? []);
  for (const [lower, upper, compare] of RANGES) {
    const exclusive = lower === 'exclusiveMin' || upper === 'exclusiveMax';
    for (const low of given(lower)) {
      for (const high of given(upper)) {
        const order = compare?.(low, high) ?? compareNumbers(new Digits(low), new Digits(high));
        if (order > 0 || (order === 0 && exclusive)) {
          throw schemaMistake(
            coordinate,
            `No value can meet ${lower} ${low} and ${upper} ${high}. Swap or widen them.`,
          );
        }
      }
    }
  }
}
