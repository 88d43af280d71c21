import { Decimal } from 'decimal.js';
import { Temporal } from '../../text/temporal.js';
import { dateBound } from '../scalars/dateBound.js';
import type { Constraint } from '../model/model.js';
import { schemaMistake } from '../../basics/schemaMistake.js';

type Name = keyof Constraint;

const RANGES: readonly (readonly [lower: Name, upper: Name])[] = [
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['min', 'max'],
  ['min', 'exclusiveMax'],
  ['exclusiveMin', 'max'],
  ['exclusiveMin', 'exclusiveMax'],
  ['minDate', 'maxDate'],
];

function compareDates(low: string, high: string): number {
  // Whether a fixed date lies before a relative one depends on the day, so it is no mistake in the schema.
  if (low.startsWith('today') !== high.startsWith('today')) return -1;
  const anyDay = (): Temporal.PlainDate => new Temporal.PlainDate(2001, 4, 1);
  const [first, last] = [dateBound(low), dateBound(high)];
  return first && last ? Temporal.PlainDate.compare(first(anyDay), last(anyDay)) : -1;
}

/** Fails if a lower bound lies above an upper one, in the same `@constraint` or across several. */
export function assertSatisfiable(constraints: readonly Constraint[], coordinate: string): void {
  const given = (name: Name): string[] => constraints.flatMap((constraint) => constraint[name]?.toString() ?? []);
  for (const [lower, upper] of RANGES) {
    const exclusive = lower === 'exclusiveMin' || upper === 'exclusiveMax';
    for (const low of given(lower)) {
      for (const high of given(upper)) {
        const order = lower === 'minDate' ? compareDates(low, high) : new Decimal(low).cmp(high);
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
