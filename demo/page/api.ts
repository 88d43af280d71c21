import type { InputDescription } from 'graphql-localized-input/form';

export type Values = Readonly<Record<string, string | null>>;
type WithExact = Values & { readonly exact: Values };

type CreatedOrder = WithExact & { readonly id: string; readonly total: string; readonly lines: readonly WithExact[] };

/** Every value is canonical, and so the same in every locale. */
export interface PlacedOrder {
  readonly id: string;
  readonly total: string;
  readonly details: Values;
  readonly lines: readonly Values[];
}

/** An order, or the errors that came in its place. */
export interface Answer<Order> {
  readonly order?: Order | undefined;
  readonly errors?: readonly object[] | undefined;
}

const EXAMPLE = `{
  order: exampleOrder {
    email discount shipping deliverAfter deliverBefore callAt
    lines { sku price quantity due }
  }
}`;

const CREATE = `mutation ($input: OrderInput!) {
  order: createOrder(input: $input) {
    id total email shipping
    exact { discount deliverAfter deliverBefore callAt }
    lines { sku price exact { quantity due } }
  }
}`;

/** Browsers send their languages unasked, but not their zone. */
const ZONE = { 'Time-Zone': Intl.DateTimeFormat().resolvedOptions().timeZone };

/** The description for the first of these locales that the server knows. */
export async function loadDescription(locales: readonly string[]): Promise<InputDescription> {
  for (const locale of locales) {
    const response = await fetch(`/form.json?${new URLSearchParams({ locale })}`, { headers: ZONE });
    if (response.ok) return response.json();
  }
  throw new Error(`The server has no form for ${locales.join(', ')}.`);
}

/** The locale is that of the description, so that the server reads and writes text as the page does. */
async function send<Order>(query: string, variables: object, locale: string): Promise<Answer<Order>> {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...ZONE },
    body: JSON.stringify({ query, variables, extensions: { locale } }),
  });
  const { data, errors } = await response.json();
  return { order: data?.order, errors };
}

export function loadExample(locale: string): Promise<Answer<object>> {
  return send(EXAMPLE, {}, locale);
}

export async function placeOrder(variables: object, locale: string): Promise<Answer<PlacedOrder>> {
  const { order, errors } = await send<CreatedOrder>(CREATE, variables, locale);
  if (!order) return { errors };
  const { id, total, exact, lines, ...details } = order;
  const exactLines = lines.map(({ exact, ...line }) => ({ ...line, ...exact }));
  return { order: { id, total, details: { ...details, ...exact }, lines: exactLines } };
}
