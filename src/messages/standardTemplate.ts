// Bridges the message syntaxes that an i18next instance can have: its own delimiters, or a plugin such as i18next-icu.
import type { i18n as I18next } from 'i18next';

/** The part that we use of a plugin which replaces i18next's syntax, such as i18next-icu. */
interface FormatPlugin {
  parse?(template: string, values: object, language: string, namespace: string, key: string): unknown;
}

/** Matches ICU's formatted arguments, such as `{min, number, ::percent}`, which cannot take a placeholder's name. */
const FORMATTED = /\{\s*(\w+)\s*,\s*(?:number|date|time)\b[^{}]*\}/g;
const PLURAL = /\{\s*(\w+)\s*,\s*(?:plural|selectordinal)\s*,/g;

function formatPluginOf({ services }: I18next): FormatPlugin | undefined {
  const format = services.i18nFormat as FormatPlugin | undefined;
  return format?.parse && format;
}

export function hasFormatPlugin(instance: I18next): boolean {
  return formatPluginOf(instance) !== undefined;
}

/** Lists the placeholders by which an ICU message chooses a plural form. */
export function pluralNames(template: string): string[] {
  return Array.from(template.matchAll(PLURAL), ([, name = '']) => name);
}

/** Joins a formatted message. ICU returns a list of parts instead of a string if any value is an object. */
export function joined(parts: unknown): string {
  return [parts]
    .flat()
    .map((part) => part?.toString())
    .join('');
}

/**
 * Returns a value that prints as `text`, but that formatters and plural rules can use as a number. A plural argument
 * converts to the number in every case, because ICU compares its plain digits with a branch such as `=1`.
 */
export function numberShownAs(text: string, number: number, isPluralArgument: boolean): object {
  return {
    toString: () => text,
    [Symbol.toPrimitive]: (hint: string) => (isPluralArgument || hint === 'number' ? number : text),
  };
}

const escapeRegExp = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/**
 * Rewrites a text's placeholders as `{{name}}`, whatever syntax its instance uses. An ICU message is reduced to one
 * branch, which is the branch for `count`, or else `other`.
 */
export function standardTemplate(instance: I18next, template: string, tag: string, count?: number): string {
  const format = formatPluginOf(instance);
  if (!format) {
    const { prefix = '{{', suffix = '}}' } = instance.options.interpolation ?? {};
    if (prefix === '{{' && suffix === '}}') return template;
    return template.replace(new RegExp(`${escapeRegExp(prefix)}(.+?)${escapeRegExp(suffix)}`, 'g'), '{{$1}}');
  }
  const [pluralArgument] = pluralNames(template);
  const plain = template.replace(FORMATTED, '{$1}');
  const source = pluralArgument === undefined ? plain : plain.replaceAll('#', `{${pluralArgument}}`);
  const words = template.match(/\w+/g) ?? [];
  const values = Object.fromEntries(words.map((word) => [word, numberShownAs(`{{${word}}}`, count ?? NaN, true)]));
  // The plugin caches compiled messages by key. This text differs from the catalog's, so it gets a key of its own.
  return joined(format.parse?.(source, values, tag, 'templates', source));
}
