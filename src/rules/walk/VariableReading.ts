import type { Field, ParseSettings } from '../model/plan.js';
import type { Budget } from './Budget.js';
import { matchesSnapshot } from './snapshot.js';
import type { FieldCursor } from './ValidationResult.js';

/**
 * What one row of a field has made of a variable that had no mistake. The next row gets the same value, just as the
 * rows share the variable under graphql-js. This is the only cache of input that has been read. Without it, the cost
 * of a request would be its rows times the size of its variables.
 */
export interface VariableReading {
  readonly variable: unknown;
  readonly field: Field;
  readonly parseSettings: ParseSettings;
  /** The variable as it was when it was read. */
  readonly snapshot: unknown;
  readonly value: unknown;
  readonly addedDigits: number;
  readonly hasCustomRules: boolean;
}

/** Whether a reading holds for another row: it is read in the same way, and no wrapper has written to the variable. */
export function stillHolds(reading: VariableReading, cursor: FieldCursor, budget: Budget): boolean {
  return (
    reading.field === cursor.field &&
    matchesSnapshot(cursor.parseSettings, reading.parseSettings, budget) &&
    matchesSnapshot(reading.variable, reading.snapshot, budget)
  );
}
