import { refuse, type Refusal } from '../reading.js';
import { daysInIsoMonth, packDay, unpackDay, type Day } from './day.js';
import { intlArithmetic, type Arithmetic } from './intlArithmetic.js';

/** An era whose years count from 1, so that a small year is complete as it stands. */
export interface CountedEra {
  /** What to add to a year of the era to get the calendar's year. */
  readonly offset: number;
  readonly start: Day;
  readonly lastYear: number;
}

export interface Calendar extends Arithmetic {
  /** The calendar's name in `Intl`. */
  readonly id: string;
  /** Whether it differs from the Gregorian calendar only in how it numbers years. */
  readonly gregorianMonths: boolean;
  /** The range in which a year with no era is taken to belong to this calendar. */
  readonly years?: readonly [first: number, last: number];
  readonly eras?: readonly CountedEra[];
}

/** Returns a calendar that has the Gregorian months and days, and only counts its years differently. */
function renumberedGregorian(id: string, yearsAhead: number): Calendar {
  return {
    id,
    gregorianMonths: true,
    monthCount: 12,
    daysIn: (year, month) => daysInIsoMonth(year - yearsAhead, month),
    toDay: (year, month, day) => packDay(year - yearsAhead, month, day),
    fieldsOf: (packed) => {
      const { year, month, day } = unpackDay(packed);
      return { year: year + yearsAhead, month, day };
    },
  };
}

function calendarFromIntl(
  id: string,
  years: readonly [number, number],
  daysPerYear: number,
  monthCount = 12,
): Calendar {
  return { id, gregorianMonths: false, years, ...intlArithmetic(id, monthCount, daysPerYear) };
}

function japaneseEra(firstYear: number, start: Day): CountedEra {
  // An era has no real last year, because documents that were issued before it ended go on counting in it (平成35年).
  return { offset: firstYear - 1, start, lastYear: 99 };
}

export const GREGORIAN: Calendar = { ...renumberedGregorian('gregory', 0), years: [1800, 2199] };

export const HIJRI_YEARS = [1250, 1499] as const;
export const PERSIAN_YEARS = [1250, 1499] as const;
export const BUDDHIST_YEARS = [2400, 2699] as const;

const SOLAR_YEAR = 365.25;
const LUNAR_YEAR = 354.37;

let calendars: readonly Calendar[] | undefined;

const allCalendars = (): Calendar[] => [
  GREGORIAN,
  { ...renumberedGregorian('buddhist', 543), years: BUDDHIST_YEARS },
  {
    ...renumberedGregorian('roc', -1911),
    years: [100, 199],
    eras: [{ offset: 0, start: packDay(1912, 1, 1), lastYear: 299 }],
  },
  {
    ...renumberedGregorian('japanese', 0),
    eras: [
      // Until Meiji 6 Japan's months were lunar, so an earlier date is not the Gregorian one that it looks like.
      japaneseEra(1868, packDay(1873, 1, 1)),
      japaneseEra(1912, packDay(1912, 7, 30)),
      japaneseEra(1926, packDay(1926, 12, 25)),
      japaneseEra(1989, packDay(1989, 1, 8)),
      japaneseEra(2019, packDay(2019, 5, 1)),
    ],
  },
  calendarFromIntl('persian', PERSIAN_YEARS, SOLAR_YEAR),
  ...['islamic-umalqura', 'islamic', 'islamic-civil', 'islamic-tbla', 'islamic-rgsa'].map((id) =>
    calendarFromIntl(id, HIJRI_YEARS, LUNAR_YEAR),
  ),
  // These ranges cover the same four centuries as the Gregorian range.
  calendarFromIntl('indian', [1722, 2121], SOLAR_YEAR),
  calendarFromIntl('ethiopic', [1792, 2191], SOLAR_YEAR, 13),
  calendarFromIntl('coptic', [1516, 1915], SOLAR_YEAR, 13),
];

/**
 * Returns the calendar with this `Intl` name, or `undefined` if we do not support it, as with those that have leap
 * months.
 */
export function calendarNamed(id: string): Calendar | undefined {
  return id === 'iso8601' ? GREGORIAN : (calendars ??= allCalendars()).find((calendar) => calendar.id === id);
}

/** Returns `islamic` for every Hijri calendar, and otherwise the calendar's own name. */
export function familyOf({ id }: Calendar): string {
  return id.replace(/-.*/, '');
}

export function holdsYear(years: readonly [number, number] | undefined, year: number): boolean {
  return years !== undefined && year >= years[0] && year <= years[1];
}

/** Returns the day that has these fields in a calendar, or a refusal that says which field is out of range. */
export function dayIn(
  calendar: Calendar,
  year: number,
  month: number,
  day: number,
): Day | Refusal<'noSuchMonth' | 'noSuchDay'> {
  if (month < 1 || month > calendar.monthCount) return refuse('noSuchMonth', { month });
  const lastDay = calendar.daysIn(year, month);
  return day < 1 || day > lastDay ? refuse('noSuchDay', { day, lastDay }) : calendar.toDay(year, month, day);
}
