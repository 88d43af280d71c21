import type { CustomRule } from 'graphql-localized-input';

/** By language and region, by language and script, or by language. */
const PATTERNS: Readonly<Record<string, RegExp>> = {
  de: /^\d{4,5}$/,
  'de-CH': /^\d{4}$/,
  'de-DE': /^\d{5}$/,
  'en-US': /^\d{5}(-\d{4})?$/,
  it: /^\d{4,5}$/,
  ja: /^\d{3}-?\d{4}$/,
  pt: /^\d{4,5}-?\d{3}$/,
  ru: /^\d{6}$/,
  th: /^\d{5}$/,
  'zh-Hans': /^\d{6}$/,
  'zh-Hant': /^\d{3,6}$/,
};
const ANYWHERE = /^[A-Za-z0-9][A-Za-z0-9 -]{2,9}$/;

/** `patternKey` needs a catalog for every locale that it meets, and this API takes any. The code is that rule's. */
export const postalCode: CustomRule = (text: string, { locale }) => {
  const tag = new Intl.Locale(locale);
  const { language, region } = tag;
  const pattern =
    PATTERNS[`${language}-${region}`] ?? PATTERNS[`${language}-${tag.maximize().script}`] ?? PATTERNS[language];
  return (pattern ?? ANYWHERE).test(text) || { code: 'patternKey', message: 'pattern' };
};
