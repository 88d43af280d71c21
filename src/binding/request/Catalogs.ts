import type { i18n as I18next } from 'i18next';
import { CatalogWording, patternTags } from '../../messages/CatalogWording.js';
import { loadCatalogs, whenReady } from '../../messages/loadCatalogs.js';
import { andThen, isPromise, type MaybePromise } from '../../basics/maybePromise.js';
import { boundedCache } from '../../basics/boundedCache.js';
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

/** The catalogs of one request, loaded when they are first needed. */
export class Catalogs {
  private opened: MaybePromise<CatalogWording> | undefined;
  private readonly locales = new Map<string, MaybePromise<CatalogWording>>();
  private own: I18next | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly language: string,
    private readonly context: unknown,
  ) {}

  wording(): MaybePromise<CatalogWording> {
    return (this.opened ??= this.open());
  }

  /** The wording, once the patterns of a locale are loaded too. */
  wordingWith(locale: string): MaybePromise<CatalogWording> {
    let wording = this.locales.get(locale);
    if (!wording) {
      wording = andThen(this.wording(), (opened) =>
        andThen(this.own && loadCatalogs(this.own, patternTags(locale)), () => {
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
    const wording = this.wordingWith(locale);
    if (isPromise(wording)) throw new StillLoading(wording);
    const source = wording.pattern(key, locale);
    if (source !== undefined) return compiled(source, () => new RegExp(source));
    throw new Error(`No pattern "${key}" for the locale ${locale}. Add it to the validation catalog of that locale.`);
  }

  private open(): MaybePromise<CatalogWording> {
    const { i18n, resources, defaultLocale } = this.settings;
    return andThen(typeof i18n === 'function' ? i18n(this.context) : i18n, (given) => {
      const own = (this.own = (given ?? undefined) as I18next | undefined);
      return andThen(own && whenReady(own), () => {
        const instances = [own, resources].filter((instance) => instance !== undefined);
        const wording = new CatalogWording(this.language, instances, defaultLocale);
        return andThen(own && loadCatalogs(own, wording.tiers.flat()), () => wording);
      });
    });
  }
}
