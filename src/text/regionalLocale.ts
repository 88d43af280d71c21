/** The languages of writing in regions whose most spoken language has no data in CLDR, where that is not English. */
const WRITTEN_LANGUAGES: Readonly<Record<string, string>> = {
  BQ: 'nl', // Beside Papiamento.
  CW: 'nl', // Beside Papiamento.
  HT: 'fr', // Beside Haitian Creole.
  PY: 'es', // Beside Guarani.
};

/**
 * Returns the region's own locale for a language abroad, such as `pt-BR` for `en-BR`, and `undefined` for any other tag.
 *
 * A language is abroad if the runtime has no data for it in the tag's region. Apple's devices send such tags, because
 * they pair any language with any region. `Intl` then uses the language's conventions, while the person may just as
 * well follow the region's.
 */
export function regionalLocaleOf(locale: string): string | undefined {
  const { region } = new Intl.Locale(locale);
  // A number such as 419 stands for many countries, which have no one language.
  if (region === undefined || /\d/.test(region)) return undefined;
  const served = new Intl.Locale(new Intl.NumberFormat(locale).resolvedOptions().locale).maximize();
  const likely = new Intl.Locale('und', { region }).maximize();
  if (served.region === region || likely.region !== region) return undefined;
  // The script is left out, because V8 finds no regional data for a tag such as en-Latn-GB.
  const tags = [WRITTEN_LANGUAGES[region] ?? likely.language, 'en'].map((language) => `${language}-${region}`);
  return Intl.NumberFormat.supportedLocalesOf(tags)[0];
}
