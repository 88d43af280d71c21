// An output field's `@localized(locale:, timeZone:)` also holds for the arguments of the fields below it. A form knows
// nothing of output fields, so a description gives such arguments the directive as if it were their own.
import { getNamedType, isAbstractType, isObjectType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { compileArguments } from '../../rules/compile/compilePlans.js';
import type { LocaleOverride } from '../../rules/model/model.js';
import { SEVERAL_LOCALES } from '../../rules/model/parseSettings.js';
import type { Field, InputObject, RuleOverrides } from '../../rules/model/plan.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { withDescendants } from './describeConventions.js';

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
 * Returns what all paths to a field agree on for its arguments. Where they differ, a form cannot tell which path is
 * used. The zone counts only if some argument is read in a zone.
 */
function agreedFor(root: InputObject, [first = {}, ...others]: readonly LocaleOverride[] = []): LocaleOverride {
  const differIn = (key: keyof LocaleOverride): boolean => others.some((other) => other[key] !== first[key]);
  const namesZone = [first, ...others].some(({ timeZone }) => timeZone);
  const isZoned = namesZone && withDescendants(root.fields).some(({ leaf }) => leaf?.isZoned);
  if (differIn('locale') || (isZoned && differIn('timeZone'))) return { locale: SEVERAL_LOCALES };
  return isZoned ? first : { ...(first.locale && { locale: first.locale }) };
}

/** Returns the argument lists with what they inherit, and the tenant's rules for the fields of those copies too. */
export function withInheritedLocales(
  roots: readonly InputObject[],
  overrides: RuleOverrides | undefined,
  schema: GraphQLSchema,
  compiled: CompiledSchema,
): { roots: readonly InputObject[]; overrides: RuleOverrides | undefined } {
  if (compiled.localeOverrides.size === 0) return { roots, overrides };
  const byType = overridesByType(schema, compiled);
  const allOverrides = new Map(overrides);
  const copies = roots.map((root) => {
    const inherited = agreedFor(root, byType.get(root.name.slice(0, root.name.indexOf('.'))));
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
