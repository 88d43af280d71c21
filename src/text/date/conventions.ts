import { boundedCache } from '../../basics/boundedCache.js';
import { dateTimeFormat, LOCALES_KEPT } from '../dateTimeFormat.js';
import { calendarNamed, familyOf, GREGORIAN, holdsYear, type Calendar } from './calendars.js';
import {
  DISPUTED_ORDER,
  DISPUTED_SHORT_YEAR,
  FOREIGN_YEARS,
  LOOKALIKE_CALENDARS,
  MARKED_SHORT_YEAR,
  SECOND_CALENDAR,
  YEAR_DAY_MONTH,
  YEAR_SET_APART,
} from './localeHabits.js';
import { safeParts, type Parts } from './safeParts.js';

/** How a locale writes dates, apart from its words. */
export interface Conventions {
  readonly locale: string;
  readonly language: string;
  /** The short date style, as printed for 4 March 2025 in Latin digits. */
  readonly shortParts: Parts;
  readonly yearFirst: boolean;
  readonly monthBeforeDay: boolean;
  /** With the year last, day and month may come in either order. */
  readonly disputed: boolean;
  /** The same, but only with dots or commas between them. */
  readonly disputedWithDots: boolean;
  /** With the year first, day and month may come in either order. */
  readonly disputedAfterYear: boolean;
  readonly yearSetApart: boolean;
  readonly shortYears: boolean;
  /** Two digits are a year if a word says so, even where `shortYears` is false. */
  readonly markedShortYears: boolean;
  /** The short style prints ROC 114 as 14, which is also a year of that era. */
  readonly cutsEraYears: boolean;
  readonly disputedShortYear: boolean;
  /** The calendar that dates are written in. */
  readonly calendar: Calendar;
  /** Every calendar that is read, that one first. */
  readonly calendars: readonly Calendar[];
  /** Whether Gregorian years are held to their range, because others could be another calendar's. */
  readonly severalCalendars: boolean;
  /** Whether digits alone cannot tell the locale's calendar from the Gregorian. */
  readonly lookalikeYears: boolean;
  readonly foreignYears: readonly [number, number] | undefined;
}

const SAMPLE = Date.UTC(2025, 2, 4);
const cached = boundedCache<Conventions>(LOCALES_KEPT);

export function conventionsOf(locale: string): Conventions {
  return cached(locale, discover);
}

function discover(locale: string): Conventions {
  const tag = new Intl.Locale(locale);
  const { language } = tag;
  // Traditional Chinese is taken to be Taiwan's, but plain Arabic or English belongs to no one region.
  const likely = tag.maximize();
  const region = tag.region ?? (tag.script === undefined ? '' : (likely.region ?? ''));
  const keys = [`${language}-${region}`, `${language}-${likely.script ?? ''}`, language, region];
  const listedIn = (table: ReadonlySet<string>): boolean => keys.some((key) => table.has(key));
  const entryIn = <Entry>(table: Readonly<Record<string, Entry>>): Entry | undefined =>
    keys.map((key) => table[key]).find((entry) => entry !== undefined);

  const resolved = dateTimeFormat(locale, { timeZone: 'UTC' }).resolvedOptions();
  const named = calendarNamed(resolved.calendar);
  const calendar = named ?? GREGORIAN;
  const usual = tag.calendar && dateTimeFormat(tag.baseName, { timeZone: 'UTC' }).resolvedOptions().calendar;
  const others = [usual, entryIn(SECOND_CALENDAR)].flatMap((id) => calendarNamed(id ?? '') ?? []);
  // The Hijri calendars share their names and years, so the one that the tag names is the only one that is read.
  const calendars = [...new Set([calendar, ...others, GREGORIAN])].filter(
    (each) => each === calendar || familyOf(each) !== familyOf(calendar),
  );

  const shortParts = shortPartsOf(locale, calendar);
  const at = (type: string, parts = shortParts): number => parts.findIndex((part) => part.type === type);
  const yearFirst = at('year') < at('month');
  const monthBeforeDay = at('month') < at('day');
  // CLDR has an American pattern for Serbian in the Japanese calendar, which Serbs would not follow.
  const gregorian = calendar === GREGORIAN ? shortParts : shortPartsOf(locale, GREGORIAN);
  const ordersDiffer =
    at('day', gregorian) < at('year', gregorian) && at('month', gregorian) < at('day', gregorian) !== monthBeforeDay;
  const printsShortYear = shortParts[at('year')]?.value.length === 2;
  // Such a region gets the order of the United States, which its people may or may not follow.
  const englishWithoutData =
    language === 'en' && !['', 'US'].includes(region) && new Intl.Locale(resolved.locale).region !== region;

  return {
    locale,
    language,
    shortParts,
    yearFirst,
    monthBeforeDay,
    disputed: yearFirst || ordersDiffer || englishWithoutData || listedIn(DISPUTED_ORDER),
    // Americans seldom use dots or commas, and Europeans whose browser is set to en-US do.
    disputedWithDots: language === 'en' && monthBeforeDay,
    disputedAfterYear: listedIn(YEAR_DAY_MONTH),
    yearSetApart: listedIn(YEAR_SET_APART),
    // In a calendar that is not read, two digits would be taken for a Gregorian year.
    shortYears: named !== undefined && (!yearFirst || (calendar.eras === undefined && printsShortYear)),
    markedShortYears: named === GREGORIAN && calendars.length === 1 && listedIn(MARKED_SHORT_YEAR),
    cutsEraYears: calendar.id === 'roc' && printsShortYear,
    disputedShortYear: tag.calendar === undefined && listedIn(DISPUTED_SHORT_YEAR),
    calendar,
    calendars,
    severalCalendars: calendars.length > 1 || named === undefined,
    lookalikeYears: LOOKALIKE_CALENDARS.has(resolved.calendar) || overlapsGregorian(calendar),
    foreignYears: entryIn(FOREIGN_YEARS),
  };
}

/** A pattern that cannot be taken apart gives way to the Gregorian one, and that to Sweden's, which is ISO. */
function shortPartsOf(locale: string, calendar: Calendar): Parts {
  const parts = safeParts(locale, calendar, { dateStyle: 'short' })(SAMPLE);
  if (parts.length > 0) return parts;
  return calendar === GREGORIAN ? safeParts('sv', GREGORIAN, {})(SAMPLE) : shortPartsOf(locale, GREGORIAN);
}

function overlapsGregorian(calendar: Calendar): boolean {
  return calendar !== GREGORIAN && (calendar.years?.some((year) => holdsYear(GREGORIAN.years, year)) ?? false);
}
