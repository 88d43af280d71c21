import { Decimal } from 'decimal.js';
import { formatNumber, parseDecimal, parseNumber } from 'graphql-localized-input/text';
import { locales } from '../../tests/text/locales.js';
import { pick } from './random.js';

const MAJOR_LOCALES =
  'en-US de-DE de-CH fr-FR fr-CH es-ES es-MX pt-BR ru sv ja zh en-IN en-ZA ar-EG ar-MA fa he hu ko en-BR pt-US zh-DE'.split(
    ' ',
  );
const CURRENCIES = 'USD EUR CHF JPY INR KWD SEK RUB BRL PEN ZAR CVE MMK KZT HUF VND'.split(' ');
const NUMBERING = ['arab', 'arabext', 'deva', 'thai', 'fullwide', 'adlm', 'hanidec', 'latn'];
const PIECES = [
  ..."0011259..,,  '’-+−–()%$€£¥₹/:=eEkK²½▲ー、。．，٫٬،٠٥۵५５\t\n\u00a0\u202f\u200b\u200e\u202e\u0301\ud800",
  ...['000', ',-', '.-', '/-', 'e-3', 'E+12', '×10^', 'Rs.', 'Fr.', 'kr', 'EUR', 'US$', 'NaN', '\u{1e951}'],
  ...['€50', 'e50', ',500', '.000', '万', '億', '千', '만', ' lakh', ' crore', '*', ' **', 'GBp', ':30'],
];
/** How each part of the world says its multiples, from the largest down, and their powers of ten. */
const MULTIPLES = [
  ['ja', { 億: 8, 万: 4 }],
  ['zh', { 亿: 8, 万: 4, 千: 3 }],
  ['ko', { '억 ': 8, '만 ': 4, 천: 3, 백: 2 }],
  ['en-IN', { ' crore ': 7, ' lakh ': 5, ' thousand ': 3 }],
  ['hi', { ' करोड़ ': 7, ' लाख ': 5 }],
];
const HAS_MULTIPLE = /\p{Nd}\s?(?:[十百千仟万萬億亿십백천만억]|lakh|crore)/iu;
/** Far above any honest case, so that a busy machine does not trip it. */
const SLOW_MS = 100;

/** Every digit that `Intl` can print, with its value. The reader derives these from Unicode instead. */
const DIGIT_VALUES = new Map(
  Intl.supportedValuesOf('numberingSystem').flatMap((numberingSystem) => {
    const digits = [...new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210)];
    return digits.reverse().map((digit, value) => [digit, value]);
  }),
);

/** Makes one case from `random`, a generator of numbers in [0, 1), and throws if the reader or the writer fails it. */
export function fuzzNumber(random) {
  const below = (limit) => Math.floor(random() * limit);
  const digits = (most) => Array.from({ length: below(most + 1) }, () => below(10)).join('');

  if (random() < 0.1)
    return checkMultiples(pick(random, MULTIPLES), () => pick(random, ['', digits(2), digits(4), digits(5)]));

  const tag = pick(random, random() < 0.5 ? MAJOR_LOCALES : locales);
  const options = {
    locale: random() < 0.05 ? `${tag}-u-nu-${pick(random, NUMBERING)}` : tag,
    ...pick(random, [{}, { percent: true }, { currency: pick(random, CURRENCIES) }]),
    canonical: random() < 0.5,
    minFractionDigits: pick(random, [undefined, undefined, undefined, 0, 3]),
  };
  const longest = pick(random, [3, 3, 7, 25]);
  const fraction = digits(longest);
  const value = `${pick(random, ['', '', '-'])}${digits(longest) || '0'}${fraction && '.'}${fraction}`;

  let text = value;
  try {
    text = formatNumber(value, options);
    checkReadsBack(text, value, options);
    text = pick(random, [text, text, value, formatNumber(value, { locale: pick(random, MAJOR_LOCALES) })]);
    for (let edits = below(4); edits > 0; edits--) {
      const at = pick(random, [0, text.length, below(text.length), below(text.length)]);
      const piece = pick(random, [pick(random, PIECES), pick(random, PIECES), '', String.fromCodePoint(below(0x3100))]);
      text = text.slice(0, at) + piece.repeat(random() < 0.03 ? below(250) : 1) + text.slice(at + below(2));
    }
    checkReading(text, options);
  } catch (cause) {
    throw new Error(`Number ${JSON.stringify(text)} with ${JSON.stringify(options)}: ${cause.message}`, { cause });
  }
}

function demand(holds, fault) {
  if (!holds) throw new Error(fault);
}

