import type { i18n as I18next } from 'i18next';
import { patternTags } from '../../messages/catalogPattern.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { isStarted, loadCatalogs } from '../../messages/loading/loadCatalogs.js';
import { WaitBudget } from '../../messages/loading/WaitBudget.js';
import { compileOrWarn } from '../../basics/compilePattern.js';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import { boundedCache } from '../../basics/boundedCache.js';
import { warnOnce } from '../../basics/schemaMistake.js';
import type { Settings } from '../options.js';

const compiledPatterns = boundedCache<RegExp>(1000);

/** Thrown out of the synchronous walk when it needs a catalog, so that it can be run again once that has loaded. */
export class StillLoading extends Error {
  constructor(readonly loading: Promise<unknown>) {
    super('A catalog is still loading.');
  }
}

/** The catalogs of one execution, loaded when they are first needed. A later event tries a failed backend again. */
export class Catalogs {
  private opened: MaybePromise<CatalogWording> | undefined;
  private readonly locales = new Map<string, MaybePromise<CatalogWording>>();
  private readonly patterns = new Map<string, RegExp>();
  private readonly waitBudget = new WaitBudget();
  private own: I18next | undefined;

  constructor(
    private readonly settings: Settings,
    readonly language: string,
    /** Gives the application's own i18next instance, if it has one. */
    private readonly getInstance: () => MaybePromise<I18next | undefined>,
    private readonly otherLanguages?: readonly string[],
  ) {}

  wording(): MaybePromise<CatalogWording> {
    return (this.opened ??= this.open());
  }

  /** The wording, once the patterns of a locale are loaded too. */
  wordingWith(locale: string): MaybePromise<CatalogWording> {
    let wording = this.locales.get(locale);
    if (!wording) {
      wording = andThen(this.wording(), (opened) =>
        andThen(this.own && loadCatalogs(this.own, patternTags(locale), this.waitBudget), () => {
          this.locales.set(locale, opened);
          return opened;
        }),
      );
      this.locales.set(locale, wording);
    }
    return wording;
  }

  /** The pattern of a `patternKey`. It throws `StillLoading` if the locale's catalog has not loaded yet. */
  pattern(key: string, locale: string): RegExp {
    const known = this.patterns.get(`${locale} ${key}`);
    if (known) return known;
    const wording = this.wordingWith(locale);
    if (isPromise(wording)) throw new StillLoading(wording);
    const source = wording.pattern(key, locale);
    if (source === undefined) {
      throw new Error(`No pattern "${key}" for the locale ${locale}. Add it to the validation catalog of that locale.`);
    }
    const pattern = compiledPatterns(source, () =>
      compileOrWarn(source, (problem) => warnOnce('LOCALIZED_INPUT_CATALOG', `Key ${key} for ${locale}`, problem)),
    );
    this.patterns.set(`${locale} ${key}`, pattern);
    return pattern;
  }

  private open(): MaybePromise<CatalogWording> {
    const { resources, defaultLocale } = this.settings;
    return andThen(this.getInstance(), (own) => {
      this.own = own;
      if (own && !isStarted(own)) {
        throw new Error('The i18next instance of the option i18n is not initialized. Call its init().');
      }
      const instances = [own, resources].filter((instance) => instance !== undefined);
      const wording = new CatalogWording(this.language, instances, defaultLocale, this.otherLanguages);
      return andThen(own && loadCatalogs(own, wording.tiers.flat(), this.waitBudget), () => wording);
    });
  }
}
