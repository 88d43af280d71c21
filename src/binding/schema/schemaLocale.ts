import { warnOnce } from '../../basics/schemaMistake.js';
import type { LocaleChoice } from '../../locale/chooseLocale.js';
import { isCanonical } from '../../locale/isCanonical.js';
import { BUNDLED } from '../../messages/bundled.js';
import { UNDETERMINED } from '../../rules/model/parseSettings.js';
import { CANONICAL, canonicalTag, listedLocale, resolveLocale } from '../../text/resolveLocale.js';

/** Tells the operator that this runtime cannot read a locale that the application or its users rely on. */
function warnAboutRuntime(locale: string): void {
  const problem =
    'This runtime has no real data for it, so text in that locale is read only if it has one meaning everywhere. ' +
    "Run the server on a runtime with all of ICU's data, such as Node.";
  warnOnce('LOCALIZED_INPUT_RUNTIME', `Locale ${locale}`, problem);
}

/**
 * Resolves a locale that the schema or an option names, or gives `undefined` if it is a mistake. A locale that the
 * runtime lists without real data must not keep the server from starting. It becomes `UNDETERMINED`, with a warning.
 */
export function schemaLocale(tag: string): string | undefined {
  if (isCanonical(tag)) return CANONICAL;
  const [listed, resolved] = [listedLocale(tag), resolveLocale(tag)];
  if (listed === undefined || resolved) return resolved;
  warnAboutRuntime(listed);
  return UNDETERMINED;
}

/** Warns if a request is in a bundled language that the runtime cannot serve, and gives the choice back. */
export function warnIfUnserved(choice: LocaleChoice): LocaleChoice {
  const language = choice.unserved && canonicalTag(choice.unserved)?.split('-')[0];
  if (language && language in BUNDLED && !resolveLocale(language)) warnAboutRuntime(language);
  return choice;
}
