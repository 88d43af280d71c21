const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const TWO_LETTERS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const THREE_LETTERS = TWO_LETTERS.map((start) => LETTERS.map((last) => start + last));

/** Scripts and regions whose numbers, money or dates differ from their language's, or which systems disagree on. */
const VARIANTS = `
  ar-AE ar-BH ar-DZ ar-EG ar-IQ ar-JO ar-LB ar-LY ar-MA ar-MR ar-SA ar-TN az-Cyrl bn-IN bs-Cyrl ckb-IR de-AT de-CH
  de-IT de-LI de-LU en-001 en-150 en-AE en-AT en-AU en-BE en-BW en-BZ en-CA en-CH en-CZ en-DE en-DK en-ES en-FI en-FR
  en-GB en-HK en-ID en-IE en-IL en-IN en-JP en-MT en-MV en-NL en-NO en-NZ en-PH en-PK en-PL en-SE en-SG en-SI en-US
  en-ZA en-ZW es-419 es-AR es-BO es-CL es-CO es-CR es-CU es-EC es-GQ es-GT es-HN es-MX es-PA es-PE es-PR es-PY es-US
  es-UY es-VE fa-AF ff-Adlm fr-BE fr-CA fr-CH fr-LU fr-MA hi-Latn hr-BA it-CH kk-Arab kok-Latn ks-Deva kxv-Deva
  kxv-Orya kxv-Telu lrc-IQ ms-BN ms-ID ne-IN nl-BE pa-Arab ps-PK pt-AO pt-BR pt-CH pt-CV pt-PT qu-BO ru-UA sd-Deva
  se-FI shi-Latn shn-TH sr-Latn sr-ME sv-AX sv-FI sw-CD ta-LK ta-MY ur-IN uz-Arab uz-Cyrl vai-Latn yo-BJ yue-Hans
  zh-CN zh-HK zh-Hans-HK zh-SG zh-TW
`
  .trim()
  .split(/\s+/);

/** For short lists: V8 compares each tag with all those before it. */
const supported = (tags) => Intl.NumberFormat.supportedLocalesOf(Intl.DateTimeFormat.supportedLocalesOf(tags));

/** Every language that this runtime's Intl knows, then the variants that differ. */
export const locales = [...new Set([TWO_LETTERS, ...THREE_LETTERS, VARIANTS].flatMap(supported))];
