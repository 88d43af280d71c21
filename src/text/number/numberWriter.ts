import { boundedCache } from '../../basics/boundedCache.js';
import { plainText, shortestText } from './canonical.js';
import { ZERO } from './codeAt.js';
import { conventionsOf } from './conventions.js';
import { PAIRS_KEPT } from './currencies.js';
import { layoutOf, type Layout } from './layout.js';
import { markOf } from './marks.js';
import { numberReader } from './numberReader.js';
import { couldBeGrouped, expectsThreeDecimals, mayBeThousands } from './wrongMark.js';

export interface NumberWriterOptions {
  /** A tag that `resolveLocale` gave. */
  locale: string;
  /** An upper-case ISO 4217 code. */
  currency?: string | undefined;
  percent?: boolean | undefined;
  /** By default the currency's usual digits, else 0. */
  minFractionDigits?: number | undefined;
  grouping?: boolean | undefined;
}

export const MOST_PADDING = 100;

/** Whether this can be `minFractionDigits`. */
export function isPadding(count: unknown): boolean {
  return typeof count === 'number' && Number.isInteger(count) && count >= 0 && count <= MOST_PADDING;
}

type Writer = (canonical: string) => string;

/**
 * What to give up, in order, where the reader refuses what `Intl` prints: Toki Pona groups by two, and the digits of
 * `-u-nu-hanidec` are words.
 */
const RETREATS: readonly Intl.NumberFormatOptions[] = [{}, { useGrouping: false }, { numberingSystem: 'latn' }];
const LAST_RETREAT: Intl.NumberFormatOptions = { numberingSystem: 'latn', useGrouping: false, currencyDisplay: 'code' };
const SAMPLES = ['-1234567.891', '1234', '1.234'];

const layouts = boundedCache<Layout>(PAIRS_KEPT);
const writers = boundedCache<Writer>(PAIRS_KEPT);

/** A writer from plain canonical text to the locale's text. It keeps every digit, and what it writes reads back. */
export function numberWriter(options: NumberWriterOptions): Writer {
  const { locale, currency, percent = false, minFractionDigits, grouping = true } = options;
  return writers(`${locale} ${currency} ${percent} ${minFractionDigits} ${grouping}`, () => {
    const layout = layouts(`${locale} ${currency} ${percent}`, () => readableLayout(options));
    return writerFor(grouping ? layout : { ...layout, groupFrom: Infinity }, options);
  });
}

function readableLayout({ locale, currency, percent }: NumberWriterOptions): Layout {
  const style: Intl.NumberFormatOptions =
    currency === undefined ? { style: percent ? 'percent' : 'decimal' } : { style: 'currency', currency };
  const read = numberReader({ locale, currency, percent });
  for (const retreat of RETREATS) {
    const layout = layoutOf(locale, { ...style, ...retreat });
    const write = writerFor(layout, { locale, currency, percent, minFractionDigits: 0 });
    const readsBack = SAMPLES.every((sample) => {
      const reading = read(write(sample));
      return reading.ok && shortestText(reading.value) === sample;
    });
    if (readsBack) return layout;
  }
  return layoutOf(locale, { ...style, ...LAST_RETREAT });
}

function writerFor(layout: Layout, { locale, currency, percent, minFractionDigits }: NumberWriterOptions): Writer {
  const conventions = conventionsOf(locale, currency);
  const [openDecimal, openGroup] = [layout.decimal, layout.group].map((text) => {
    const mark = markOf(text.charCodeAt(0));
    return mark !== undefined && conventions.roles[mark] === 'open';
  });
  const padding = minFractionDigits ?? layout.fractionDigits;
  const avoidsThousands = !expectsThreeDecimals(minFractionDigits);
  const { digits } = layout;

  return (canonical) => {
    const text = percent ? (plainText(canonical, 2) ?? canonical) : canonical;
    const negative = text.startsWith('-');
    const point = text.indexOf('.');
    const whole = text.slice(negative ? 1 : 0, point < 0 ? text.length : point);
    let fraction = (point < 0 ? '' : text.slice(point + 1)).padEnd(padding, '0');

    if (avoidsThousands && mayBeThousands(whole, fraction, conventions)) {
      fraction = fraction.endsWith('0') ? fraction.slice(0, -1) : fraction + '0';
    }
    // A lone disputed mark before three digits has two meanings. A fourth digit, or no mark, leaves one.
    if (openDecimal && couldBeGrouped(whole, fraction)) fraction += '0';
    const plain = whole.length < layout.groupFrom || (openGroup && fraction === '' && whole.length <= 6);

    let number = (plain ? whole : grouped(whole, layout)) + (fraction && layout.decimal + fraction);
    if (digits !== undefined) number = inDigits(number, digits);
    const affixes = negative ? layout.negative : layout.positive;
    return affixes[0] + number + affixes[1];
  };
}

function grouped(whole: string, { group, lastGroup, otherGroups }: Layout): string {
  const last = whole.length - lastGroup;
  // Joined once, because a string that is built piece by piece keeps every piece in memory.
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
