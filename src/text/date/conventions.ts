import { boundedCache } from '../../basics/boundedCache.js';
import { dateTimeFormat, LOCALES_KEPT } from '../dateTimeFormat.js';
import { localeDataOf } from '../localeData.js';
import { regionalLocaleOf } from '../regionalLocale.js';
import { calendarNamed, familyOf, GREGORIAN, holdsYear, type Calendar } from './calendars.js';
import type { DateConventions, DescribedDates } from './conventionTypes.js';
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
import { safeParts, type DateParts } from './safeParts.js';

export type { DateConventions };

const SAMPLE = Date.UTC(2025, 2, 4);
const cached = boundedCache<DateConventions>(LOCALES_KEPT);

export function conventionsOf(locale: string): DateConventions {
  return cached(locale, createConventions);
}

function fromDescription(locale: string, described: DescribedDates): DateConventions {
  const calendars = described.calendars.flatMap((id) => calendarNamed(id) ?? []);
  const rivalCalendar = calendarNamed(described.rivalCalendar ?? '');
  return {
    ...described.habits,
    locale,
    calendar: calendars[0],
    calendars,
    rivalCalendar,
    described,
  } as DateConventions;
}

function createConventions(locale: string): DateConventions {
  const described = localeDataOf(locale)?.dates;
  if (described) return fromDescription(locale, described);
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
  // For English in a region that has no data, `Intl` uses the order of the United States. The people there may or may
  // not follow it.
  const englishWithoutData =
    language === 'en' && !['', 'US'].includes(region) && new Intl.Locale(resolved.locale).region !== region;
  // A language abroad, such as pt-US, gets the language's pattern, but its writer may follow the region's.
  const regional = regionalLocaleOf(locale);
  const regionalParts = regional === undefined ? shortParts : shortPartsOf(regional, GREGORIAN);
  const regionHasYearFirst = at('year', regionalParts) < at('month', regionalParts);
  const regionHasMonthFirst = at('month', regionalParts) < at('day', regionalParts);
  const regionDisagrees = !regionHasYearFirst && regionHasMonthFirst !== monthBeforeDay;
  const isAbroadInOwnCalendar = regional !== undefined && calendar !== GREGORIAN;

  return {
    locale,
    language,
    shortParts,
    yearFirst,
    monthBeforeDay,
    disputed: yearFirst || ordersDiffer || englishWithoutData || regionDisagrees || listedIn(DISPUTED_ORDER),
    // Americans seldom use dots or commas, but Europeans whose browser is set to en-US do, and put the day first.
    disputedWithDots: language === 'en' && monthBeforeDay,
    disputedAfterYear: listedIn(YEAR_DAY_MONTH),
    disputedYearPosition: regionHasYearFirst !== yearFirst,
    yearSetApart: listedIn(YEAR_SET_APART),
    // Two-digit years are refused if we do not support the locale's calendar, since they would be taken as Gregorian.
    shortYears: named !== undefined && (!yearFirst || (calendar.eras === undefined && printsShortYear)),
    markedShortYears: named === GREGORIAN && calendars.length === 1 && listedIn(MARKED_SHORT_YEAR),
    cutsEraYears: calendar.id === 'roc' && printsShortYear,
    disputedShortYear: tag.calendar === undefined && (isAbroadInOwnCalendar || listedIn(DISPUTED_SHORT_YEAR)),
    rivalCalendar: rivalOf(calendar, tag),
    calendar,
    calendars,
    severalCalendars: calendars.length > 1 || named === undefined,
    lookalikeYears: LOOKALIKE_CALENDARS.has(resolved.calendar) || overlapsGregorian(calendar),
    foreignYears: entryIn(FOREIGN_YEARS),
  };
}

/**
 * Returns the parts of the short date style. If `Intl` cannot split the calendar's pattern, we fall back to the
 * Gregorian pattern, and from that to Sweden's, which is ISO.
 */
function shortPartsOf(locale: string, calendar: Calendar): DateParts {
  const parts = safeParts(locale, calendar, { dateStyle: 'short' })(SAMPLE);
  if (parts.length > 0) return parts;
  return calendar === GREGORIAN ? safeParts('sv', GREGORIAN, {})(SAMPLE) : shortPartsOf(locale, GREGORIAN);
}

/** In Thailand `31/12/26` and `31/12/69` are both written for the last day of 2026, in any language. */
function rivalOf(calendar: Calendar, tag: Intl.Locale): Calendar | undefined {
  if (calendar.id === 'buddhist') return GREGORIAN;
  return tag.region === 'TH' && tag.calendar === undefined ? calendarNamed('buddhist') : undefined;
}

function overlapsGregorian(calendar: Calendar): boolean {
  return calendar !== GREGORIAN && (calendar.years?.some((year) => holdsYear(GREGORIAN.years, year)) ?? false);
}
