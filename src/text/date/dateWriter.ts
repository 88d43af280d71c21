import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { dayWriter, type DateStyle } from './dayWriter.js';
import { dayKey } from './isoDate.js';

/** A writer of ISO-calendar dates, for a tag that has been through `resolveLocale`. */
export function dateWriter(options: {
  locale: string;
  dateStyle?: DateStyle | undefined;
}): (date: Temporal.PlainDate) => string {
  const write = dayWriter(conventionsOf(options.locale), options.dateStyle ?? 'NUMERIC');
  return (date) => write(dayKey(date));
}
