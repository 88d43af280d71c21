import type { Field, InputObject, Path, RequestScope, ParseSettings, Values } from '../rules/model/plan.js';
import { rootParseSettings, parseSettingsOf } from '../rules/model/parseSettings.js';
import { coerceObject } from '../rules/walk/coerceLeniently.js';
import { withSiblingCodes } from '../rules/walk/withSiblingCodes.js';

/** Where a scalar's value stands, and how it is read there. */
export interface LeafPosition {
  readonly field: Field;
  readonly parseSettings: ParseSettings;
  readonly path: Path;
}

/** What `JSON.stringify` puts in a value's place, before it looks inside. */
export function jsonOf(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  const { toJSON } = Object(value) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A copy that holds what JSON would: no inherited getter, and no key without a value. */
export function sentFields(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => jsonOf(value) !== undefined));
}

/**
 * A copy of some arguments with each scalar's value mapped, and their lists and objects as JSON would carry them. What
 * does not fit its type stays, for the check to report.
 */
export function mapLeaves(
  args: Values,
  plan: InputObject,
  scope: RequestScope,
  map: (value: unknown, position: LeafPosition) => unknown,
): Values {
  function fields(given: Values, object: InputObject, outer: Omit<LeafPosition, 'field'>, depthLeft: number): Values {
    const values = sentFields(given);
    const siblings = object.dependents.length > 0 && coerceObject(values, object, 0);
    for (const field of object.fields) {
      if (!Object.hasOwn(values, field.name)) continue;
      const own = parseSettingsOf(field, outer.parseSettings);
      const parseSettings = (siblings && withSiblingCodes(field, siblings, own, scope)) || own;
      values[field.name] = value(
        values[field.name],
        { field, parseSettings, path: [...outer.path, field.name] },
        0,
        depthLeft,
      );
    }
    return values;
  }

  function value(given: unknown, position: LeafPosition, level: number, depthLeft: number): unknown {
    const { object, nonNull } = position.field;
    const sent = jsonOf(given);
    if (sent == null) return null;
    if (level < nonNull.length - 1) {
      const item = (inner: unknown, index: number): unknown =>
        value(inner, { ...position, path: [...position.path, index] }, level + 1, depthLeft);
      return Array.from(Array.isArray(sent) ? sent : [given], item);
    }
    if (!object) return map(given, position);
    return isObject(sent) && depthLeft > 0 ? fields(sent, object, position, depthLeft - 1) : sent;
  }

  return fields(args, plan, { parseSettings: rootParseSettings(scope), path: [] }, scope.settings.depth);
}
