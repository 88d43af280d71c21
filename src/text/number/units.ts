import { boundedCache } from '../boundedCache.js';
import { everydaySymbols } from './everydaySymbols.js';
import { foldText } from './foldText.js';

/** The symbols and words that may stand beside a field's numbers, by `unitKey`. */
export interface Units {
  readonly keys: ReadonlySet<string>;
  /** Those that are written with a final dot. */
  readonly dotted: ReadonlySet<string>;
  /** Whether the locale prints the symbol after the number. */
  readonly trailing: boolean;
}

/** One number for each plural form of any language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, 1_000_000];
const cache = boundedCache<Units>(200);

/** What is left of a folded symbol when the dots and spaces that writers disagree on are dropped. */
export function unitKey(folded: string): string {
  return folded.replace(/[. ]/g, '');
}

/** The units of a currency, or of percentages when there is none. */
export function unitsOf(locale: string, currency: string | undefined): Units {
  return cache(`${locale} ${currency}`, () => {
    const symbols = (currency === undefined ? percentSymbols(locale) : currencySymbols(locale, currency)).map(foldText);
    return {
      keys: new Set(symbols.map(unitKey)),
      dotted: new Set(symbols.filter((symbol) => symbol.endsWith('.')).map(unitKey)),
      trailing: currency !== undefined && isTrailing(locale, currency),
    };
  });
}

function percentSymbols(locale: string): string[] {
  const words = printed(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }, PLURAL_SAMPLES);
  return ['%', 'percent', 'pct', ...words];
}

function currencySymbols(locale: string, currency: string): string[] {
  const style = { style: 'currency', currency, minimumFractionDigits: 0, maximumFractionDigits: 1 } as const;
  // A code starts with its country, whose own symbol travels with the currency.
  const home = new Intl.Locale('und', { region: currency.slice(0, 2) }).maximize().baseName;
  const symbols = [locale, 'en', ...Intl.NumberFormat.supportedLocalesOf(home)].flatMap((tag) => [
    ...printed(tag, style, [1]),
    ...printed(tag, { ...style, currencyDisplay: 'narrowSymbol' }, [1]),
  ]);
  const names = printed(locale, { ...style, currencyDisplay: 'name' }, PLURAL_SAMPLES);
  return [currency, ...symbols, ...names, ...everydaySymbols(currency)];
}

function printed(locale: string, options: Intl.NumberFormatOptions, samples: readonly number[]): string[] {
  const format = new Intl.NumberFormat(locale, options);
  return samples.flatMap((sample) => {
    const parts = format.formatToParts(sample);
    // Some languages have a word that stands for the number as well, such as "two percent".
    if (!parts.some(({ type }) => type === 'integer')) return [];
    return parts.filter(({ type }) => type === 'currency' || type === 'unit').map(({ value }) => value);
  });
}

function isTrailing(locale: string, currency: string): boolean {
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay: 'narrowSymbol' });
  const types = format.formatToParts(1).map(({ type }) => type);
  return types.indexOf('currency') > types.indexOf('integer');
}
