import { refuse, type Refusal } from '../reading.js';
import type { AssignedFields } from './assignFields.js';
import { GREGORIAN, holdsYear, type Calendar } from './calendars.js';
import type { DateConventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { Day } from './day.js';
import type { Interpretation } from './interpretations.js';

export interface ResolvedYear {
  readonly ok: true;
  readonly calendar: Calendar;
  readonly year: number;
}

/** Returns the day that two-digit years are counted from. If there is no function, such years are refused. */
export type Today = (() => Day) | undefined;

const YEARS_BACK = 80;
/** A two-digit year is near if it is within this many years of today. That decides between two calendars. */
const NEAR_YEARS = 10;

/** Finds the calendar that a written year belongs to, and the full year in it. */
export function resolveYear(
  { year: { value, digits, unit }, iso }: AssignedFields,
  interpretation: Interpretation,
  conventions: DateConventions,
  today: Today,
): ResolvedYear | Refusal<DateCode> {
  if (iso) {
    return isLocalYear(value, conventions) ? refuse('ambiguousYear', { year: value }) : resolvedYear(GREGORIAN, value);
  }
  const { era, month } = interpretation;
  const calendars =
    era || month ? conventions.calendars.filter((each) => fits(each, interpretation)) : conventions.calendars;
  const preferred = calendars[0];
  if (preferred === undefined) return refuse('invalidDate');

  if (era?.counted) {
    if (value > era.counted.lastYear || digits > 3) return refuse('invalidYear');
    return value === 0 ? refuse('dateBeforeEra') : resolvedYear(preferred, value + era.counted.offset);
  }
  // A month's name tells calendars apart only if the names of both are known.
  const isNamed = era !== undefined || (month !== undefined && conventions.calendar !== GREGORIAN);
  if (conventions.lookalikeYears && !isNamed && digits <= 4) return refuse('ambiguousYear', { year: value });
  if (digits <= 2) {
    const isRead = conventions.shortYears || (conventions.markedShortYears && unit === 'year');
    if (digits === 1 || today === undefined || !isRead || preferred.eras) return refuse('shortYear');
    const day = today();
    const rival = era ? undefined : conventions.rivalCalendar;
    if (rival && isNear(value, rival, day)) return refuse('shortYear');
    if (isCalendarInDoubt(calendars, interpretation, conventions)) {
      const near = calendars.filter((each) => isNear(value, each, day));
      if (near.length !== 1 || near[0] !== preferred) return refuse('shortYear');
    }
    const year = firstEndingIn(value, preferred.fieldsOf(day).year - YEARS_BACK);
    return preferred === GREGORIAN || holdsYear(preferred.years, year)
      ? resolvedYear(preferred, year)
      : refuse('shortYear');
  }
  if (digits > 4 || value < (digits === 4 ? 1000 : 100)) return refuse('invalidYear');

  if (conventions.severalCalendars) {
    const calendar = calendars.find(({ years }) => holdsYear(years, value));
    if (calendar) return resolvedYear(calendar, value);
    if (isLocalYear(value, conventions) || holdsYear(GREGORIAN.years, value)) {
      return refuse('ambiguousYear', { year: value });
    }
    if (era?.calendar !== GREGORIAN) return refuse('invalidYear');
  }
  if (digits === 3) return refuse('invalidYear');
  // A Gregorian month's name settles a year in the Gregorian range, because the other calendar has names of its own.
  const isGregorian = era !== undefined || (month !== undefined && holdsYear(GREGORIAN.years, value));
  if (!isGregorian && holdsYear(conventions.foreignYears, value)) return refuse('ambiguousYear', { year: value });
  return resolvedYear(GREGORIAN, value);
}

function resolvedYear(calendar: Calendar, year: number): ResolvedYear {
  return { ok: true, calendar, year };
}

/** Whether the era and the month's name in the text, if it has them, belong to this calendar. */
function fits(calendar: Calendar, { era, month }: Interpretation): boolean {
  if (era && era.calendar !== calendar) return false;
  return !month || month.calendar === calendar || (month.calendar === GREGORIAN && calendar.gregorianMonths);
}

/** Whether a year lies in the range of one of the locale's other calendars, and not in the Gregorian range. */
function isLocalYear(year: number, { calendars, severalCalendars }: DateConventions): boolean {
  return severalCalendars && !holdsYear(GREGORIAN.years, year) && calendars.some(({ years }) => holdsYear(years, year));
}

/** Returns the first year from `earliest` on that ends in these two digits. */
function firstEndingIn(digits: number, earliest: number): number {
  return earliest + ((((digits - earliest) % 100) + 100) % 100);
}

function isNear(digits: number, calendar: Calendar, today: Day): boolean {
  const { year } = calendar.fieldsOf(today);
  return firstEndingIn(digits, year - NEAR_YEARS) <= year + NEAR_YEARS;
}

/** Whether a two-digit year could belong to more than one of these calendars. */
function isCalendarInDoubt(
  calendars: readonly Calendar[],
  { month }: Interpretation,
  conventions: DateConventions,
): boolean {
  if (calendars.length === 1) return false;
  // Thai spreadsheets print both "4-Mar-25" and "4-Mar-68" for the same day.
  return conventions.disputedShortYear || (month?.isEnglishFallback === true && calendars[0] !== GREGORIAN);
}
