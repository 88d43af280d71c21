import type { ApolloServerPlugin, BaseContext, GraphQLRequestContext, GraphQLRequestListener } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { isPromise } from '../basics/maybePromise.js';
import type { DefaultResolvers } from '../binding/document/Operation.js';
import { localizerOf } from '../binding/Localizer.js';
import type { OperationGuard } from '../binding/operation/operationGuard.js';
import { HINTS } from '../locale/chooseLocale.js';
import { localeHints } from '../locale/localeHints.js';
import { addToVary, type PluginOptions } from './responseHeaders.js';

/** What apollo-server 3 has in place of `contextValue` and `search`. */
interface Apollo3 {
  readonly context?: object;
  readonly request: { readonly http?: { readonly url?: string } };
}

/** Apollo tells no plugin of its option `fieldResolver`, but leaves it on the context for its own field wrappers. */
function defaultsIn(context: object): () => DefaultResolvers {
  let defaults: DefaultResolvers | undefined;
  const isKey = ({ description }: symbol): boolean => description === 'apolloServerUserFieldResolver';
  return () =>
    (defaults ??= {
      fieldResolver: Reflect.get(context, Object.getOwnPropertySymbols(context).find(isKey) ?? Symbol()),
    });
}

function listen(
  requestContext: GraphQLRequestContext<BaseContext>,
  { vary = [] }: PluginOptions,
): GraphQLRequestListener<BaseContext> {
  const { schema, request, response } = requestContext;
  const older = requestContext as Apollo3;
  const localizer = localizerOf(schema);
  const hints = localeHints({
    extensions: request.extensions,
    url: request.http?.search ?? older.request.http?.url,
    headers: request.http?.headers,
  });
  // Apollo copies the context for each operation, so no other request sees this.
  const context = Object.assign(requestContext.contextValue ?? older.context, { [HINTS]: hints });
  let guard: OperationGuard | undefined;
  let early: readonly GraphQLError[] = [];
  let refused = false;
  let usualStatus = false;

  /**
   * Apollo gives 400 to a result with no data, unless an error names a status. The operations of a batch share one, so
   * this names whichever another has set by the time that Apollo asks.
   */
  function keepStatus(errors: readonly GraphQLError[]): void {
    if (older.context || errors.some(({ extensions }) => extensions.http)) return;
    const http = {
      get status() {
        usualStatus = response.http.status === undefined;
        return response.http.status ?? 200;
      },
    };
    Object.assign(errors[0]?.extensions ?? {}, { http });
  }

  return {
    // The last hook before execution, so that it sees what other plugins have put in the context.
    async executionDidStart({ document, operation: definition }) {
      if (!definition) return undefined;
      const variables = request.variables ?? {};
      guard = localizer.begin(
        { schema, document, definition, variables, context, defaults: defaultsIn(context) },
        context,
      );
      const errors = guard.before();
      early = isPromise(errors) ? await errors : errors;
      if (early.length === 0) return undefined;
      // A throw from this hook would bypass `formatError`. One from here stops each root field before its resolver.
      return {
        willResolveField() {
          throw early[0];
        },
      };
    },

    async didEncounterErrors({ errors, document, source }) {
      let found = early.length > 0 ? early : guard?.after(errors);
      if (!document && source) found = [localizer.checkSource(source, () => hints) ?? []].flat();
      // Without an await, the hooks of later plugins already see the localized errors.
      const own = isPromise(found) ? await found : found;
      if (!own?.length || own === errors) return;
      refused = guard?.refused ?? true;
      if (refused) keepStatus(own);
      // Apollo formats this very array once the hooks have run.
      const list = errors as GraphQLError[];
      list.length = 0;
      for (const error of own) list.push(error);
    },

    async willSendResponse({ requestIsBatched }) {
      const { http, body } = response;
      if (refused) delete (body?.kind === 'single' ? body.singleResult : (response as { data?: unknown })).data;
      if (!http) return;
      if (refused && older.context) http.status = 200;
      // Left open, so that a later operation of the batch can still fail with 500.
      if (usualStatus && requestIsBatched && http.status === 200) http.status = undefined;
      // Apollo's integrations overwrite the `Vary: Origin` that a CORS middleware has set before them.
      const origin = request.http?.headers.has('origin') ? ['Origin'] : [];
      http.headers.set('vary', addToVary(http.headers.get('vary'), [...localizer.vary, ...origin, ...vary]));
      if (http.headers.has('content-language')) return;
      const language = guard?.contentLanguage() ?? localizer.contentLanguage(context);
      http.headers.set('content-language', typeof language === 'string' ? language : await language);
    },
  };
}

/**
 * Negotiates each request's locale, and reports variables that graphql-js rejects in the localized error. It takes its
 * settings from the schema that `localizeSchema` returned.
 */
export function localizedInputPlugin(options: PluginOptions = {}): ApolloServerPlugin {
  return {
    async serverWillStart({ schema }) {
      localizerOf(schema).assertCovers(schema);
    },
    async requestDidStart(requestContext) {
      return listen(requestContext, options);
    },
  };
}
