import { boundedCache } from '../../basics/boundedCache.js';
import { localeDataOf } from '../localeData.js';
import { PAIRS_KEPT } from './currencies.js';
import { everydaySymbols } from './everydaySymbols.js';
import { foldText } from './foldText.js';

/** The symbols and words that may stand beside a field's numbers. Each is stored as its `unitKey`. */
export interface Units {
  readonly keys: ReadonlySet<string>;
  /** The units that are written with a final dot, such as `Fr.` */
  readonly dotted: ReadonlySet<string>;
  /** Whether the locale prints the symbol after the number. */
  readonly trailing: boolean;
}

interface UnitSymbols {
  readonly symbols: readonly string[];
  readonly trailing: boolean;
}

/** The data that we need to name any currency in a locale. */
interface LanguageData {
  readonly language: string;
  readonly countries: Intl.DisplayNames;
  /** One number for each plural form of the language. */
  readonly pluralSamples: readonly number[];
}

/** These numbers cover every plural form of every language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 4, 6, 11, 21, 100, 1.5, 1_000_000];
/**
 * The English words for percent, and the abbreviations and spoken forms that CLDR lacks. Per mille and points must
 * never be listed, because they change the value.
 */
const PERCENT_WORDS = ['%', 'percent', 'pct', 'Proz.', 'v.H.', 'proc.', 'pst.', 'проц.', '百分之', '퍼센트', '프로'];
/** The number of first letters that a country's name and its adjective are assumed to share. */
const STEM_LENGTH = 3;
const CURRENCY_SIGN = /^\p{Sc}$/u;

// A client can name every currency in turn. So whatever depends on the locale alone, or on the currency alone, is
// cached separately and computed once.
const languageData = boundedCache<LanguageData>(200);
const international = boundedCache<readonly string[]>(PAIRS_KEPT);

/** Returns the key by which a folded symbol is looked up. It has no dots or spaces, since writers disagree on those. */
export function unitKey(folded: string): string {
  return folded.replace(/[. ]/g, '');
}

/** Returns the units of a currency in a locale, or those of percentages if there is no currency. */
export function unitsOf(locale: string, currency: string | undefined): Units {
  const described = localeDataOf(locale)?.notation(currency, currency === undefined)?.units;
  if (described) return { ...described, keys: new Set(described.keys), dotted: new Set(described.dotted) };
  const { symbols, trailing } = currency === undefined ? percentSymbols(locale) : currencySymbols(locale, currency);
  return {
    keys: new Set(symbols.map(unitKey)),
    dotted: new Set(symbols.filter((symbol) => symbol.endsWith('.')).map(unitKey)),
    trailing,
  };
}

function percentSymbols(locale: string): UnitSymbols {
  const words = printedUnits(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }, PLURAL_SAMPLES);
  return { symbols: folded([...PERCENT_WORDS, ...words.symbols]), trailing: false };
}

function currencySymbols(locale: string, currency: string): UnitSymbols {
  const { symbols, trailing } = signsOf(locale, currency);
  const everyday = everydaySymbols(currency, languageDataOf(locale).language);
  const local = folded([...symbols, ...namesOf(locale, currency), ...everyday]);
  return { symbols: [...local, ...international(currency, internationalSymbols)], trailing };
}

/** Returns the units that a currency has in every locale: its code, its English names and its symbol at home. */
function internationalSymbols(currency: string): string[] {
  const home = new Intl.Locale('und', { region: regionOf(currency) }).maximize().baseName;
  const signs = ['en', ...Intl.NumberFormat.supportedLocalesOf(home)].flatMap((tag) => signsOf(tag, currency).symbols);
  return folded([currency, ...signs, ...namesOf('en', currency)]);
}

function signsOf(locale: string, currency: string): UnitSymbols {
  const usual = printedUnits(locale, { style: 'currency', currency }, [1]);
  const narrow = printedUnits(locale, { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }, [1]);
  const region = regionOf(currency);
  // People tell dollars, pounds and yen apart by their country: `TT$`, `$NZ`, `JP¥`.
  const symbols = [...usual.symbols, ...narrow.symbols].flatMap((sign) =>
    CURRENCY_SIGN.test(sign) ? [sign, region + sign, sign + region] : [sign],
  );
  return { symbols, trailing: narrow.trailing };
}

/**
 * Returns a currency's names, each also without its country, because people leave that out: "kwacha" for "Zambian
 * kwacha", "рублей" for "российских рублей".
 */
function namesOf(locale: string, currency: string): string[] {
  const { countries, pluralSamples } = languageDataOf(locale);
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 1 };
  const names = printedUnits(
    locale,
    { style: 'currency', currency, currencyDisplay: 'name', ...digits },
    pluralSamples,
  );
  const stem = foldText(countries.of(regionOf(currency)) ?? currency).slice(0, STEM_LENGTH);
  return folded(names.symbols).flatMap((name) => {
    const nouns = name.split(' ').filter((word) => !word.startsWith(stem));
    return nouns.length === 1 ? [name, ...nouns] : [name];
  });
}

/** Returns a currency's country, which is the first two letters of its ISO 4217 code. */
function regionOf(currency: string): string {
  return currency.slice(0, 2);
}

function languageDataOf(locale: string): LanguageData {
  return languageData(locale, () => {
    // English is the fallback, because `Intl` would otherwise use the host's rules for a language that has none.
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

/** Collects the currency or percent symbols that `Intl` prints beside these sample numbers. */
function printedUnits(locale: string, options: Intl.NumberFormatOptions, samples: readonly number[]): UnitSymbols {
  const format = new Intl.NumberFormat(locale, options);
  const symbols: string[] = [];
  let trailing = false;
  for (const sample of samples) {
    const parts = format.formatToParts(sample);
    const number = parts.findIndex(({ type }) => type === 'integer');
    // We skip a sample that has no digits. Some languages have one word for "two percent", which is no unit.
    if (number < 0) continue;
    parts.forEach(({ type, value }, at) => {
      if (type !== 'currency' && type !== 'unit') return;
      symbols.push(value);
      trailing = at > number;
    });
  }
  return { symbols, trailing };
}
