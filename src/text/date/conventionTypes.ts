// The types of a locale's way of writing dates, in memory and as JSON in a description. Descriptions are stored, so the
// properties of these types must keep their names and meanings, and a new one must do no harm where it is missing.
import type { Calendar } from './calendars.js';
import type { DateParts } from './safeParts.js';

/** How a locale writes dates, apart from its words. */
export interface DateConventions {
  readonly locale: string;
  readonly language: string;
  /** The short date style, as printed for 4 March 2025 in Latin digits. */
  readonly shortParts: DateParts;
  /** Whether the short date style starts with the year. */
  readonly yearFirst: boolean;
  readonly monthBeforeDay: boolean;
  /** Whether day and month may come in either order when the year is last. */
  readonly disputed: boolean;
  /** Whether that order is disputed only when dots or commas separate the numbers. */
  readonly disputedWithDots: boolean;
  /** Whether day and month may come in either order when the year is first. */
  readonly disputedAfterYear: boolean;
  /** Whether the year may be first or last, because the language and the region put it at different ends. */
  readonly disputedYearPosition: boolean;
  /** Whether people put another separator before the year, as in the Swedish `4/3-25`. */
  readonly yearSetApart: boolean;
  /** Whether two-digit years are accepted. */
  readonly shortYears: boolean;
  /** Whether two digits are accepted when a word marks them as the year, even if `shortYears` is false. */
  readonly markedShortYears: boolean;
  /** Whether the short style prints ROC 114 as 14, which cannot be told from the year 14 of that era. */
  readonly cutsEraYears: boolean;
  /** Whether systems print two-digit years in more than one of the locale's calendars. */
  readonly disputedShortYear: boolean;
  /** Another calendar in which people write the current year with two digits. Digits near that year are refused. */
  readonly rivalCalendar: Calendar | undefined;
  /** The calendar that dates are written in. */
  readonly calendar: Calendar;
  /** Every calendar that is accepted, starting with the one that dates are written in. */
  readonly calendars: readonly Calendar[];
  /** Whether Gregorian years must lie in their range, because a year outside it could belong to another calendar. */
  readonly severalCalendars: boolean;
  /** Whether digits alone cannot tell the locale's calendar from the Gregorian. */
  readonly lookalikeYears: boolean;
  /** The years of a calendar that the locale's people use, but that we do not accept in this locale. */
  readonly foreignYears: readonly [number, number] | undefined;
  /** In a form, the server's data, which also stands in for the words and digits that `Intl` would give. */
  readonly described?: DescribedDates;
}

/** A locale's words for AM, by their side of the time, and the small words around a time: "um", "kl.", "Uhr". */
export type ClockWords = Readonly<Record<'amBefore' | 'amAfter' | 'small', readonly string[]>>;

/**
 * Words by their meaning, with `|` between them. A meaning is a kind, a number and a calendar, as in `month 3 gregory`,
 * `weekday 0`, `era 4 japanese` and `filler`.
 */
export type DescribedWords = Readonly<Record<string, string>>;

export interface DescribedDates {
  /** The conventions that are plain data. A flag that is off is left out. */
  readonly habits: Partial<Omit<DateConventions, 'locale' | 'calendar' | 'calendars' | 'rivalCalendar' | 'described'>>;
  /** The names of the accepted calendars, starting with the one that dates are written in. */
  readonly calendars: readonly string[];
  readonly rivalCalendar?: string | undefined;
  /** The server's `calendarFingerprint`. A form does its own calendar arithmetic, which must agree with the server's. */
  readonly fingerprint?: string;
  /** The locale's digits from 0 to 9. */
  readonly digits: readonly string[];
  /** The long date style as printed for the 4th of a month, and what it prints for each month. */
  readonly longParts: DateParts;
  readonly longMonths: readonly string[];
  /** The words that the locale prints, and then those of related locales. */
  readonly words: readonly DescribedWords[];
  readonly clockWords: ClockWords;
}
