import type { Field } from '../rules/model/plan.js';
import { dropDoubledStops } from './fullStops.js';

/** A value for a placeholder. `number` lets a catalog's own `{{count, number}}` see the number and not its text. */
export interface PlaceholderValue {
  readonly text: string;
  readonly number?: number;
  /** What is inserted in place of `text`, in a message that runs from right to left. */
  readonly isolated?: string;
  /** Set if there is no value to suggest, so that a message which needs this placeholder cannot be shown. */
  readonly isUnavailable?: true;
}

/** Placeholders are filled on demand, since an example takes time to find. */
export type Placeholders = (name: string) => PlaceholderValue | undefined;

/** The texts of one language: i18next on a server, and a form's description in a browser. */
export interface Wording {
  readonly language: string;
  /** The language that the messages are really in: the request's if there are any in it, else the one that stands in. */
  readonly messageLanguage: string;
  /** Whether the messages run from right to left. */
  readonly rightToLeft: boolean;
  label(field: Field): string;
  placeholder(field: Field): string | undefined;
  /** How people know an enum's value: `labels:<Enum>.<VALUE>`, else its name made readable, like its `fellows`. */
  enumLabel(typeName: string, value: string, fellows?: readonly string[]): string;
  /** The message under the first of these keys that a catalog has. */
  message(keys: readonly string[], count: number | undefined, values: Placeholders): string | undefined;
}

/** `{{name}}`, and i18next's `{{- name}}` and `{{name, format}}`. */
const PLACEHOLDER = /\{\{-? ?([\w.]+) ?(?:,[^{}]*)?\}\}/g;

export function placeholdersOf(template: string): string[] {
  return Array.from(template.matchAll(PLACEHOLDER), ([, name = '']) => name);
}

/** Replaces the placeholders that have a text. It makes one pass, so that a text is never taken for a placeholder. */
export function substitute(template: string, textOf: (name: string) => string | undefined): string {
  return template.replace(PLACEHOLDER, (placeholder, name: string) => textOf(name) ?? placeholder);
}

/** Fills a template without i18next. A placeholder that has no value stays as it is written. */
export function fill(template: string, values: Placeholders): string {
  const inserted: string[] = [];
  const message = substitute(template, (name) => {
    const value = values(name);
    const text = value?.isolated ?? value?.text;
    if (text) inserted.push(text);
    return text;
  });
  return dropDoubledStops(message, inserted);
}

/** Names a message in a form's description. */
export function messageId(key: string, count: number | undefined): string {
  return count === undefined ? key : `${key}#${count}`;
}
