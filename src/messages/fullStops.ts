/** The full stops of Latin, Armenian, Urdu, Devanagari, Myanmar, Ethiopic, Khmer and East Asian text. */
const FULL_STOP = '[.․։۔।။።។。．｡]';
const ENDS_IN_FULL_STOP = new RegExp(`${FULL_STOP}\u2069*$`);
/** A `.` ends a sentence only before a space or the end of the text, unlike in `{{name}}.com` or `...`. */
const STARTS_WITH_FULL_STOP = new RegExp(`^(\u2069?)(?!\\.\\S)${FULL_STOP}`);

/**
 * Removes a sentence's full stop where it follows a value that ends in one, as `2:30 p.m.` does. The value keeps its
 * own full stop, because the user may copy the value.
 */
export function dropDoubledStops(message: string, values: readonly string[]): string {
  for (const value of new Set(values)) {
    // Only the end is tested, since a client may have chosen how long the value is.
    if (!ENDS_IN_FULL_STOP.test(value.slice(-3))) continue;
    const parts = message.split(value);
    message = parts.map((part, at) => (at === 0 ? part : part.replace(STARTS_WITH_FULL_STOP, '$1'))).join(value);
  }
  return message;
}
