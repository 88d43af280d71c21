import { getNamedType, type GraphQLResolveInfo } from 'graphql';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { LocaleOverride } from '../../rules/model/model.js';
import type { InputObject, Values } from '../../rules/model/plan.js';
import { isBound } from '../CompiledSchema.js';
import { variablesOf } from '../document/executorValues.js';
import { selectionOf } from '../document/Operation.js';
import { selectedFields, type SelectedField } from '../document/selectedFields.js';
import type { Execution } from '../request/Execution.js';
import { readField, whenReady } from '../request/readField.js';
import type { ArgumentSite } from '../request/RowCache.js';
import { denialOf, readAlready } from '../request/wrapResolver.js';
import { markDefaults } from '../schema/defaults.js';
import { localeOverrideBy, planFields } from './planFields.js';

export interface LookAhead {
  /** The field whose arguments these are, such as `User.orders`. */
  readonly coordinate: string;
  /** The `context` and `info` of the calling resolver, which is that of the field itself or of a field above it. */
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
}

type Found = Pick<ArgumentSite, 'node' | 'localeOverride'>;

/** Caches the results of `siteOf`, because each row of a list and each alias below it asks about the same selection. */
const searched = new WeakMap<Execution, WeakMap<object, Map<string, Found>>>();

/**
 * Finds the field in the selection at or below the calling resolver, since a field on the way may override the locale.
 */
function siteOf(plan: InputObject, execution: Execution, info: GraphQLResolveInfo): ArgumentSite {
  const { compiled } = execution.state;
  const own = `${info.parentType.name}.${info.fieldName}`;
  const outer = execution.localeOverrides?.at(info.path);
  if (own === plan.name) return { plan, node: info.fieldNodes[0], localeOverride: info.path.prev && outer };

  const localeOverride = { ...outer, ...compiled.localeOverrides.get(own) };
  const byNodes = searched.get(execution) ?? new WeakMap<object, Map<string, Found>>();
  const known = byNodes.get(info.fieldNodes) ?? new Map<string, Found>();
  searched.set(execution, byNodes.set(info.fieldNodes, known));
  const key = `${plan.name} ${localeOverride.locale} ${localeOverride.timeZone}`;
  if (!known.has(key)) {
    const from = { type: getNamedType(info.returnType), nodes: info.fieldNodes };
    const localeOverrideOf = (at: SelectedField): LocaleOverride | undefined =>
      localeOverrideBy(at, info.schema, compiled);
    const fields = selectedFields(selectionOf(info), {
      variables: variablesOf(info.variableValues),
      from,
      localeOverrideOf,
    });
    const found = planFields(fields, info.schema, compiled, localeOverride).filter((at) =>
      at.coordinates.includes(plan.name),
    );
    const localeOverrides = new Set(found.map((at) => `${at.localeOverride?.locale} ${at.localeOverride?.timeZone}`));
    if (localeOverrides.size > 1 || found.some((at) => at.isLocaleUndecided)) {
      throw new Error(`${plan.name} is selected under different pins of @localized. Read it from a nearer resolver.`);
    }
    known.set(key, { node: found[0]?.selected.node, localeOverride: found[0]?.localeOverride ?? localeOverride });
  }
  return { plan, ...(known.get(key) as Found) };
}

export function lookAhead(
  args: Values,
  { coordinate, context, info }: LookAhead,
  execution: Execution,
): MaybePromise<Values> {
  const { compiled } = execution.state;
  const [typeName = '', fieldName = ''] = coordinate.split('.');
  const type = info.schema.getType(typeName);
  if (!type || !('isTypeOf' in type) || !(fieldName in type.getFields())) {
    throw new RangeError(`"${coordinate}" is no field of an object type. Name one such as "User.orders".`);
  }
  const plan = compiled.plans.arguments.get(coordinate);
  markDefaults(info.schema);
  const call = { execution, context, info };
  return whenReady(denialOf(call, coordinate), args, call, (held) => {
    if (!isBound(plan, compiled) || readAlready.has(args)) return held;
    const site = { ...siteOf(plan, execution, info), recurs: true };
    return andThen(readField(site, held, call), (values) => {
      if (values !== held) readAlready.add(values);
      return values;
    });
  });
}
