import type { ApolloServerPlugin, BaseContext, GraphQLRequestContext, GraphQLRequestListener } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { isPromise } from '../basics/maybePromise.js';
import { localizerOf } from '../binding/Localizer.js';
import type { SourceRefusal } from '../binding/operation/checkSource.js';
import type { OperationGuard } from '../binding/operation/OperationGuard.js';
import { HINTS } from '../locale/chooseLocale.js';
import type { LocaleHints } from '../locale/localeHints.js';
import { hintsFor } from '../locale/negotiateLocale.js';
import { ApolloFieldResolver } from './ApolloFieldResolver.js';
import { addLanguage, answersAsGraphQLResponse, keepStatus, ownVary, type VaryOf } from './apolloResponse.js';
import { addToVary, checkedVary, middlewareVary, type PluginOptions } from './responseHeaders.js';

/** What apollo-server 3 has in place of `contextValue`, `search` and `body`. */
interface Apollo3 {
  readonly context: object;
  readonly request: { readonly http?: { readonly url?: string } };
  readonly response: { data?: unknown };
}

/**
 * Returns a listener that fails each root field before its resolver runs. Throwing from `executionDidStart` instead
 * would bypass Apollo's `formatError`.
 */
function failingWith(error: unknown): { willResolveField(): never } {
  return {
    willResolveField() {
      throw error;
    },
  };
}

function listen(
  requestContext: GraphQLRequestContext<BaseContext>,
  varyOf: VaryOf,
  fieldResolver: ApolloFieldResolver,
): GraphQLRequestListener<BaseContext> {
  const { schema, request } = requestContext;
  const older = requestContext.contextValue ? undefined : (requestContext as unknown as Apollo3);
  const localizer = localizerOf(schema);
  const context = older?.context ?? requestContext.contextValue;
  const hints = hintsFor(context, {
    extensions: request.extensions,
    url: older ? older.request.http?.url : request.http?.search,
    headers: request.http?.headers,
  });
  // Apollo copies the context for each operation, so no other request sees this.
  (context as { [HINTS]?: LocaleHints })[HINTS] = hints;
  let guard: OperationGuard | undefined;
  let tooDeep: SourceRefusal | undefined;
  let early: readonly GraphQLError[] = [];
  let refused = false;
  let reopenStatus: (() => void) | undefined;

  function shapeRefusal(): void {
    const { http, body } = requestContext.response;
    if (older) {
      delete older.response.data;
      if (http) http.status ??= 200;
    } else if (body?.kind === 'single') {
      // With `application/graphql-response+json`, GraphQL over HTTP allows the status 200 only if the response has a
      // `data` entry.
      if (answersAsGraphQLResponse(requestContext)) body.singleResult.data = null;
      else delete body.singleResult.data;
      if (requestContext.requestIsBatched) reopenStatus?.();
    }
  }

  return {
    // This is the last hook before execution, so the early check sees what other plugins have put in the context.
    async executionDidStart({ document, operation: definition }) {
      const defaults = fieldResolver.in(context);
      if (!definition) return undefined;
      const variables = request.variables ?? {};
      const batch = requestContext.requestIsBatched ? requestContext.response.http.headers : undefined;
      guard = localizer.begin({ schema, document, definition, variables, context, defaults, batch }, context);
      try {
        const errors = guard.before();
        early = isPromise(errors) ? await errors : errors;
      } catch (error) {
        return failingWith(error);
      }
      return early.length === 0 ? fieldResolver.listener(defaults) : failingWith(early[0]);
    },

    async didEncounterErrors({ errors, document, source, response }) {
      if (!document && source) tooDeep = localizer.checkSource(source, () => hints);
      const found = tooDeep ? [tooDeep.error] : early.length > 0 ? early : guard?.after(errors);
      // Without an await, the hooks of later plugins already see the localized errors.
      const own = isPromise(found) ? await found : found;
      if (!own?.length || own === errors) return;
      refused = guard?.refused ?? true;
      if (refused && !older) reopenStatus = keepStatus(own, response.http);
      // Apollo formats this very array once the hooks have run.
      const list = errors as GraphQLError[];
      list.length = 0;
      for (const error of own) list.push(error);
    },

    async willSendResponse({ response: { http }, requestIsBatched }) {
      if (refused) shapeRefusal();
      if (!http) return;
      // If the request has an `Origin`, we assume that CORS middleware has added it to `Vary`. We add it again, because
      // the context may give us no access to the response that the middleware wrote to.
      const own = varyOf(localizer, request.http?.headers.has('origin') ?? false);
      const current = http.headers.get('vary');
      const earlier = middlewareVary(context);
      http.headers.set(
        'vary',
        current || earlier.length > 0 ? addToVary(current, [...earlier, ...own.names]) : own.text,
      );
      const language = tooDeep?.language ?? guard?.contentLanguage() ?? localizer.contentLanguage(context);
      addLanguage(http, isPromise(language) ? await language : language, requestIsBatched !== false);
    },
  };
}

/**
 * Returns the plugin for Apollo Server. It negotiates each request's locale, runs the early check, and reports
 * variables that graphql-js rejects in the localized error. It takes its settings from the localized schema.
 *
 * @example
 * const server = new ApolloServer({ schema: localizeSchema(schema), plugins: [localizedInputPlugin()] });
 */
export function localizedInputPlugin(options: PluginOptions = {}): ApolloServerPlugin {
  const varyOf = ownVary(checkedVary(options));
  const fieldResolver = new ApolloFieldResolver();
  return {
    async serverWillStart({ schema }) {
      localizerOf(schema).assertCovers(schema);
    },
    async requestDidStart(requestContext) {
      return listen(requestContext, varyOf, fieldResolver);
    },
  };
}
