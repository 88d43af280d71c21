// These tables hold what `Intl` does not say about how people and other systems write dates. A key is a region (`TH`),
// a language (`ja`), or a language with its region or script (`es-US`, `zh-Hans`).
import { BUDDHIST_YEARS, HIJRI_YEARS, PERSIAN_YEARS } from './calendars.js';

/** In these locales, some put the day first and some the month. */
export const DISPUTED_ORDER: ReadonlySet<string> = new Set([
  'es-US', // CLDR puts the day first; Windows, Java and the surrounding country put the month first.
  'CA', // CLDR puts the year first in English and French. With the year last, Canadians use both orders.
  // CLDR puts the month first, and Unix, Rails or Django the day.
  ...['es-PA', 'es-PR', 'xh', 'zu'],
  // CLDR's short style puts the day first, and its pattern for toLocaleDateString() the month.
  ...['ks-Deva', 'mt', 'sbp', 'so', 'vai-Latn'],
  // CLDR now puts the month first. Its earlier releases and the surrounding country put the day first.
  ...['om', 'or', 'sd-Deva', 'ti'],
]);

/** In these languages the spoken order is year, day, month, and some systems print that order in digits too. */
export const YEAR_DAY_MONTH: ReadonlySet<string> = new Set(['ce', 'kk', 'ky', 'lv', 'nqo', 'ug']);

/** Nordic handwriting sets the year apart with another mark: 4/3-25, 4/3 25. Elsewhere that is a range or a time. */
export const YEAR_SET_APART: ReadonlySet<string> = new Set(['da', 'fo', 'is', 'nb', 'nn', 'no', 'sv']);

/** In mainland China 25年 is 2025. In Taiwan and Japan it may be the year of an era. */
export const MARKED_SHORT_YEAR: ReadonlySet<string> = new Set(['zh-CN', 'zh-Hans', 'yue-Hans']);

/** Calendars in everyday use that are not the locale's default, or not in every CLDR release. */
export const SECOND_CALENDAR: Readonly<Record<string, string>> = {
  ja: 'japanese', // Official forms.
  'zh-TW': 'roc', // Official forms, invoices and banks.
  'ar-SA': 'islamic-umalqura', // The default on Windows and in older CLDR releases.
};

/** Systems print two-digit years in both calendars, so 47 may be 1947 or 1447. */
export const DISPUTED_SHORT_YEAR: ReadonlySet<string> = new Set(['ar-SA']);

/** Years that the writer would mean in a calendar which is not read in this locale. They are never Gregorian. */
export const FOREIGN_YEARS: Readonly<Record<string, readonly [number, number]>> = {
  ar: HIJRI_YEARS, // Outside Saudi Arabia, months begin by local sighting.
  ur: HIJRI_YEARS, // The same.
  bn: [1300, 1499], // Bengali years, which Bangladesh and India begin on different days.
  he: [5600, 5999], // Hebrew years.
  ko: [4200, 4499], // Dangi years, official until 1961.
  ne: [2060, 2099], // Bikram Sambat, Nepal's official calendar. Its earlier years are too likely to be Gregorian.
  km: BUDDHIST_YEARS, // The year turns in spring, not in January.
  lo: BUDDHIST_YEARS, // The same.
  TH: BUDDHIST_YEARS, // Thais who use another language.
  IR: PERSIAN_YEARS, // Iranians who use another language.
  AF: PERSIAN_YEARS, // Afghans who use another language.
};

/** Lunar calendars that are not read, and whose dates look Gregorian. */
export const LOOKALIKE_CALENDARS: ReadonlySet<string> = new Set(['chinese', 'dangi']);
