import type { FieldDescription } from '../../messages/description.js';
import type { Field, InputObject, Values } from '../../rules/model/plan.js';
import { isBlank } from '../../text/characters.js';
import { isObject, jsonOf, sentFields } from '../mapLeaves.js';

/** What a checkbox or a multiple select gives when nobody has touched it. */
function isUnticked(value: unknown): boolean {
  return value === false || (Array.isArray(value) && value.length === 0);
}

/** Whether an object lacks a field that it cannot do without. */
function isIncomplete(values: Values, object: InputObject): boolean {
  return object.fields.some(({ name, model }) => (model as FieldDescription).required && values[name] == null);
}

/** Whether nobody has filled in any of an object. An unticked box is an answer only if the object can be sent. */
function isUntouched(values: Values, object: InputObject): boolean {
  const incomplete = isIncomplete(values, object);
  return Object.entries(values).every(([name, value]) => {
    const inner = object.byName.get(name)?.object;
    return value === null || (inner && isObject(value) ? isUntouched(value, inner) : incomplete && isUnticked(value));
  });
}

/** A box with no `value` gives "on", and radio buttons and selects give text. */
const BOOLEANS = new Map<unknown, boolean>([
  ['on', true],
  ['true', true],
  ['false', false],
]);

function normalizeValue(given: unknown, field: Field, level: number, depthLeft: number): unknown {
  const { leaf, object, nonNull, model } = field;
  const sent = jsonOf(given);
  if (sent == null || Number.isNaN(sent) || (typeof sent === 'string' && isBlank(sent))) return null;
  const isList = level < nonNull.length - 1;
  // react-hook-form gives `false` for an unticked box, whatever its `value` is.
  if (sent === false && leaf?.kind !== 'boolean' && leaf?.kind !== 'opaque') return isList ? [] : null;
  if (isList)
    return Array.from(Array.isArray(sent) ? sent : [given], (item) =>
      normalizeValue(item, field, level + 1, depthLeft),
    );
  if (!object) return leaf?.kind === 'boolean' ? (BOOLEANS.get(sent) ?? given) : given;
  if (!isObject(sent) || depthLeft === 0) return sent;

  const values = normalizeBlanks(sent, object, depthLeft - 1);
  // Each row that `useFieldArray` hands out has a key under this name.
  if (level > 0 && !object.byName.has('id')) delete values.id;
  // An object that must be there stays, so that its mistakes show beside its controls.
  const { required } = model as FieldDescription;
  const stays =
    level > 0
      ? nonNull[level]
      : model.defaultValue === undefined && (nonNull[0] || (required && isIncomplete(values, object)));
  return !stays && isUntouched(values, object) ? null : values;
}

/** Turns the many ways in which controls say "nothing" into null, or into an omission where null would be wrong. */
export function normalizeBlanks(given: Values, object: InputObject, depthLeft: number): Values {
  const entries = Object.entries(sentFields(given)).flatMap(([name, value]): [string, unknown][] => {
    const field = object.byName.get(name);
    if (!field) return name === '__typename' ? [] : [[name, value]];
    const normalized = normalizeValue(value, field, 0, depthLeft);
    return normalized === null && (object.oneOf || field.model.defaultValue !== undefined) ? [] : [[name, normalized]];
  });
  const chosen = object.oneOf ? entries.filter(([, value]) => !isUnticked(value)) : [];
  return Object.fromEntries(chosen.length > 0 ? chosen : entries);
}
