import type { InputDescription } from 'graphql-localized-input/form';
import { element } from './element.js';
import { fieldsOf, type Mistakes } from './fields.js';
import type { Texts } from './texts.js';

type Row = Readonly<Record<string, string | null>>;

interface Order {
  readonly details: Row;
  readonly lines: readonly Row[];
  readonly total: string;
}

export type Answer = { readonly order: Order } | { readonly message: string; readonly validation: Mistakes };

const MUTATION = `mutation ($input: OrderInput!) {
  createOrder(input: $input) {
    total email discount deliverAfter deliverBefore
    lines { sku price exact { quantity due } }
  }
}`;

export async function placeOrder(variables: object, locale: string): Promise<Answer> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: MUTATION, variables, extensions: { locale } }),
  });
  const { data, errors } = await response.json();
  if (errors) return { message: errors[0].message, validation: errors[0].extensions?.validation ?? {} };
  const { total, lines, ...details } = data.createOrder;
  return {
    order: { total, details, lines: lines.map(({ exact, ...line }: { exact: Row }) => ({ ...line, ...exact })) },
  };
}

function table(
  columns: readonly { readonly name: string; readonly label: string }[],
  rows: readonly Row[],
): HTMLElement {
  const cells = (row: Row): HTMLElement[] =>
    columns.map(({ name }) => element('td', {}, element('bdi', {}, row[name] ?? '')));
  return element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...columns.map(({ label }) => element('th', { scope: 'col' }, label)))),
    element('tbody', {}, ...rows.map((row) => element('tr', {}, ...cells(row)))),
  );
}

export function orderTables(
  { lines, details, total }: Order,
  description: InputDescription,
  texts: Texts,
): HTMLElement[] {
  const given = fieldsOf(description, 'OrderInput').filter(({ name }) => details[name]);
  return [
    table(fieldsOf(description, 'LineInput'), lines),
    table([{ name: 'total', label: texts.total }, ...given], [{ ...details, total }]),
  ];
}
