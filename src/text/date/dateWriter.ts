import { CANONICAL } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { isoText } from './day.js';
import { dayWriter, type DateStyle } from './dayWriter.js';
import { dayKey } from './isoDate.js';
import { readNumericDay } from './readNumericDay.js';

/** Returns a function that writes dates of the ISO calendar. */
export function dateWriter({
  locale,
  dateStyle = 'NUMERIC',
}: {
  /** A tag that `resolveLocale` returned, or `canonical`. */
  locale: string;
  dateStyle?: DateStyle | undefined;
}): (date: Temporal.PlainDate) => string {
  const write =
    locale === CANONICAL ? isoText : dayWriter(conventionsOf(locale), dateStyle, { shortcut: readNumericDay });
  return (date) => write(dayKey(date));
}
