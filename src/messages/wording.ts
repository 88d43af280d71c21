import type { Field, RawIssue } from '../rules/model/plan.js';
import { dropDoubledStops } from './fullStops.js';

/** The value of a placeholder. */
export interface PlaceholderValue {
  readonly text: string;
  /** The number behind `text`, for a formatter such as that in `{{count, number}}`. */
  readonly number?: number;
  /** The text with Unicode isolates, which is inserted instead of `text` in a right-to-left message. */
  readonly isolated?: string;
  /** Set if there is no value to suggest, so that a message which needs this placeholder cannot be shown. */
  readonly isUnavailable?: true;
}

/** Gives a placeholder's value by name. It is a function because some values, such as an example, take time to find. */
export type Placeholders = (name: string) => PlaceholderValue | undefined;

/** The fields that a message lists, or their labels, with the rule that decides between "and" and "or". */
export interface NamedFields {
  readonly rule: string;
  readonly fields: readonly (Field | string)[];
}

/** The source of one language's texts. A server takes them from catalogs, and a form from its description. */
export interface Wording {
  /** The language that the request asked for. */
  readonly language: string;
  /** The language that the messages are really in. It is a fallback if there are no messages in `language`. */
  readonly messageLanguage: string;
  /** Whether the messages run from right to left. */
  readonly rightToLeft: boolean;
  label(field: Field): string;
  placeholder(field: Field): string | undefined;
  /**
   * Returns the label of an enum's value: the text under `<Enum>.<VALUE>` in `labels`, or else its name made readable.
   * The name stays as it is if `allValues` shows that the enum consists of short codes, such as currencies.
   */
  enumLabel(typeName: string, value: string, allValues?: readonly string[]): string;
  /** Returns the key of an application's issue, if that is a bundled message's. A form has no such issues. */
  bundledKeyOf?(issue: RawIssue): string | undefined;
  /** Returns what such an issue names for the placeholder `{{other}}` or `{{fields}}`. */
  fieldsNamedBy?(issue: RawIssue, placeholder: string): NamedFields | undefined;
  /** Fills the message under the first of these keys that a catalog has. `count` selects the plural form. */
  message(keys: readonly string[], count: number | undefined, values: Placeholders): string | undefined;
}

/** Matches `{{name}}`, and i18next's `{{- name}}` and `{{name, format}}`. */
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

/** Returns the key of a message in a form's description. Each count has its own entry, with the plural form chosen. */
export function messageId(key: string, count: number | undefined): string {
  return count === undefined ? key : `${key}#${count}`;
}
