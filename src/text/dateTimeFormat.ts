// Bounds the memory of `Intl.DateTimeFormat` objects, for which clients choose the locales and the zones.
//
// A format holds about 30 kB of native memory, and learning one locale's words takes about 80 formats. V8 does not
// count that memory, so it sees no reason to collect unused formats while hundreds of megabytes of them pile up.

/**
 * The size of each cache that holds a locale's words or writers. A locale takes about 400 kB in all of them together,
 * and about 15 ms to learn again.
 */
export const LOCALES_KEPT = 150;

const FORMATS_PER_COLLECTION = 1000;
/** V8 starts a full collection when buffers have grown by more than 64 MB since the last one. */
const COLLECTION_TRIGGER_BYTES = 65 * 2 ** 20;

let formatsMade = 0;

/** Makes an `Intl.DateTimeFormat`. All readers and writers use this, so that unused formats are collected in time. */
export function dateTimeFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  if (++formatsMade % FORMATS_PER_COLLECTION === 0) requestCollection();
  return new Intl.DateTimeFormat(locale, options);
}

/**
 * Prompts a garbage collection by allocating a large buffer and dropping it. Nothing is written to the buffer, so it
 * never becomes resident. Browsers and edge runtimes are left alone, because they may count it against a memory limit.
 */
function requestCollection(): void {
  const { process } = globalThis as { process?: { versions?: { v8?: string } } };
  if (!process?.versions?.v8) return;
  try {
    new ArrayBuffer(COLLECTION_TRIGGER_BYTES);
  } catch {
    // Address space is short. V8 has then collected already, before it gave up.
  }
}
