import { boundedCache } from '../basics/boundedCache.js';

/** Languages whose readers are served by a catalog under another tag. */
const STAND_INS: Readonly<Record<string, string>> = {
  no: 'nb', // Browsers send either tag for Bokmål.
  nb: 'no',
  nn: 'nb', // Readers of Nynorsk all read Bokmål.
  gsw: 'de', // Swiss German is spoken; forms are in standard German.
  yue: 'zh-Hant', // Written Cantonese uses traditional characters.
};

/** Languages whose catalogs usually name their script, even the default one. */
const TWO_SCRIPTS = new Set(['zh', 'sr']);

const chains = boundedCache<Chain>(1000);

interface Chain {
  /** The tag and its parents in the same script, most specific first: `zh-TW`, `zh-Hant-TW`, `zh-Hant`. */
  readonly parents: readonly string[];
  /** The parents, then other tags whose catalog reads as well: `de-DE` for `de`. */
  readonly own: readonly string[];
  /** The bare language. It is not among the parents if it implies another script. */
  readonly language: string;
}

/** The catalogs that serve a canonical tag. */
export function languageChain(tag: string): Chain {
  return chains(tag, () => {
    const locale = new Intl.Locale(tag);
    const { language, region } = locale;
    const { script } = locale.maximize();
    const usual = script === new Intl.Locale(language).maximize().script;
    const named = locale.script !== undefined || !usual || TWO_SCRIPTS.has(language);
    const regionImpliesScript = new Intl.Locale(language, { region }).maximize().script === script;
    const parents = distinct([
      locale.baseName,
      region && named && `${language}-${script}-${region}`,
      region && regionImpliesScript && `${language}-${region}`,
      named && `${language}-${script}`,
      usual && language,
    ]);
    const home = new Intl.Locale(language, { script }).maximize().region;
    const homeImpliesScript = new Intl.Locale(language, { region: home }).maximize().script === script;
    const own = distinct([...parents, home && homeImpliesScript && `${language}-${home}`, STAND_INS[language]]);
    return { parents, own, language };
  });
}

/** Groups of tags to search for a message. Within a group, the application's texts beat the bundled ones. */
export function fallbackTiers(tags: readonly string[]): string[][] {
  const seen = new Set<string>();
  return tags
    .map(languageChain)
    .flatMap(({ own, language }) => [own, [language]])
    .map((tier) => tier.filter((tag) => !seen.has(tag) && seen.add(tag)))
    .filter((tier) => tier.length > 0);
}

function distinct(tags: readonly (string | false | undefined)[]): string[] {
  return [...new Set(tags.filter((tag): tag is string => Boolean(tag)))];
}
