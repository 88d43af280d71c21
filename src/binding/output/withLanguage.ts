import { fallbackTiers, languageChain } from '../../locale/languageChain.js';
import { andThen } from '../../basics/maybePromise.js';
import { boundedCache } from '../../basics/boundedCache.js';
import { listedLocale } from '../../text/resolveLocale.js';
import type { ExecutionOf, Resolver } from '../request/wrapResolver.js';
import { mapResult } from './mapResult.js';

/** The keys to try, for the request's language and then for its fallbacks. */
interface Keys {
  readonly own: readonly string[];
  readonly fallback: readonly string[];
}

const keysByLanguage = boundedCache<Keys>(500);

/**
 * Lists the ways in which a tag may be spelled as a key. Column names cannot hold a hyphen, and some databases fold
 * their case.
 */
function spellings(tag: string): string[] {
  return [...new Set([tag, tag.replaceAll('-', '_')].flatMap((key) => [key, key.toLowerCase()]))];
}

function keysFor(language: string, defaultLocale: string): Keys {
  return keysByLanguage(`${language} ${defaultLocale}`, () => ({
    own: languageChain(language).own.flatMap(spellings),
    fallback: fallbackTiers([language, defaultLocale, 'en']).flat().flatMap(spellings),
  }));
}

function isTranslations(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || value instanceof Error) return false;
  return !(Symbol.iterator in value) && !(Symbol.asyncIterator in value);
}

function firstText(holder: object, prefix: string, keys: readonly string[]): unknown {
  for (const key of keys) {
    const text: unknown = Reflect.get(holder, prefix + key);
    if ((typeof text === 'string' && text !== '') || Array.isArray(text)) return text;
  }
  return undefined;
}

/**
 * Picks the text in the request's language. Failing that it takes the plain text, then a fallback language, then any
 * language.
 */
function pick(holder: object, prefix: string, { own, fallback }: Keys, plain?: unknown): unknown {
  const present = (): string[] =>
    Object.keys(holder)
      .flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
      // `id` is Indonesian, but is more often a row's key.
      .filter((tag) => tag !== 'id' && listedLocale(tag));
  const text = firstText(holder, prefix, own) ?? (plain || firstText(holder, prefix, fallback));
  return text ?? firstText(holder, prefix, present()) ?? plain;
}

/** `@multilingual`: picks from a result such as `{ de, fr }`, or from the parent's `name_de` and `name_fr`. */
export function withLanguage(resolve: Resolver, depth: number, executionOf: ExecutionOf): Resolver {
  return (source, args, context, info) => {
    const { state, settings } = executionOf(context, info);
    const keys = keysFor(state.settleLocale().language, settings.defaultLocale);
    const translate = (value: unknown): unknown => (isTranslations(value) ? pick(value, '', keys) : value);
    return andThen(resolve(source, args, context, info), (value) => {
      const inParent = !isTranslations(value) && !(value instanceof Error) && isTranslations(source);
      return mapResult(inParent ? pick(source, `${info.fieldName}_`, keys, value) : translate(value), depth, translate);
    });
  };
}
