import { boundedCache } from '../../basics/boundedCache.js';
import { andThen, isPromise, recover, type MaybePromise } from '../../basics/maybePromise.js';
import type { LocaleChoice } from '../../locale/chooseLocale.js';
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED } from '../../messages/bundled.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { Catalogs } from '../request/Catalogs.js';
import type { Execution } from '../request/Execution.js';

/**
 * How long a response waits for catalogs that only this header needs. A response with messages has waited for them
 * already. One without must not be held up by a backend that hangs.
 */
const MOST_WAIT_MS = 100;

const bundledLanguages = boundedCache<string | undefined>(1000);

function findBundled(language: string): string | undefined {
  const { parents } = languageChain(language);
  return parents.some((tag) => tag in BUNDLED) ? parents[0] : undefined;
}

/**
 * Returns the language of the messages. It ignores the application's catalogs if they fail or take too long, since the
 * fields that need those catalogs report the cause.
 */
function languageOf(catalogs: Catalogs, withoutOwn: () => string): MaybePromise<string> {
  const language = recover(() => andThen(catalogs.wording(), (wording) => wording.messageLanguage), withoutOwn);
  if (!isPromise(language)) return language;
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(withoutOwn()), MOST_WAIT_MS);
    void language.then(resolve).then(() => clearTimeout(timer));
  });
}

/** The tag for `Content-Language`, which is the language that the messages are really in. It never fails. */
export function contentLanguage(execution: Execution): MaybePromise<string> {
  const { state } = execution;
  const { settings } = state.compiled;
  const { defaultLocale, resources } = settings;
  // If the application's function throws, the fields that need the locale report why.
  const choice = recover(
    () => state.settleLocale(),
    () => undefined,
  ) as LocaleChoice | undefined;
  const { language = defaultLocale, otherLanguages } = choice ?? {};
  return (
    bundledLanguages(language, findBundled) ??
    languageOf(
      choice ? execution.catalogs : new Catalogs(settings, language, () => state.i18n()),
      () => new CatalogWording(language, resources ? [resources] : [], defaultLocale, otherLanguages).messageLanguage,
    )
  );
}
