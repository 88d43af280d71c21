import { boundedCache } from '../../basics/boundedCache.js';
import { PAIRS_KEPT } from './currencies.js';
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

interface Symbols {
  readonly symbols: readonly string[];
  readonly trailing: boolean;
}

/** What the names of all currencies in a locale need. */
interface Speech {
  readonly language: string;
  readonly countries: Intl.DisplayNames;
  /** One number for each of its plural forms. */
  readonly pluralSamples: readonly number[];
}

/** One number for each plural form of any language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 4, 6, 11, 21, 100, 1.5, 1_000_000];
/** English, and abbreviations and spoken forms that CLDR lacks. Never per mille or points: they change the value. */
const PERCENT_WORDS = ['%', 'percent', 'pct', 'Proz.', 'v.H.', 'proc.', 'pst.', 'проц.', '百分之', '퍼센트', '프로'];
/** The letters that a country's name and its adjective have in common. */
const STEM_LENGTH = 3;
const CURRENCY_SIGN = /^\p{Sc}$/u;

// A client can name every currency in turn, so what a pair of locale and currency shares with others is found once.
const speeches = boundedCache<Speech>(200);
const international = boundedCache<readonly string[]>(PAIRS_KEPT);

/** What is left of a folded symbol when the dots and spaces that writers disagree on are dropped. */
export function unitKey(folded: string): string {
  return folded.replace(/[. ]/g, '');
}

/** The units of a currency, or of percentages when there is none. */
export function unitsOf(locale: string, currency: string | undefined): Units {
  const { symbols, trailing } = currency === undefined ? percentSymbols(locale) : currencySymbols(locale, currency);
  return {
    keys: new Set(symbols.map(unitKey)),
    dotted: new Set(symbols.filter((symbol) => symbol.endsWith('.')).map(unitKey)),
    trailing,
  };
}

function percentSymbols(locale: string): Symbols {
  const words = printed(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }, PLURAL_SAMPLES);
  return { symbols: folded([...PERCENT_WORDS, ...words.symbols]), trailing: false };
}

function currencySymbols(locale: string, currency: string): Symbols {
  const { symbols, trailing } = signsOf(locale, currency);
  const everyday = everydaySymbols(currency, speechOf(locale).language);
  const local = folded([...symbols, ...namesOf(locale, currency), ...everyday]);
  return { symbols: [...local, ...international(currency, internationalSymbols)], trailing };
}

/** What a currency is called in any locale: its code, its English names, and the symbol that it has at home. */
function internationalSymbols(currency: string): string[] {
  const home = new Intl.Locale('und', { region: regionOf(currency) }).maximize().baseName;
  const signs = ['en', ...Intl.NumberFormat.supportedLocalesOf(home)].flatMap((tag) => signsOf(tag, currency).symbols);
  return folded([currency, ...signs, ...namesOf('en', currency)]);
}

function signsOf(locale: string, currency: string): Symbols {
  const usual = printed(locale, { style: 'currency', currency }, [1]);
  const narrow = printed(locale, { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }, [1]);
  const region = regionOf(currency);
  // People tell dollars, pounds and yen apart by their country: `TT$`, `$NZ`, `JP¥`.
  const symbols = [...usual.symbols, ...narrow.symbols].flatMap((sign) =>
    CURRENCY_SIGN.test(sign) ? [sign, region + sign, sign + region] : [sign],
  );
  return { symbols, trailing: narrow.trailing };
}

/** People leave the country out of a currency's name: "kwacha" for "Zambian kwacha", "рублей" for "российских рублей". */
function namesOf(locale: string, currency: string): string[] {
  const { countries, pluralSamples } = speechOf(locale);
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 1 };
  const names = printed(locale, { style: 'currency', currency, currencyDisplay: 'name', ...digits }, pluralSamples);
  const stem = foldText(countries.of(regionOf(currency)) ?? currency).slice(0, STEM_LENGTH);
  return folded(names.symbols).flatMap((name) => {
    const nouns = name.split(' ').filter((word) => !word.startsWith(stem));
    return nouns.length === 1 ? [name, ...nouns] : [name];
  });
}

/** A code starts with its country. */
function regionOf(currency: string): string {
  return currency.slice(0, 2);
}

function speechOf(locale: string): Speech {
  return speeches(locale, () => {
    // `Intl` would use the host's rules for a language that has none.
    const plurals = new Intl.PluralRules([locale, 'en']);
    return {
      language: new Intl.Locale(locale).language,
      countries: new Intl.DisplayNames(locale, { type: 'region' }),
      pluralSamples: [...new Map(PLURAL_SAMPLES.map((sample) => [plurals.select(sample), sample])).values()],
    };
  });
}

function folded(symbols: readonly string[]): string[] {
  return [...new Set(symbols)].map(foldText);
}

function printed(locale: string, options: Intl.NumberFormatOptions, samples: readonly number[]): Symbols {
  const format = new Intl.NumberFormat(locale, options);
  const symbols: string[] = [];
  let trailing = false;
  for (const sample of samples) {
    const parts = format.formatToParts(sample);
    const number = parts.findIndex(({ type }) => type === 'integer');
    // Some languages have a word that stands for the number as well, such as "two percent".
    if (number < 0) continue;
    parts.forEach(({ type, value }, at) => {
      if (type !== 'currency' && type !== 'unit') return;
      symbols.push(value);
      trailing = at > number;
    });
  }
  return { symbols, trailing };
}
