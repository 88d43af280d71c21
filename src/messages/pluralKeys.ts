import { boundedCache } from '../basics/boundedCache.js';

const rules = boundedCache<Intl.PluralRules>(300);

export const PLURAL_SUFFIX = /_(zero|one|two|few|many|other)$/;

export function pluralRules(tag: string): Intl.PluralRules {
  return rules(tag, () => new Intl.PluralRules([tag, 'en']));
}

/** Lists the keys that may hold a message for this count, in the order in which i18next tries them. */
export function pluralKeys(key: string, tag: string, count: number | undefined): string[] {
  if (count === undefined) return [key];
  const keys = [`${key}_${pluralRules(tag).select(count)}`, key];
  return count === 0 ? [`${key}_zero`, ...keys] : keys;
}
