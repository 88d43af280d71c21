import type { ExecutionResult } from 'graphql';
import { addToVary, GRAPHQL_RESPONSE, languageList, middlewareVary } from './responseHeaders.js';

/** What an operation asks of the HTTP response. */
export interface ResponseMetadata {
  readonly language: string;
  readonly vary: readonly string[];
  /** Whether its errors are ours, with nothing executed. */
  readonly refused: boolean;
}

/** A result with our metadata in `extensions.http`, which Yoga reads and leaves out of the body. */
type YogaResult = ExecutionResult<unknown, { http?: { status?: number; localized?: ResponseMetadata } }>;

interface ParamsEvent {
  readonly request: Request;
  readonly params: object;
  readonly context?: object;
}

interface ResultEvent {
  readonly request: Request;
  readonly result: YogaResult | YogaResult[];
  setResult(result: YogaResult | YogaResult[]): void;
}

interface ResponseEvent {
  readonly request: Request;
  readonly response: Response;
  readonly serverContext?: object;
}

/**
 * Whether Yoga will answer with `application/graphql-response+json`. Yoga does not tell plugins, so this repeats its
 * choice: the first media type that it can write, whatever the weights.
 */
function answersAsGraphQLResponse({ headers }: Request): boolean {
  for (const range of (headers.get('accept') ?? '').replace(/\s/g, '').toLowerCase().split(',')) {
    if (/charset=(?!utf-8(?:;|$))/.test(range)) continue;
    const [type = ''] = range.split(';');
    if (type === GRAPHQL_RESPONSE) return true;
    if (/^(?:application|\*)\/(?:json|\*)$/.test(type)) return false;
  }
  return false;
}

/**
 * Whether a result is one of our refusals. A document that is too deep to parse has no metadata, so it is recognized by
 * the `issues` of its error.
 */
function isRefusal({ data, errors, extensions }: YogaResult): boolean {
  if (data !== undefined) return false;
  return extensions?.http?.localized?.refused || (errors?.some((error) => error.extensions?.issues) ?? false);
}

/** Gives Yoga's HTTP responses their headers and their status. Other Envelop servers make their own. */
export class YogaResponses {
  private readonly metadataByRequest = new WeakMap<object, ResponseMetadata[]>();

  constructor(
    /** The schema's names for `Vary`, for a response that no operation has made. */
    private readonly usualVary: () => readonly string[],
    private readonly moreVary: readonly string[],
  ) {}

  /** Whether the request is one that Yoga answers over HTTP. */
  answers(request: object | undefined): request is object {
    return request !== undefined && this.metadataByRequest.has(request);
  }

  add(request: object, metadata: ResponseMetadata): void {
    this.metadataByRequest.get(request)?.push(metadata);
  }

  /**
   * Records the metadata, and also stores it in the result. A response cache answers before there is a context, and
   * then returns the metadata with the cached result.
   */
  withMetadata(request: object, result: YogaResult, metadata: ResponseMetadata): YogaResult {
    this.add(request, metadata);
    if (Symbol.asyncIterator in result) return result;
    // Yoga would answer 500 if `authorize` has thrown a plain error. The same error in an executed request gets 200, so
    // a refusal does too.
    const http = { ...(metadata.refused && { status: 200 }), ...result.extensions?.http, localized: metadata };
    return { ...result, extensions: { ...result.extensions, http } };
  }

  readonly hooks = {
    onParams: ({ request, params, context }: ParamsEvent): void => {
      if (!this.metadataByRequest.has(request)) this.metadataByRequest.set(request, []);
      // Yoga adds `params` to the context only after a response cache has built its key, but that key needs the
      // operation's extensions.
      if (context) Object.assign(context, { params });
    },

    onResultProcess: ({ request, result, setResult }: ResultEvent): void => {
      const results = [result].flat();
      for (const { extensions } of results) {
        if (extensions?.http?.localized) this.add(request, extensions.http.localized);
      }
      if (!results.some(isRefusal) || !answersAsGraphQLResponse(request)) return;
      const withData = (own: YogaResult): YogaResult => (isRefusal(own) ? { ...own, data: null } : own);
      setResult(Array.isArray(result) ? result.map(withData) : withData(result));
    },

    onResponse: ({ request, response: { status, headers }, serverContext }: ResponseEvent): void => {
      // A response cache answers a conditional request before its parameters are read.
      const entries = this.metadataByRequest.get(request) ?? (status === 304 ? [] : undefined);
      if (!entries) return;
      const own = entries.length > 0 ? entries.flatMap(({ vary }) => vary) : this.usualVary();
      headers.set('vary', addToVary(headers.get('vary'), [...middlewareVary(serverContext), ...own, ...this.moreVary]));
      if (entries.length === 0 || headers.has('content-language')) return;
      headers.set('content-language', languageList(entries.map(({ language }) => language)));
    },
  };
}
