import { boundedCache } from '../../basics/boundedCache.js';
import { localeDataOf } from '../localeData.js';
import { plainText, shortestText } from './canonical.js';
import { codeAt, MINUS, ZERO } from './codeAt.js';
import { numberConventionsOf } from './conventions.js';
import { PAIRS_KEPT } from './currencies.js';
import { layoutOf, type NumberLayout } from './layout.js';
import { markOf } from './marks.js';
import { numberReader } from './numberReader.js';
import { couldBeGrouped, expectsThreeDecimals, mayBeThousands } from './wrongMark.js';

export interface NumberWriterOptions {
  /** A tag that `resolveLocale` returned. */
  locale: string;
  /** An upper-case ISO 4217 code. */
  currency?: string | undefined;
  percent?: boolean | undefined;
  /** The default is the currency's usual number of decimals, or 0 without a currency. */
  minFractionDigits?: number | undefined;
  grouping?: boolean | undefined;
}

export const MOST_PADDING = 100;

/** Whether a value is valid for the option `minFractionDigits`. */
export function isPadding(count: unknown): boolean {
  return typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= MOST_PADDING;
}

type NumberWriter = (canonical: string) => string;

/**
 * The options that we try in turn, until our parser accepts what `Intl` prints. The later ones are needed because Toki
 * Pona groups by two, and because the digits of `-u-nu-hanidec` are words.
 */
const FALLBACK_OPTIONS: readonly Intl.NumberFormatOptions[] = [{}, { useGrouping: false }, { numberingSystem: 'latn' }];
const LAST_RESORT_OPTIONS: Intl.NumberFormatOptions = {
  numberingSystem: 'latn',
  useGrouping: false,
  currencyDisplay: 'code',
};
const SAMPLES = ['-1234567.891', '1234', '1.234'];

const layouts = boundedCache<NumberLayout>(PAIRS_KEPT);
const writers = boundedCache<NumberWriter>(PAIRS_KEPT);

/**
 * Returns a function that writes plain canonical text in the locale's form. It keeps every digit, and its output parses
 * back to the same value.
 */
export function numberWriter(options: NumberWriterOptions): NumberWriter {
  const { locale, currency, percent = false, minFractionDigits, grouping = true } = options;
  return writers(`${locale} ${currency} ${percent} ${minFractionDigits} ${grouping}`, () => {
    const layout = writtenLayout(options);
    return writerFor(grouping ? layout : { ...layout, groupFrom: Infinity }, options);
  });
}

/** Returns the layout in which the locale's plain numbers, percentages or amounts of a currency are written. */
export function writtenLayout(options: NumberWriterOptions): NumberLayout {
  const { locale, currency, percent = false } = options;
  const described = localeDataOf(locale)?.notation(currency, percent)?.layout;
  return described ?? layouts(`${locale} ${currency} ${percent}`, () => readableLayout(options));
}

/** Returns the first layout in which some sample values parse back unchanged. */
function readableLayout({ locale, currency, percent }: NumberWriterOptions): NumberLayout {
  const style: Intl.NumberFormatOptions =
    currency === undefined ? { style: percent ? 'percent' : 'decimal' } : { style: 'currency', currency };
  const read = numberReader({ locale, currency, percent });
  for (const fallback of FALLBACK_OPTIONS) {
    const layout = layoutOf(locale, { ...style, ...fallback });
    const write = writerFor(layout, { locale, currency, percent, minFractionDigits: 0 });
    const readsBack = SAMPLES.every((sample) => {
      const reading = read(write(sample));
      return reading.ok && shortestText(reading.value) === sample;
    });
    if (readsBack) return layout;
  }
  return layoutOf(locale, { ...style, ...LAST_RESORT_OPTIONS });
}

function writerFor(
  layout: NumberLayout,
  { locale, currency, percent, minFractionDigits }: NumberWriterOptions,
): NumberWriter {
  const conventions = numberConventionsOf(locale, currency);
  const [isDecimalUndecided, isGroupUndecided] = [layout.decimal, layout.group].map((text) => {
    const mark = markOf(text.charCodeAt(0));
    return mark !== undefined && conventions.roles[mark] === 'undecided';
  });
  const padding = minFractionDigits ?? layout.fractionDigits;
  const avoidsThousands = !expectsThreeDecimals(minFractionDigits);
  const { digits } = layout;

  return (canonical) => {
    const text = percent ? (plainText(canonical, 2) ?? canonical) : canonical;
    const negative = codeAt(text, 0) === MINUS;
    const point = text.indexOf('.');
    const whole = text.slice(negative ? 1 : 0, point < 0 ? text.length : point);
    let fraction = point < 0 ? '' : text.slice(point + 1);
    if (fraction.length < padding) fraction = fraction.padEnd(padding, '0');

    if (avoidsThousands && mayBeThousands(whole, fraction, conventions)) {
      fraction = fraction.endsWith('0') ? fraction.slice(0, -1) : fraction + '0';
    }
    // A lone undecided mark before three digits has two meanings. We avoid it by adding a fourth decimal, or by leaving
    // out the group mark.
    if (isDecimalUndecided && couldBeGrouped(whole, fraction)) fraction += '0';
    const plain = whole.length < layout.groupFrom || (isGroupUndecided && fraction === '' && whole.length <= 6);

    let number = (plain ? whole : grouped(whole, layout)) + (fraction && layout.decimal + fraction);
    if (digits !== undefined) number = inDigits(number, digits);
    const affixes = negative ? layout.negative : layout.positive;
    return affixes[0] + number + affixes[1];
  };
}

function grouped(whole: string, { group, lastGroup, otherGroups }: NumberLayout): string {
  const last = whole.length - lastGroup;
  if (last <= otherGroups) return whole.slice(0, last) + group + whole.slice(last);
  // We join the groups once, because a string that is built piece by piece keeps every piece in memory.
  const groups: string[] = [];
  for (let start = 0, end = last % otherGroups || otherGroups; start < last; start = end, end += otherGroups) {
    groups.push(whole.slice(start, end));
  }
  groups.push(whole.slice(last));
  return groups.join(group);
}

function inDigits(number: string, digits: readonly string[]): string {
  return number
    .split('')
    .map((character) => digits[character.charCodeAt(0) - ZERO] ?? character)
    .join('');
}
