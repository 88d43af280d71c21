import { refuse, type Refusal } from '../reading.js';
import { GREGORIAN, holdsYear } from './calendars.js';
import type { Conventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { APOSTROPHE, BRACKET, COMMA, DASH, DOT, numberToken, SEPARATORS, SLASH, type Token } from './scan.js';
import { AFTER_FILLER, AFTER_WORD, type Month, type Sketch } from './sketch.js';

/** Which number is which field. */
export interface Arrangement {
  readonly ok: true;
  readonly year: Token;
  readonly month: number;
  readonly day: number;
  /** Month and day could be the other way round. */
  readonly disputed: boolean;
  /** Has the shape of YYYY-MM-DD. */
  readonly iso: boolean;
}

export function arrange(sketch: Sketch, conventions: Conventions): Arrangement | Refusal<DateCode> {
  const { numbers, month } = sketch;
  const needed = month ? 2 : 3;
  if (numbers.length < needed) return refuse(whatIsMissing(sketch));
  if (numbers.length > needed) {
    const year = groupedYear(numbers);
    return year ? arrange({ ...sketch, numbers: [...numbers.slice(0, -2), year] }, conventions) : refuse('invalidDate');
  }
  if (sketch.era?.counted && isEraYearInDoubt(sketch, conventions)) return refuse('shortYear');
  return month ? withMonthName(sketch, month, conventions) : inDigits(sketch, conventions);
}

/** Many Spanish speakers write a year as they do any other number: "4 de marzo de 2.025". */
function groupedYear(numbers: readonly Token[]): Token | undefined {
  const [thousands, rest] = numbers.slice(-2) as [Token, Token];
  const value = thousands.value * 1000 + rest.value;
  const isGrouped = thousands.digits === 1 && !(thousands.gap & DOT) && rest.gap === DOT && rest.digits === 3;
  return isGrouped && holdsYear(GREGORIAN.years, value) ? numberToken(value, 4, thousands.gap, rest.unit) : undefined;
}

/** A small year of an era looks like a day, so the era's place and the locale's order must point to the same number. */
function isEraYearInDoubt({ numbers, month, eraAt, eraLeadsNumber }: Sketch, conventions: Conventions): boolean {
  if (numbers.some(({ digits, unit }) => digits > 2 || unit === 'year')) return false;
  if (conventions.cutsEraYears) return true;
  if (eraAt === 0) return !(conventions.yearFirst && eraLeadsNumber);
  return eraAt === numbers.length && conventions.yearFirst && !month;
}

function whatIsMissing({ numbers, month, era }: Sketch): DateCode {
  const long = numbers.filter(({ digits }) => digits > 2);
  if (long.length > 1 || long.some(({ digits }) => digits > 4)) return 'unseparatedDate';
  if (era || numbers.some(({ digits, unit }) => digits === 4 || unit === 'year')) return 'missingDay';
  return long.length === 0 && numbers.length === (month ? 1 : 2) ? 'missingYear' : 'invalidDate';
}

/** The position of the year where the text itself shows it, else -1. */
function evidentYear({ numbers, era, eraAt }: Sketch): number {
  let marked = era?.counted && eraAt < numbers.length ? eraAt : -1;
  for (let at = 0; at < numbers.length; at++) {
    const { digits, unit } = numbers[at] as Token;
    if (digits > 2) return at;
    if (unit === 'year') marked = at;
  }
  return marked;
}

function withMonthName(sketch: Sketch, month: Month, conventions: Conventions): Arrangement | Refusal<DateCode> {
  const [first, second] = sketch.numbers as [Token, Token];
  let yearAt = evidentYear(sketch);
  if (yearAt < 0 && (first.gap | second.gap) & APOSTROPHE) yearAt = second.gap & APOSTROPHE ? 1 : 0;
  const [year, day] = yearAt === 0 ? [first, second] : [second, first];
  if (day.digits > 2 || (day.unit ?? 'day') !== 'day' || year.unit === 'month' || !isSeparated(second)) {
    return refuse('invalidDate');
  }
  // Portuguese "4 ou 25" is no day in October.
  if (month.faint && year.digits < 4) return refuse('invalidDate');
  if (yearAt < 0) {
    const code = doubtAboutShortYear(sketch, first, second, conventions);
    if (code) return refuse(code);
  }
  return { ok: true, year, month: month.number, day: day.value, disputed: false, iso: false };
}

/** Two small numbers beside a month are a day and a year only if nothing else explains them. */
function doubtAboutShortYear(sketch: Sketch, day: Token, year: Token, conventions: Conventions): DateCode | undefined {
  const joint = year.gap & (DASH | SLASH);
  // "10-12 March", "March 10-12", "4 March - 10" and "March 4th, 12th".
  if (sketch.monthAt === 2) return joint ? 'dateRange' : 'missingYear';
  if (sketch.monthAt === 0 && joint & ~day.gap) return joint & DASH ? 'dateRange' : 'missingYear';
  if (year.unit === 'day') return 'missingYear';
  // Spanish "mar 11.03" is a Tuesday in March.
  if (sketch.monthAt === 0 && sketch.monthMayBeWeekday && !(year.gap & COMMA)) return 'missingYear';
  // "25-Mar-04" may have its year at either end.
  return conventions.yearFirst && !sketch.era?.counted ? 'shortYear' : undefined;
}

function inDigits(sketch: Sketch, conventions: Conventions): Arrangement | Refusal<DateCode> {
  const first = sketch.numbers[0] as Token;
  const second = sketch.numbers[1] as Token;
  const third = sketch.numbers[2] as Token;
  const evident = evidentYear(sketch);
  const yearFirst = evident < 0 ? conventions.yearFirst : evident === 0;
  const year = yearFirst ? first : third;
  const left = yearFirst ? second : first;
  const right = yearFirst ? third : second;

  if (evident === 1 || left.digits > 2 || right.digits > 2 || !isSeparated(second) || !isSeparated(third)) {
    return refuse('invalidDate');
  }
  // An apostrophe shortens a year and nothing else.
  if ((left.gap | right.gap) & APOSTROPHE) return refuse('invalidDate');
  // A comma may set the year apart, but "1,5" is a number, unless commas are the only separators: "4,3,2025".
  const byCommas = [second, third].every(({ gap }) => (gap & (COMMA | SEPARATORS)) === COMMA);
  if ((right.gap & (COMMA | AFTER_WORD)) === COMMA && !byCommas) return refuse('invalidDate');
  if (!((second.gap | third.gap) & AFTER_WORD) && (second.gap ^ third.gap) & SEPARATORS) {
    const code = doubtAboutMixedSeparators(year, right, yearFirst, conventions);
    if (code) return refuse(code);
  }

  const markedMonthFirst = left.unit === 'month' || right.unit === 'day';
  const markedDayFirst = left.unit === 'day' || right.unit === 'month';
  if ((markedMonthFirst && markedDayFirst) || !unitsFit(year, left, right, yearFirst)) return refuse('invalidDate');

  const marked = markedMonthFirst || markedDayFirst;
  const monthFirst = marked ? markedMonthFirst : yearFirst || (conventions.monthBeforeDay && !conventions.yearFirst);
  const iso = yearFirst && !sketch.era && hasIsoShape(year, left, right);
  return {
    ok: true,
    year,
    month: monthFirst ? left.value : right.value,
    day: monthFirst ? right.value : left.value,
    disputed: !marked && !iso && isDisputed(year, right, yearFirst, conventions),
    iso,
  };
}

/** Whether a number is parted from the one before it by a word, a space or one separator. */
function isSeparated({ gap }: Token): boolean {
  if (gap & AFTER_WORD) return true;
  const separators = gap & SEPARATORS;
  return gap !== 0 && !(gap & BRACKET) && (separators & (separators - 1)) === 0;
}

function doubtAboutMixedSeparators(
  year: Token,
  right: Token,
  yearFirst: boolean,
  conventions: Conventions,
): DateCode | undefined {
  // Swedish "4/3-25" has its year last, though the locale's comes first.
  if (conventions.yearSetApart && yearFirst && year.digits <= 2) return 'shortYear';
  // "3-4/2025" and "2025/3-4" are two months.
  if (right.gap & DASH) return 'dateRange';
  if (year.digits > 2 || year.gap & APOSTROPHE) return undefined;
  if (conventions.yearSetApart && right.gap & SLASH && !yearFirst) return undefined;
  if (conventions.yearFirst) return 'shortYear';
  // "3/4-10" is a week, and "3/4 10" has an hour.
  return year.gap & DASH ? 'dateRange' : 'invalidDate';
}

function unitsFit(year: Token, left: Token, right: Token, yearFirst: boolean): boolean {
  if (year.unit === 'month' || (year.unit === 'day' && year.digits <= 2) || left.unit === 'year') return false;
  // In "2025/3/4 月" the last word is Monday. A year word, though, may close any date: Polish "2025-03-04 r."
  return yearFirst ? right.unit !== 'month' || left.unit === 'day' : right.unit !== 'year';
}

function hasIsoShape(year: Token, month: Token, day: Token): boolean {
  return year.digits === 4 && month.digits === 2 && day.digits === 2 && month.gap === DASH && day.gap === DASH;
}

function isDisputed(year: Token, right: Token, yearFirst: boolean, conventions: Conventions): boolean {
  // A language that spells out "in the year 2025" first may go on with the day, as Georgian does.
  if (yearFirst) return conventions.disputedAfterYear || (year.unit === 'year' && !conventions.yearFirst);
  // Swedish "4/3 2025" and "4/3-2025" have the day first, whatever "4/3/2025" may mean.
  if (conventions.yearSetApart && right.gap & SLASH && !(year.gap & (SLASH | DOT))) return false;
  if (conventions.disputed || (conventions.disputedWithDots && (right.gap & (DOT | COMMA)) !== 0)) return true;
  // "4 de 3 de 2025" speaks against a locale that puts the month first.
  return conventions.monthBeforeDay && (right.gap & AFTER_FILLER) !== 0;
}
