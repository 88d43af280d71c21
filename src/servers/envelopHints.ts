import type { LocaleHints, RequestParts } from '../locale/localeHints.js';
import { hintsFor } from '../locale/negotiateLocale.js';

type Extensions = Readonly<Record<string, unknown>>;

/** What Yoga, graphql-ws and hand-made Envelop servers put in the context. */
export interface ServerContext {
  readonly request?: RequestParts;
  readonly req?: RequestParts;
  readonly extra?: { readonly request?: RequestParts };
  readonly params?: { readonly extensions?: Extensions | null };
  readonly connectionParams?: Extensions;
}

/** A WebSocket's `connectionParams` count as the extensions of each of its operations. */
export function envelopHints(context: ServerContext): LocaleHints {
  const { request, req, extra, params, connectionParams } = context;
  const http = request ?? req ?? extra?.request;
  return hintsFor(context, {
    extensions: connectionParams ? { ...connectionParams, ...params?.extensions } : params?.extensions,
    url: http?.url,
    headers: http?.headers,
  });
}
