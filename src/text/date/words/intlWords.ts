import { boundedCache } from '../../../basics/boundedCache.js';
import { GREGORIAN, type Calendar } from '../calendars.js';
import { MS_PER_DAY, packDay, timeOf } from '../day.js';
import { safeParts, type DateParts } from '../safeParts.js';
import { scan } from '../scan.js';
import type { DateWordMeaning } from '../interpretations.js';

export type DateWord = readonly [phrase: string, meaning: DateWordMeaning];

const STYLES = (['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle }));
const WIDTHS = ['long', 'short'] as const;
const A_SUNDAY = Date.UTC(2025, 5, 1);
const A_DAY = packDay(2025, 6, 15);

/**
 * Matches month names that are only digits, or a number with its East Asian unit. They are parsed as numbers instead.
 */
const NUMBERED_MONTH = /^[\p{Nd}.]+[月월]?$|^[一二三四五六七八九十]+月$/u;

type PartsFormatter = (time: number) => DateParts;

/**
 * Formats are cached, because months, weekdays, eras and fillers use the same styles and constructing one is the main
 * cost.
 */
const recentFormats = boundedCache<PartsFormatter>(32);

function formats(
  locale: string,
  calendar: Calendar,
  variants: readonly Intl.DateTimeFormatOptions[],
): PartsFormatter[] {
  return variants.map((options) =>
    recentFormats(`${locale} ${calendar.id} ${JSON.stringify(options)}`, () => safeParts(locale, calendar, options)),
  );
}

/** Returns a part's text, both alone and with the letters that the pattern attaches to it: "במרץ", "martxoaren". */
function formsOf(type: string, parts: DateParts): string[] {
  const at = parts.findIndex((part) => part.type === type);
  const name = parts[at]?.value;
  if (name === undefined || NUMBERED_MONTH.test(name)) return [];
  const literal = (offset: number): string =>
    parts[at + offset]?.type === 'literal' ? (parts[at + offset]?.value ?? '') : '';
  const before = /(?<![\p{L}\p{M}])[\p{L}\p{M}]+$/u.exec(literal(-1))?.[0] ?? '';
  const after = /^[\p{L}\p{M}]+/u.exec(literal(1))?.[0] ?? '';
  return [name, before + name + after];
}

function wordsFor(type: string, all: readonly PartsFormatter[], time: number, meaning: DateWordMeaning): DateWord[] {
  const forms = new Set(all.flatMap((format) => formsOf(type, format(time))));
  return [...forms].map((form) => [form, meaning]);
}

/** Returns the month names, both as they stand alone and as they are inflected in a date. */
export function intlMonths(locale: string, calendar: Calendar): DateWord[] {
  const variants = WIDTHS.flatMap((month) => [{ month }, { month, day: 'numeric' } as const]);
  const all = formats(locale, calendar, [...variants, ...STYLES]);
  const { year } = calendar.fieldsOf(A_DAY);
  return Array.from({ length: calendar.monthCount }, (_, index) => index + 1).flatMap((number) =>
    wordsFor('month', all, timeOf(calendar.toDay(year, number, 3)), { kind: 'month', number, calendar }),
  );
}

export function intlWeekdays(locale: string): DateWord[] {
  const variants = WIDTHS.flatMap((weekday) => [{ weekday }, { weekday, month: 'long', day: 'numeric' } as const]);
  const all = formats(locale, GREGORIAN, [...variants, { dateStyle: 'full' }]);
  return [0, 1, 2, 3, 4, 5, 6].flatMap((number) =>
    wordsFor('weekday', all, A_SUNDAY + number * MS_PER_DAY, { kind: 'weekday', number }),
  );
}

export function intlEras(locale: string, calendar: Calendar): DateWord[] {
  const variants = WIDTHS.map((era) => ({ era, year: 'numeric' }) as const);
  // The date styles are included for the initials of eras, which the short style prints. The Gregorian calendar is
  // exempt, because its dates print no initial and a lone "A" is more likely a typo.
  const all = formats(locale, calendar, calendar === GREGORIAN ? variants : [...variants, ...STYLES]);
  return (calendar.eras ?? [undefined]).flatMap((counted) =>
    wordsFor('era', all, timeOf(counted?.start ?? A_DAY), { kind: 'era', calendar, counted }),
  );
}

/** Returns the words that the locale's own patterns put between the fields. */
export function intlFillers(locale: string, calendar: Calendar): DateWord[] {
  return formats(locale, calendar, STYLES)
    .flatMap((format) => format(timeOf(A_DAY)))
    .flatMap(({ type, value }) => (type === 'literal' ? (scan(value)?.tokens ?? []) : []))
    .map(({ word }) => [word, { kind: 'filler' }]);
}
