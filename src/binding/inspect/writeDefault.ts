import type { Field, Scope, Style, Values } from '../../rules/model/plan.js';
import { optionsOf, styleOf } from '../../rules/model/styleOf.js';
import { readLocalized } from '../../rules/walk/readLocalized.js';
import { Sent } from '../../rules/walk/sent.js';

/** A default as the field's user would type it. Its canonical text, sent back, could be read as another value. */
export function writeDefault(value: unknown, field: Field, style: Style, scope: Scope): unknown {
  const { leaf, object } = field;
  if (value == null) return value;
  if (Array.isArray(value)) return value.map((item) => writeDefault(item, field, style, scope));
  if (object) {
    const given = object.fields.filter(({ name }) => Object.hasOwn(value, name));
    const write = (inner: Field): unknown =>
      writeDefault((value as Values)[inner.name], inner, styleOf(inner, style), scope);
    return Object.fromEntries(given.map((inner) => [inner.name, write(inner)]));
  }
  if (!leaf?.scalar) return value;
  const options = optionsOf(field, style, scope);
  // A number's text keeps the zeros that its value has lost.
  if (leaf.scalar.numeric) return leaf.scalar.format(value, options);
  const reading = readLocalized(new Sent(value, 'default'), leaf.scalar, options, style, scope);
  return reading.ok ? leaf.scalar.format(reading.value, options) : value;
}
