import type { CustomCheck, Field, ParseSettings, Path, RawIssue, Rules, Values } from '../model/plan.js';

/** The field that a walk is at, within one input object. The walk moves one cursor over all the object's fields. */
export interface FieldCursor {
  field: Field;
  rules: Rules;
  parseSettings: ParseSettings;
  /** The parse settings of the object, before the field's own directive is applied. */
  readonly outer: ParseSettings;
  /** The object as the walk was given it. */
  readonly sent: Values;
  /** What a format is given as `parent`. It is read once for the object, however many items of a list ask for it. */
  siblings?: Values;
  /** The walk's own copy of the object. The fields before the cursor have been read. */
  readonly values: Values;
}

/** A call of a custom rule. The walk only collects these, since a rule may be asynchronous. */
export interface PendingRule {
  readonly check: CustomCheck;
  readonly value: unknown;
  /** The value as the client sent it, for the message. */
  readonly sent: unknown;
  readonly field: Field;
  /** The input object or the arguments that hold the value. */
  readonly parent: Values;
  readonly parseSettings: ParseSettings;
  readonly path: Path;
}

/** The mistakes in one field's arguments. */
export interface IssueList {
  readonly issues: readonly RawIssue[];
  /** Whether checking stopped early, at a limit. */
  readonly truncated: boolean;
}

/** What a walk has made of a field's arguments. */
export interface ValidationResult extends IssueList {
  /** The arguments that a resolver may be given, if there are no issues. */
  readonly value: Values;
  /** Whether every value could be parsed. */
  readonly complete: boolean;
  readonly pending: readonly PendingRule[];
}
