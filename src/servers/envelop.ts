import type { Plugin } from '@envelop/core';
import { getOperationAST, type ExecutionArgs, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { localizerOf } from '../binding/Localizer.js';
import { HINTS } from '../locale/chooseLocale.js';
import { addToVary, VARY } from '../locale/localeHints.js';
import { andThen, type MaybePromise } from '../basics/maybePromise.js';
import { envelopHints, type ServerContext } from './envelopHints.js';
import { rejectsVariables } from './rejectsVariables.js';

type Result = ExecutionResult | AsyncIterable<unknown>;
type Run = (args: ExecutionArgs) => MaybePromise<Result>;

/** Yoga's hook. Other Envelop servers make their own responses. */
interface ResponseHook {
  onResponse(event: { readonly request: object; readonly response: { readonly headers: Headers } }): void;
}

/**
 * Negotiates each request's locale, and reports variables that the executor rejects in the localized error. It takes
 * its settings from the schema that `localizeSchema` returned.
 */
export function useLocalizedInput(): Plugin {
  const languages = new WeakMap<object, string>();
  let latest: GraphQLSchema | undefined;

  /** Wrapping the function, and not hooking its result, lets every other plugin see the localized errors. */
  function guard(run: Run, { schema }: ExecutionArgs, context: ServerContext): Run {
    const localizer = localizerOf(schema);
    Object.assign(context, { [HINTS]: envelopHints(context) });
    if (typeof context.request === 'object') languages.set(context.request, localizer.contentLanguage(context));

    return (args) => {
      const { document, operationName, variableValues } = args;
      const definition = getOperationAST(document, operationName);
      if (!definition) return run(args);
      const operation = { schema, document, definition, variables: variableValues ?? {}, context };
      const explain = (result: Result): MaybePromise<Result> =>
        'errors' in result && rejectsVariables(result.errors)
          ? andThen(localizer.checkAll(operation), (errors) => (errors.length > 0 ? { errors } : result))
          : result;
      return andThen(localizer.checkBefore(operation), (errors) =>
        errors.length > 0 ? { errors } : andThen(run(args), explain),
      );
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
    onExecute({ executeFn, setExecuteFn, args, context }) {
      setExecuteFn(guard(executeFn, args, context));
    },
    onSubscribe({ subscribeFn, setSubscribeFn, args, context }) {
      setSubscribeFn(guard(subscribeFn, args, context));
    },
    onResponse({ request, response: { headers } }) {
      const language = languages.get(request);
      if (language === undefined) return;
      if (!headers.has('content-language')) headers.set('content-language', language);
      headers.set('vary', addToVary(headers.get('vary'), VARY));
    },
  };
  return plugin;
}
