import type { Constraint } from '../rules/model/model.js';
import type { Bound } from '../rules/model/scalar.js';
import { Temporal } from '../text/temporal.js';
import { isoTimeIn } from '../text/time/isoText.js';
import type { TimeOfDay } from '../text/time/timeOfDay.js';

/** Parses the argument of `minTime` or `maxTime`, such as `09:00`. `timeOf` returns a value's time of day. */
export function timeBound<Value>(text: string, timeOf: (value: Value) => TimeOfDay): Bound<Value> | undefined {
  const bound = isoTimeIn(text);
  return typeof bound === 'number' ? { compare: (value) => timeOf(value) - bound, text: () => text } : undefined;
}

/**
 * Returns the times to try as an example, with the best first. That is 14:30, because an afternoon shows whether the
 * locale has a 12-hour clock.
 */
export function exampleTimes(constraints: readonly Constraint[]): [Temporal.PlainTime, ...Temporal.PlainTime[]] {
  const bounds = constraints.flatMap(({ minTime, maxTime }) => [minTime ?? [], maxTime ?? []].flat());
  return [new Temporal.PlainTime(14, 30), ...bounds.map((text) => Temporal.PlainTime.from(text))];
}
