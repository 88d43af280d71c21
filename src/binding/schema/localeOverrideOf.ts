import type { LocaleOverride } from '../../rules/model/model.js';

/** Leaves out the keys that have no value, so that spreading the result over an outer override does not erase them. */
export function localeOverrideOf({ locale, timeZone }: LocaleOverride): LocaleOverride {
  return { ...(locale && { locale }), ...(timeZone && { timeZone }) };
}
