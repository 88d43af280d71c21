import type { GraphQLResolveInfo } from 'graphql';
import { rootParseSettings } from '../../rules/model/parseSettings.js';
import { isForProgram } from '../../rules/model/scalar.js';
import type { Execution } from '../request/Execution.js';

/** What `localeOf` returns. */
export interface SettledLocale {
  /** A BCP 47 tag, which `Intl` takes. Under the locale `canonical`, it is the locale that would hold without that. */
  readonly locale: string;
  /** The language that messages are asked for in. */
  readonly language: string;
  /** The user's time zone, if it is known. */
  readonly timeZone: string | undefined;
  /** Whether this field's values are read and written as canonical text. */
  readonly canonical: boolean;
}

/** The request's locale and zone, with the `@localized` of the resolver's own field and of the fields above it. */
export function settledLocale(
  execution: Execution,
  { path, parentType, fieldName }: GraphQLResolveInfo,
): SettledLocale {
  const { state } = execution;
  const own = state.compiled.localeOverrides.get(`${parentType.name}.${fieldName}`);
  const settings = rootParseSettings(execution, { ...execution.localeOverrides?.at(path), ...own });
  const { locale, localeMode, timeZone = execution.timeZone } = settings;
  return { locale, language: state.settleLocale().language, timeZone, canonical: isForProgram(localeMode) };
}
