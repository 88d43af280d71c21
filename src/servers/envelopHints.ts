import { localeHints, type LocaleHints } from '../locale/localeHints.js';

type Entries = Readonly<Record<string, unknown>>;

/** A request of the Fetch API or of `node:http`. */
interface HttpRequest {
  readonly url?: string;
  readonly headers?: { get(name: string): string | null } | Entries;
}

/** What Yoga, graphql-ws and hand-made Envelop servers put in the context. */
export interface ServerContext {
  readonly request?: HttpRequest;
  readonly req?: HttpRequest;
  readonly extra?: { readonly request?: HttpRequest };
  readonly params?: { readonly extensions?: Entries | null };
  readonly connectionParams?: Entries;
}

function headerOf(request: HttpRequest | undefined, name: string): string | undefined {
  const headers = request?.headers;
  const value =
    typeof headers?.get === 'function' ? (headers as Headers).get(name) : (headers as Entries | undefined)?.[name];
  return typeof value === 'string' ? value : undefined;
}

/** A WebSocket's `connectionParams` count as the extensions of each of its operations. */
export function envelopHints({ request, req, extra, params, connectionParams }: ServerContext): LocaleHints {
  const http = request ?? req ?? extra?.request;
  return localeHints({
    extensions: connectionParams ? { ...connectionParams, ...params?.extensions } : params?.extensions,
    url: http?.url,
    header: (name) => headerOf(http, name),
  });
}
