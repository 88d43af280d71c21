import { formatDate, parseDate } from 'graphql-localized-input/text';
import { locales } from '../../tests/text/locales.js';
import { pick } from './random.js';

const now = () => new Date('2026-12-21T12:00:00Z');
const MS_PER_DAY = 86_400_000;

const CALENDARS = Intl.supportedValuesOf('calendar');
const NUMBERING_SYSTEMS = ['latn', 'arab', 'arabext', 'deva', 'thai', 'fullwide', 'hanidec', 'adlm'];
const OUR_STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'];
const INTL_STYLES = [undefined, 'short', 'medium', 'long', 'full'];
const INSERTS = [
  ..."0123456789 ./-,':()年月日元十〇٣۴๕５²½Ⅲ",
  ...'\t\n\u00a0\u200b\u200c\u200d\u200e\u202e\u0301\ud800',
  ...['Mar', 'May', 'Tue', 'th', ' of ', ' de ', ' V ', '令和', 'R', '民國', 'هـ', 'г.', 'T16:00', '2025', '__proto__'],
];
const MIDNIGHTS = [' 0:00', ', 00:00:00', ' 00.00', ' 00:00:00.000Z', ' 00:00 +00:00', ' 12:00:00 AM', ' 00:00 GMT'];
const OTHER_TIMES = [' 10:00', ' 0:01', ' 00:00:00.001', ' 12:00', ' 12:00 PM', ' 24:00', ' 00:00+01:00', ' 0:00 EST'];
/** Locales with other calendars, and languages abroad, come up more often than their share. */
const HARD_LOCALES = ['en-US', 'ja', 'zh-TW', 'th', 'fa', 'ar-SA', 'pt-US', 'de-JP', 'ko-DE', 'th-US', 'en-TH'];
const HAN_NUMERAL = /[〇一二三四五六七八九十元]/;

/** A new locale costs a thousand cases, so each is kept for a while. */
const localeByGenerator = new WeakMap();

function localeFor(random) {
  if (!localeByGenerator.has(random) || random() < 0.01) {
    const calendar = random() < 0.15 ? `-ca-${pick(random, CALENDARS)}` : '';
    const digits = random() < 0.1 ? `-nu-${pick(random, NUMBERING_SYSTEMS)}` : '';
    const base = random() < 0.2 ? pick(random, HARD_LOCALES) : pick(random, locales);
    localeByGenerator.set(random, calendar || digits ? `${base}-u${calendar}${digits}` : base);
  }
  return localeByGenerator.get(random);
}

function mutate(random, text) {
  const characters = [...text];
  const at = Math.floor(random() * (characters.length + 1));
  const span = 1 + Math.floor(random() * 4);
  const edits = [
    () => characters.toSpliced(at, 0, pick(random, INSERTS)),
    () => characters.toSpliced(at, 1, pick(random, INSERTS)),
    () => characters.toSpliced(at, span),
    () => characters.toSpliced(at, 0, String.fromCodePoint(Math.floor(random() * 0x20000))),
    () => characters.toSpliced(at, 0, text.slice(at, at + span).repeat(pick(random, [1, 2, 50]))),
    () => [...characters.slice(at), ' ', ...characters.slice(0, at)],
    () => [text.toUpperCase()],
  ];
  return pick(random, edits)().join('');
}

function digitValue(digit) {
  let start = digit.codePointAt(0);
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return (digit.codePointAt(0) - start) % 10;
}

/** The numbers that a person sees, so invisible characters part none. */
function numbersIn(text) {
  const runs = text.replace(/\p{Cf}/gu, '').match(/\p{Nd}+/gu) ?? [];
  return runs.map((run) => Number([...run].map(digitValue).join('')));
}

const calendarFormats = new Map();

/** Year, month and day in a calendar, from Intl. A Japanese year is that of its era. */
function fieldsIn(calendar, time) {
  if (!calendarFormats.has(calendar)) {
    calendarFormats.set(calendar, new Intl.DateTimeFormat('en-US', { calendar, timeZone: 'UTC' }));
  }
  const [month, day, year] = numbersIn(calendarFormats.get(calendar).format(time));
  return { year, month, day };
}

/** Whether, in some calendar, the text's numbers are the date's year and day, and its month unless a word names it. */
function showsParts(text, date) {
  const numbers = numbersIn(text);
  const hasWords = /[\p{L}\p{Nl}]/u.test(text);
  const time = new Date(`${date}T00:00:00Z`).getTime();
  // Documents go on counting in a Japanese era after it has ended.
  const eraYears = [1867, 1911, 1925, 1988, 2018].map((offset) => date.year - offset);
  return CALENDARS.some((calendar) => {
    const { year, month, day } = calendar === 'iso8601' ? date : fieldsIn(calendar, time);
    const years = calendar === 'japanese' ? eraYears : [year, year % 100];
    const layouts = years.flatMap((shown) => [[shown, month, day], ...(hasWords ? [[shown, day]] : [])]);
    // Four Hijri months come in numbered pairs: Rabi 1 and 2, Jumada 1 and 2.
    if (hasWords && calendar.startsWith('islamic') && month >= 3 && month <= 6) {
      layouts.push(...years.map((shown) => [shown, 2 - (month % 2), day]));
    }
    return layouts.some((parts) => areParts(numbers, parts, text));
  });
}

/** Beside the parts there may be a midnight: zeros, and the twelve of a clock with a word for AM. */
function areParts(numbers, parts, text) {
  const rest = [...numbers];
  for (const part of parts) {
    if (!rest.includes(part)) return false;
    rest.splice(rest.indexOf(part), 1);
  }
  if (rest.length === 0) return true;
  const others = String(rest.filter((number) => number !== 0));
  return /\p{L}/u.test(text) ? others === '' || others === '12' : others === '' && rest.length > 1;
}

