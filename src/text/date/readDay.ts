import { refuse, type Refusal } from '../reading.js';
import { arrange } from './arrange.js';
import { dayIn, type Calendar } from './calendars.js';
import type { Conventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { weekdayOf, type Day } from './day.js';
import { splitEightDigits } from './eightDigits.js';
import { splitGlossedYear } from './glossedYear.js';
import { placeYear, type PlacedYear, type Today } from './placeYear.js';
import { APOSTROPHE, BRACKET, COMMA, DOT, scan, SPACE, type Token } from './scan.js';
import { sketchesOf, sketchOf, type Sketch } from './sketch.js';
import { recognize } from './words/recognize.js';
import { vocabularyOf } from './words/vocabulary.js';

export interface Ambiguity {
  readonly days: readonly [Day, Day];
  /** The calendar that the text was written in, where that is known. */
  readonly calendar?: Calendar;
}

export type Outcome = Day | Ambiguity | Refusal<DateCode>;

/** A sign before a date or a dash after it would be dropped, and may mean an open range. */
const MAY_OPEN = SPACE | BRACKET | APOSTROPHE;
const MAY_CLOSE = SPACE | BRACKET | APOSTROPHE | DOT | COMMA;

/** The one reader: scans the text, gives words their meanings, then interprets each consistent choice of them. */
export function readDay(text: string, conventions: Conventions, today: Today): Outcome {
  const scanned = scan(text);
  const first = scanned?.tokens[0];
  if (!scanned || !first || first.gap & ~MAY_OPEN || scanned.lastGap & ~MAY_CLOSE) return refuse('invalidDate');
  if (!scanned.hasWords) return interpret(sketchOf(scanned.tokens), conventions, today);

  const glossed = splitGlossedYear(text);
  if (glossed) return agreed(readDay(glossed[0], conventions, today), readDay(glossed[1], conventions, today));

  const items = recognize(scanned.tokens, vocabularyOf(conventions));
  if (typeof items === 'string') return unknownWord(items, scanned.tokens);
  const outcomes = sketchesOf(items).map((sketch) => interpret(sketch, conventions, today));
  return outcomes.length > 0 ? outcomes.reduce(combine) : refuse('invalidDate');
}

function agreed(first: Outcome, second: Outcome): Outcome {
  if (typeof first !== 'number') return first;
  return typeof second === 'number' && second !== first ? { days: [first, second] } : second;
}

function interpret(sketch: Sketch, conventions: Conventions, today: Today): Outcome {
  const first = sketch.numbers[0];
  if (first?.digits === 8 && sketch.numbers.length === 1) return unseparated(first, sketch, conventions, today);
  const arrangement = arrange(sketch, conventions);
  if (!arrangement.ok) return arrangement;
  const year = placeYear(arrangement, sketch, conventions, today);
  if (!year.ok) return year;
  const { month, day, disputed } = arrangement;
  const outcome = checkedDay(year, month, day, sketch);
  if (!disputed) return outcome;
  const either = combine(outcome, checkedDay(year, day, month, sketch));
  return isAmbiguity(either) ? { ...either, calendar: year.calendar } : either;
}

function unseparated(digits: Token, sketch: Sketch, conventions: Conventions, today: Today): Outcome {
  const splits = sketch.month ? [] : splitEightDigits(digits, conventions);
  const outcomes = splits.map((numbers) => interpret({ ...sketch, numbers }, conventions, today));
  if (outcomes.length === 0) return refuse('unseparatedDate');
  // Both fit only as year, day, month, which is the less likely even where it is in use: 20102011 is in 2011.
  return outcomes.find((outcome) => typeof outcome === 'number') ?? outcomes.reduce(combine);
}

function checkedDay({ calendar, year }: PlacedYear, month: number, day: number, { era, weekday }: Sketch): Outcome {
  const found = dayIn(calendar, year, month, day);
  if (typeof found !== 'number') return found;
  if (era?.counted && found < era.counted.start) return refuse('dateBeforeEra');
  return weekday === undefined || weekday === weekdayOf(found) ? found : refuse('wrongWeekday');
}

export function isAmbiguity(outcome: Outcome): outcome is Ambiguity {
  return typeof outcome !== 'number' && 'days' in outcome;
}

/** Causes in the order in which they are found. A reading that got further is more likely the one that was meant. */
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

function combine(first: Outcome, second: Outcome): Outcome {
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

function unknownWord(word: string, tokens: readonly Token[]): Refusal<DateCode> {
  const looksLikeDate = tokens.filter(({ digits }) => digits > 0).length >= 2;
  if (!looksLikeDate || !/^\p{L}/u.test(word)) return refuse('invalidDate');
  const letters = [...word];
  const quoted = letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : word;
  return refuse('unknownDateWord', { word: quoted });
}
