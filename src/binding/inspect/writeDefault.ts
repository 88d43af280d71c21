import type { Field, RequestScope, ParseSettings, Values } from '../../rules/model/plan.js';
import { optionsOf, parseSettingsOf } from '../../rules/model/parseSettings.js';
import { readLocalized } from '../../rules/walk/readLocalized.js';
import { RawValue } from '../../rules/walk/RawValue.js';

/**
 * Formats a default value as the field's user would type it. The canonical text would not do, because a form sends the
 * default back, and the server could then parse `1.500` as another number.
 */
export function writeDefault(value: unknown, field: Field, parseSettings: ParseSettings, scope: RequestScope): unknown {
  const { leaf, object } = field;
  if (value == null) return value;
  if (Array.isArray(value)) return value.map((item) => writeDefault(item, field, parseSettings, scope));
  if (object) {
    const given = object.fields.filter(({ name }) => Object.hasOwn(value, name));
    // The object may be used under several currencies, so its `money` is written as plain numbers.
    const inside = { ...parseSettings, moneyCurrency: undefined };
    const write = (inner: Field): unknown =>
      writeDefault((value as Values)[inner.name], inner, parseSettingsOf(inner, inside), scope);
    return Object.fromEntries(given.map((inner) => [inner.name, write(inner)]));
  }
  if (!leaf?.scalar) return value;
  const options = optionsOf(field, parseSettings, scope);
  // A number is formatted from its text, because parsing would lose the trailing zeros of `1.50`.
  if (leaf.scalar.numeric) return leaf.scalar.format(value, options);
  const reading = readLocalized(new RawValue(value, 'default'), leaf.scalar, options, parseSettings, scope);
  return reading.ok ? leaf.scalar.format(reading.value, options) : value;
}
