import type { InputDescription } from 'graphql-localized-input/form';
import type { PlacedOrder, Values } from './api.js';
import { element } from './element.js';
import { fieldsOf } from './fields.js';
import { numbered, type Texts } from './texts.js';

type Labelled = readonly { readonly name: string; readonly label: string }[];

function table(caption: string, fields: Labelled, values: Values): HTMLElement {
  const rows = fields.flatMap(({ name, label }) => {
    const value = values[name];
    if (!value) return [];
    const cell = element('td', {}, element('bdi', { dir: 'ltr' }, value));
    return element('tr', {}, element('th', { scope: 'row' }, label), cell);
  });
  return element('table', {}, element('caption', {}, caption), element('tbody', {}, ...rows));
}

/** The order's canonical values, under a sentence that says what they are. */
export function resultElements(order: PlacedOrder, description: InputDescription, texts: Texts): HTMLElement[] {
  const { lines, details, total } = order;
  const lineFields = fieldsOf(description, 'LineInput');
  const orderFields = [{ name: 'total', label: texts.total }, ...fieldsOf(description, 'OrderInput')];
  return [
    element('p', {}, texts.exact),
    ...lines.map((line, index) => table(numbered(texts.line, index + 1, description.locale), lineFields, line)),
    table(texts.details, orderFields, { ...details, total }),
  ];
}
