import type { i18n as I18next } from 'i18next';
import { languageChain } from '../../locale/languageChain.js';
import { BUNDLED } from '../../messages/bundled.js';
import { patternTags } from '../../messages/catalogPattern.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { isStarted, loadCatalogs } from '../../messages/loading/loadCatalogs.js';
import { Patience } from '../../messages/loading/Patience.js';
import { compileLeniently } from '../../basics/compilePattern.js';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import { boundedCache } from '../../basics/boundedCache.js';
import { warnOnce } from '../../basics/schemaMistake.js';
import type { Settings } from '../options.js';

const compiled = boundedCache<RegExp>(1000);

/** Thrown out of a synchronous check that needs a catalog, so that it can be run again once that is there. */
class StillLoading extends Error {
  constructor(readonly loading: PromiseLike<unknown>) {
    super('A catalog is still loading.');
  }
}

/** Runs a check that has no side effects, and waits only if it turns out to need a pattern that is not loaded yet. */
export function withPatterns<Result>(check: () => Result): MaybePromise<Result> {
  try {
    return check();
  } catch (error) {
    if (error instanceof StillLoading) return andThen(error.loading, () => withPatterns(check));
    throw error;
  }
}

const bundledLanguages = boundedCache<string | undefined>(1000);

function findBundled(language: string): string | undefined {
  const { parents } = languageChain(language);
  return parents.some((tag) => tag in BUNDLED) ? parents[0] : undefined;
}

/** The tag for `Content-Language` if the language is bundled, which takes no catalog to tell. */
export function bundledLanguage(language: string): string | undefined {
  return bundledLanguages(language, findBundled);
}

/** The catalogs of one request, loaded when they are first needed. */
export class Catalogs {
  private opened: MaybePromise<CatalogWording> | undefined;
  private readonly locales = new Map<string, MaybePromise<CatalogWording>>();
  private readonly patterns = new Map<string, RegExp>();
  private readonly patience = new Patience();
  private own: I18next | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly language: string,
    private readonly context: unknown,
  ) {}

  wording(): MaybePromise<CatalogWording> {
    return (this.opened ??= this.open());
  }

  /**
   * The language that the messages are really in. It never fails: the fields that need the catalogs report why those could not be had.
   */
  messageLanguage(): MaybePromise<string> {
    const { resources, defaultLocale } = this.settings;
    const withoutOwn = (): string =>
      new CatalogWording(this.language, resources ? [resources] : [], defaultLocale).messageLanguage;
    try {
      const language = andThen(this.wording(), (wording) => wording.messageLanguage);
      return isPromise(language) ? Promise.resolve(language).catch(withoutOwn) : language;
    } catch {
      return withoutOwn();
    }
  }

  /** The wording, once the patterns of a locale are loaded too. */
  wordingWith(locale: string): MaybePromise<CatalogWording> {
    let wording = this.locales.get(locale);
    if (!wording) {
      wording = andThen(this.wording(), (opened) =>
        andThen(this.own && loadCatalogs(this.own, patternTags(locale), this.patience), () => {
          this.locales.set(locale, opened);
          return opened;
        }),
      );
      this.locales.set(locale, wording);
    }
    return wording;
  }

  /** To be called inside `withPatterns`. */
  pattern(key: string, locale: string): RegExp {
    const known = this.patterns.get(`${locale} ${key}`);
    if (known) return known;
    const wording = this.wordingWith(locale);
    if (isPromise(wording)) throw new StillLoading(wording);
    const source = wording.pattern(key, locale);
    if (source === undefined) {
      throw new Error(`No pattern "${key}" for the locale ${locale}. Add it to the validation catalog of that locale.`);
    }
    const pattern = compiled(source, () =>
      compileLeniently(source, (problem) => warnOnce('LOCALIZED_INPUT_CATALOG', `Key ${key} for ${locale}`, problem)),
    );
    this.patterns.set(`${locale} ${key}`, pattern);
    return pattern;
  }

  private open(): MaybePromise<CatalogWording> {
    const { i18n, resources, defaultLocale } = this.settings;
    return andThen(typeof i18n === 'function' ? i18n(this.context) : i18n, (given) => {
      const own = (this.own = (given ?? undefined) as I18next | undefined);
      if (own && !isStarted(own)) {
        throw new Error('The i18next instance of the option i18n is not initialized. Call its init().');
      }
      const instances = [own, resources].filter((instance) => instance !== undefined);
      const wording = new CatalogWording(this.language, instances, defaultLocale);
      return andThen(own && loadCatalogs(own, wording.tiers.flat(), this.patience), () => wording);
    });
  }
}
