import type { ApolloServerPlugin, BaseContext, GraphQLRequestContext, GraphQLRequestListener } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { localizerOf } from '../binding/Localizer.js';
import type { Operation } from '../binding/operation/Operation.js';
import { HINTS } from '../locale/chooseLocale.js';
import { addToVary, localeHints, VARY } from '../locale/localeHints.js';
import { isPromise } from '../basics/maybePromise.js';
import { rejectsVariables } from './rejectsVariables.js';

/** What apollo-server 3 has in place of `contextValue` and `search`. */
interface Apollo3 {
  readonly context?: object;
  readonly request: { readonly http?: { readonly url?: string } };
}

function listen(requestContext: GraphQLRequestContext<BaseContext>): GraphQLRequestListener<BaseContext> {
  const { schema, request } = requestContext;
  const older = requestContext as Apollo3;
  const localizer = localizerOf(schema);
  const hints = localeHints({
    extensions: request.extensions,
    url: request.http?.search ?? older.request.http?.url,
    header: (name) => request.http?.headers.get(name),
  });
  // Apollo copies the context for each operation, so no other request sees this.
  const context = Object.assign(requestContext.contextValue ?? older.context, { [HINTS]: hints });
  let operation: Operation | undefined;
  let refused: readonly GraphQLError[] = [];

  return {
    async didResolveOperation({ document, operation: definition }) {
      if (!definition) return;
      operation = { schema, document, definition, variables: request.variables ?? {}, context };
      const errors = localizer.checkBefore(operation);
      if (!isPromise(errors) && errors.length === 0) return;
      // The first throw wins, so waiting lets another plugin's outright refusal go first.
      refused = await errors;
      // Only a throw stops the execution and still reaches `formatError`. It holds one error; the rest join it below.
      if (refused[0]) throw refused[0];
    },

    async didEncounterErrors({ errors, document, source }) {
      if (refused.length > 0 && errors[0] !== refused[0]) {
        // Another plugin has stopped the request first.
        refused = [];
      } else if (!document && source) {
        refused = [localizer.checkSource(source, () => hints) ?? []].flat();
      } else if (operation && rejectsVariables(errors)) {
        // Without an await, the hooks of later plugins already see the localized errors.
        const found = localizer.checkAll(operation);
        refused = isPromise(found) ? await found : found;
      }
      // Apollo formats this very array once the hooks have run.
      if (refused.length > 0) (errors as GraphQLError[]).splice(0, errors.length, ...refused);
    },

    async willSendResponse({ response: { http } }) {
      if (!http) return;
      if (refused.length > 0) http.status = 200;
      if (!http.headers.has('content-language'))
        http.headers.set('content-language', localizer.contentLanguage(context));
      // Apollo's integrations overwrite the `Vary: Origin` that a CORS middleware has set before them.
      const names = request.http?.headers.has('origin') ? `${VARY}, Origin` : VARY;
      http.headers.set('vary', addToVary(http.headers.get('vary'), names));
    },
  };
}

/**
 * Negotiates each request's locale, and reports variables that graphql-js rejects in the localized error. It takes its
 * settings from the schema that `localizeSchema` returned.
 */
export function localizedInputPlugin(): ApolloServerPlugin {
  return {
    async serverWillStart({ schema }) {
      localizerOf(schema).assertCovers(schema);
    },
    async requestDidStart(requestContext) {
      return listen(requestContext);
    },
  };
}
