import type { i18n as I18next } from 'i18next';
import { spelled, type Namespace } from './catalogs.js';
import type { Placeholders, Shown } from './wording.js';

/** Text of these characters means nothing to i18next, whatever its prefixes are, and may go through its formatters. */
const INERT = /^[\p{L}\p{M}\p{N}\p{Zs}.,-]*$/u;
/** Private-use characters, which no catalog and no formatter touches. */
const STAND_IN = /\uf8f0(\d+)\uf8f1/g;

/**
 * Has i18next make the sentence, with the application's nesting, formatters and post-processors. Users' text is put in
 * afterwards, since i18next would find `{{label}}` inside a value that it has already placed.
 */
export function translate(
  instance: I18next,
  tags: readonly string[],
  namespace: Namespace,
  key: string,
  names: Iterable<string>,
  values: Placeholders,
): string {
  const withheld: string[] = [];
  const pass = ({ text, number }: Shown): unknown => {
    const safe = INERT.test(text) ? text : `\uf8f0${withheld.push(text) - 1}\uf8f1`;
    return number === undefined
      ? safe
      : { toString: () => safe, [Symbol.toPrimitive]: (hint: string) => (hint === 'number' ? number : safe) };
  };
  const replace: Record<string, unknown> = {};
  for (const name of names) {
    const shown = values(name);
    if (shown) replace[name] = pass(shown);
  }
  const lngs = tags.map((tag) => spelled(instance, tag));
  const lookup = { lng: lngs[0], lngs, ns: namespace, interpolation: { escapeValue: false } };
  const text: string = instance.t(key, {
    ...lookup,
    nsSeparator: key.includes(':') ? false : undefined,
    // A nested `$t(key)` gets these as its only options, and would else be looked up in the instance's own language.
    replace: { ...lookup, ...replace },
    returnDetails: false,
  });
  return withheld.length === 0
    ? text
    : text.replace(STAND_IN, (standIn, index: string) => withheld[Number(index)] ?? standIn);
}
