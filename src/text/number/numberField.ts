import type { NumberConventions } from './conventions.js';
import type { Units } from './units.js';

/** How plain numbers, percentages or amounts of one currency are written in a locale. Many fields share one. */
export interface Notation {
  readonly conventions: NumberConventions;
  readonly currency: string | undefined;
  readonly percent: boolean;
  /** Returns the units. They are collected on first use, because that is costly and most text has none. */
  readonly units: () => Units | undefined;
}

/** A notation together with the options of one field. Every step of parsing receives it. */
export interface NumberField extends Notation {
  readonly textLength: number;
  /** Whether the field declares three decimals or more. */
  readonly threeDecimals: boolean;
}
