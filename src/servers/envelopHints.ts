import { localeHints, type LocaleHints, type RequestParts } from '../locale/localeHints.js';

type Entries = Readonly<Record<string, unknown>>;

/** What Yoga, graphql-ws and hand-made Envelop servers put in the context. */
export interface ServerContext {
  readonly request?: RequestParts;
  readonly req?: RequestParts;
  readonly extra?: { readonly request?: RequestParts };
  readonly params?: { readonly extensions?: Entries | null };
  readonly connectionParams?: Entries;
}

/** A WebSocket's `connectionParams` count as the extensions of each of its operations. */
export function envelopHints({ request, req, extra, params, connectionParams }: ServerContext): LocaleHints {
  const http = request ?? req ?? extra?.request;
  return localeHints({
    extensions: connectionParams ? { ...connectionParams, ...params?.extensions } : params?.extensions,
    url: http?.url,
    headers: http?.headers,
  });
}
