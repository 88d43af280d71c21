import type { Namespace, CatalogRef } from './catalogs.js';
import { isolate } from './direction.js';
import { joined, numberShownAs, pluralNames } from './standardTemplate.js';
import type { Placeholders, PlaceholderValue } from './wording.js';

/** A text that one of the application's catalogs has. */
export interface CatalogEntry extends CatalogRef {
  readonly namespace: Namespace;
  readonly key: string;
  readonly template: string;
}

/** What a text is filled with. */
interface Interpolation {
  readonly names: readonly string[];
  readonly values: Placeholders;
  /** The text with those that it nests, as the catalog has them. */
  readonly source: string;
}

/** Text of these characters means nothing to i18next, whatever its prefixes are, and may go through its formatters. */
const INERT = /^[\p{L}\p{M}\p{N}\p{Zs}.,-]*$/u;
/** Private-use characters, which no catalog and no formatter touches. */
const MARKER = /\uf8f0(\d+)\uf8f1/g;
/** The placeholders that `Intl` takes as options, as in `{{min, currency}}`. */
const FORMAT_OPTIONS = new Set(['currency', 'unit']);

/** The words in `$t(key_{{name}})` and `$t(key, { "count": {{count}} })`, where a value must stay exactly as it is. */
const nestedWords = (source: string): string[] =>
  source
    .match(/\$t\(.*?\)/gs)
    ?.join()
    .match(/[\w.]+/g) ?? [];
/** The names in `{{name, format}}` and in ICU's `{name, select, …}`, which need to see the value. */
const formattedWords = (source: string): string[] => source.match(/[\w.]+(?=\s*,)/g) ?? [];

/**
 * i18next keeps a formatter for good under the JSON of its options, and spreads the placeholders' values into those.
 * This `toJSON` is spread with them, and leaves out the values and the languages, both of which clients choose.
 */
function formatterKey(names: readonly string[]): (this: object) => object {
  const leftOut = new Set(['replace', 'lngs', 'toJSON', ...names.filter((name) => !FORMAT_OPTIONS.has(name))]);
  return function () {
    return Object.fromEntries(Object.entries(this).filter(([name]) => !leftOut.has(name)));
  };
}

/**
 * Has i18next make the sentence, with the application's nesting, formatters and post-processors. Users' text is put in
 * afterwards, since i18next would find `{{label}}` inside a value that it has already placed.
 */
export function translate(
  { instance, tag, spelling, namespace, key, template }: CatalogEntry,
  fallbacks: readonly string[],
  { names, values, source }: Interpolation,
): string {
  const withheld: string[] = [];
  const pluralArguments = pluralNames(template);
  const nested = nestedWords(source);
  const isInspected = (name: string): boolean =>
    [...FORMAT_OPTIONS, ...nested, ...formattedWords(source)].includes(name);
  const finalTexts = new Set<string>();
  let isolates = false;
  const prepare = (name: string, { text, number, isolated }: PlaceholderValue): unknown => {
    isolates ||= isolated !== undefined;
    const isPassedAsIs = INERT.test(text) && (isolated === undefined || isInspected(name));
    const safe = isPassedAsIs ? text : `\uf8f0${withheld.push(isolated ?? text) - 1}\uf8f1`;
    if (!isPassedAsIs || nested.includes(name)) finalTexts.add(safe);
    return number === undefined ? safe : numberShownAs(safe, number, pluralArguments.includes(name));
  };
  const replace: Record<string, unknown> = {};
  for (const name of new Set(names)) {
    const value = values(name);
    if (value) replace[name] = prepare(name, value);
  }
  // i18next escapes a value after it has formatted it, so that is where a formatter's result can be isolated.
  const escape = (text: string): string => (finalTexts.has(text) ? text : isolate(text));
  const interpolation = isolates ? { escapeValue: true, escape } : { escapeValue: false };
  const lookup = { lng: tag, lngs: [spelling, ...fallbacks], ns: namespace, interpolation };
  const parts: unknown = instance.t(key, {
    ...lookup,
    nsSeparator: key.includes(':') ? false : undefined,
    // A nested `$t(key)` gets these as its only options, and would else be looked up in the instance's own language.
    replace: { ...lookup, ...replace, toJSON: formatterKey(Object.keys(replace)) },
    returnDetails: false,
  });
  return joined(parts).replace(MARKER, (marker, index: string) => withheld[Number(index)] ?? marker);
}
