import type { Constraint, LeafKind } from '../model/model.js';
import type { Check, Field, Format, InputObject } from '../model/plan.js';

/** The text formats that constraints may name. */
export interface Formats {
  /** A format that is `null` exists, but can be checked only on the server. */
  readonly byName: ReadonlyMap<string, Format | null>;
  /** The names of the application's formats, each of which replaces a built-in format of the same name. */
  readonly own: readonly string[];
}

/** Where a rule is written. Only the rules over a group of fields may be on an input object, and so have no field. */
export interface RuleSite<Owner extends Field | undefined = Field> {
  readonly name: string;
  readonly constraint: Constraint;
  readonly field: Owner;
  /** The object that holds the field, or that the rule is on. */
  readonly object: InputObject;
  readonly formats: Formats;
}

export type Stage = 'presence' | 'list' | 'value' | 'sibling' | 'enclosing';

export interface CompiledCheck extends Omit<Check, 'code' | 'message'> {
  readonly stage: Stage;
  /** The code, if that is not the rule's name. */
  readonly code?: string;
}

/**
 * An entry of the rule table, which compiles the rule's argument once. It returns several checks if the rule has
 * several stages or wordings, and a value can break only one of them. It may assume that the argument suits its site,
 * because a server has checked that with `assertRules`, also for the descriptions that a form is given.
 */
export type Rule<Value = never, Owner extends Field | undefined = Field> = (
  argument: Value,
  site: RuleSite<Owner>,
) => CompiledCheck | CompiledCheck[];

export const TEXT_KINDS: readonly LeafKind[] = ['string', 'id'];
export const NUMBER_KINDS: readonly LeafKind[] = ['int', 'float', 'decimal', 'number'];

/** The parameters of a broken rule, which hold its argument under its name. A flag has none. */
export function paramsOf<Value>(argument: Value, { name }: Pick<RuleSite, 'name'>): Record<string, Value> {
  return argument === true ? {} : { [name]: argument };
}
