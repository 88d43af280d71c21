import { boundedCache } from '../../basics/boundedCache.js';
import { couldBeGrouped } from './ambiguity.js';
import { plainText, shortestText } from './canonical.js';
import { conventionsOf } from './conventions.js';
import { layoutOf, type Layout } from './layout.js';
import { markOf } from './marks.js';
import { numberReader } from './numberReader.js';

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

const writers = boundedCache<Writer>(500);

/** A writer from plain canonical text to the locale's text. It keeps every digit, and what it writes reads back. */
export function numberWriter(options: NumberWriterOptions): Writer {
  const { locale, currency, percent = false, minFractionDigits, grouping = true } = options;
  return writers(`${locale} ${currency} ${percent} ${minFractionDigits} ${grouping}`, () => {
    const style: Intl.NumberFormatOptions = {
      ...(currency === undefined ? { style: percent ? 'percent' : 'decimal' } : { style: 'currency', currency }),
      // `true` would override the locales that leave four digits plain.
      ...(grouping ? {} : { useGrouping: false }),
    };
    const read = numberReader({ locale, currency, percent });
    for (const retreat of RETREATS) {
      const layout = layoutOf(locale, { ...style, ...retreat });
      const write = writerFor(layout, { locale, currency, percent, minFractionDigits: 0 });
      const readsBack = SAMPLES.every((sample) => {
        const reading = read(write(sample));
        return reading.ok && shortestText(reading.value) === sample;
      });
      if (readsBack) return writerFor(layout, options);
    }
    return writerFor(layoutOf(locale, { ...style, ...LAST_RETREAT }), options);
  });
}

function writerFor(layout: Layout, { locale, currency, percent, minFractionDigits }: NumberWriterOptions): Writer {
  const { roles } = conventionsOf(locale, currency);
  const [openDecimal, openGroup] = [layout.decimal, layout.group].map((text) => {
    const mark = markOf(text.charCodeAt(0));
    return mark !== undefined && roles[mark] === 'open';
  });
  const padding = minFractionDigits ?? layout.fractionDigits;
  const { digits } = layout;

  return (canonical) => {
    const text = percent ? (plainText(canonical, 2) ?? canonical) : canonical;
    const negative = text.startsWith('-');
    const point = text.indexOf('.');
    const whole = text.slice(negative ? 1 : 0, point < 0 ? text.length : point);
    let fraction = (point < 0 ? '' : text.slice(point + 1)).padEnd(padding, '0');

    // A lone disputed mark before three digits has two meanings. A fourth digit, or no mark, leaves one.
    if (openDecimal && couldBeGrouped(whole, fraction)) fraction += '0';
    const plain = whole.length < layout.groupFrom || (openGroup && fraction === '' && whole.length <= 6);

    let number = (plain ? whole : grouped(whole, layout)) + (fraction && layout.decimal + fraction);
    if (digits !== undefined) number = number.replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
    const affixes = negative ? layout.negative : layout.positive;
    return affixes[0] + number + affixes[1];
  };
}

function grouped(whole: string, { group, lastGroup, otherGroups }: Layout): string {
  let end = whole.length - lastGroup;
  let text = whole.slice(end);
  for (; end > 0; end -= otherGroups) text = whole.slice(Math.max(end - otherGroups, 0), end) + group + text;
  return text;
}
