// Parses the text of a date. These terms are used throughout this folder:
//
// - A token is a number or a word. Its gap is the punctuation before it.
// - A meaning is what a word can be in a date: a month, a weekday, an era, a unit such as 年, or a filler such as "of".
// - An interpretation is the text with one meaning chosen for each word.
// - A day is a date packed into an integer (see day.ts).
// - An order is disputed if people write both day-month and month-day.
//
// We scan the text into tokens, look up the meanings of its words, and list the interpretations. For each of them we
// assign the numbers to fields, resolve the year and check that the day exists. The text is accepted if all valid
// interpretations give the same day.
import { refuse, type Refusal } from '../reading.js';
import { assignFields } from './assignFields.js';
import { dayIn, type Calendar } from './calendars.js';
import type { DateConventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { weekdayOf, type Day } from './day.js';
import { splitEightDigits } from './eightDigits.js';
import { splitGlossedYear } from './glossedYear.js';
import { resolveYear, type ResolvedYear, type Today } from './resolveYear.js';
import { APOSTROPHE, BRACKET, COMMA, DOT, scan, SPACE, type DateToken } from './scan.js';
import { interpretationsOf, interpretationOf, type Interpretation } from './interpretations.js';
import { recognize } from './words/recognize.js';
import { vocabularyOf } from './words/vocabulary.js';

/** The result for a text that can mean two days. */
export interface Ambiguity {
  readonly days: readonly [Day, Day];
  /** The calendar that the text was written in, where that is known. */
  readonly calendar?: Calendar;
}

export type DayResult = Day | Ambiguity | Refusal<DateCode>;

/**
 * A quick way to the days of the most common texts, which gives `undefined` for any other. Callers pass it in, because a
 * form reads too few dates for it to be worth its download.
 */
export type DayShortcut = (text: string, conventions: DateConventions) => Day | undefined;

/** The punctuation that may open and close a date. A dash may not, because it could mean an open range. */
const MAY_OPEN = SPACE | BRACKET | APOSTROPHE;
const MAY_CLOSE = SPACE | BRACKET | APOSTROPHE | DOT | COMMA;

/** Parses a text to a day, to the two days that it can mean, or to a refusal. */
export function readDay(text: string, conventions: DateConventions, today: Today): DayResult {
  const scanned = scan(text);
  const first = scanned?.tokens[0];
  if (!scanned || !first || first.gap & ~MAY_OPEN || scanned.lastGap & ~MAY_CLOSE) return refuse('invalidDate');
  if (!scanned.hasWords) return evaluate(interpretationOf(scanned.tokens), conventions, today);

  const glossed = splitGlossedYear(text);
  if (glossed) return requireSameDay(readDay(glossed[0], conventions, today), readDay(glossed[1], conventions, today));

  const items = recognize(scanned.tokens, vocabularyOf(conventions));
  if (typeof items === 'string') return unknownWord(items, scanned.tokens);
  const results = interpretationsOf(items).map((interpretation) => evaluate(interpretation, conventions, today));
  return results.length > 0 ? results.reduce(combine) : refuse('invalidDate');
}

/** Combines the two dates of a text that gives its year twice. Both must be valid, and must be the same day. */
function requireSameDay(first: DayResult, second: DayResult): DayResult {
  if (typeof first !== 'number') return first;
  return typeof second === 'number' && second !== first ? { days: [first, second] } : second;
}

function evaluate(interpretation: Interpretation, conventions: DateConventions, today: Today): DayResult {
  const first = interpretation.numbers[0];
  if (first?.digits === 8 && interpretation.numbers.length === 1)
    return evaluateEightDigits(first, interpretation, conventions, today);
  const assigned = assignFields(interpretation, conventions);
  if (!assigned.ok) return assigned;
  const year = resolveYear(assigned, interpretation, conventions, today);
  if (!year.ok) return year;
  const { month, day, disputed } = assigned;
  const result = checkedDay(year, month, day, interpretation);
  if (!disputed) return result;
  const either = combine(result, checkedDay(year, day, month, interpretation));
  return isAmbiguity(either) ? { ...either, calendar: year.calendar } : either;
}

function evaluateEightDigits(
  digits: DateToken,
  interpretation: Interpretation,
  conventions: DateConventions,
  today: Today,
): DayResult {
  const splits = interpretation.month ? [] : splitEightDigits(digits, conventions);
  const results = splits.map((numbers) => evaluate({ ...interpretation, numbers }, conventions, today));
  if (results.length === 0) return refuse('unseparatedDate');
  // Both splits are valid only if the one with the year first is taken as year, day, month. That is the less likely
  // reading even where this order is in use, so the first valid split wins: 20102011 is in 2011.
  return results.find((result) => typeof result === 'number') ?? results.reduce(combine);
}

/** Returns the day if it exists, lies in its era and falls on the weekday that the text names. */
function checkedDay(
  { calendar, year }: ResolvedYear,
  month: number,
  day: number,
  { era, weekday }: Interpretation,
): DayResult {
  const found = dayIn(calendar, year, month, day);
  if (typeof found !== 'number') return found;
  if (era?.counted && found < era.counted.start) return refuse('dateBeforeEra');
  return weekday === undefined || weekday === weekdayOf(found) ? found : refuse('wrongWeekday');
}

export function isAmbiguity(result: DayResult): result is Ambiguity {
  return typeof result !== 'number' && 'days' in result;
}

/**
 * The causes of refusal in the order in which parsing finds them. If all interpretations fail, we report the one that
 * got furthest, because it is most likely the one that was meant.
 */
const PROGRESS: readonly DateCode[] = [
  'invalidDate',
  'missingDay',
  'missingYear',
  'shortYear',
  'invalidYear',
  'noSuchMonth',
  'noSuchDay',
  'wrongWeekday',
];

/** Combines the results of two interpretations. A day wins over a refusal, and two different days are an ambiguity. */
function combine(first: DayResult, second: DayResult): DayResult {
  if (isAmbiguity(first)) return first;
  if (isAmbiguity(second)) return second;
  if (typeof first === 'number')
    return typeof second === 'number' && second !== first ? { days: [first, second] } : first;
  if (typeof second === 'number') return second;
  return progressOf(second.code) > progressOf(first.code) ? second : first;
}

function progressOf(code: DateCode): number {
  return PROGRESS.includes(code) ? PROGRESS.indexOf(code) : PROGRESS.length;
}

const LONGEST_QUOTE = 20;

/** Refuses a text with an unknown word. The word is quoted only if the rest of the text looks like a date. */
function unknownWord(word: string, tokens: readonly DateToken[]): Refusal<DateCode> {
  const looksLikeDate = tokens.filter(({ digits }) => digits > 0).length >= 2;
  if (!looksLikeDate || !/^\p{L}/u.test(word)) return refuse('invalidDate');
  const letters = [...word];
  const quoted = letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : word;
  return refuse('unknownDateWord', { word: quoted });
}
