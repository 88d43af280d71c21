import { calendarNamed, familyOf, GREGORIAN, type Calendar } from '../calendars.js';
import type { DateConventions } from '../conventions.js';
import type { DescribedWords } from '../conventionTypes.js';
import type { DateWordMeaning } from '../interpretations.js';
import { intlEras, intlFillers, intlMonths, intlWeekdays, type DateWord } from './intlWords.js';
import {
  CALENDAR_MONTHS,
  ENGLISH_MONTHS,
  ENGLISH_WEEKDAYS,
  ERAS,
  RELATED_LOCALES,
  MONTHS,
  WEEKDAYS,
} from './otherNames.js';
import { MONTH_PREFIXES, SMALL_WORDS, UNIVERSAL_SMALL_WORDS, type SmallWords } from './smallWords.js';

/**
 * Returns a locale's words in two tiers. The first has those that the locale prints itself, and the second those of
 * related locales, of people and of other systems.
 */
export function wordsOf(conventions: DateConventions): readonly (readonly DateWord[])[] {
  const { language, calendars, described } = conventions;
  const [printed = [], related = []] = described?.words.map(fromDescription) ?? printedWords(conventions);
  const own = [...printed, ...smallWords(SMALL_WORDS[language])];
  const others = [
    ...related,
    ...calendars.filter(hasMonthNames).flatMap((calendar) => listedMonths(language, calendar)),
    ...calendars.flatMap(listedEras),
    ...numbered(WEEKDAYS[language], (number) => ({ kind: 'weekday', number })),
  ];
  const months = [...own, ...others].filter(([, { kind }]) => kind === 'month');
  const prefixed = split(MONTH_PREFIXES[language]).flatMap((prefix) =>
    months.map(([name, month]): DateWord => [prefix + name, month]),
  );
  return [own, [...others, ...prefixed]];
}

/** Returns the words that come from `Intl`: first those of the locale itself, and then those of related locales. */
export function printedWords({ locale, language, calendars }: DateConventions): DateWord[][] {
  const withMonths = calendars.filter(hasMonthNames);
  const namesIn = (tag: string): DateWord[] => [
    ...withMonths.flatMap((calendar) => intlMonths(tag, calendar)),
    ...intlWeekdays(tag),
    ...calendars.flatMap((calendar) => intlFillers(tag, calendar)),
  ];
  const related = Intl.DateTimeFormat.supportedLocalesOf([language, ...(RELATED_LOCALES[language] ?? [])]).filter(
    (tag) => fullTag(tag) !== fullTag(locale),
  );
  return [
    [...namesIn(locale), ...calendars.flatMap((calendar) => intlEras(locale, calendar))],
    [
      ...related.flatMap(namesIn),
      // The English names of other calendars' months, such as Shahrivar and Rajab, are accepted too.
      ...withMonths.flatMap((calendar) => (calendar === GREGORIAN ? [] : intlMonths('en', calendar))),
    ],
  ];
}

function hasMonthNames(calendar: Calendar): boolean {
  return calendar === GREGORIAN || !calendar.gregorianMonths;
}

function fromDescription(words: DescribedWords): DateWord[] {
  return Object.entries(words).flatMap(([key, phrases]) => {
    const [kind, index, id = ''] = key.split(' ');
    const [number, calendar] = [Number(index), calendarNamed(id)];
    const meaning =
      kind === 'era'
        ? { kind, calendar, counted: calendar?.eras?.[number] }
        : { kind, calendar, number: index && number };
    return phrases.split('|').map((phrase): DateWord => [phrase, meaning as DateWordMeaning]);
  });
}

/** Returns the words that are accepted in every locale that has no other meaning for them. */
export function universalWords(): readonly DateWord[] {
  return [
    ...numbered(ENGLISH_MONTHS, (index) => ({
      kind: 'month',
      number: index + 1,
      calendar: GREGORIAN,
      isEnglishFallback: true,
    })),
    ...numbered(ENGLISH_WEEKDAYS, (number) => ({ kind: 'weekday', number })),
    ...smallWords(UNIVERSAL_SMALL_WORDS),
  ];
}

/** Tags with the same data, such as de and de-DE, have the same full tag. */
function fullTag(tag: string): string {
  return new Intl.Locale(tag).maximize().baseName;
}

function listedMonths(language: string, calendar: Calendar): DateWord[] {
  const list = calendar === GREGORIAN ? MONTHS[language] : CALENDAR_MONTHS[familyOf(calendar)];
  return numbered(list, (index) => ({ kind: 'month', number: index + 1, calendar }));
}

function listedEras(calendar: Calendar): DateWord[] {
  const list = ERAS[familyOf(calendar)];
  return numbered(list, (index) => ({ kind: 'era', calendar, counted: calendar.eras?.[index] }));
}

function smallWords({
  year,
  month,
  day,
  beforeYear,
  beforeMonth,
  firstDay,
  openers,
  fillers,
}: SmallWords = {}): DateWord[] {
  const meaning = (list: string | undefined, meant: DateWordMeaning): DateWord[] =>
    split(list).map((word) => [word, meant]);
  return [
    ...meaning(year, { kind: 'unit', unit: 'year' }),
    ...meaning(month, { kind: 'unit', unit: 'month' }),
    ...meaning(day, { kind: 'unit', unit: 'day' }),
    ...meaning(beforeYear, { kind: 'label', unit: 'year' }),
    ...meaning(beforeMonth, { kind: 'label', unit: 'month' }),
    ...meaning(firstDay, { kind: 'firstDay' }),
    ...meaning(openers, { kind: 'opener' }),
    ...meaning(fillers, { kind: 'filler' }),
  ];
}

/** Parses a list in the format of otherNames.ts, in which a name's position gives its meaning. */
function numbered(list: string | undefined, meaningAt: (index: number) => DateWordMeaning): DateWord[] {
  return (list?.split('|') ?? []).flatMap((names, index) =>
    split(names).map((name): DateWord => [name, meaningAt(index)]),
  );
}

function split(list = ''): string[] {
  return list.split(' ').filter((word) => word !== '');
}
