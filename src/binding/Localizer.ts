import type { GraphQLError, GraphQLSchema } from 'graphql';
import type { LocaleHints } from '../locale/localeHints.js';
import type { Plans } from '../rules/compile/compilePlans.js';
import type { MaybePromise } from '../basics/maybePromise.js';
import type { InputModel } from '../rules/model/model.js';
import type { ReadingSettings } from '../rules/walk/readLocalized.js';
import type { Operation } from './operation/Operation.js';
import type { Settings } from './options.js';

/** What `localizeSchema` compiles at start-up. It holds nothing of any request. */
export interface Compiled {
  readonly settings: Settings & ReadingSettings;
  readonly model: InputModel;
  readonly plans: Plans;
  /** By coordinate, the locales that output fields pin for the fields below them. */
  readonly pins: Map<string, string>;
}

/** What a localized schema offers to the server plugins. */
export interface Localizer extends Compiled {
  /** The error for a document that nests so deeply that the parser would overflow its stack. */
  checkSource(source: string, hintsOf: () => LocaleHints): GraphQLError | undefined;
  /** The errors that must stop an operation before it is executed. */
  checkBefore(operation: Operation): MaybePromise<readonly GraphQLError[]>;
  /** Every input mistake of an operation whose variables graphql-js has rejected. */
  checkAll(operation: Operation): MaybePromise<readonly GraphQLError[]>;
  /** Fails if inputs have been added since the schema was localized. */
  assertCovers(schema: GraphQLSchema): void;
  contentLanguage(context: unknown): string;
}

/** It is kept behind a function, which tools that merge or copy `extensions` leave whole. */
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
