import type { GraphQLError } from 'graphql';
import { chooseFromHints } from '../../locale/chooseLocale.js';
import type { LocaleHints } from '../../locale/localeHints.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { report } from '../../messages/report.js';
import { rootParseSettings } from '../../rules/model/parseSettings.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { overflowsParser } from '../document/nesting.js';
import { Execution } from '../request/Execution.js';
import { inputError } from '../request/inputError.js';
import { OperationState } from '../request/OperationState.js';

export interface SourceRefusal {
  readonly error: GraphQLError;
  /** The language of the error's messages. */
  readonly language: string;
}

/** Refuses a document that nests so deeply that the parser would overflow its stack. */
export function checkSource(
  source: string,
  hintsOf: () => LocaleHints,
  compiled: CompiledSchema,
): SourceRefusal | undefined {
  if (!overflowsParser(source)) return undefined;
  const { depth, defaultLocale, resources } = compiled.settings;
  // The locale comes from the request's hints alone, because a server may build its context only after parsing.
  const choice = chooseFromHints(compiled.settings, hintsOf());
  const scope = new Execution(new OperationState(compiled, undefined, choice));
  const wording = new CatalogWording(
    choice.language,
    resources ? [resources] : [],
    defaultLocale,
    choice.otherLanguages,
  );
  const issue = { code: 'tooDeep', params: { depth }, path: [], parseSettings: rootParseSettings(scope) };
  const error = inputError(report([issue], false, wording, scope), wording, scope.locale);
  return { error, language: wording.messageLanguage };
}
