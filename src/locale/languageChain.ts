import { boundedCache } from '../basics/boundedCache.js';

/** Languages whose readers are served by a catalog under another tag. */
const STAND_INS: Readonly<Record<string, string>> = {
  no: 'nb', // Browsers send either tag for Bokmål.
  nb: 'no',
  nn: 'nb', // Readers of Nynorsk all read Bokmål.
  gsw: 'de', // Swiss German is spoken; forms are in standard German.
  yue: 'zh-Hant', // Written Cantonese uses traditional characters.
};

/** Outside Brazil, Portuguese is written as in Portugal. These are the regions whose parent in CLDR is `pt-PT`. */
const EUROPEAN_PORTUGUESE = new Set(['AO', 'CH', 'CV', 'FR', 'GQ', 'GW', 'LU', 'MO', 'MZ', 'ST', 'TL']);

/** By language and script: a related language that its readers know too, for messages that their own lacks. */
const CLOSE_LANGUAGES: Readonly<Record<string, string>> = {
  // Speakers of each language on the left learn the language on the right at school.
  'ast-Latn': 'es',
  'gl-Latn': 'es',
  'fo-Latn': 'da',
  'fy-Latn': 'nl',
  'ksh-Latn': 'de',
  'lb-Latn': 'de',
  'nds-Latn': 'de',
  'oc-Latn': 'fr',
  'fur-Latn': 'it',
  'lij-Latn': 'it',
  'lmo-Latn': 'it',
  'sc-Latn': 'it',
  'vec-Latn': 'it',
  'kea-Latn': 'pt-PT',
  'jv-Latn': 'id',
  'su-Latn': 'id',
  'ceb-Latn': 'fil',
  'bgc-Deva': 'hi',
  'bho-Deva': 'hi',
  'raj-Deva': 'hi',
};

/** Languages whose catalogs usually name their script, even the default one. */
const TWO_SCRIPTS = new Set(['zh', 'sr']);

const chains = boundedCache<Chain>(1000);

interface Chain {
  /** The tag and its parents in the same script, most specific first: `zh-TW`, `zh-Hant-TW`, `zh-Hant`. */
  readonly parents: readonly string[];
  /** The parents, followed by other tags whose catalogs serve equally well, such as `de-DE` for `de`. */
  readonly own: readonly string[];
  /** The bare language. It is not among the parents if it implies another script. */
  readonly language: string;
  /** Another language, whose messages serve better than English. */
  readonly close: string | undefined;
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
    // `pt-PT` supplies messages but is not a parent, because its patterns do not hold in a country such as Angola.
    const european = language === 'pt' && EUROPEAN_PORTUGUESE.has(region ?? '');
    const own = distinct([
      ...parents.flatMap((parent) => (european && parent === 'pt' ? ['pt-PT', 'pt'] : parent)),
      home && homeImpliesScript && `${language}-${home}`,
      STAND_INS[language],
    ]);
    return { parents, own, language, close: CLOSE_LANGUAGES[`${language}-${script}`] };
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
