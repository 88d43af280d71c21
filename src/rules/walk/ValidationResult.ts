import type { CustomCheck, Field, RawIssue, Path, Rules, ParseSettings, Values } from '../model/plan.js';

/** The field that a walk is at, within one input object. */
export interface FieldCursor {
  field: Field;
  rules: Rules;
  parseSettings: ParseSettings;
  /** The object as far as it has been read. */
  values: Values;
}

/** A custom rule that is still to run. */
export interface PendingRule {
  readonly check: CustomCheck;
  readonly value: unknown;
  readonly sent: unknown;
  readonly field: Field;
  readonly owner: Pick<FieldCursor, 'values'>;
  readonly parseSettings: ParseSettings;
  readonly path: Path;
}

/** What a walk has made of an input. */
export interface ValidationResult<Value = Values> {
  /** What a resolver may be given, if there are no findings. Where nothing had to be read, it is what was sent. */
  readonly value: Value;
  readonly issues: RawIssue[];
  /** Whether it stopped early, at a limit. */
  readonly truncated: boolean;
  /** Whether every value was read. */
  readonly complete: boolean;
  readonly pending: PendingRule[];
  /** How many digits exponents have added. Whoever gets the value may write them all out, so each use counts them. */
  readonly addedDigits: number;
}
