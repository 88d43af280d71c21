import { Temporal } from '../../text/temporal.js';
import type { Bound, Clock } from '../model/scalar.js';
import { DAYS } from './dateBound.js';

const FROM_NOW = new RegExp(
  String.raw`^now(?:([+-])(P(?=[\dT])${DAYS}(?:T(?=\d)(?:\d{1,6}H)?(?:\d{1,6}M)?(?:\d{1,6}S)?)?))?$`,
);
const MINUTE = 60_000;

/** Reads `now` or `now+PT2H`, for values that tell their milliseconds since 1970. Days are those of the clock's zone. */
export function nowBound<Value>(
  text: string,
  side: 'min' | 'max',
  timeOf: (value: Value) => number,
): Bound<Value> | undefined {
  const [relative, sign = '+', length = 'P0D'] = FROM_NOW.exec(text) ?? [];
  if (relative === undefined) return undefined;
  const period = Temporal.Duration.from(sign + length);
  const times = new WeakMap<Clock, number>();
  const timeAt = (clock: Clock): number => {
    let time = times.get(clock);
    if (time === undefined) {
      const now = Temporal.Instant.fromEpochMilliseconds(clock.now().getTime()).toZonedDateTimeISO(clock.timeZone);
      times.set(clock, (time = now.add(period).epochMilliseconds));
    }
    return time;
  };
  // A message names the nearest full minute that passes.
  const round = side === 'min' ? Math.ceil : Math.floor;
  return {
    compare: (value, clock) => timeOf(value) - timeAt(clock),
    text: (_, clock) => Temporal.Instant.fromEpochMilliseconds(round(timeAt(clock) / MINUTE) * MINUTE).toString(),
  };
}
