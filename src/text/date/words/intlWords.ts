import { boundedCache } from '../../../basics/boundedCache.js';
import { GREGORIAN, type Calendar } from '../calendars.js';
import { MS_PER_DAY, packDay, timeOf } from '../day.js';
import { safeParts, type Parts } from '../safeParts.js';
import { scan } from '../scan.js';
import type { Meaning } from '../sketch.js';

export type Word = readonly [phrase: string, meaning: Meaning];

const STYLES = (['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle }));
const WIDTHS = ['long', 'short'] as const;
const A_SUNDAY = Date.UTC(2025, 5, 1);
const A_DAY = packDay(2025, 6, 15);

/** Digits, and the East Asian names that are only a number and its unit, are read as numbers. */
const NUMBERED_MONTH = /^[\p{Nd}.]+[月월]?$|^[一二三四五六七八九十]+月$/u;

type Format = (time: number) => Parts;

/** Months, weekdays, eras and fillers ask for the same styles, and constructing a format is the main cost. */
const recentFormats = boundedCache<Format>(32);

function formats(locale: string, calendar: Calendar, variants: readonly Intl.DateTimeFormatOptions[]): Format[] {
  return variants.map((options) =>
    recentFormats(`${locale} ${calendar.id} ${JSON.stringify(options)}`, () => safeParts(locale, calendar, options)),
  );
}

/** A part's text, and the same with the letters that the pattern glues to it: "במרץ", "martxoaren". */
function formsOf(type: string, parts: Parts): string[] {
  const at = parts.findIndex((part) => part.type === type);
  const name = parts[at]?.value;
  if (name === undefined || NUMBERED_MONTH.test(name)) return [];
  const literal = (offset: number): string =>
    parts[at + offset]?.type === 'literal' ? (parts[at + offset]?.value ?? '') : '';
  const before = /(?<![\p{L}\p{M}])[\p{L}\p{M}]+$/u.exec(literal(-1))?.[0] ?? '';
  const after = /^[\p{L}\p{M}]+/u.exec(literal(1))?.[0] ?? '';
  return [name, before + name + after];
}

function wordsFor(type: string, all: readonly Format[], time: number, meaning: Meaning): Word[] {
  const forms = new Set(all.flatMap((format) => formsOf(type, format(time))));
  return [...forms].map((form) => [form, meaning]);
}

/** Month names, standing alone and as they are inflected in a date. */
export function intlMonths(locale: string, calendar: Calendar): Word[] {
  const variants = WIDTHS.flatMap((month) => [{ month }, { month, day: 'numeric' } as const]);
  const all = formats(locale, calendar, [...variants, ...STYLES]);
  const { year } = calendar.fieldsOf(A_DAY);
  return Array.from({ length: calendar.monthCount }, (_, index) => index + 1).flatMap((number) =>
    wordsFor('month', all, timeOf(calendar.toDay(year, number, 3)), { kind: 'month', number, calendar }),
  );
}

export function intlWeekdays(locale: string): Word[] {
  const variants = WIDTHS.flatMap((weekday) => [{ weekday }, { weekday, month: 'long', day: 'numeric' } as const]);
  const all = formats(locale, GREGORIAN, [...variants, { dateStyle: 'full' }]);
  return [0, 1, 2, 3, 4, 5, 6].flatMap((number) =>
    wordsFor('weekday', all, A_SUNDAY + number * MS_PER_DAY, { kind: 'weekday', number }),
  );
}

export function intlEras(locale: string, calendar: Calendar): Word[] {
  const variants = WIDTHS.map((era) => ({ era, year: 'numeric' }) as const);
  // The short style has the initials. Gregorian dates print none, and a lone "A" would be more likely a slip.
  const all = formats(locale, calendar, calendar === GREGORIAN ? variants : [...variants, ...STYLES]);
  return (calendar.eras ?? [undefined]).flatMap((counted) =>
    wordsFor('era', all, timeOf(counted?.start ?? A_DAY), { kind: 'era', calendar, counted }),
  );
}

/** The words that the locale's own patterns put between the fields. */
export function intlFillers(locale: string, calendar: Calendar): Word[] {
  return formats(locale, calendar, STYLES)
    .flatMap((format) => format(timeOf(A_DAY)))
    .flatMap(({ type, value }) => (type === 'literal' ? (scan(value)?.tokens ?? []) : []))
    .map(({ word }) => [word, { kind: 'filler' }]);
}
