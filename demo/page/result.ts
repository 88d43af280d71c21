import type { InputDescription } from 'graphql-localized-input/form';
import { formatDateTime } from 'graphql-localized-input/time';
import type { Order, Values } from './api.js';
import { element } from './element.js';
import { fieldsOf, valueLabels } from './fields.js';
import { numbered, type Texts } from './texts.js';

function row(label: string, value: string | null | undefined): HTMLElement[] {
  if (!value) return [];
  return [element('tr', {}, element('th', { scope: 'row' }, label), element('td', {}, element('bdi', {}, value)))];
}

function table(caption: string, rows: HTMLElement[]): HTMLElement {
  return element('table', {}, element('caption', {}, caption), element('tbody', {}, ...rows));
}

/** The order's canonical values, under a sentence that says what they are. An enum's value is shown by its label. */
export function resultElements(order: Order, description: InputDescription, texts: Texts): HTMLElement[] {
  const { lines, ...details } = order;
  // A canonical date with a time is in UTC, and the person has typed it in their own zone.
  const inUsersZone = { locale: 'en', timeZone: description.userTimeZone, dateStyle: 'ISO' } as const;
  const callAt = order.callAt ? formatDateTime(order.callAt, inUsersZone) : null;
  const rowsOf = (typeName: string, values: Values): HTMLElement[] =>
    fieldsOf(description, typeName).flatMap((field) => {
      const value = values[field.name];
      return row(field.label, valueLabels(field, description)[value ?? ''] ?? value);
    });
  return [
    element('p', {}, texts.exact),
    ...lines.map((line, index) =>
      table(numbered(texts.line, index + 1, description.locale), rowsOf('LineInput', line)),
    ),
    table(texts.details, [...row(texts.total, order.total), ...rowsOf('OrderInput', { ...details, callAt })]),
  ];
}
