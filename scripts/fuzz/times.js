import { parseNumber } from 'graphql-localized-input/text';
import { formatDateTime, formatTime } from '../../src/text/time/formatTime.js';
import { parseDateTime, parseTime } from '../../src/text/time/parseTime.js';
import { locales } from '../../tests/text/locales.js';
import { pick } from './random.js';

const now = () => new Date('2026-12-21T12:00:00Z');
const ZONES = Intl.supportedValuesOf('timeZone');
const EXTENSIONS = {
  ca: Intl.supportedValuesOf('calendar'),
  hc: ['h11', 'h12', 'h23', 'h24'],
  nu: Intl.supportedValuesOf('numberingSystem'),
};
const MARKETS = 'en-US en-GB de fr es pt ru tr ar fa hi th vi id zh zh-TW ja ko'.split(' ');
const INTL_STYLES = ['short', 'medium', 'long', 'full'];
const PIECES = [
  ..."0123456789 .:,-+/()[]'~hTZ時点分半시م٣５\t\u00a0\u200e\u202e\u0301\ud800",
  ...[' am', ' PM', ' noon', ' at ', ' Uhr', '午後', '晚上', '深夜', ':60', '24', '.5', ' 00:00', '__proto__'],
  ...[' UTC', ' GMT+5:30', '-05:00', ' EST', '[Asia/Tokyo]', '[u-ca=roc]'],
];
/** Numbers that the oracles cannot see. */
const NUMERAL_WORDS = /[〇零一二两兩三四五六七八九十]|^(?:ko|th)\b|hanidec/;

/** A new locale or zone costs a hundred cases, so each is kept for a while. */
const users = new WeakMap();

function userFor(random) {
  if (!users.has(random) || random() < 0.02) {
    const keys = Object.keys(EXTENSIONS).filter(() => random() < 0.1);
    const extension = keys.map((key) => `-${key}-${pick(random, EXTENSIONS[key])}`).join('');
    const locale = pick(random, pick(random, [locales, MARKETS])) + (extension && `-u${extension}`);
    users.set(random, { locale, timeZone: pick(random, ZONES), now });
  }
  return users.get(random);
}

/** Up to three times, replaces a few characters by a piece, by nothing or by another part of the text. */
function damaged(random, text) {
  const somewhere = () => Math.floor(random() * (text.length + 1));
  for (let edits = pick(random, [1, 1, 2, 3]); edits > 0; edits--) {
    const [at, piece] = [somewhere(), pick(random, PIECES)];
    const insert = pick(random, [piece, piece, '', text.slice(somewhere(), somewhere())]);
    text = text.slice(0, at) + insert + text.slice(at + pick(random, [0, 0, 1, 3]));
  }
  return text;
}

/** Whether the hour and the minute are in the text, as numbers or as words for them. */
function shows(text, { hour, minute }, locale) {
  if (NUMERAL_WORDS.test(text) || NUMERAL_WORDS.test(locale)) return true;
  const runs = text.match(/\p{Nd}+/gu) ?? [];
  const numbers = runs
    .map((run) => parseNumber(run, { locale: 'en' }).value)
    .flatMap((number) => [
      number,
      number % 100,
      Math.floor(number / 100),
      Math.floor(number / 100) % 100,
      Math.floor(number / 10_000),
    ]);
  const hasWords = /\p{L}/u.test(text);
  const showsHour = numbers.some((number) => (hasWords ? number % 12 === hour % 12 : number % 24 === hour));
  return (showsHour || (hasWords && hour % 12 === 0)) && (numbers.includes(minute) || (hasWords && minute % 15 === 0));
}

function checkOffers({ params }, parse, options) {
  if (params.first === undefined) return;
  const [first, second] = [params.first, params.second].map((offer) => parse(offer, options));
  if (!first.ok || !second.ok || first.value.equals(second.value)) {
    throw new Error(`the offers ${JSON.stringify(params)} are not two accepted values`);
  }
}

function checking(text, { locale, timeZone }, check) {
  try {
    check(text);
  } catch (error) {
    throw new Error(`${JSON.stringify({ text, locale, timeZone })}: ${error.message}`, { cause: error });
  }
}

/** Makes and checks one time from `random`, which gives numbers in [0, 1). Throws an Error on a fault. */
export function fuzzTime(random) {
  const options = userFor(random);
  const unit = pick(random, [60_000, 60_000, 1000, 1]);
  const time = Math.floor((random() * 86_400_000) / unit) * unit;
  const iso = new Date(time).toISOString().slice(11, -1);
  const ours = formatTime(iso, options);
  checking(ours, options, (text) => {
    if (!parseTime(text, options).value?.equals(iso)) throw new Error(`written for ${iso}, and does not read back`);
  });

  const style = { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod: pick(random, [undefined, 'long']) };
  const printed = new Intl.DateTimeFormat(options.locale, { ...style, timeZone: 'UTC' }).format(time);
  checking(printed, options, (text) => {
    const { value } = parseTime(text, options);
    if (value && !value.equals(iso.slice(0, 5))) throw new Error(`printed for ${iso}, but read as ${value}`);
  });

  checking(damaged(random, pick(random, [ours, printed])), options, (text) => {
    const reading = parseTime(text, options);
    if (!reading.ok) checkOffers(reading, parseTime, options);
    else if (!shows(text, reading.value, options.locale)) throw new Error(`${reading.value} is not in the text`);
  });
}

/** The same for a date with a time. Half of them are within two hours of a clock change. */
export function fuzzDateTime(random) {
  const options = userFor(random);
  const { locale, timeZone } = options;
  const [first, last] = random() < 0.8 ? [0, 2.2e9] : [-6e10, 2.6e11];
  const start = parseDateTime(
    new Date(Math.floor(first + random() * (last - first)) * 1000).toISOString().replace(/^\d/, '+00$&'),
    options,
  ).value;
  const change = random() < 0.5 && start.year < 2040 ? start.getTimeZoneTransition('next') : null;
  const value = change?.add({ minutes: Math.floor(random() * 240) - 120 }) ?? start;

  const ours = formatDateTime(value, {
    ...options,
    dateStyle: pick(random, ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO']),
  });
  checking(ours, options, (text) => {
    if (!parseDateTime(text, options).value?.equals(value))
      throw new Error(`written for ${value}, and does not read back`);
  });

  const styles = { dateStyle: pick(random, INTL_STYLES), timeStyle: pick(random, INTL_STYLES.slice(1)) };
  // Other calendars' dates are the date fuzzer's. We ignore a tag's clock, and h24 prints 24:00 for the day's start.
  const plainTag = locale.replace(/-u-.*/, '');
  const printed = new Intl.DateTimeFormat(plainTag, { ...styles, timeZone }).format(value.epochMilliseconds);
  checking(printed, options, (text) => {
    const read = value.year >= 1975 && value.year < 2040 && parseDateTime(text, { ...options, locale: plainTag }).value;
    const isYearDayMonth = /^(?:ky|ug|kk-Arab)\b/.test(locale);
    if (read && !read.equals(value) && !isYearDayMonth) throw new Error(`printed for ${value}, but read as ${read}`);
  });

  checking(damaged(random, pick(random, [ours, printed])), options, (text) => {
    const reading = parseDateTime(text, options);
    if (!reading.ok) return checkOffers(reading, parseDateTime, options);
    // Text that is refused for a user without a zone has none of its own, so its time is the value's.
    const isLocal = !parseDateTime(text, { locale, now }).ok && !/[+−-]\p{Nd}/u.test(text.slice(10));
    if (isLocal && !shows(text, reading.value, locale)) throw new Error(`${reading.value} is not in the text`);
  });
}
