import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { dayWriter, type DateStyle } from './dayWriter.js';
import { dayKey } from './isoDate.js';

/** Returns a function that writes dates of the ISO calendar. The locale must be a tag that `resolveLocale` returned. */
export function dateWriter(options: {
  locale: string;
  dateStyle?: DateStyle | undefined;
}): (date: Temporal.PlainDate) => string {
  const write = dayWriter(conventionsOf(options.locale), options.dateStyle ?? 'NUMERIC');
  return (date) => write(dayKey(date));
}
