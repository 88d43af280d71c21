// The types of a locale's way of writing numbers, in memory and as JSON in a description. Descriptions are stored, so the
// properties of these types must keep their names and meanings, and a new one must do no harm where it is missing.
import type { NumberLayout } from './layout.js';
import type { Mark } from './marks.js';

/** What a mark means in a locale. An `undecided` mark has no role or a disputed one, so its position must decide. */
export type MarkRole = 'decimal' | 'group' | 'undecided';

/** How numbers, or amounts of one currency, are written in a locale. */
export interface NumberConventions {
  /** The role of each mark, indexed by `Mark`. */
  readonly roles: readonly MarkRole[];
  /** Whether the dot and the comma are both in use as the decimal mark. */
  readonly disputed: boolean;
  /** How many decimals prices have in the currency. It is `undefined` if the number is not money. */
  readonly cents: 'none' | 'two' | 'more' | undefined;
  /** The decimal mark that goes with ASCII digits. */
  readonly decimal: '.' | ',';
  /** The decimal mark that goes with the locale's own digits. The writer prints this one. */
  readonly writtenDecimal: string;
  /** The marks that only this locale has, by char code. An example is the `$` in Cape Verde's `12$50`. */
  readonly ownMarks: ReadonlyMap<number, Mark>;
  /** Whether `12,34,567` and the words lakh and crore are accepted. */
  readonly lakh: boolean;
  /** Whether 万 and 億 are accepted. This flag and those below are explained in localeQuirks.ts. */
  readonly myriads: boolean;
  /** The fewest digits that may follow the last multiple. With fewer, as in `4万7`, their place value is unclear. */
  readonly shortestRest: number;
  readonly millionsApostrophe: boolean;
  readonly triangleMinus: boolean;
  readonly closingDash: boolean;
  readonly dashAfterCents: boolean;
  readonly dashForNoUnits: boolean;
}

/** How plain numbers, percentages or amounts of one currency are read and written. */
export interface DescribedNotation {
  readonly conventions: Omit<NumberConventions, 'ownMarks'> & {
    readonly ownMarks: readonly (readonly [number, Mark])[];
  };
  readonly layout: NumberLayout;
  readonly units?: { readonly keys: readonly string[]; readonly dotted: readonly string[]; readonly trailing: boolean };
}

/** A notation that holds only what differs from that of plain numbers. */
export type NotationChanges = { readonly [Part in keyof DescribedNotation]?: Partial<DescribedNotation[Part]> };

export interface DescribedNumbers {
  readonly plain: DescribedNotation;
  /** The other notations, under `%` or a currency's code. */
  readonly others: Readonly<Record<string, NotationChanges>>;
}
