// An output field's `@localized(locale:, timeZone:)` also holds for the arguments of the fields below it. A form knows
// nothing of output fields, so a description gives such arguments the directive as if it were their own.
import { getNamedType, isAbstractType, isObjectType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { compileArguments } from '../../rules/compile/compilePlans.js';
import type { LocaleOverride } from '../../rules/model/model.js';
import { SEVERAL_LOCALES } from '../../rules/model/parseSettings.js';
import type { Field, InputObject, RuleOverrides } from '../../rules/model/plan.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import type { Execution } from '../request/Execution.js';
import { localeOverrideOf } from '../schema/localeOverrideOf.js';

/** Lists, by the name of an object type, the different overrides under which an operation can reach it. */
function overridesByType(schema: GraphQLSchema, { localeOverrides }: CompiledSchema): Map<string, LocaleOverride[]> {
  const byType = new Map<string, LocaleOverride[]>();
  const pending: [GraphQLObjectType, LocaleOverride][] = [];
  function reach(type: GraphQLObjectType, override: LocaleOverride): void {
    const known = byType.get(type.name) ?? [];
    if (known.some(({ locale, timeZone }) => locale === override.locale && timeZone === override.timeZone)) return;
    byType.set(type.name, [...known, override]);
    pending.push([type, override]);
  }

  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter(
    (root) => !!root,
  );
  for (const root of roots) reach(root, {});
  for (const [parent, outer] of pending) {
    for (const field of Object.values(parent.getFields())) {
      const named = getNamedType(field.type);
      const types = isAbstractType(named) ? schema.getPossibleTypes(named) : isObjectType(named) ? [named] : [];
      for (const type of types) reach(type, { ...outer, ...localeOverrides.get(`${parent.name}.${field.name}`) });
    }
  }
  // A payload may lead back to `Query`, but a form for a root field is sent to the root.
  for (const { name } of roots) byType.delete(name);
  return byType;
}

/**
 * Returns the locale and the zone that all paths to a field agree on, where they differ from the user's. If the paths
 * disagree on the locale, the result says so with `SEVERAL_LOCALES`. If they disagree on the zone, the user's holds.
 */
function agreedOn(paths: readonly LocaleOverride[], user: LocaleOverride): LocaleOverride {
  function agreed(key: keyof LocaleOverride, ifSeveral: string | undefined): string | undefined {
    const values = [...new Set(paths.map((path) => path[key] ?? user[key]))];
    const value = values.length > 1 ? ifSeveral : values[0];
    return value === user[key] ? undefined : value;
  }
  return localeOverrideOf({ locale: agreed('locale', SEVERAL_LOCALES), timeZone: agreed('timeZone', undefined) });
}

/** Returns the argument lists with what they inherit, and the tenant's rules for the fields of those copies too. */
export function withInheritedLocales(
  roots: readonly InputObject[],
  { state, locale, localeMode }: Execution,
  schema: GraphQLSchema,
  timeZone: string | undefined,
): { roots: readonly InputObject[]; overrides: RuleOverrides | undefined } {
  const { compiled, ruleOverrides: overrides } = state;
  if (compiled.localeOverrides.size === 0) return { roots, overrides };
  const byType = overridesByType(schema, compiled);
  // A guess and `canonical` read in another way than an override that names the same tag.
  const user = { locale: localeMode ? undefined : locale, timeZone };
  const allOverrides = new Map(overrides);
  const copies = roots.map((root) => {
    const inherited = agreedOn(byType.get(root.name.slice(0, root.name.indexOf('.'))) ?? [], user);
    if (Object.keys(inherited).length === 0) return root;
    const models = root.fields.map(({ model }) => ({ ...model, localized: { ...inherited, ...model.localized } }));
    const copy = compileArguments(root.name, models, compiled.plans);
    for (const field of copy.fields) {
      const rules = overrides?.get(root.byName.get(field.name) as Field);
      if (rules) allOverrides.set(field, rules);
    }
    return copy;
  });
  return { roots: copies, overrides: overrides && allOverrides };
}
