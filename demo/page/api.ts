import type { InputDescription, Issue } from 'graphql-localized-input/form';

export type Values = Readonly<Record<string, string | null>>;
export type Order = Values & { readonly lines: readonly Values[] };

interface AnswerError {
  readonly extensions?: { readonly issues?: readonly Issue[] };
}

/** An order, or the errors that name its mistakes. With neither, the server has failed or has not answered in time. */
export interface Answer<Result> {
  readonly order?: Result | undefined;
  readonly mistakes?: readonly AnswerError[] | undefined;
}

const TIMEOUT_MS = 15_000;

const FIELDS = 'email discount shipping deliverAfter deliverBefore callAt lines { sku price quantity due }';
const EXAMPLE = `{ order: exampleOrder { ${FIELDS} } }`;
const ORDER = `query ($id: ID!) { order(id: $id) { total ${FIELDS} } }`;
const CREATE = `mutation ($input: OrderInput!, $key: String) {
  order: createOrder(input: $input, idempotencyKey: $key) { id }
}`;

/** Browsers send their languages unasked, but not their zone. */
const ZONE = { 'Time-Zone': Intl.DateTimeFormat().resolvedOptions().timeZone };

/** The description for the first of these locales that the server knows. */
export async function loadDescription(locales: readonly string[]): Promise<InputDescription> {
  for (const locale of locales) {
    const url = `/form.json?${new URLSearchParams({ locale })}`;
    const response = await fetch(url, { headers: ZONE, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return response.json();
    // Only a locale that the server does not know is a reason to try the next.
    if (response.status !== 400) break;
  }
  throw new Error(`The server gave no form for ${locales.join(', ')}.`);
}

async function send<Result>(query: string, variables: object, locale: string): Promise<Answer<Result>> {
  try {
    const response = await fetch('/graphql', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...ZONE },
      body: JSON.stringify({ query, variables, extensions: { locale } }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { data, errors = [] }: { data?: { order?: Result }; errors?: AnswerError[] } = await response.json();
    const mistakes = errors.filter(({ extensions }) => extensions?.issues);
    return mistakes.length > 0 ? { mistakes } : { order: data?.order };
  } catch {
    return {};
  }
}

/** `locale` must be that of the description, here and below, so that the server reads and writes as the page does. */
export function loadExample(locale: string): Promise<Answer<Order>> {
  return send(EXAMPLE, {}, locale);
}

export function createOrder(input: object, key: string, locale: string): Promise<Answer<{ id: string }>> {
  return send(CREATE, { input, key }, locale);
}

/** Under the locale `canonical`, numbers come with a decimal point, and dates and times in ISO. */
export function loadCanonical(id: string): Promise<Answer<Order>> {
  return send(ORDER, { id }, 'canonical');
}
