import type { FieldDescription } from '../../messages/description.js';
import type { Field, InputObject, Values } from '../../rules/model/plan.js';
import { holdsFields } from '../../rules/walk/coerceLeniently.js';
import { isBlank } from '../../text/characters.js';
import { jsonOf, sentFields } from '../mapLeaves.js';

/** Whether this is the value of a checkbox or a multiple select in which nothing is chosen. */
function isUnticked(value: unknown): boolean {
  return value === false || (Array.isArray(value) && value.length === 0);
}

/** Whether a required field of the object has no value. */
function isIncomplete(values: Values, object: InputObject): boolean {
  return object.fields.some(({ name, model }) => (model as FieldDescription).required && values[name] == null);
}

/**
 * Whether the user has filled in none of an object's controls. An unticked checkbox counts as an answer only if the
 * object has all its required fields, and so could be sent as it is.
 */
function isUntouched(values: Values, object: InputObject): boolean {
  const incomplete = isIncomplete(values, object);
  return Object.entries(values).every(([name, value]) => {
    const inner = object.byName.get(name)?.object;
    return (
      value === null || (inner && holdsFields(value) ? isUntouched(value, inner) : incomplete && isUnticked(value))
    );
  });
}

/**
 * The texts that stand for a Boolean. A checkbox with no `value` gives "on", and radio buttons and selects give text.
 */
const BOOLEANS = new Map<unknown, boolean>([
  ['on', true],
  ['true', true],
  ['false', false],
]);

/** Normalizes one field's value. `level` is the number of the field's lists that have been entered. */
function normalizeValue(given: unknown, field: Field, level: number, depthLeft: number): unknown {
  const { leaf, object, nonNull, model } = field;
  const sent = jsonOf(given);
  if (sent == null || Number.isNaN(sent) || (typeof sent === 'string' && isBlank(sent))) return null;
  const isList = level < nonNull.length - 1;
  // react-hook-form gives `false` for an unticked checkbox, whatever its `value` attribute is.
  if (sent === false && leaf?.kind !== 'boolean' && leaf?.kind !== 'opaque') return isList ? [] : null;
  if (isList)
    return Array.from(Array.isArray(sent) ? sent : [given], (item) =>
      normalizeValue(item, field, level + 1, depthLeft),
    );
  if (!object) return leaf?.kind === 'boolean' ? (BOOLEANS.get(sent) ?? given) : given;
  if (!holdsFields(sent) || depthLeft === 0) return sent;

  const values = normalizeBlanks(sent, object, depthLeft - 1);
  // react-hook-form's `useFieldArray` adds an `id` to each row, which the server would reject as an unknown field.
  if (level > 0 && !object.byName.has('id')) delete values.id;
  // A required object is kept even if it is untouched, so that its issues are shown beside its own controls.
  const { required } = model as FieldDescription;
  const stays =
    level > 0
      ? nonNull[level]
      : model.defaultValue === undefined && (nonNull[0] || (required && isIncomplete(values, object)));
  return !stays && isUntouched(values, object) ? null : values;
}

/**
 * Turns every kind of empty control into null. An empty field is omitted instead if it has a default, which null would
 * override, or if it belongs to a `@oneOf` type, which allows only one key.
 */
export function normalizeBlanks(given: Values, object: InputObject, depthLeft: number): Values {
  if (!holdsFields(given)) return given;
  const entries = Object.entries(sentFields(given)).flatMap(([name, value]): [string, unknown][] => {
    const field = object.byName.get(name);
    if (!field) return name === '__typename' ? [] : [[name, value]];
    const normalized = normalizeValue(value, field, 0, depthLeft);
    return normalized === null && (object.oneOf || field.model.defaultValue !== undefined) ? [] : [[name, normalized]];
  });
  const chosen = object.oneOf ? entries.filter(([, value]) => !isUnticked(value)) : [];
  return Object.fromEntries(chosen.length > 0 ? chosen : entries);
}