/** Whatever is read is the sum of its terms, and a number whose terms all fill their places is read. */
function checkMultiples([locale, powers], someDigits) {
  const places = [...Object.entries(powers), ['', 0]];
  const terms = places.map(([word, power]) => ({ word, power, digits: someDigits() })).filter(({ digits }) => digits);
  const text = terms.map(({ digits, word }) => digits + word).join('');
  const sum = Decimal.sum(0, ...terms.map(({ digits, power }) => `${digits}e${power}`));
  const reading = parseDecimal(text, { locale });
  demand(!reading.ok || reading.value.eq(sum), `Number ${text} in ${locale} reads as ${reading.value}`);

  const whole = sum.plus(1e8).toFixed();
  const full = places.map(([word, power], at) => whole.slice(at && -places[at - 1][1], whole.length - power) + word);
  demand(
    parseDecimal(full.join(''), { locale }).value?.eq(whole),
    `Number ${full.join('')} in ${locale} is not ${whole}`,
  );
}

function checkReadsBack(text, value, options) {
  const reading = parseDecimal(text, options);
  // As canonical text, a German `1.234` has a second meaning.
  if (options.canonical && reading.code === 'ambiguousNumber' && /^-?\d+\.\d{3}$/.test(text)) return;
  demand(reading.ok && reading.value.eq(value), `was written for ${value}, but reads as ${JSON.stringify(reading)}`);
}

function checkReading(text, options) {
  const [reading, milliseconds] = timed(text, options);
  // A pause of the process rarely strikes twice. The spaces get the second try past the reader's caches.
  demand(milliseconds < SLOW_MS || timed(` ${text} `, options)[1] < SLOW_MS, 'is slow');
  if (reading.ok) {
    if (!HAS_MULTIPLE.test(text)) checkDigits(text, reading.value, options);
    checkNoThousandsLost(text, reading.value, options);
    checkDouble(text, reading.value, options);
  } else if (reading.code === 'ambiguousNumber') {
    const [first, second] = [reading.params.first, reading.params.second].map((offer) => parseDecimal(offer, options));
    demand(first.ok && second.ok, `offers a spelling that is refused: ${JSON.stringify(reading.params)}`);
    demand(!first.value.eq(second.value), `offers one value twice: ${JSON.stringify(reading.params)}`);
  }
}

function timed(text, options) {
  const start = performance.now();
  return [parseDecimal(text, options), performance.now() - start];
}

/** The value has the typed digits and no others, its point is at a typed mark, and its sign was typed. */
function checkDigits(text, value, { percent, currency }) {
  const ascii = text.replace(/\p{Nd}/gu, (digit) => DIGIT_VALUES.get(digit) ?? '?');
  if (ascii.includes('?')) return;
  // In money, only canonical text has an exponent. Other letters between digits are a symbol before the cents.
  const mayHaveExponent = !currency || /^\s*-?[\d.]+e[+-]?\d+\s*$/i.test(text);
  const [, mantissa = ascii, sign, size = '0'] =
    (mayHaveExponent && /^(.*?\d[.,]?)(?:\p{L}+| ?[×·] ?10\^)(\D*)(\d+)\D*$/su.exec(ascii)) || [];
  const isMinus = /[\p{Pd}−⁻₋➖]/u;
  const shift = (isMinus.test(sign ?? '') ? -size : +size) - (percent ? 2 : 0);
  const runs = mantissa.match(/\d+/g);
  const markedInFront = /[^\d\s]\d/.test(mantissa) && runs.length === 1;
  const places = [0, ...(runs.length > 1 || markedInFront ? [runs.at(-1).length] : [])];
  const fits = places.some((place) => new Decimal(`${runs.join('')}e${shift - place}`).eq(value.abs()));
  demand(fits, `reads as ${value}, which is not the digits typed`);

  const groups = runs.slice(1, -1);
  demand(
    groups.every(({ length }) => length === 2 || length === 3),
    `reads as ${value} with a group out of place`,
  );
  if (value.isNegative()) demand(isMinus.test(text) || /[(（▲△ーｰ]/.test(text), `reads as ${value} with no minus`);
  else demand(value.isZero() || !/^[-−]/.test(text), `reads as ${value} and loses its minus`);
}

/** A price with a mark before three digits, the last a zero, is never a thousandth of what a shop means by it. */
function checkNoThousandsLost(text, value, { currency, canonical, minFractionDigits }) {
  const [, whole, rest] = /^[^\d.,]*([1-9]\d{0,2})[.,](\d\d0)\D*$/.exec(text) ?? [];
  const isExempt = !currency || currency === 'KWD' || minFractionDigits >= 3 || (canonical && !Number.isNaN(+text));
  demand(!whole || isExempt || !value.abs().eq(`${whole}.${rest}`), `reads as ${value}, but may be thousands`);
}

function checkDouble(text, value, options) {
  const double = parseNumber(text, options);
  if (double.ok) demand(value.eq(double.value), `is ${value} as a Decimal, but ${double.value} as a number`);
  else demand(options.canonical || double.code === 'inexactNumber', `is refused as a number: ${double.code}`);
}
