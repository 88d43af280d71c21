// Pairs each selected field with its plan and its locale override, for the early check and for look-aheads. Both run
// before the field does, so the type behind an interface is not known yet, and every possible type is a candidate.

import { isObjectType, type GraphQLSchema } from 'graphql';
import type { LocaleOverride } from '../../rules/model/model.js';
import type { InputObject } from '../../rules/model/plan.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { SelectedField } from '../document/selectedFields.js';

/** What is known about a field before execution, when nobody knows which type is behind an interface. */
interface Candidates {
  readonly coordinates: readonly string[];
  readonly plan: InputObject | undefined;
  /** Whether the possible types read the arguments differently, so that only the arguments' types can be checked. */
  readonly plansDiffer: boolean;
  /** Whether the possible types set different locale overrides for the fields below. */
  readonly localeOverridesDiffer: boolean;
}

export interface PlannedField extends Candidates {
  readonly selected: SelectedField;
  readonly above: PlannedField | undefined;
  readonly localeOverride: LocaleOverride | undefined;
  /** Whether the locale override depends on which type is behind an interface above this field. */
  readonly isLocaleUndecided: boolean;
}

function candidatesOf(
  { parent, field }: SelectedField,
  schema: GraphQLSchema,
  { plans, model, localeOverrides }: CompiledSchema,
): Candidates {
  const types = isObjectType(parent) ? [parent] : schema.getPossibleTypes(parent);
  const coordinates = types.map(({ name }) => `${name}.${field.name}`);
  const textOf = (at: string): string =>
    JSON.stringify(model.arguments[at], (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  const plansDiffer = coordinates.length > 1 && new Set(coordinates.map(textOf)).size > 1;
  const localeOverridesDiffer = new Set(coordinates.map((at) => JSON.stringify(localeOverrides.get(at)))).size > 1;
  return { coordinates, plan: plans.arguments.get(coordinates[0] ?? ''), plansDiffer, localeOverridesDiffer };
}

/** Returns the locale override that a field sets for the fields below it. */
export function localeOverrideBy(
  { parent, field }: SelectedField,
  schema: GraphQLSchema,
  { localeOverrides }: CompiledSchema,
): LocaleOverride | undefined {
  const type = isObjectType(parent) ? parent : schema.getPossibleTypes(parent)[0];
  return localeOverrides.get(`${type?.name}.${field.name}`);
}

/** Finds each selected field's plan, and the locale override that it inherits. `localeOverride` holds at the top. */
export function planFields(
  fields: readonly SelectedField[],
  schema: GraphQLSchema,
  compiled: CompiledSchema,
  localeOverride?: LocaleOverride,
): PlannedField[] {
  const known = new Map<SelectedField['field'], Candidates>();
  const plannedFields = new Map<SelectedField | undefined, PlannedField>();
  for (const selected of fields) {
    const candidates = known.get(selected.field) ?? candidatesOf(selected, schema, compiled);
    known.set(selected.field, candidates);
    const above = plannedFields.get(selected.above);
    const own = above && localeOverrideBy(above.selected, schema, compiled);
    const outer = above ? above.localeOverride : localeOverride;
    const isLocaleUndecided = above !== undefined && (above.isLocaleUndecided || above.localeOverridesDiffer);
    plannedFields.set(selected, {
      selected,
      above,
      isLocaleUndecided,
      localeOverride: own ? { ...outer, ...own } : outer,
      ...candidates,
    });
  }
  return [...plannedFields.values()];
}
