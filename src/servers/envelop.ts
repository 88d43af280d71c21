import type { Plugin } from '@envelop/core';
import type { ExecutionArgs, GraphQLSchema } from 'graphql';
import { andThen, type MaybePromise } from '../basics/maybePromise.js';
import { localizerOf, type Localizer } from '../binding/Localizer.js';
import { HINTS } from '../locale/chooseLocale.js';
import { envelopHints, type ServerContext } from './envelopHints.js';
import { checkedVary, type PluginOptions } from './responseHeaders.js';
import { runGuarded } from './runGuarded.js';
import { YogaResponses } from './YogaResponses.js';

type Run = (args: ExecutionArgs) => MaybePromise<object>;

/**
 * Returns the plugin for GraphQL Yoga and other Envelop servers. It negotiates each request's locale, runs the early
 * check, and reports variables that the executor rejects in the localized error. It takes its settings from the
 * localized schema.
 *
 * @example
 * const yoga = createYoga({ schema: localizeSchema(schema), plugins: [useLocalizedInput()] });
 */
export function useLocalizedInput(options: PluginOptions = {}): Plugin {
  let latest: Localizer | undefined;
  const responses = new YogaResponses(() => latest?.vary ?? [], checkedVary(options));

  /**
   * Wraps the executor in an `OperationGuard`. We wrap the function instead of hooking its result, so that every other
   * plugin sees the localized errors.
   */
  function withGuard(run: Run, context: ServerContext, holder?: object): Run {
    Object.assign(context, { [HINTS]: envelopHints(context) });
    return (args) => {
      const { request } = context;
      // A WebSocket's request is not answered here, and its operations are no batch.
      const batch = holder && responses.answers(request) ? request : undefined;
      const { guard, result } = runGuarded(run, args, holder, batch);
      if (!responses.answers(request)) return result;
      const { vary, contentLanguage } = localizerOf(args.schema);
      return andThen(result, (own) =>
        andThen(guard?.contentLanguage() ?? contentLanguage(context), (language) =>
          responses.withMetadata(request, own, { language, vary, refused: guard?.refused ?? false }),
        ),
      );
    };
  }

  return {
    ...responses.hooks,
    onSchemaChange({ schema }: { schema: GraphQLSchema }) {
      latest = localizerOf(schema);
      latest.assertCovers(schema);
    },
    onParse({ params: { source }, context }) {
      const text: string = typeof source === 'string' ? source : source.body;
      const refusal = latest?.checkSource(text, () => envelopHints(context));
      if (!latest || !refusal) return;
      const { request }: ServerContext = context;
      if (request) responses.add(request, { language: refusal.language, vary: latest.vary, refused: true });
      // Thrown before the parser runs, since Yoga would cache the parser's error in the first client's language.
      throw refusal.error;
    },
    onExecute({ executeFn, setExecuteFn, context }) {
      setExecuteFn(withGuard(executeFn, context, context));
    },
    onSubscribe({ subscribeFn, setSubscribeFn, context }) {
      // The state is not left on the context here, because a connection's context may outlive the operation and serve
      // other operations meanwhile.
      setSubscribeFn(withGuard(subscribeFn, context));
    },
  };
}
