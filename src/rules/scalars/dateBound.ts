import { readIsoDate } from '../../text/date/isoDate.js';
import { Temporal } from '../../text/temporal.js';

export type DateBound = (today: () => Temporal.PlainDate) => Temporal.PlainDate;

const RELATIVE = /^today(?:([+-])(P(?=\d)(?:\d{1,4}Y)?(?:\d{1,5}M)?(?:\d{1,5}W)?(?:\d{1,6}D)?))?$/;

/** Reads `2030-01-31`, `today` or `today-P18Y`. */
export function dateBound(text: string): DateBound | undefined {
  const fixed = readIsoDate(text);
  if (fixed.ok) return () => fixed.value;
  const [relative, sign = '+', period = 'P0D'] = RELATIVE.exec(text) ?? [];
  if (!relative) return undefined;
  const duration = Temporal.Duration.from(sign + period);
  let last: { readonly today: Temporal.PlainDate; readonly bound: Temporal.PlainDate } | undefined;
  return (getToday) => {
    const today = getToday();
    if (last?.today !== today) last = { today, bound: today.add(duration) };
    return last.bound;
  };
}
