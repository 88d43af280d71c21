import { isBlank } from '../characters.js';
import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { CANONICAL } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import { isoTimeIn } from './isoText.js';
import { readTimes } from './readTimes.js';
import type { TimeCode } from './timeCode.js';
import { plainTimeOf } from './timeOfDay.js';
import { timeOfDayWriter } from './timeWriter.js';

export interface TimeReaderOptions {
  /** A tag that comes from `resolveLocale`, or `canonical`. */
  locale: string;
  textLength?: number | undefined;
}

/** Makes a function that parses times for one locale. Making one is cheap, because the locale's data is cached. */
export function timeReader({
  locale,
  textLength = TEXT_LENGTH,
}: TimeReaderOptions): (text: string) => Reading<Temporal.PlainTime, TimeCode> {
  if (locale === CANONICAL)
    return (text) => (text.length > textLength ? refuse('tooLong', { textLength }) : readIsoTime(text));
  const conventions = conventionsOf(locale);
  return (text) => {
    if (text.length > textLength) return refuse('tooLong', { textLength });
    if (isBlank(text)) return refuse('required');
    const times = readTimes(text.trim(), conventions);
    if ('code' in times) return times;
    const [first = 0, second] = times;
    if (second === undefined) return { ok: true, value: plainTimeOf(first) };
    const write = timeOfDayWriter(locale);
    return refuse('ambiguousTime', { first: write(first), second: write(second) });
  };
}

/** Parses padded `HH:MM`, which may be followed by seconds and their fraction, and nothing else. */
export function readIsoTime(text: string): Reading<Temporal.PlainTime, TimeCode> {
  if (isBlank(text)) return refuse('required');
  const time = isoTimeIn(text);
  return typeof time === 'number' ? { ok: true, value: plainTimeOf(time) } : time;
}
