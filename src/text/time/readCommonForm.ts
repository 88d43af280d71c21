import type { WrittenTime } from './writtenTime.js';
import { resolveTime } from './resolveTime.js';
import { hasRole, scan, type TimeToken } from './scan.js';
import { combineDateAndTime, dayStartsOf, type DateTimeContext, type WrittenDateTime } from './writtenDateTime.js';

/** A date that ends in a digit, perhaps a joining word, a time with colons, and perhaps AM or PM. */
const COMMON_FORM = /^(.{5,50}\d),? (?:(\p{L}{1,8}) )?(\d\d?):(\d\d)(?::(\d\d))?(?:[ \u202f]([AP]M))?$/u;
const NO_TOKENS: TimeToken[] = [];

/**
 * Reads the form that most imports and most of our own output have, such as "04.03.2025, 14:30" and "March 4, 2025 at
 * 2:30 PM". Returns `undefined` for other text, and for text with a mistake in it.
 *
 * This is only a shortcut that saves splitting the whole text into tokens. Whatever it returns, `readLocal` would
 * return too, and a property test holds it to that.
 */
export function readCommonForm(text: string, context: DateTimeContext): WrittenDateTime | undefined {
  const match = COMMON_FORM.exec(text);
  if (!match) return undefined;
  const { 1: date = '', 2: joiningWord, 3: hour = '', 4: minute, 5: second, 6: dayPeriod } = match;
  const { conventions } = context;
  const words = joiningWord === undefined ? NO_TOKENS : scan(joiningWord, conventions.vocabulary);
  if (!words.every(onlyJoins)) return undefined;
  const period = dayPeriod === undefined ? undefined : scan(dayPeriod, conventions.vocabulary)[0]?.meaning?.period;
  const writtenTime: WrittenTime = {
    from: 0,
    to: 0,
    afterNumbers: 0,
    hour: Number(hour),
    hourDigits: hour.length,
    minute: Number(minute),
    second: second === undefined ? undefined : Number(second),
    nanosecond: 0,
    separator: ':',
    malformed: false,
    isCount: false,
    periods: period ? [period] : [],
    words: words.filter((word) => hasRole(word, 'beforeHour')),
  };
  const times = resolveTime(writtenTime, conventions);
  if ('code' in times) return undefined;
  const starts = dayStartsOf(date, context);
  return 'code' in starts ? undefined : combineDateAndTime(starts, times, {});
}

function onlyJoins(word: TimeToken): boolean {
  const { period, minutes } = word.meaning ?? {};
  if (period || minutes !== undefined || hasRole(word, 'endsDate') || hasRole(word, 'utc')) return false;
  return hasRole(word, 'filler') || hasRole(word, 'beforeHour');
}
