import type { Constraint } from '../rules/model/model.js';
import type { Bound } from '../rules/model/scalar.js';
import { Temporal } from '../text/temporal.js';
import { isoTimeIn } from '../text/time/isoText.js';
import type { TimeOfDay } from '../text/time/timeOfDay.js';

/** Reads `09:00`, for values that tell their time of day. */
export function timeBound<Value>(text: string, timeOf: (value: Value) => TimeOfDay): Bound<Value> | undefined {
  const bound = isoTimeIn(text);
  return typeof bound === 'number' ? { compare: (value) => timeOf(value) - bound, text: () => text } : undefined;
}

/** The times to try as an example, the best first. One in the afternoon shows which clock the locale has. */
export function exampleTimes(constraints: readonly Constraint[]): [Temporal.PlainTime, ...Temporal.PlainTime[]] {
  const bounds = constraints.flatMap(({ minTime, maxTime }) => [minTime ?? [], maxTime ?? []].flat());
  return [new Temporal.PlainTime(14, 30), ...bounds.map((text) => Temporal.PlainTime.from(text))];
}
