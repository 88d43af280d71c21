import type { i18n as I18next } from 'i18next';

/** What is used of a plugin that replaces i18next's syntax, such as i18next-icu. */
interface FormatPlugin {
  parse?(template: string, values: object, language: string, namespace: string, key: string): unknown;
}

/** ICU's `{min, number, ::percent}` and its kin, which need the value itself. */
const FORMATTED = /\{\s*(\w+)\s*,\s*(?:number|date|time)\b[^{}]*\}/g;
const PLURAL = /\{\s*(\w+)\s*,\s*(?:plural|selectordinal)\s*,/g;

function formatPluginOf({ services }: I18next): FormatPlugin | undefined {
  const format = services.i18nFormat as FormatPlugin | undefined;
  return format?.parse && format;
}

export function hasFormatPlugin(instance: I18next): boolean {
  return formatPluginOf(instance) !== undefined;
}

/** The placeholders by which an ICU message chooses a plural form. */
export function pluralNames(template: string): string[] {
  return Array.from(template.matchAll(PLURAL), ([, name = '']) => name);
}

/** ICU gives a list of parts where a value is no string. */
export function joined(parts: unknown): string {
  return [parts]
    .flat()
    .map((part) => part?.toString())
    .join('');
}

/** A text that formatters and plural rules can take as a number. `chooses`: ICU's `=1` must see plain digits too. */
export function numberShownAs(text: string, number: number, chooses: boolean): object {
  return {
    toString: () => text,
    [Symbol.toPrimitive]: (hint: string) => (chooses || hint === 'number' ? number : text),
  };
}

const escapeRegExp = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/**
 * An instance's text with its placeholders as `{{name}}`, whatever its own syntax is. Of an ICU message's branches, that
 * for the count is left, or else `other`.
 */
export function standardTemplate(instance: I18next, template: string, tag: string, count?: number): string {
  const format = formatPluginOf(instance);
  if (!format) {
    const { prefix = '{{', suffix = '}}' } = instance.options.interpolation ?? {};
    if (prefix === '{{' && suffix === '}}') return template;
    return template.replace(new RegExp(`${escapeRegExp(prefix)}(.+?)${escapeRegExp(suffix)}`, 'g'), '{{$1}}');
  }
  const [chooser] = pluralNames(template);
  const plain = template.replace(FORMATTED, '{$1}');
  const source = chooser === undefined ? plain : plain.replaceAll('#', `{${chooser}}`);
  const words = template.match(/\w+/g) ?? [];
  const values = Object.fromEntries(words.map((word) => [word, numberShownAs(`{{${word}}}`, count ?? NaN, true)]));
  // The plugin keeps compiled messages by key, and this one is not the catalog's own.
  return joined(format.parse?.(source, values, tag, 'templates', source));
}
