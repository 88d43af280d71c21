import { refuse, type Refusal } from '../reading.js';
import type { Arrangement } from './arrange.js';
import { GREGORIAN, holdsYear, type Calendar } from './calendars.js';
import type { Conventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { Day } from './day.js';
import type { Sketch } from './sketch.js';

export interface PlacedYear {
  readonly ok: true;
  readonly calendar: Calendar;
  readonly year: number;
}

/** Gives the day that two-digit years are counted from. `undefined` refuses them. */
export type Today = (() => Day) | undefined;

const YEARS_BACK = 80;
/** Where systems print two digits in two calendars, they are read only this close to today. */
const NEAR_YEARS = 10;

/** Finds the calendar that a written year belongs to, and the full year in it. */
export function placeYear(
  { year: { value, digits, unit }, iso }: Arrangement,
  sketch: Sketch,
  conventions: Conventions,
  today: Today,
): PlacedYear | Refusal<DateCode> {
  if (iso) {
    return isLocalYear(value, conventions) ? refuse('ambiguousYear', { year: value }) : placed(GREGORIAN, value);
  }
  const { era, month } = sketch;
  const calendars = era || month ? conventions.calendars.filter((each) => fits(each, sketch)) : conventions.calendars;
  const preferred = calendars[0];
  if (preferred === undefined) return refuse('invalidDate');

  if (era?.counted) {
    if (value > era.counted.lastYear || digits > 3) return refuse('invalidYear');
    return value === 0 ? refuse('dateBeforeEra') : placed(preferred, value + era.counted.offset);
  }
  // A month's name tells calendars apart only if the names of both are known.
  const isNamed = era !== undefined || (month !== undefined && conventions.calendar !== GREGORIAN);
  if (conventions.lookalikeYears && !isNamed && digits <= 4) return refuse('ambiguousYear', { year: value });
  if (digits <= 2) {
    const isRead = conventions.shortYears || (conventions.markedShortYears && unit === 'year');
    if (digits === 1 || today === undefined || !isRead || preferred.eras) return refuse('shortYear');
    const day = today();
    if (isCalendarInDoubt(calendars, sketch, conventions)) {
      const near = calendars.filter((each) => isNear(value, each, day));
      if (near.length !== 1 || near[0] !== preferred) return refuse('shortYear');
    }
    const year = firstEndingIn(value, preferred.fieldsOf(day).year - YEARS_BACK);
    return preferred === GREGORIAN || holdsYear(preferred.years, year) ? placed(preferred, year) : refuse('shortYear');
  }
  if (digits > 4 || value < (digits === 4 ? 1000 : 100)) return refuse('invalidYear');

  if (conventions.severalCalendars) {
    const calendar = calendars.find(({ years }) => holdsYear(years, value));
    if (calendar) return placed(calendar, value);
    if (isLocalYear(value, conventions) || holdsYear(GREGORIAN.years, value)) {
      return refuse('ambiguousYear', { year: value });
    }
    if (era?.calendar !== GREGORIAN) return refuse('invalidYear');
  }
  if (digits === 3) return refuse('invalidYear');
  // Where the other calendar's years look Gregorian, it has its own month names.
  const isGregorian = era !== undefined || (month !== undefined && holdsYear(GREGORIAN.years, value));
  if (!isGregorian && holdsYear(conventions.foreignYears, value)) return refuse('ambiguousYear', { year: value });
  return placed(GREGORIAN, value);
}

function placed(calendar: Calendar, year: number): PlacedYear {
  return { ok: true, calendar, year };
}

function fits(calendar: Calendar, { era, month }: Sketch): boolean {
  if (era && era.calendar !== calendar) return false;
  return !month || month.calendar === calendar || (month.calendar === GREGORIAN && calendar.gregorianMonths);
}

function isLocalYear(year: number, { calendars, severalCalendars }: Conventions): boolean {
  return severalCalendars && !holdsYear(GREGORIAN.years, year) && calendars.some(({ years }) => holdsYear(years, year));
}

/** The first year from `earliest` on that ends in these two digits. */
function firstEndingIn(digits: number, earliest: number): number {
  return earliest + ((((digits - earliest) % 100) + 100) % 100);
}

function isNear(digits: number, calendar: Calendar, today: Day): boolean {
  const { year } = calendar.fieldsOf(today);
  return firstEndingIn(digits, year - NEAR_YEARS) <= year + NEAR_YEARS;
}

function isCalendarInDoubt(calendars: readonly Calendar[], { month }: Sketch, conventions: Conventions): boolean {
  if (calendars.length === 1) return false;
  // Thai spreadsheets print both "4-Mar-25" and "4-Mar-68" for the same day.
  return conventions.disputedShortYear || (month?.borrowed === true && calendars[0] !== GREGORIAN);
}
