import { dateTimeFormat } from '../dateTimeFormat.js';
import type { Calendar } from './calendars.js';
import type { Conventions } from './conventions.js';
import { isoText, packDay, timeOf, type Day } from './day.js';
import { readDay } from './readDay.js';

export const DATE_STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'] as const;
export type DateStyle = (typeof DATE_STYLES)[number];

type Write = (day: Day) => string;

const INTL_STYLES = { NUMERIC: 'short', MEDIUM: 'medium', LONG: 'long', FULL: 'full' } as const;
/** Other years never read back, and the farthest are beyond what `Intl` can print. */
const FIRST_DAY = packDay(1000, 1, 1);
const LAST_DAY = packDay(9999, 12, 31);
/** A day that is another valid day with its month and day swapped. */
const SWAPPABLE = packDay(2025, 3, 4);

const writers = new WeakMap<Conventions, Map<string, Write>>();

/** The style that a program gives, where an unknown one is a mistake in that program. */
export function requireDateStyle(dateStyle: DateStyle = 'NUMERIC'): DateStyle {
  if (!DATE_STYLES.includes(dateStyle)) {
    throw new RangeError(`Unknown dateStyle "${dateStyle}". Use one of ${DATE_STYLES.join(', ')}.`);
  }
  return dateStyle;
}

/** Writes the locale's form of a day if that reads back as the same day, and otherwise ISO. */
export function dayWriter(conventions: Conventions, style: DateStyle, calendar = conventions.calendar): Write {
  if (style === 'ISO') return isoText;
  const known = writers.get(conventions) ?? new Map<string, Write>();
  const key = `${style} ${calendar.id}`;
  const write = known.get(key) ?? checkedWriter(conventions, style, calendar);
  writers.set(conventions, known.set(key, write));
  return write;
}

function checkedWriter(conventions: Conventions, style: keyof typeof INTL_STYLES, calendar: Calendar): Write {
  const write =
    style === 'NUMERIC' && !calendar.eras
      ? numericWriter(conventions)
      : intlWriter(conventions.locale, { calendar: calendar.id, dateStyle: INTL_STYLES[style] });
  const checked: Write = (day) => {
    if (day < FIRST_DAY || day > LAST_DAY) return isoText(day);
    const text = write(day);
    return readDay(text, conventions, undefined) === day ? text : isoText(day);
  };
  // A disputed form is avoided even on days when it is clear, so that one list does not mix two forms.
  return checked(SWAPPABLE) === isoText(SWAPPABLE) ? isoText : checked;
}

function intlWriter(locale: string, options: Intl.DateTimeFormatOptions): Write {
  const format = dateTimeFormat(locale, { ...options, timeZone: 'UTC' });
  return (day) => format.format(timeOf(day));
}

/** `Intl` has no style with the short pattern and the full year, so the pattern is filled in here. */
function numericWriter({ locale, calendar, shortParts }: Conventions): Write {
  const { numberingSystem } = dateTimeFormat(locale, { timeZone: 'UTC' }).resolvedOptions();
  const format = new Intl.NumberFormat('en', { numberingSystem });
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  const inDigits = (text: string): string =>
    numberingSystem === 'latn' ? text : text.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
  const pattern = shortParts.map(({ type, value }) => ({
    field: type === 'year' || type === 'month' || type === 'day' ? type : undefined,
    width: value.startsWith('0') ? 2 : 1,
    // As `format()` does. `formatToParts()` keeps the narrow space.
    literal: value.replaceAll('\u202f', ' '),
  }));
  return (day) => {
    const fields = calendar.fieldsOf(day);
    let text = '';
    for (const { field, width, literal } of pattern) {
      text += field ? inDigits(String(fields[field]).padStart(width, '0')) : literal;
    }
    return text;
  };
}
