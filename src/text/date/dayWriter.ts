import { dateTimeFormat } from '../dateTimeFormat.js';
import type { Calendar } from './calendars.js';
import type { DateConventions } from './conventions.js';
import { isoText, packDay, timeOf, type Day } from './day.js';
import { readDay, type DayShortcut } from './readDay.js';
import type { DateParts } from './safeParts.js';

export const DATE_STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'] as const;
/**
 * The form in which a date is written. In en-US, 4 March 2025 is `3/4/2025` (NUMERIC), `Mar 4, 2025` (MEDIUM), `March
 * 4, 2025` (LONG), `Tuesday, March 4, 2025` (FULL) or `2025-03-04` (ISO).
 *
 * @example
 * formatDate('2025-03-04', { locale: 'en-US', dateStyle: 'MEDIUM' }); // 'Mar 4, 2025'
 */
export type DateStyle = (typeof DATE_STYLES)[number];

type DayWriter = (day: Day) => string;

const INTL_STYLES = { NUMERIC: 'short', MEDIUM: 'medium', LONG: 'long', FULL: 'full' } as const;
/**
 * Days outside this range are written as ISO. Their local form would never parse back, and the farthest are beyond what
 * `Intl` can print.
 */
const FIRST_DAY = packDay(1000, 1, 1);
const LAST_DAY = packDay(9999, 12, 31);
/** A sample day that becomes another valid day if its month and day are swapped. */
const SWAPPABLE = packDay(2025, 3, 4);

const writers = new WeakMap<DateConventions, Map<string, DayWriter>>();

/** Validates a `dateStyle` option and applies its default. It throws, since an unknown style is a programming error. */
export function requireDateStyle(dateStyle: DateStyle = 'NUMERIC'): DateStyle {
  if (!DATE_STYLES.includes(dateStyle)) {
    throw new RangeError(`Unknown dateStyle "${dateStyle}". Use one of ${DATE_STYLES.join(', ')}.`);
  }
  return dateStyle;
}

/**
 * Returns a function that writes a day in the locale's form if that parses back to the same day, and otherwise as ISO.
 */
export function dayWriter(
  conventions: DateConventions,
  style: DateStyle,
  { calendar = conventions.calendar, shortcut }: { calendar?: Calendar; shortcut?: DayShortcut } = {},
): DayWriter {
  if (style === 'ISO') return isoText;
  const known = writers.get(conventions) ?? new Map<string, DayWriter>();
  const key = `${style} ${calendar.id} ${Boolean(shortcut)}`;
  const write = known.get(key) ?? checkedWriter(conventions, style, calendar, shortcut);
  writers.set(conventions, known.set(key, write));
  return write;
}

function checkedWriter(
  conventions: DateConventions,
  style: keyof typeof INTL_STYLES,
  calendar: Calendar,
  shortcut: DayShortcut | undefined,
): DayWriter {
  const write = localWriter(conventions, style, calendar);
  const checked: DayWriter = (day) => {
    if (day < FIRST_DAY || day > LAST_DAY) return isoText(day);
    const text = write(day);
    return (shortcut?.(text, conventions) ?? readDay(text, conventions, undefined)) === day ? text : isoText(day);
  };
  // A disputed form is avoided even on days when it is clear, so that one list does not mix two forms.
  return checked(SWAPPABLE) === isoText(SWAPPABLE) ? isoText : checked;
}

function localWriter(conventions: DateConventions, style: keyof typeof INTL_STYLES, calendar: Calendar): DayWriter {
  const { locale, shortParts, described } = conventions;
  // We fill in the short pattern ourselves, because `Intl` has no such style with the full year.
  if (style === 'NUMERIC' && !calendar.eras) return patternWriter(conventions, shortParts);
  if (style === 'LONG' && !calendar.eras && described && calendar === conventions.calendar) {
    return patternWriter(conventions, described.longParts, described.longMonths);
  }
  const format = dateTimeFormat(locale, { calendar: calendar.id, dateStyle: INTL_STYLES[style], timeZone: 'UTC' });
  return (day) => format.format(timeOf(day));
}

/** Returns the digits from 0 to 9 with which a locale writes dates. */
export function digitsOf(locale: string): string[] {
  const { numberingSystem } = dateTimeFormat(locale, { timeZone: 'UTC' }).resolvedOptions();
  const format = new Intl.NumberFormat('en', { numberingSystem });
  return Array.from({ length: 10 }, (_, digit) => format.format(digit));
}

/** Writes days as `Intl` has printed a sample, but with the full year. Without names, months are numbers. */
function patternWriter(
  { locale, calendar, described }: DateConventions,
  sample: DateParts,
  months?: readonly string[],
): DayWriter {
  const digits = described?.digits ?? digitsOf(locale);
  const inDigits = (text: string): string =>
    digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
  const pattern = sample.map(({ type, value }) => ({
    field: type === 'year' || type === 'month' || type === 'day' ? type : undefined,
    names: type === 'month' ? months : undefined,
    width: value.startsWith('0') ? 2 : 1,
    // `formatToParts()` keeps the narrow space that `format()` replaces, so we replace it too.
    literal: value.replaceAll('\u202f', ' '),
  }));
  return (day) => {
    const fields = calendar.fieldsOf(day);
    let text = '';
    for (const { field, names, width, literal } of pattern) {
      if (!field) text += literal;
      else text += inDigits(names?.[fields.month - 1] ?? (width > 1 && fields[field] < 10 ? '0' : '') + fields[field]);
    }
    return text;
  };
}
