import type { Conventions } from './conventions.js';
import type { Units } from './units.js';

/** How plain numbers, percentages or amounts of one currency are written in a locale. Many fields share one. */
export interface Notation {
  readonly conventions: Conventions;
  readonly currency: string | undefined;
  readonly percent: boolean;
  /** A function, because units are costly to collect and most text has none. */
  readonly units: () => Units | undefined;
}

/** What the steps of the reader know about the field that they read for. */
export interface Field extends Notation {
  readonly textLength: number;
  /** Whether it declares three decimals or more. */
  readonly threeDecimals: boolean;
}