/** The text, and the same with a year's group mark dropped, or with eight digits parted in either way. */
function formsOf(text) {
  return [
    text,
    text.replace(/(?<!\p{Nd})(\p{Nd})\.(\p{Nd}{3})(?!\p{Nd})/u, '$1$2'),
    text.replace(/(\p{Nd}{2})(\p{Nd}{2})(\p{Nd}{4})/u, '$1 $2 $3'),
    text.replace(/(\p{Nd}{4})(\p{Nd}{2})(\p{Nd}{2})/u, '$1 $2 $3'),
  ];
}

/** A Gregorian date as a number pad gives it, in the order of the locale's short style or with the year first. */
function typed(random, iso, locale) {
  const [year, month, day] = iso.split('-');
  const style = { dateStyle: 'short', calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  const sample = new Intl.DateTimeFormat(locale, style).format(Date.UTC(2025, 10, 30));
  const fields = { 25: year, 2025: year, 11: month, 30: day };
  const inOrder = sample.match(/\d+/g).map((number) => fields[number]);
  return pick(random, [inOrder, [year, month, day]]).join(pick(random, ['', ',']));
}

/** The oracle reads digits only, so it cannot judge Han numerals, or names that hold a number ("Rabi 2", "thứ 3"). */
function isBeyondOracle(text, locale) {
  if (HAN_NUMERAL.test(text)) return true;
  if (!/\p{L}/u.test(text)) return false;
  const names = [{ month: 'long' }, { month: 'short' }, { weekday: 'long' }].flatMap((field) => {
    const format = new Intl.DateTimeFormat(locale, { ...field, timeZone: 'UTC' });
    return Array.from({ length: 13 }, (_, index) => format.format(index * 29 * MS_PER_DAY));
  });
  return names.some((name) => /\p{Nd}/u.test(name) && !/^\p{Nd}+[.月월]?$/u.test(name));
}

/** Text in the shape of YYYY-MM-DD is ISO everywhere, though Intl prints lunar dates and year, day, month so too. */
function onlyLooksLikeIso(text, locale) {
  return /^(?:ky|ug|kk-Arab)\b|-ca-(?:chinese|dangi)/.test(locale) && /^[^-]{4}-[^-]{2}-[^-]{2}$/u.test(text);
}

function faultInReading(text, options, original) {
  const reading = parseDate(text, options);
  if (reading.ok) {
    if (original && String(reading.value) !== original) return `read as ${reading.value}, but printed for ${original}`;
    const isShown =
      formsOf(text).some((form) => showsParts(form, reading.value)) || isBeyondOracle(text, options.locale);
    return isShown ? undefined : `read as ${reading.value}, whose parts are not in the text`;
  }
  if (reading.code !== 'ambiguousDate') return undefined;
  const offers = [reading.params.first, reading.params.second].map((offer) => parseDate(offer, options));
  const areUsable = offers.every(({ ok }) => ok) && !offers[0].value.equals(offers[1].value);
  return areUsable ? undefined : `the offers ${JSON.stringify(reading.params)} are not two accepted dates`;
}

function check(text, options, findFault) {
  let fault;
  try {
    fault = findFault();
  } catch (error) {
    fault = `threw ${error.stack}`;
  }
  if (fault) throw new Error(`Date ${JSON.stringify(text)} with ${JSON.stringify(options)}: ${fault}`);
}

/** Makes and checks one case from `random`, which gives numbers in [0, 1). Throws an Error on a fault. */
export function fuzzDate(random) {
  const locale = localeFor(random);
  const options = { locale, fourDigitYear: random() < 0.2, now };
  // Mostly within the window of two-digit years, and otherwise from 1653 to 2290.
  const isRecent = random() < 0.8;
  const date = new Date(Math.floor(isRecent ? random() * 25_000 : random() * 232_000 - 115_000) * MS_PER_DAY);
  const iso = date.toISOString().slice(0, 10);

  const dateStyle = pick(random, OUR_STYLES);
  let text = iso;
  check(iso, { ...options, dateStyle }, () => {
    text = formatDate(iso, { locale, dateStyle });
    const reading = parseDate(text, options);
    // In these calendars, ISO text before 1800 has the shape of a local date.
    if (reading.code === 'ambiguousYear' && text === iso && iso < '1800' && /-ca-(coptic|ethiopic|indian)/.test(locale))
      return undefined;
    return reading.ok && String(reading.value) === iso ? undefined : `written as ${text}, which does not read back`;
  });

  const kind = random();
  if (kind < 0.15 && isRecent) {
    const [late, midnight] = [text + pick(random, OTHER_TIMES), text + pick(random, MIDNIGHTS)];
    check(late, options, () => parseDate(late, options).ok && 'is read, though it has a time');
    check(midnight, options, () => String(parseDate(midnight, options).value) !== iso && `is not read as ${iso}`);
    text = midnight;
  } else if (kind < 0.3 && isRecent) {
    text = typed(random, iso, locale);
    check(text, options, () => faultInReading(text, options, iso));
  } else if (kind < 0.6) {
    text = new Intl.DateTimeFormat(locale, { dateStyle: pick(random, INTL_STYLES), timeZone: 'UTC' }).format(date);
    if (isRecent && !onlyLooksLikeIso(text, locale)) check(text, options, () => faultInReading(text, options, iso));
  }
  for (let edits = 1 + Math.floor(random() * 3); edits > 0; edits--) text = mutate(random, text);
  check(text, options, () => faultInReading(text, options));
}
