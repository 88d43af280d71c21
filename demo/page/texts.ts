import type { InputDescription } from 'graphql-localized-input/form';
import byLanguage from './texts.json' with { type: 'json' };

/** The page's own words, model-written. Labels and messages come from the server's description. */
export type Texts = typeof byLanguage.en;

export interface PageLanguage {
  readonly tag: string;
  readonly dir: 'ltr' | 'rtl';
  readonly texts: Texts;
}

const TEXTS: Readonly<Record<string, Texts>> = byLanguage;

/** `zh-Hant` for `zh-HK`, and `de-Latn` for `de-AT`. */
function writtenLanguage(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

/** The first of these that the page has texts in, whatever its region, and otherwise English. */
export function nearestLanguage(wanted: readonly string[]): PageLanguage {
  const [tag = 'en'] = wanted.flatMap((asked) =>
    Object.keys(TEXTS).filter((own) => writtenLanguage(own) === writtenLanguage(asked)),
  );
  return { tag, dir: tag === 'ar' ? 'rtl' : 'ltr', texts: TEXTS[tag] ?? byLanguage.en };
}

export function textsFor({ locale, messageLanguage = locale }: InputDescription): PageLanguage {
  return nearestLanguage([locale, messageLanguage]);
}

/** Puts a value in the place of `#`. */
export function filledIn(text: string, value: string): string {
  return text.replace('#', () => value);
}

export function numbered(text: string, number: number, locale: string): string {
  return filledIn(text, number.toLocaleString(locale, { useGrouping: false }));
}
