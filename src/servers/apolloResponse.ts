import type { BaseContext, GraphQLRequestContext, HTTPGraphQLHead } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import Negotiator from 'negotiator';
import type { Localizer } from '../binding/Localizer.js';
import { addToVary, GRAPHQL_RESPONSE, languageList } from './responseHeaders.js';

/** In Apollo's order of preference. */
const MEDIA_TYPES = ['application/json', GRAPHQL_RESPONSE].map((type) => `${type}; charset=utf-8`);

/**
 * Whether Apollo will answer with `application/graphql-response+json`. Unless a plugin has set the media type, Apollo
 * chooses it only after the last hook, so this repeats its negotiation.
 */
export function answersAsGraphQLResponse({ request, response }: GraphQLRequestContext<BaseContext>): boolean {
  const accept = request.http?.headers.get('accept');
  const type =
    response.http.headers.get('content-type') ??
    (accept && new Negotiator({ headers: { accept } }).mediaType(MEDIA_TYPES));
  return type?.startsWith(GRAPHQL_RESPONSE) ?? false;
}

/**
 * Gives a refusal the status 200. Apollo answers a result without data with 400 or 500, unless an error names a status.
 * The operations of a batch share one status, so a status that another operation has already set is kept. The returned
 * function takes our 200 back, so that a later operation of the batch can still fail with 500.
 */
export function keepStatus(errors: readonly GraphQLError[], head: HTTPGraphQLHead): (() => void) | undefined {
  const [first] = errors;
  if (!first || errors.some(({ extensions }) => (extensions.http as HTTPGraphQLHead | undefined)?.status)) return;
  let wasOpen = false;
  const http = {
    ...(first.extensions.http as object | undefined),
    get status() {
      wasOpen = head.status === undefined;
      return head.status ?? 200;
    },
  };
  // The extensions are copied, because they may belong to an error that `authorize` throws for every request.
  Object.assign(first, { extensions: { ...first.extensions, http } });
  return () => {
    if (wasOpen && head.status === 200) head.status = undefined;
  };
}

interface Vary {
  readonly names: readonly string[];
  readonly text: string;
}

export type VaryOf = (localizer: Localizer, withOrigin: boolean) => Vary;

/** Our own `Vary`, which is put together once for a schema, since most responses have no other. */
export function ownVary(more: readonly string[]): VaryOf {
  let cached: { readonly localizer: Localizer; readonly plain: Vary; readonly withOrigin: Vary } | undefined;
  const of = (names: readonly string[]): Vary => ({ names, text: addToVary(undefined, names) });
  return (localizer, withOrigin) => {
    if (cached?.localizer !== localizer) {
      const { vary } = localizer;
      cached = { localizer, plain: of([...vary, ...more]), withOrigin: of([...vary, 'Origin', ...more]) };
    }
    return withOrigin ? cached.withOrigin : cached.plain;
  };
}

/** The languages that we have put into `Content-Language`, by the headers that the operations of a batch share. */
const named = new WeakMap<object, string[]>();

/** Adds a language to `Content-Language`, unless another plugin has set that header. */
export function addLanguage({ headers }: HTTPGraphQLHead, language: string, isShared: boolean): void {
  const current = headers.get('content-language');
  if (!isShared) {
    if (!current) headers.set('content-language', language);
    return;
  }
  const earlier = named.get(headers) ?? [];
  if (current && current !== earlier.join(', ')) return;
  const list = languageList([...earlier, language]);
  headers.set('content-language', list);
  named.set(headers, list.split(', '));
}
