import { writeDate, writeNumber } from '../../messages/writeValue.js';
import type { Field, Style, Values } from '../../rules/model/plan.js';
import { styleOf } from '../../rules/model/styleOf.js';
import { toPlainDate } from '../../text/date/isoDate.js';
import { canonicalOf } from '../output/canonicalOf.js';

/** A default as the field's user would type it. Its canonical text, sent back, could be read as another value. */
export function writeDefault(value: unknown, field: Field, style: Style, defaultLocale: string): unknown {
  const { leaf, object } = field;
  if (value == null) return value;
  if (Array.isArray(value)) return value.map((item) => writeDefault(item, field, style, defaultLocale));
  if (object) {
    const given = object.fields.filter(({ name }) => Object.hasOwn(value, name));
    const write = (inner: Field): unknown =>
      writeDefault((value as Values)[inner.name], inner, styleOf(inner, style), defaultLocale);
    return Object.fromEntries(given.map((inner) => [inner.name, write(inner)]));
  }
  if (leaf?.kind === 'decimal' || leaf?.kind === 'number') return writeNumber(canonicalOf(value), field, style);
  if (leaf?.kind === 'date') return writeDate(toPlainDate(value), style);
  const reading = leaf?.scalar?.parse(String(value), { locale: defaultLocale });
  return reading?.ok ? leaf?.scalar?.format(reading.value, { locale: style.locale }) : value;
}
