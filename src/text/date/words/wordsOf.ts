import { familyOf, GREGORIAN, type Calendar } from '../calendars.js';
import type { Conventions } from '../conventions.js';
import type { Meaning } from '../sketch.js';
import { intlEras, intlFillers, intlMonths, intlWeekdays, type Word } from './intlWords.js';
import { CALENDAR_MONTHS, ENGLISH_MONTHS, ENGLISH_WEEKDAYS, ERAS, KIN, MONTHS, WEEKDAYS } from './otherNames.js';
import { MONTH_PREFIXES, SMALL_WORDS, UNIVERSAL_SMALL_WORDS, type SmallWords } from './smallWords.js';

/** A locale's words in two tiers: what it prints itself, then what its relatives, people and other systems write. */
export function wordsOf({ locale, language, calendars }: Conventions): readonly (readonly Word[])[] {
  const withMonths = calendars.filter((calendar) => calendar === GREGORIAN || !calendar.gregorianMonths);
  const namesIn = (tag: string): Word[] => [
    ...withMonths.flatMap((calendar) => intlMonths(tag, calendar)),
    ...intlWeekdays(tag),
    ...calendars.flatMap((calendar) => intlFillers(tag, calendar)),
  ];
  const kin = Intl.DateTimeFormat.supportedLocalesOf([language, ...(KIN[language] ?? [])]).filter(
    (tag) => fullTag(tag) !== fullTag(locale),
  );
  const own = [
    ...namesIn(locale),
    ...calendars.flatMap((calendar) => intlEras(locale, calendar)),
    ...smallWords(SMALL_WORDS[language]),
  ];
  const others = [
    ...kin.flatMap(namesIn),
    // Shahrivar and Rajab in Latin letters.
    ...withMonths.flatMap((calendar) => (calendar === GREGORIAN ? [] : intlMonths('en', calendar))),
    ...withMonths.flatMap((calendar) => listedMonths(language, calendar)),
    ...calendars.flatMap(listedEras),
    ...numbered(WEEKDAYS[language], (number) => ({ kind: 'weekday', number })),
  ];
  const months = [...own, ...others].filter(([, { kind }]) => kind === 'month');
  const prefixed = split(MONTH_PREFIXES[language]).flatMap((prefix) =>
    months.map(([name, month]): Word => [prefix + name, month]),
  );
  return [own, [...others, ...prefixed]];
}

/** What is understood in every locale, where the locale has no other meaning for it. */
export function universalWords(): readonly Word[] {
  return [
    ...numbered(ENGLISH_MONTHS, (index) => ({ kind: 'month', number: index + 1, calendar: GREGORIAN, borrowed: true })),
    ...numbered(ENGLISH_WEEKDAYS, (number) => ({ kind: 'weekday', number })),
    ...smallWords(UNIVERSAL_SMALL_WORDS),
  ];
}

/** Tags with the same data, such as de and de-DE, have the same full tag. */
function fullTag(tag: string): string {
  return new Intl.Locale(tag).maximize().baseName;
}

function listedMonths(language: string, calendar: Calendar): Word[] {
  const list = calendar === GREGORIAN ? MONTHS[language] : CALENDAR_MONTHS[familyOf(calendar)];
  return numbered(list, (index) => ({ kind: 'month', number: index + 1, calendar }));
}

function listedEras(calendar: Calendar): Word[] {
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
}: SmallWords = {}): Word[] {
  const meaning = (list: string | undefined, meant: Meaning): Word[] => split(list).map((word) => [word, meant]);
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

/** Reads a list of `otherNames`. */
function numbered(list: string | undefined, meaningAt: (index: number) => Meaning): Word[] {
  return (list?.split('|') ?? []).flatMap((names, index) => split(names).map((name): Word => [name, meaningAt(index)]));
}

function split(list = ''): string[] {
  return list.split(' ').filter((word) => word !== '');
}
