import { dayKey, readIsoDate } from '../../text/date/isoDate.js';
import { Temporal } from '../../text/temporal.js';
import type { Bound, Clock } from '../model/scalar.js';

interface Day {
  readonly day: Temporal.PlainDate;
  readonly key: number;
}

const DAYS = String.raw`(?:\d{1,4}Y)?(?:\d{1,5}M)?(?:\d{1,5}W)?(?:\d{1,6}D)?`;
const FROM_TODAY = new RegExp(String.raw`^today(?:([+-])(P(?=\d)${DAYS}))?$`);
const FROM_NOW = new RegExp(
  String.raw`^now(?:([+-])(P(?=[\dT])${DAYS}(?:T(?=\d)(?:\d{1,6}H)?(?:\d{1,6}M)?(?:\d{1,6}S)?)?))?$`,
);

function periodOf(text: string, pattern: RegExp): Temporal.Duration | undefined {
  const [relative, sign = '+', period = 'P0D'] = pattern.exec(text) ?? [];
  return relative === undefined ? undefined : Temporal.Duration.from(sign + period);
}

/** Reads `2030-01-31`, `today` or `today-P18Y`. */
export function dayBound(text: string): ((today: Clock['today']) => Day) | undefined {
  const fixed = readIsoDate(text);
  if (fixed.ok) {
    const bound = { day: fixed.value, key: dayKey(fixed.value) };
    return () => bound;
  }
  const period = periodOf(text, FROM_TODAY);
  if (!period) return undefined;
  let last: (Day & { readonly today: Temporal.PlainDate }) | undefined;
  return (getToday) => {
    const today = getToday();
    if (last?.today !== today) {
      const day = today.add(period);
      last = { today, day, key: dayKey(day) };
    }
    return last;
  };
}

const MINUTE = 60_000;

/** Reads `now` or `now+PT2H`, for values that tell their milliseconds since 1970. Days are those of the clock's zone. */
export function nowBound<Value>(
  text: string,
  side: 'min' | 'max',
  timeOf: (value: Value) => number,
): Bound<Value> | undefined {
  const period = periodOf(text, FROM_NOW);
  if (!period) return undefined;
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
