import { parseDate, parseDecimal } from 'graphql-localized-input/text';
import { parseDateTime, parseTime } from '../../src/text/time/parseTime.js';
import { pick } from './random.js';

/** Each reader has an ordinary text to compare with, in German, and pieces of its own syntax to repeat. */
const READERS = [
  {
    name: 'Number',
    read: (text, options) => parseDecimal(text, options),
    // The plus keeps the text from the shortcut, so that the full reader is compared with itself.
    ordinary: (count) => `+${count}.234,50`,
    pieces: ['e', 'E+', '000', ',000', '%', '万', '千', '억', ' lakh'],
  },
  {
    name: 'Money',
    read: (text, options) => parseDecimal(text, { ...options, currency: 'EUR' }),
    ordinary: (count) => `${count}.234,50 €`,
    pieces: ['€', 'EUR', 'Rs.', ',-', '.000', '円', '万', '億', ' crore'],
  },
  {
    name: 'Date',
    read: (text, options) => parseDate(text, options),
    ordinary: (count) => `${1 + (count % 28)}. März ${1900 + (count % 199)}`,
    pieces: ['mar ', 'of ', 'at ', '0:00', ' UTC', 'T', 'V ', '年', '月', '日', '火', '令和', '2025', '4.3.2025 '],
  },
  {
    name: 'Time',
    read: (text, options) => parseTime(text, options),
    ordinary: (count) => `um ${count % 24}:${10 + (count % 50)} Uhr`,
    pieces: [':30', '2:30 ', 'pm ', 'h', 'at ', 'noon ', 'de la ', '時', '点', '半', '下午', '두 ', 'ทุ่ม', 'م '],
  },
  {
    name: 'Date-time',
    read: (text, options) => parseDateTime(text, { ...options, timeZone: 'Europe/Berlin' }),
    ordinary: (count) => `${1 + (count % 28)}. März ${1900 + (count % 199)} um 14:30`,
    pieces: [
      '2:30 ',
      '14h ',
      'pm ',
      'at ',
      ' UTC',
      '+01',
      ' CET',
      'Central ',
      '[Europe/',
      ']',
      '4.3.2025 ',
      '時',
      '月',
    ],
  },
];

const LOCALES = 'en-US de-DE fr-FR es-ES ru en-IN hi ar-SA fa he th my km ja zh-CN zh-TW ko'.split(' ');
const PIECES = [
  ...'aéİßжαاשकกကក火一十〇あー월ﷺ㋿', // Letters, and two signs that NFKC expands.
  ...['ที่', 'วัน', 'လ', 'ទី', 'ال'], // Small words, most of scripts that have no spaces.
  ...'019٩۹९๙９𝟿𞥙²', // Digits.
  ...'\u0301\u0323\u0e48\u200b\u200d\u200e\u2066\ud800', // Marks and invisible characters.
  ...' \u00a0\u2003\u3000\t',
  ...".,-−+/:'()（",
];

const LENGTH = 256;
/** `textLength` can be raised, and a cost that grows faster than the text shows better in a long one. */
const GROWTH = 16;
/** The slowest texts that are known cost about ten times as much for each character as ordinary ones. */
const MOST_TIMES_ORDINARY = 20;
/** Linear work costs the same for each character at both lengths, and quadratic work `GROWTH` times as much. */
const MOST_RISE = 4;
/** Only a fault that shows every time counts: a run may load a locale, or meet the compiler or the collector. */
const TRIES = 5;

let reads = 0;

/** Microseconds of CPU time for each character. Each text has a number of its own, so that caches can be missed. */
function costOf(reader, locale, textFor, times) {
  const texts = Array.from({ length: times }, () => textFor(reads++));
  const start = process.cpuUsage();
  for (const text of texts) reader.read(text, { locale, textLength: Infinity });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / texts.join('').length;
}

const ordinaryCosts = new Map();

function ordinaryCostOf(reader) {
  if (!ordinaryCosts.has(reader)) {
    const textFor = (count) => reader.ordinary(1 + (count % 997));
    ordinaryCosts.set(reader, Math.min(...Array.from({ length: TRIES }, () => costOf(reader, 'de-DE', textFor, 5000))));
  }
  return ordinaryCosts.get(reader);
}

function faultIn(reader, locale, textOf) {
  const ordinary = ordinaryCostOf(reader);
  const short = costOf(reader, locale, (count) => textOf(LENGTH, count), 8);
  if (short > ordinary * MOST_TIMES_ORDINARY) {
    return `each character costs ${Math.round(short / ordinary)} times as much as in ordinary text`;
  }
  const long = costOf(reader, locale, (count) => textOf(LENGTH * GROWTH, count), 1);
  // A rise that stays below the ordinary cost is noise.
  if (long <= Math.max(short * MOST_RISE, ordinary)) return undefined;
  return `each character costs ${Math.round(long / short)} times as much in a text ${GROWTH} times as long`;
}

/** Makes one long, repetitive text from `random`, which gives numbers in [0, 1). Throws an Error if it is read slowly. */
export function fuzzSlowText(random) {
  const reader = pick(random, READERS);
  const locale = pick(random, LOCALES);
  const some = (counts) =>
    Array.from({ length: pick(random, counts) }, () =>
      pick(random, pick(random, [PIECES, PIECES, reader.pieces])),
    ).join('');
  const unit = some([1, 1, 1, 2, 2, 3]);
  const [prefix, suffix] = [0, 1].map(() => pick(random, ['', some([1, 2, 3]), '1 1 ', reader.ordinary(4)]));
  // A changing letter after the run makes each of its endings a new word, but it also makes most texts invalid.
  const hasLetter = random() < 0.5;
  const textOf = (length, count) => {
    const letter = hasLetter ? String.fromCodePoint(0x5000 + (count % 0x4000)) : '';
    const room = length - prefix.length - suffix.length - (count % 32) - 1;
    return prefix + unit.repeat(room / unit.length) + letter + suffix;
  };

  let fault;
  for (let tries = 0; tries < TRIES; tries++) {
    fault = faultIn(reader, locale, textOf);
    if (!fault) return;
  }
  throw new Error(`${reader.name} ${JSON.stringify({ locale, prefix, unit, hasLetter, suffix })}: ${fault}`);
}
