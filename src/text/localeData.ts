// Lets a form read and write by its server's conventions instead of the runtime's.
//
// Readers, writers and their caches know a locale only by its tag. So a form gives each set of conventions a tag of its
// own, with a private-use ending such as `is-IS-x-1`, and provides the data for those tags while it runs. The tags that
// `resolveLocale` returns never have such an ending, so no other caller can meet that data in a cache.
import type { DescribedDates } from './date/conventionTypes.js';
import type { DescribedNotation } from './number/conventionTypes.js';

/** What stands in for the runtime's data. Where a part is `undefined`, the runtime's own is used. */
export interface LocaleData {
  notation(currency: string | undefined, percent?: boolean): DescribedNotation | undefined;
  readonly dates: DescribedDates | undefined;
}

/** All that a form provides. */
export interface ProvidedData {
  /** A tag must always come with the same data, because what is derived from it is cached. */
  readonly byTag: ReadonlyMap<string, LocaleData>;
  /** The currency codes that the server knows, if they are described. */
  readonly currencies: string[] | undefined;
}

let current: ProvidedData | undefined;

/** Runs a synchronous function with a form's data. */
export function withLocaleData<Result>(data: ProvidedData, run: () => Result): Result {
  const outer = current;
  current = data;
  try {
    return run();
  } finally {
    current = outer;
  }
}

export function localeDataOf(tag: string): LocaleData | undefined {
  return current?.byTag.get(tag);
}

export function describedCurrencies(): readonly string[] | undefined {
  return current?.currencies;
}
