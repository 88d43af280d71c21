import type { Field, InputObject, Path, RequestScope, ParseSettings, Values } from '../rules/model/plan.js';
import { rootParseSettings, parseSettingsOf } from '../rules/model/parseSettings.js';
import { coerceObject, holdsFields } from '../rules/walk/coerceLeniently.js';
import { withOwnCurrency, withSiblingCodes } from '../rules/walk/withSiblingCodes.js';

/** The position of a scalar value in a form's values, with the settings that it is parsed by there. */
export interface LeafPosition {
  readonly field: Field;
  readonly parseSettings: ParseSettings;
  readonly path: Path;
}

/** Returns what `JSON.stringify` would serialize for a value: the result of its `toJSON`, if it has that method. */
export function jsonOf(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  const { toJSON } = Object(value) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

export function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Copies the properties that JSON would carry. That leaves out inherited getters and keys that have no value. */
export function sentFields(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => jsonOf(value) !== undefined));
}

/**
 * Copies a field's arguments and replaces each scalar value with the result of `map`. Lists and objects are copied as
 * JSON would carry them. A value that does not fit its type is kept as it is, so that validation can report it.
 */
export function mapLeaves(
  args: Values,
  plan: InputObject,
  scope: RequestScope,
  map: (value: unknown, position: LeafPosition) => unknown,
): Values {
  function fields(given: Values, object: InputObject, outer: Omit<LeafPosition, 'field'>, depthLeft: number): Values {
    const values = sentFields(given);
    const needsCodes = object.dependents.length > 0 || object.currencyField !== undefined;
    const siblings = needsCodes ? coerceObject(values, object, 0) : {};
    const inside = withOwnCurrency(object, siblings, outer.parseSettings);
    for (const field of object.fields) {
      if (!Object.hasOwn(values, field.name)) continue;
      const own = parseSettingsOf(field, inside);
      const parseSettings = (field.isDependent && withSiblingCodes(field, siblings, own, inside, scope)) || own;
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
    return holdsFields(sent) && depthLeft > 0 ? fields(sent, object, position, depthLeft - 1) : sent;
  }

  return fields(args, plan, { parseSettings: rootParseSettings(scope), path: [] }, scope.settings.depth);
}
