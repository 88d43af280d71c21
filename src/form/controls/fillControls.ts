import type { Field, InputObject, RequestScope, Values } from '../../rules/model/plan.js';
import type { Scalar } from '../../rules/model/scalar.js';
import { optionsOf } from '../../rules/model/parseSettings.js';
import { exactDigits, parseAt } from '../leafValues.js';
import { isObject, jsonOf, mapLeaves, type LeafPosition } from '../mapLeaves.js';
import { hasOuterCurrency, writeControl } from './writeControl.js';

/**
 * Returns the value of a field's empty control, or an object of such values for an input object. A list stays null,
 * because an empty array would be saved as an empty list. A recursive type stays null where it repeats.
 */
function blankOf({ object, nonNull }: Field, ancestors: readonly InputObject[]): unknown {
  if (nonNull.length > 1 || (object && ancestors.includes(object))) return null;
  if (!object) return '';
  return Object.fromEntries(object.fields.map((inner) => [inner.name, blankOf(inner, [...ancestors, object])]));
}

/**
 * Picks the input type's fields from loaded data, and turns null into empty controls. A field that was not loaded is
 * left out, because a blank control would erase its stored value when the form is saved.
 */
function pickInputFields(
  data: Values,
  object: InputObject,
  ancestors: readonly InputObject[],
  depthLeft: number,
): Values {
  const within = [...ancestors, object];
  function value(given: unknown, field: Field, level: number): unknown {
    if (given === null) return level === 0 ? blankOf(field, within) : field.object ? null : '';
    if (level < field.nonNull.length - 1) {
      return Array.isArray(given) ? given.map((item) => value(item, field, level + 1)) : given;
    }
    return field.object && isObject(given) && depthLeft > 0
      ? pickInputFields(given, field.object, within, depthLeft - 1)
      : given;
  }
  const loaded = object.fields.filter(({ name }) => Object.hasOwn(data, name));
  return Object.fromEntries(loaded.map((field) => [field.name, value(data[field.name], field, 0)]));
}

/** Formats a loaded value for its control. The value is kept as it was loaded unless the new text parses back to it. */
function controlText(loaded: unknown, scalar: Scalar, position: LeafPosition, scope: RequestScope): unknown {
  const { field, parseSettings } = position;
  const json = jsonOf(loaded);
  const digits = scalar.numeric && exactDigits(loaded);
  const isCanonical = digits !== undefined || typeof json !== 'string' || scalar.numeric?.canonicalOutput === true;
  const reading = parseAt(digits ?? json, scalar, position, scope, isCanonical ? 'default' : 'client');
  if (!reading.ok) return json;

  const options = optionsOf(field, parseSettings, scope);
  if (!isCanonical && !hasOuterCurrency(field)) {
    // Only a localized date is rewritten, because a long date is hard to edit. ISO text stays, since `<input
    // type="date">` needs it, and any other text stays as the server wrote it.
    if (!('dateStyle' in options) || scalar.parseCanonical?.(json, options).ok) return json;
    // So does a time with an offset, which a browser with other rules for the zone would move to another hour.
    if (json.includes('UTC')) return json;
  }
  // A number is formatted from its canonical text, because the parsed value has lost the trailing zeros of `1.50`.
  const value = isCanonical && scalar.numeric ? (digits ?? json) : reading.value;
  return writeControl(value, reading.value, scalar, position, scope) ?? json;
}

/** Turns loaded data into values for controls. Saving those values unchanged stores the same data again. */
export function fillControls(data: Values, plan: InputObject, scope: RequestScope): Values {
  return mapLeaves(pickInputFields(data, plan, [], scope.settings.depth), plan, scope, (value, position) => {
    const scalar = position.field.leaf?.scalar;
    return scalar && value !== '' ? controlText(value, scalar, position, scope) : value;
  });
}
