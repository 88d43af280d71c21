// Fills an application's text through i18next, so that its nesting, formatters and post-processors apply.
//
// i18next would expand a `{{label}}` or a `$t(…)` inside a value that it has already inserted, and values can be users'
// text. So whatever could mean something to i18next is replaced by a marker, and is put back in the finished message.
import type { i18n as I18next } from 'i18next';
import type { Namespace, CatalogRef } from './catalogs.js';
import { isolate } from './direction.js';
import { dropDoubledStops } from './fullStops.js';
import { hasFormatPlugin, joined, numberShownAs, pluralNames, standardTemplate } from './standardTemplate.js';
import type { Placeholders, PlaceholderValue } from './wording.js';

/** A text in one of the application's catalogs. */
export interface CatalogEntry extends CatalogRef {
  readonly namespace: Namespace;
  readonly key: string;
  readonly template: string;
}

/** The placeholders to fill in a text. */
interface Interpolation {
  readonly names: readonly string[];
  readonly values: Placeholders;
  /** The text and the texts that it nests, as the catalog has them. */
  readonly source: string;
}

/** Matches a character that could mean something to i18next or to a post-processor, whatever their options are. */
const SPECIAL = /[^\p{L}\p{M}\p{N}\p{Zs}.,-]/gu;
/** A marker is an index between two private-use characters, which no catalog contains and formatters leave alone. */
const MARKER = /\uf8f0(\d+)\uf8f1/g;
/** The placeholders that `Intl` takes as options, as in `{{min, currency}}`. */
const FORMAT_OPTIONS = new Set(['currency', 'unit']);

const isPlain = (text: string): boolean => text.search(SPECIAL) < 0;

/** Lists the words inside `$t(key_{{name}})` and `$t(key, { "count": {{count}} })`, where a value is part of the call. */
const nestedWords = (source: string): string[] =>
  source
    .match(/\$t\(.*?\)/gs)
    ?.join()
    .match(/[\w.]+/g) ?? [];

/** Lists the words before a comma. They include the names in `{{name, format}}` and in ICU's `{name, select, …}`. */
const wordsBeforeComma = (source: string): string[] => source.match(/[\w.]+(?=\s*,)/g) ?? [];

/** Lists the placeholders that one of i18next's formatters is applied to. */
function formattedNames(instance: I18next, source: string, tag: string): string[] {
  if (hasFormatPlugin(instance)) return [];
  return standardTemplate(instance, source, tag).match(/(?<=\{\{-? ?)[\w.]+(?= ?,)/g) ?? [];
}

/** Returns the characters with which a placeholder, a nested call or a marker could be written for this instance. */
function delimitersOf({ options: { interpolation = {} } }: I18next): string {
  const { prefix = '', suffix = '', nestingPrefix = '' } = interpolation;
  return `{}$\uf8f0\uf8f1${prefix}${suffix}${nestingPrefix}`;
}

/**
 * Returns a `toJSON` that keeps i18next's cache of formatters bounded. i18next caches each formatter for good under the
 * JSON of its options, and spreads the placeholders' values into those options. This `toJSON` is spread along with
 * them, and leaves out the values and the languages, because clients choose both.
 */
function formatterKey(names: readonly string[]): (this: object) => object {
  const leftOut = new Set(['replace', 'lngs', 'toJSON', ...names.filter((name) => !FORMAT_OPTIONS.has(name))]);
  return function () {
    return Object.fromEntries(Object.entries(this).filter(([name]) => !leftOut.has(name)));
  };
}

/** Has i18next fill a catalog's text. `fallbacks` are the languages in which a nested text is looked up too. */
export function translate(
  { instance, tag, spelling, namespace, key, template }: CatalogEntry,
  fallbacks: readonly string[],
  { names, values, source }: Interpolation,
): string {
  const hidden: string[] = [];
  const hide = (text: string): string => `\uf8f0${hidden.push(text) - 1}\uf8f1`;
  const restore = (text: string): string =>
    text.replace(MARKER, (marker, index: string) => hidden[Number(index)] ?? marker);

  const nested = nestedWords(source);
  const inspected = [...FORMAT_OPTIONS, ...nested, ...wordsBeforeComma(source)];
  const formatted = formattedNames(instance, source, tag);
  const delimiters = delimitersOf(instance);
  /** The texts that `escape` must leave as they are. */
  const finalTexts = new Set<string>();
  const inserted: string[] = [];
  let isolates = false;

  function final(text: string): string {
    finalTexts.add(text);
    return text;
  }

  /** Hides as little of a value as is safe if a formatter or a nested call needs to see it, and otherwise all of it. */
  function protect(name: string, { text, isolated }: PlaceholderValue): string {
    if (nested.includes(name)) return final(isPlain(text) ? text : (isolated ?? text).replace(SPECIAL, hide));
    if (formatted.includes(name))
      return text.replace(SPECIAL, (char) => (delimiters.includes(char) ? hide(char) : char));
    const isVisible = isPlain(text) && (isolated === undefined || inspected.includes(name));
    return isVisible ? text : final(hide(isolated ?? text));
  }

  /** i18next escapes a value after it has formatted it, so this is where a formatter's result can be protected. */
  function escape(text: string): string {
    if (finalTexts.has(text)) return text;
    const result = isolates ? isolate(restore(text)) : restore(text);
    inserted.push(result);
    return isPlain(result) ? result : final(hide(result));
  }

  const replace: Record<string, unknown> = {};
  for (const name of new Set(names)) {
    const value = values(name);
    if (!value) continue;
    isolates ||= value.isolated !== undefined;
    inserted.push(value.text, value.isolated ?? '');
    const text = protect(name, value);
    replace[name] =
      value.number === undefined ? text : numberShownAs(text, value.number, pluralNames(template).includes(name));
  }
  const interpolation =
    isolates || formatted.length > 0
      ? { escapeValue: true, useRawValueToEscape: false, escape }
      : { escapeValue: false };
  const lookup = { lng: tag, lngs: [spelling, ...fallbacks], ns: namespace, interpolation };
  const parts: unknown = instance.t(key, {
    ...lookup,
    nsSeparator: key.includes(':') ? false : undefined,
    // A nested `$t(key)` gets these as its only options. Without them it would use the instance's own language.
    replace: { ...lookup, ...replace, toJSON: formatterKey(Object.keys(replace)) },
    returnDetails: false,
  });
  return dropDoubledStops(restore(joined(parts)), inserted);
}
