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
  /** As `Intl` names it. */
  readonly id: string;
  /** Whether it differs from the Gregorian calendar only in how it numbers years. */
  readonly gregorianMonths: boolean;
  /** The years that are taken to be this calendar's. */
  readonly years?: readonly [first: number, last: number];
  readonly eras?: readonly CountedEra[];
}

function renumbered(id: string, yearsAhead: number): Calendar {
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

function askingIntl(id: string, years: readonly [number, number], daysPerYear: number, monthCount = 12): Calendar {
  return { id, gregorianMonths: false, years, ...intlArithmetic(id, monthCount, daysPerYear) };
}

function japaneseEra(firstYear: number, start: Day): CountedEra {
  // Documents that were issued before an era ended go on counting in it (平成35年), so it has no end.
  return { offset: firstYear - 1, start, lastYear: 99 };
}

export const GREGORIAN: Calendar = { ...renumbered('gregory', 0), years: [1800, 2199] };

export const HIJRI_YEARS = [1250, 1499] as const;
export const PERSIAN_YEARS = [1250, 1499] as const;
export const BUDDHIST_YEARS = [2400, 2699] as const;

const SOLAR_YEAR = 365.25;
const LUNAR_YEAR = 354.37;

let calendars: readonly Calendar[] | undefined;

const allCalendars = (): Calendar[] => [
  GREGORIAN,
  { ...renumbered('buddhist', 543), years: BUDDHIST_YEARS },
  { ...renumbered('roc', -1911), years: [100, 199], eras: [{ offset: 0, start: packDay(1912, 1, 1), lastYear: 299 }] },
  {
    ...renumbered('japanese', 0),
    eras: [
      // Until Meiji 6 Japan's months were lunar, so an earlier date is not the Gregorian one that it looks like.
      japaneseEra(1868, packDay(1873, 1, 1)),
      japaneseEra(1912, packDay(1912, 7, 30)),
      japaneseEra(1926, packDay(1926, 12, 25)),
      japaneseEra(1989, packDay(1989, 1, 8)),
      japaneseEra(2019, packDay(2019, 5, 1)),
    ],
  },
  askingIntl('persian', PERSIAN_YEARS, SOLAR_YEAR),
  ...['islamic-umalqura', 'islamic', 'islamic-civil', 'islamic-tbla', 'islamic-rgsa'].map((id) =>
    askingIntl(id, HIJRI_YEARS, LUNAR_YEAR),
  ),
  // The same four centuries as the Gregorian range.
  askingIntl('indian', [1722, 2121], SOLAR_YEAR),
  askingIntl('ethiopic', [1792, 2191], SOLAR_YEAR, 13),
  askingIntl('coptic', [1516, 1915], SOLAR_YEAR, 13),
];

/** `undefined` for calendars that are not read, such as those with leap months. */
export function calendarNamed(id: string): Calendar | undefined {
  return id === 'iso8601' ? GREGORIAN : (calendars ??= allCalendars()).find((calendar) => calendar.id === id);
}

/** `islamic` for every Hijri calendar, and otherwise the calendar's own name. */
export function familyOf({ id }: Calendar): string {
  return id.replace(/-.*/, '');
}

export function holdsYear(years: readonly [number, number] | undefined, year: number): boolean {
  return years !== undefined && year >= years[0] && year <= years[1];
}

/** The day with these fields, or why there is none. */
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
