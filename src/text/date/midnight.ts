import { DIRECTION_MARKS, zeroOf } from '../characters.js';
import { dateTimeFormat } from '../dateTimeFormat.js';
import type { ClockWords, DateConventions } from './conventionTypes.js';

// Repeated groups capture although nothing reads them. V8 unrolls a short repetition unless it captures, which would
// make each locale's compiled pattern five times as large.
const GAP = `([ ,،${DIRECTION_MARKS}])`;
/**
 * Matches zero minutes, optionally with seconds and their fraction. SQL Server puts a colon before the milliseconds.
 */
const ZEROS = String.raw`(?:[:.]00(?:[:.]00(?:[.,:]0{1,9})?)?| ?h ?00(?: min 00 s)?|[時时点點시](?: ?00?[分분](?: ?00?[秒초])?)?)`;
/** Matches midnight in ISO's basic format, which has no colons. */
const BASIC = String.raw`(?<=\d)T(?:00){1,3}(?:\.0{1,9})?`;
/** Matches every spelling of UTC. A `Date` prints the name of its zone in brackets after the offset. */
const UTC = String.raw`( ?(?:Z|UTC|GMT(?:\+0000 \([^()\d]{1,60}\))?|[+−-]00?(?::?00)?|[(\[](?:Etc/)?UTC[)\]])){0,3}`;
/** Matches the hour 12, which is midnight beside AM. The Japanese 午前12時 is excluded, because it may be noon. */
const TWELVE = '(?<!午前 ?)12';

/** Longer text is not searched. A real date with a time and a zone's name is about half as long. */
const LONGEST = 160;
const MAY_HOLD_MIDNIGHT = /[0時时点點시]|12|[^\P{Nd}\d]/u;
/** Matches two numbers that look like one, because only a direction mark separates them. */
const HIDDEN_GAP = new RegExp(`\\p{Nd}[${DIRECTION_MARKS}]+\\p{Nd}`, 'u');
const NEEDS_PLAIN_FORM = /[^\P{Nd}\d]|[^\P{Zs} ]|[：，]/gu;

const patterns = new WeakMap<DateConventions, RegExp>();

/**
 * Removes a time of exactly zero, with no zone or in UTC, as spreadsheets, databases and `Date` append it. Returns
 * `undefined` for any other time or offset, because that may belong to another day.
 */
export function withoutMidnight(text: string, conventions: DateConventions): string | undefined {
  if (text.length > LONGEST || !MAY_HOLD_MIDNIGHT.test(text) || HIDDEN_GAP.test(text)) return undefined;
  const pattern = patterns.get(conventions) ?? midnightPattern(conventions);
  patterns.set(conventions, pattern);
  const plain = plainForm(text);
  const match = pattern.exec(plain);
  if (!match) return undefined;
  // We cut the match out of the original text, so that the date keeps its own digits. The positions agree, because the
  // plain form has one code point for each code point of the text.
  const characters = [...text];
  characters.splice([...plain.slice(0, match.index)].length, [...match[0]].length);
  return characters.join('');
}

function plainForm(text: string): string {
  return text.replace(NEEDS_PLAIN_FORM, (character) => {
    const code = character.codePointAt(0) as number;
    const zero = zeroOf(code);
    return zero === undefined ? character.normalize('NFKC') : String(code - zero);
  });
}

function midnightPattern({ locale, described }: DateConventions): RegExp {
  const { amBefore, amAfter, small } = described?.clockWords ?? clockWords(locale);
  const [before, after] = [anyOf(amBefore), anyOf(['a.m.', ...amBefore, ...amAfter])];
  // An "h" may not open the time, because in that position it is the date's era (Hijri).
  const opening = `(${anyOf(['at', 'UTC', ...small.filter((word) => word !== 'h')])}${GAP}{0,2}){0,3}`;
  const zero = `(?:${before} ?)?00?${ZEROS}(?: ?${after})?`;
  const twelve = `${before} ?${TWELVE}${ZEROS}|12${ZEROS}? ?${after}`;
  const closing = `(?:${GAP}{0,2}${anyOf(['h', 'hs', 'hrs', ...small])})?${UTC}`;
  // SAS and web servers' logs put a colon after the year.
  const joint = `(?:(?<=\\d)T|(?<=\\d{4}):(?=00:00:00)|${GAP}{1,4}(?:[-–] )?|(?<=[日号號일)）]))`;
  // Unix and Java put the year after the time. Twelve may not lead, since "12:00 am 4.3.2025" is German for noon.
  const trailing = `(?:${joint}${opening}(?:${zero}|${twelve})|${BASIC})${closing}(?=(?: \\d{4})?$)`;
  return new RegExp(`${trailing}|^${opening}${zero}${closing}${GAP}{1,4}`, 'iu');
}

export function clockWords(locale: string): ClockWords {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  const wordsIn = (options: Intl.DateTimeFormatOptions): string[] =>
    format({ ...options, hourCycle: 'h23' })
      .format(0)
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  // The Korean word is listed here, because Node 20 prints "AM" in its place.
  const amBefore = ['오전'];
  const amAfter: string[] = [];
  for (const clock of [{ timeStyle: 'short' }, { hour: 'numeric' }] as const) {
    format({ ...clock, hourCycle: 'h12' })
      .formatToParts(0)
      .forEach(({ type, value }, at) => type === 'dayPeriod' && (at === 0 ? amBefore : amAfter).push(value));
  }
  const ofDate = wordsIn({ dateStyle: 'long' });
  const small = [...wordsIn({ dateStyle: 'long', timeStyle: 'short' }), ...wordsIn({ hour: 'numeric' })];
  return { amBefore, amAfter, small: small.filter((word) => !ofDate.includes(word)) };
}

/** Returns a pattern that matches any of these words, with or without their dots and spaces. */
function anyOf(words: readonly string[]): string {
  const patterns = words.map((word) => word.replace(/[^\p{L}\p{M}]+/gu, '.').replace(/\.?$|\./g, "([.'’ -]){0,2}"));
  return `(?:${[...new Set(patterns)].join('|') || '(?!)'})`;
}
