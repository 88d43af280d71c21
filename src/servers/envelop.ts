import type { Plugin } from '@envelop/core';
import type { ExecutionArgs, GraphQLSchema } from 'graphql';
import { andThen, type MaybePromise } from '../basics/maybePromise.js';
import { localizerOf } from '../binding/Localizer.js';
import { HINTS } from '../locale/chooseLocale.js';
import { envelopHints, type ServerContext } from './envelopHints.js';
import { addToVary, type PluginOptions } from './responseHeaders.js';
import { runGuarded } from './runGuarded.js';

type Run = (args: ExecutionArgs) => MaybePromise<object>;

/** Yoga's hook. Other Envelop servers make their own responses. */
interface ResponseHook {
  onResponse(event: { readonly request: object; readonly response: { readonly headers: Headers } }): MaybePromise<void>;
}

/**
 * Negotiates each request's locale, and reports variables that the executor rejects in the localized error. It takes
 * its settings from the schema that `localizeSchema` returned.
 */
export function useLocalizedInput({ vary = [] }: PluginOptions = {}): Plugin {
  const served = new WeakMap<object, { readonly schema: GraphQLSchema; language(): MaybePromise<string> }>();
  let latest: GraphQLSchema | undefined;

  /** Wrapping the function, and not hooking its result, lets every other plugin see the localized errors. */
  function guarded(run: Run, context: ServerContext, holder?: object): Run {
    Object.assign(context, { [HINTS]: envelopHints(context) });
    return (args) => {
      const { schema } = args;
      const { guard, result } = runGuarded(run, args, holder);
      const language = (): MaybePromise<string> =>
        guard?.contentLanguage() ?? localizerOf(schema).contentLanguage(context);
      if (typeof context.request === 'object') served.set(context.request, { schema, language });
      return result;
    };
  }

  const plugin: Plugin & ResponseHook = {
    onSchemaChange({ schema }: { schema: GraphQLSchema }) {
      localizerOf(schema).assertCovers(schema);
      latest = schema;
    },
    onParse({ params: { source }, context }) {
      const text: string = typeof source === 'string' ? source : source.body;
      // Thrown before the parser runs, since Yoga would cache the parser's error in the first client's language.
      const error = latest && localizerOf(latest).checkSource(text, () => envelopHints(context));
      if (error) throw error;
    },
    onExecute({ executeFn, setExecuteFn, context }) {
      setExecuteFn(guarded(executeFn, context, context));
    },
    onSubscribe({ subscribeFn, setSubscribeFn, context }) {
      // A connection's context may outlive the operation, and serve others meanwhile.
      setSubscribeFn(guarded(subscribeFn, context));
    },
    onResponse({ request, response: { headers } }) {
      const operation = served.get(request);
      if (!operation) return;
      headers.set('vary', addToVary(headers.get('vary'), [...localizerOf(operation.schema).vary, ...vary]));
      if (headers.has('content-language')) return;
      return andThen(operation.language(), (language) => headers.set('content-language', language));
    },
  };
  return plugin;
}
