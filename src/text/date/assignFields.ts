// Decides which number of an interpretation is the year, which the month and which the day. Evidence in the text comes
// first: a month's name, a word such as 年, or a number of more than two digits. The locale's order decides the rest.
import { refuse, type Refusal } from '../reading.js';
import { GREGORIAN, holdsYear } from './calendars.js';
import type { DateConventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { APOSTROPHE, BRACKET, COMMA, DASH, DOT, numberToken, SEPARATORS, SLASH, type DateToken } from './scan.js';
import { AFTER_FILLER, AFTER_WORD, type Month, type Interpretation } from './interpretations.js';

/**
 * The numbers of a date, assigned to their fields. The year is still a token, since its meaning depends on its length.
 */
export interface AssignedFields {
  readonly ok: true;
  readonly year: DateToken;
  readonly month: number;
  readonly day: number;
  /** Whether the month and the day could also be the other way round. */
  readonly disputed: boolean;
  /** Whether the text has the shape of YYYY-MM-DD. */
  readonly iso: boolean;
}

export function assignFields(
  interpretation: Interpretation,
  conventions: DateConventions,
): AssignedFields | Refusal<DateCode> {
  const { numbers, month } = interpretation;
  const needed = month ? 2 : 3;
  if (numbers.length < needed) return refuse(whatIsMissing(interpretation));
  if (numbers.length > needed) {
    const year = groupedYear(numbers);
    return year
      ? assignFields({ ...interpretation, numbers: [...numbers.slice(0, -2), year] }, conventions)
      : refuse('invalidDate');
  }
  if (interpretation.era?.counted && isEraYearInDoubt(interpretation, conventions)) return refuse('shortYear');
  return month ? withMonthName(interpretation, month, conventions) : inDigits(interpretation, conventions);
}

/**
 * Joins the last two numbers if they are a year with a group mark. Many Spanish speakers write a year as they do any
 * other number: "4 de marzo de 2.025".
 */
function groupedYear(numbers: readonly DateToken[]): DateToken | undefined {
  const [thousands, rest] = numbers.slice(-2) as [DateToken, DateToken];
  const value = thousands.value * 1000 + rest.value;
  const isGrouped = thousands.digits === 1 && !(thousands.gap & DOT) && rest.gap === DOT && rest.digits === 3;
  return isGrouped && holdsYear(GREGORIAN.years, value) ? numberToken(value, 4, thousands.gap, rest.unit) : undefined;
}

/**
 * Whether it is unclear which number is the year of an era. A small year looks like a day, so the position of the era
 * and the locale's order must both point to the same number.
 */
function isEraYearInDoubt(
  { numbers, month, eraAt, eraLeadsNumber }: Interpretation,
  conventions: DateConventions,
): boolean {
  if (numbers.some(({ digits, unit }) => digits > 2 || unit === 'year')) return false;
  if (conventions.cutsEraYears) return true;
  if (eraAt === 0) return !(conventions.yearFirst && eraLeadsNumber);
  return eraAt === numbers.length && conventions.yearFirst && !month;
}

function whatIsMissing({ numbers, month, era }: Interpretation): DateCode {
  const long = numbers.filter(({ digits }) => digits > 2);
  if (long.length > 1 || long.some(({ digits }) => digits > 4)) return 'unseparatedDate';
  if (era || numbers.some(({ digits, unit }) => digits === 4 || unit === 'year')) return 'missingDay';
  return long.length === 0 && numbers.length === (month ? 1 : 2) ? 'missingYear' : 'invalidDate';
}

/** Returns the index of the number that the text itself shows to be the year, or -1 if it shows none. */
function evidentYear({ numbers, era, eraAt }: Interpretation): number {
  let marked = era?.counted && eraAt < numbers.length ? eraAt : -1;
  for (let at = 0; at < numbers.length; at++) {
    const { digits, unit } = numbers[at] as DateToken;
    if (digits > 2) return at;
    if (unit === 'year') marked = at;
  }
  return marked;
}

function withMonthName(
  interpretation: Interpretation,
  month: Month,
  conventions: DateConventions,
): AssignedFields | Refusal<DateCode> {
  const [first, second] = interpretation.numbers as [DateToken, DateToken];
  let yearAt = evidentYear(interpretation);
  if (yearAt < 0 && (first.gap | second.gap) & APOSTROPHE) yearAt = second.gap & APOSTROPHE ? 1 : 0;
  const [year, day] = yearAt === 0 ? [first, second] : [second, first];
  if (day.digits > 2 || (day.unit ?? 'day') !== 'day' || year.unit === 'month' || !isSeparated(second)) {
    return refuse('invalidDate');
  }
  // A month that was guessed from two letters needs a four-digit year. The Portuguese "4 ou 25" means "4 or 25", and is
  // not a day in October.
  if (month.isPrefixGuess && year.digits < 4) return refuse('invalidDate');
  if (yearAt < 0) {
    const code = doubtAboutShortYear(interpretation, first, second, conventions);
    if (code) return refuse(code);
  }
  return { ok: true, year, month: month.number, day: day.value, disputed: false, iso: false };
}

/**
 * Returns a cause to refuse two small numbers beside a month's name. They are taken as a day and a year only if nothing
 * else explains them.
 */
function doubtAboutShortYear(
  interpretation: Interpretation,
  day: DateToken,
  year: DateToken,
  conventions: DateConventions,
): DateCode | undefined {
  const joint = year.gap & (DASH | SLASH);
  // These are several days with no year: "10-12 March", "March 10-12", "4 March - 10" and "March 4th, 12th".
  if (interpretation.monthAt === 2) return joint ? 'dateRange' : 'missingYear';
  if (interpretation.monthAt === 0 && joint & ~day.gap) return joint & DASH ? 'dateRange' : 'missingYear';
  if (year.unit === 'day') return 'missingYear';
  // Spanish "mar 11.03" is a Tuesday in March.
  if (interpretation.monthAt === 0 && interpretation.monthMayBeWeekday && !(year.gap & COMMA)) return 'missingYear';
  // "25-Mar-04" may have its year at either end.
  return conventions.yearFirst && !interpretation.era?.counted ? 'shortYear' : undefined;
}

function inDigits(interpretation: Interpretation, conventions: DateConventions): AssignedFields | Refusal<DateCode> {
  const first = interpretation.numbers[0] as DateToken;
  const second = interpretation.numbers[1] as DateToken;
  const third = interpretation.numbers[2] as DateToken;
  const evident = evidentYear(interpretation);
  const yearFirst = evident < 0 ? conventions.yearFirst : evident === 0;
  const year = yearFirst ? first : third;
  const left = yearFirst ? second : first;
  const right = yearFirst ? third : second;

  if (evident === 1 || left.digits > 2 || right.digits > 2 || !isSeparated(second) || !isSeparated(third)) {
    return refuse('invalidDate');
  }
  // An apostrophe may stand before a shortened year ('25), but never before a day or a month.
  if ((left.gap | right.gap) & APOSTROPHE) return refuse('invalidDate');
  // A comma may set the year apart, but "1,5" is a number, unless commas are the only separators: "4,3,2025".
  const byCommas = [second, third].every(({ gap }) => (gap & (COMMA | SEPARATORS)) === COMMA);
  if ((right.gap & (COMMA | AFTER_WORD)) === COMMA && !byCommas) return refuse('invalidDate');
  if (!((second.gap | third.gap) & AFTER_WORD) && (second.gap ^ third.gap) & SEPARATORS) {
    const code = doubtAboutMixedSeparators(year, right, yearFirst, conventions);
    if (code) return refuse(code);
  }
  if (evident < 0 && conventions.disputedYearPosition && mayBeSwapped(first, third)) return refuse('shortYear');

  const markedMonthFirst = left.unit === 'month' || right.unit === 'day';
  const markedDayFirst = left.unit === 'day' || right.unit === 'month';
  if ((markedMonthFirst && markedDayFirst) || !unitsFit(year, left, right, yearFirst)) return refuse('invalidDate');

  const marked = markedMonthFirst || markedDayFirst;
  const monthFirst = marked ? markedMonthFirst : yearFirst || (conventions.monthBeforeDay && !conventions.yearFirst);
  const iso = yearFirst && !interpretation.era && hasIsoShape(year, left, right);
  return {
    ok: true,
    year,
    month: monthFirst ? left.value : right.value,
    day: monthFirst ? right.value : left.value,
    disputed: !marked && !iso && isDisputed(year, right, yearFirst, conventions),
    iso,
  };
}

/** Whether a number is separated from the one before it by a word, a space or exactly one separator. */
function isSeparated({ gap }: DateToken): boolean {
  if (gap & AFTER_WORD) return true;
  const separators = gap & SEPARATORS;
  return gap !== 0 && !(gap & BRACKET) && (separators & (separators - 1)) === 0;
}

/** Returns a cause to refuse a date whose two separators differ, since such a text is often something else. */
function doubtAboutMixedSeparators(
  year: DateToken,
  right: DateToken,
  yearFirst: boolean,
  conventions: DateConventions,
): DateCode | undefined {
  // Swedish "4/3-25" has its year last, though the locale's comes first.
  if (conventions.yearSetApart && yearFirst && year.digits <= 2) return 'shortYear';
  // "3-4/2025" and "2025/3-4" are a range of two months.
  if (right.gap & DASH) return 'dateRange';
  if (year.digits > 2 || year.gap & APOSTROPHE) return undefined;
  if (conventions.yearSetApart && right.gap & SLASH && !yearFirst) return undefined;
  if (conventions.yearFirst) return 'shortYear';
  // "3/4-10" is a range of days, and "3/4 10" ends in an hour.
  return year.gap & DASH ? 'dateRange' : 'invalidDate';
}

/**
 * Whether the words that mark numbers as a year, a month or a day agree with the fields that the numbers were given.
 */
function unitsFit(year: DateToken, left: DateToken, right: DateToken, yearFirst: boolean): boolean {
  if (year.unit === 'month' || (year.unit === 'day' && year.digits <= 2) || left.unit === 'year') return false;
  // In "2025/3/4 月" the last word is Monday. A year word, though, may close any date: Polish "2025-03-04 r."
  return yearFirst ? right.unit !== 'month' || left.unit === 'day' : right.unit !== 'year';
}

/** Whether each of the outer numbers could be the day or a two-digit year, as in `25/03/04`. */
function mayBeSwapped(first: DateToken, last: DateToken): boolean {
  const mayBeEither = ({ digits, value }: DateToken): boolean => digits === 2 && value >= 1 && value <= 31;
  return first.value !== last.value && mayBeEither(first) && mayBeEither(last);
}

function hasIsoShape(year: DateToken, month: DateToken, day: DateToken): boolean {
  return year.digits === 4 && month.digits === 2 && day.digits === 2 && month.gap === DASH && day.gap === DASH;
}

/** Whether the day and the month may come in either order in this form of a date. */
function isDisputed(year: DateToken, right: DateToken, yearFirst: boolean, conventions: DateConventions): boolean {
  // A language that spells out "in the year 2025" first may go on with the day, as Georgian does.
  if (yearFirst) return conventions.disputedAfterYear || (year.unit === 'year' && !conventions.yearFirst);
  // Swedish "4/3 2025" and "4/3-2025" have the day first, whatever "4/3/2025" may mean.
  if (conventions.yearSetApart && right.gap & SLASH && !(year.gap & (SLASH | DOT))) return false;
  if (conventions.disputed || (conventions.disputedWithDots && (right.gap & (DOT | COMMA)) !== 0)) return true;
  // A preposition, as in "4 de 3 de 2025", suggests that the day is first even where the locale puts the month first.
  return conventions.monthBeforeDay && (right.gap & AFTER_FILLER) !== 0;
}
