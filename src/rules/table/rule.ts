import type { Constraint, LeafKind } from '../model/model.js';
import type { Check, Field, Format, InputObject } from '../model/plan.js';
import { quoted } from '../../basics/schemaMistake.js';

export type ArgumentKind = 'text' | 'texts' | 'count' | 'number' | 'flag';

/** Where a rule is written. */
export interface RuleSite {
  readonly name: string;
  readonly constraint: Constraint;
  /** `undefined` on an input object. */
  readonly field: Field | undefined;
  /** The object that holds the field, or that the rule is on. */
  readonly object: InputObject;
  /** A format that is `null` exists, but can be checked only on the server. */
  readonly formats: ReadonlyMap<string, Format | null>;
  readonly fail: (problem: string) => never;
  /** Reports a mistake that must not keep a schema from starting. */
  readonly warn: (problem: string) => void;
}

export type Stage = 'presence' | 'list' | 'value' | 'sibling' | 'enclosing';

export interface CompiledCheck extends Omit<Check, 'code' | 'message'> {
  readonly stage: Stage;
  /** The code, if that is not the rule's name. */
  readonly code?: string;
}

/**
 * An entry of the rule table. `compile` runs once, and checks that the argument suits its site. It returns several
 * checks if the rule has several stages or wordings, and a value can break only one of them.
 */
export interface Rule<Value = never> {
  readonly argument: ArgumentKind;
  readonly compile: (argument: Value, site: RuleSite) => CompiledCheck | CompiledCheck[];
}

export const TEXT_KINDS: readonly LeafKind[] = ['string', 'id'];
export const NUMBER_KINDS: readonly LeafKind[] = ['int', 'float', 'decimal', 'number'];

export function fieldAt(site: RuleSite): Field {
  return site.field ?? site.fail(`${site.name} cannot apply to an input object. Move it to one of its fields.`);
}

export function expectKind(site: RuleSite, kinds: readonly LeafKind[], what: string): Field {
  const field = fieldAt(site);
  if (!field.leaf || !kinds.includes(field.leaf.kind)) {
    site.fail(`${site.name} applies to ${what}, not to ${field.model.type}. Remove it or change the type.`);
  }
  return field;
}

export function siblingAt(site: RuleSite, name: string): Field {
  const field = fieldAt(site);
  const sibling = site.object.byName.get(name);
  if (sibling && sibling !== field) return sibling;
  const names = site.object.fields.filter((other) => other !== field).map((other) => other.name);
  return site.fail(`${site.name} names "${name}", which is no sibling. Its siblings are: ${quoted(names)}.`);
}
