import type { GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import type { MaybePromise } from '../basics/maybePromise.js';
import type { LocaleHints } from '../locale/localeHints.js';
import type { Values } from '../rules/model/plan.js';
import type { CompiledSchema } from './CompiledSchema.js';
import type { Operation } from './document/Operation.js';
import type { ReadInputOptions, ReadInputResult } from './inputReader.js';
import type { SourceRefusal } from './operation/checkSource.js';
import type { LookAhead } from './operation/lookAhead.js';
import type { OperationGuard } from './operation/OperationGuard.js';
import type { SettledLocale } from './operation/settledLocale.js';

/**
 * What a localized schema offers to the other entry points. They reach everything through it, since an application may
 * have loaded them from another copy of the package.
 */
export interface Localizer extends CompiledSchema {
  /** The request headers that can change a response. */
  readonly vary: readonly string[];
  /** Refuses a document that nests so deeply that the parser would overflow its stack. */
  checkSource(source: string, hintsOf: () => LocaleHints): SourceRefusal | undefined;
  /** Makes an operation's state, and leaves it for the resolvers on `holder`: the context, or the definition. */
  begin(operation: Operation, holder: object): OperationGuard;
  readArguments(args: Values, lookAhead: LookAhead): MaybePromise<Values>;
  readInput(typeName: string, values: unknown, options: ReadInputOptions): Promise<ReadInputResult<unknown>>;
  localeOf(context: unknown, info: GraphQLResolveInfo): SettledLocale;
  /** Fails if inputs have been added since the schema was localized. */
  assertCovers(schema: GraphQLSchema): void;
  /** Returns the `Content-Language` of a response that had no operation to execute. */
  contentLanguage(context: unknown): MaybePromise<string>;
}

/**
 * Stores the localizer on the schema. It is wrapped in a function, which tools that merge or copy `extensions` leave
 * whole.
 */
export function attachLocalizer(schema: GraphQLSchema, localizer: Localizer): void {
  schema.extensions = { ...schema.extensions, localizedInput: () => localizer };
}

export function findLocalizer(schema: GraphQLSchema): Localizer | undefined {
  return (schema.extensions.localizedInput as (() => Localizer) | undefined)?.();
}

export function localizerOf(schema: GraphQLSchema): Localizer {
  const localizer = findLocalizer(schema);
  if (localizer) return localizer;
  throw new Error('This schema is not localized. Pass the schema that localizeSchema(schema) returns.');
}
