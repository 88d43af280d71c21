import { schemaMistake } from '../basics/schemaMistake.js';

/** The options of `localizedInputPlugin` and `useLocalizedInput`. */
export interface PluginOptions {
  /**
   * Adds header names to `Vary`, as a list or as the header's text. Use it if the server overwrites the `Vary` that
   * middleware has set, or if your own functions choose the locale by another header.
   *
   * @example
   * localizedInputPlugin({ vary: ['X-Tenant'] });
   */
  readonly vary?: string | readonly string[];
}

/** A token: https://www.rfc-editor.org/rfc/rfc9110#section-5.1 */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/**
 * The most languages that `Content-Language` lists. A client chooses the size of a batch, and proxies refuse long
 * headers.
 */
const MOST_LANGUAGES = 10;

export const GRAPHQL_RESPONSE = 'application/graphql-response+json';

function namesIn(list: string): string[] {
  return list.split(',').flatMap((name) => name.trim() || []);
}

/** The names that a plugin's options add to `Vary`. */
export function checkedVary({ vary = [] }: PluginOptions): string[] {
  return [vary].flat().flatMap((given: unknown) => {
    const names = typeof given === 'string' ? namesIn(given) : undefined;
    if (names?.every((name) => HEADER_NAME.test(name))) return names;
    const problem = `${JSON.stringify(given)} is no header name. Give names such as ["X-Tenant"].`;
    throw schemaMistake('Option vary', problem);
  });
}

/** Node's response, which Express extends, or Fastify's reply. */
interface Outgoing {
  getHeader?(name: string): unknown;
}

interface Holder {
  readonly res?: Outgoing;
}

/** Where applications and their frameworks leave the response. Express's request and Koa's context both hold it. */
interface ResponseContext extends Holder {
  readonly reply?: Outgoing;
  readonly response?: Outgoing & Holder;
  readonly req?: Holder;
  readonly request?: Holder;
  readonly ctx?: Holder;
}

/** The `Vary` that middleware has set, which the GraphQL server is about to overwrite with ours. */
export function middlewareVary(context: object | undefined): string[] {
  const { reply, res, response, req, request, ctx }: ResponseContext = context ?? {};
  // Fastify's reply knows the headers of Node's response too, but not the other way round.
  const candidates = [reply, res, response, response?.res, req?.res, request?.res, ctx?.res];
  const outgoing = candidates.find((candidate) => typeof candidate?.getHeader === 'function');
  const vary = outgoing?.getHeader?.('vary');
  return vary ? namesIn(String(vary)) : [];
}

/** The `Vary` header with these names added. */
export function addToVary(current: string | null | undefined, added: readonly string[]): string {
  const names = new Map<string, string>();
  for (const name of current ? [...namesIn(current), ...added] : added) {
    if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return names.has('*') ? '*' : [...names.values()].join(', ');
}

/** `Content-Language` for the operations of one response, whatever the order in which they ended. */
export function languageList(languages: Iterable<string>): string {
  return [...new Set(languages)].sort().slice(0, MOST_LANGUAGES).join(', ');
}
