import { boundedCache } from '../../basics/boundedCache.js';
import { LOCALES_KEPT } from '../dateTimeFormat.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { formatOf } from './intlPatterns.js';
import { readTimes } from './readTimes.js';
import { slotCache } from './slotCache.js';
import { fractionText, isoTimeText, MINUTE, timeKey, type TimeOfDay } from './timeOfDay.js';

type WriteTime = (time: TimeOfDay) => string;

const writers = boundedCache<WriteTime>(LOCALES_KEPT);
const memoizeTimes = slotCache<string>(14);

/** Returns a function that writes PlainTimes for a locale. The tag must come from `resolveLocale`. */
export function timeWriter({ locale }: { locale: string }): (time: Temporal.PlainTime) => string {
  const write = timeOfDayWriter(locale);
  return (time) => write(timeKey(time));
}

/**
 * Returns a function that writes a time in the locale's form if that reads back as the same time, and otherwise as ISO.
 */
export function timeOfDayWriter(locale: string): WriteTime {
  return writers(locale, () => {
    const conventions = conventionsOf(locale);
    const write = intlWriter(locale);
    return memoizeTimes((time) => {
      const text = write(time);
      const times = readTimes(text, conventions);
      return !('code' in times) && times.length === 1 && times[0] === time ? text : isoTimeText(time);
    });
  });
}

function intlWriter(locale: string): WriteTime {
  const short = formatOf(locale, { timeStyle: 'short' });
  const medium = formatOf(locale, { timeStyle: 'medium' });
  const number = new Intl.NumberFormat(locale, { numberingSystem: short.resolvedOptions().numberingSystem });
  const localDigits = Array.from({ length: 10 }, (_, digit) => number.format(digit));
  const decimalMark = number.format(0.5).includes(',') ? ',' : '.';
  return (time) => {
    const milliseconds = Math.floor(time / 1e6);
    const fraction = fractionText(time);
    if (fraction === '') return (time % MINUTE === 0 ? short : medium).format(milliseconds);
    // We add the fraction ourselves, because `Intl` prints no more than milliseconds.
    const digits = decimalMark + fraction.replace(/\d/g, (digit) => localDigits[Number(digit)] ?? digit);
    const parts = medium
      .formatToParts(milliseconds)
      .map(({ type, value }) => (type === 'second' ? value + digits : value));
    // `format()` replaces the narrow space with a plain one and `formatToParts()` does not, so we do it here.
    return parts.join('').replaceAll('\u202f', ' ');
  };
}
