import type { Conventions } from './conventions.js';
import type { Units } from './units.js';

/** What the steps of the reader know about the field that they read for. */
export interface Field {
  readonly conventions: Conventions;
  readonly currency: string | undefined;
  readonly percent: boolean;
  readonly textLength: number;
  /** A function, because units are costly to collect and most text has none. */
  readonly units: () => Units | undefined;
}
