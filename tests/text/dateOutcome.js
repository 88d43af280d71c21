import { parseDate } from 'graphql-localized-input/text';

/** Two-digit years then run from 1946 to 2045. */
export const now = () => new Date('2026-12-21T12:00:00Z');

/** The ISO text of what was read, or the code of the refusal. */
export function outcomeOf(locale, text, options) {
  const reading = parseDate(text, { locale, now, ...options });
  return reading.ok ? reading.value.toString() : reading.code;
}
