import type { ExecutionResult } from 'graphql';
import { addToVary, GRAPHQL_RESPONSE, languageList, middlewareVary } from './responseHeaders.js';

/** What an operation asks of the HTTP response. */
export interface Note {
  readonly language: string;
  readonly vary: readonly string[];
  /** Whether its errors are ours, with nothing executed. */
  readonly refused: boolean;
}

/** Yoga reads `extensions.http`, and leaves it out of the body. */
type Result = ExecutionResult<unknown, { http?: { status?: number; localized?: Note } }>;

interface ParamsEvent {
  readonly request: Request;
  readonly params: object;
  readonly context?: object;
}

interface ResultEvent {
  readonly request: Request;
  readonly result: Result | Result[];
  setResult(result: Result | Result[]): void;
}

interface ResponseEvent {
  readonly request: Request;
  readonly response: Response;
  readonly serverContext?: object;
}

/** Yoga tells no plugin which media type it has chosen. It takes the first that it can write, whatever the weights. */
function answersAsGraphQLResponse({ headers }: Request): boolean {
  for (const range of (headers.get('accept') ?? '').replace(/\s/g, '').toLowerCase().split(',')) {
    if (/charset=(?!utf-8(?:;|$))/.test(range)) continue;
    const [type = ''] = range.split(';');
    if (type === GRAPHQL_RESPONSE) return true;
    if (/^(?:application|\*)\/(?:json|\*)$/.test(type)) return false;
  }
  return false;
}

/** A document that is too deep to parse has no result of ours to carry a note. */
function isRefusal({ data, errors, extensions }: Result): boolean {
  if (data !== undefined) return false;
  return extensions?.http?.localized?.refused || (errors?.some((error) => error.extensions?.issues) ?? false);
}

/** Gives Yoga's HTTP responses their headers and their status. Other Envelop servers make their own. */
export class YogaResponses {
  private readonly notes = new WeakMap<object, Note[]>();

  constructor(
    /** The schema's names for `Vary`, for a response that no operation has made. */
    private readonly usualVary: () => readonly string[],
    private readonly moreVary: readonly string[],
  ) {}

  /** Whether the request is one that Yoga answers over HTTP. */
  answers(request: object | undefined): request is object {
    return request !== undefined && this.notes.has(request);
  }

  add(request: object, note: Note): void {
    this.notes.get(request)?.push(note);
  }

  /** The note travels with the result, so that a response cache, which runs before there is a context, gives it back. */
  noted(request: object, result: Result, note: Note): Result {
    this.add(request, note);
    if (Symbol.asyncIterator in result) return result;
    // Yoga would answer 500 where `authorize` has thrown a plain error, which does not fail an executed request.
    const http = { ...(note.refused && { status: 200 }), ...result.extensions?.http, localized: note };
    return { ...result, extensions: { ...result.extensions, http } };
  }

  readonly hooks = {
    onParams: ({ request, params, context }: ParamsEvent): void => {
      if (!this.notes.has(request)) this.notes.set(request, []);
      // Yoga does this only after a response cache has built its key, which needs the operation's extensions.
      if (context) Object.assign(context, { params });
    },

    onResultProcess: ({ request, result, setResult }: ResultEvent): void => {
      const results = [result].flat();
      for (const { extensions } of results) {
        if (extensions?.http?.localized) this.add(request, extensions.http.localized);
      }
      if (!results.some(isRefusal) || !answersAsGraphQLResponse(request)) return;
      const withData = (own: Result): Result => (isRefusal(own) ? { ...own, data: null } : own);
      setResult(Array.isArray(result) ? result.map(withData) : withData(result));
    },

    onResponse: ({ request, response: { status, headers }, serverContext }: ResponseEvent): void => {
      // A response cache answers a conditional request before its parameters are read.
      const notes = this.notes.get(request) ?? (status === 304 ? [] : undefined);
      if (!notes) return;
      const own = notes.length > 0 ? notes.flatMap(({ vary }) => vary) : this.usualVary();
      headers.set('vary', addToVary(headers.get('vary'), [...middlewareVary(serverContext), ...own, ...this.moreVary]));
      if (notes.length === 0 || headers.has('content-language')) return;
      headers.set('content-language', languageList(notes.map(({ language }) => language)));
    },
  };
}
