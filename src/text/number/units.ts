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
const PLURAL_SAMPLES = [0, 1, 2, 3, 4, 6, 11, 21, 100, 1.5, 1_000_000];
/** English, and abbreviations and spoken forms that CLDR lacks. Never per mille or points: they change the value. */
const PERCENT_WORDS = ['%', 'percent', 'pct', 'Proz.', 'v.H.', 'proc.', 'pst.', 'проц.', '百分之', '퍼센트', '프로'];
/** The letters that a country's name and its adjective have in common. */
const STEM_LENGTH = 3;
const CURRENCY_SIGN = /^\p{Sc}$/u;

/** What is left of a folded symbol when the dots and spaces that writers disagree on are dropped. */
export function unitKey(folded: string): string {
  return folded.replace(/[. ]/g, '');
}

/** The units of a currency, or of percentages when there is none. */
export function unitsOf(locale: string, currency: string | undefined): Units {
  const symbols = (currency === undefined ? percentSymbols(locale) : currencySymbols(locale, currency)).map(foldText);
  return {
    keys: new Set(symbols.map(unitKey)),
    dotted: new Set(symbols.filter((symbol) => symbol.endsWith('.')).map(unitKey)),
    trailing: currency !== undefined && isTrailing(locale, currency),
  };
}

function percentSymbols(locale: string): string[] {
  const words = printed(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }, PLURAL_SAMPLES);
  return [...PERCENT_WORDS, ...words];
}

function currencySymbols(locale: string, currency: string): string[] {
  const style = { style: 'currency', currency, minimumFractionDigits: 0, maximumFractionDigits: 1 } as const;
  // A code starts with its country, whose own symbol travels with the currency.
  const region = currency.slice(0, 2);
  const home = new Intl.Locale('und', { region }).maximize().baseName;
  const symbols = [locale, 'en', ...Intl.NumberFormat.supportedLocalesOf(home)].flatMap((tag) => [
    ...printed(tag, style, [1]),
    ...printed(tag, { ...style, currencyDisplay: 'narrowSymbol' }, [1]),
  ]);
  // People tell dollars, pounds and yen apart by their country: `TT$`, `$NZ`, `JP¥`.
  const qualified = symbols
    .filter((sign) => CURRENCY_SIGN.test(sign))
    .flatMap((sign) => [region + sign, sign + region]);
  const named = { ...style, currencyDisplay: 'name' } as const;
  const names = [
    ...withShortNames(printed(locale, named, PLURAL_SAMPLES), locale, region),
    ...withShortNames(printed('en', named, [1, 2]), 'en', region),
  ];
  const { language } = new Intl.Locale(locale);
  return [currency, ...symbols, ...qualified, ...names, ...everydaySymbols(currency, language)];
}

/** People leave the country out of a currency's name: "kwacha" for "Zambian kwacha", "рублей" for "российских рублей". */
function withShortNames(names: readonly string[], locale: string, region: string): string[] {
  const country = new Intl.DisplayNames(locale, { type: 'region' }).of(region) ?? region;
  const stem = foldText(country).slice(0, STEM_LENGTH);
  return names.flatMap((name) => {
    const nouns = name.split(/\s/).filter((word) => !foldText(word).startsWith(stem));
    return nouns.length === 1 ? [name, ...nouns] : [name];
  });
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
