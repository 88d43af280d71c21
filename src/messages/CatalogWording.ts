import type { i18n as I18next } from 'i18next';
import { fallbackTiers, languageChain } from '../locale/languageChain.js';
import type { Field, RawIssue } from '../rules/model/plan.js';
import { namedFields } from './applicationIssues.js';
import { BUNDLED, bundledMessage } from './bundled.js';
import { catalogPattern } from './catalogPattern.js';
import { bundleOf, templateOf, hasText, catalogRefs, type Namespace, type CatalogRef } from './catalogs.js';
import { warnIfCorrupt } from './catalogWarnings.js';
import { isRightToLeft } from './direction.js';
import { languagesFor } from './languagesFor.js';
import { inlineCalls } from './nestedCalls.js';
import { COMMON_PLACEHOLDERS } from './placeholders.js';
import { pluralKeys } from './pluralKeys.js';
import { hasFormatPlugin, standardTemplate } from './standardTemplate.js';
import { translate, type CatalogEntry } from './translate.js';
import { fill, placeholdersOf, type NamedFields, type Placeholders, type Wording } from './wording.js';

const MOST_NESTING = 5;
const CODE = /^[A-Z][A-Z\d]{0,2}$/;

/** Makes a label from a name: `unitPrice` and `unit_price` both give `Unit price`. Acronyms keep their capitals. */
function readableName(name: string): string {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [name];
  const text = words.map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const codeLists = new WeakMap<readonly string[], boolean>();

/** Whether all values of an enum are short codes. Cached, because each listed value of each message asks. */
export function areCodes(values: readonly string[]): boolean {
  if (!codeLists.has(values)) codeLists.set(values, values.length > 0 && values.every((name) => CODE.test(name)));
  return codeLists.get(values) === true;
}

/** Returns the catalog keys under which a field's label is looked up by convention, the most specific first. */
export function labelKeys(field: Field): [string, string] {
  const { parent, name } = field.model.holder ?? { parent: field.parent.name, name: field.name };
  return [`${parent}.${name}`, name];
}

/** Tells a message from a pattern. A catalog with only patterns of `patternKey` has no messages in its language. */
const isMessage = (text: string): boolean => !text.startsWith('^');

/**
 * Looks up one request's messages and labels in the application's catalogs and the bundled ones. No text is cached
 * beyond the request, so an edited text shows in the next response.
 */
export class CatalogWording implements Wording {
  /** The language tags to search, in groups. Within a group, the application's texts win over the bundled ones. */
  readonly tiers: readonly (readonly string[])[];
  private readonly languages: readonly string[];
  private readonly labels = new Map<Field, string>();
  private knownMessageLanguage: string | undefined;
  private refsByTier: readonly (readonly CatalogRef[])[] | undefined;

  constructor(
    readonly language: string,
    /** The i18next instances that hold the application's catalogs. An earlier instance wins over a later one. */
    readonly instances: readonly I18next[],
    defaultLocale: string,
    /** The further languages that the request accepts, the best first. They serve if `language` has no messages. */
    accepted: readonly string[] = [],
  ) {
    this.languages = languagesFor(language, instances, defaultLocale, accepted);
    this.tiers = fallbackTiers(this.languages);
  }

  /** Cached, because every message asks for it and finding it can scan a whole catalog. */
  get messageLanguage(): string {
    return (this.knownMessageLanguage ??= this.findMessageLanguage());
  }

  private findMessageLanguage(): string {
    const hasMessages = (tag: string): boolean =>
      tag in BUNDLED ||
      catalogRefs(this.instances, [tag]).some((ref) => hasText(bundleOf(ref, 'validation'), isMessage));
    for (const asked of this.languages) {
      const { own, language } = languageChain(asked);
      const found = own.find(hasMessages);
      if (found !== undefined) return languageChain(found).language === language ? (own[0] ?? found) : found;
      if (hasMessages(language)) return language;
    }
    return 'en';
  }

  get rightToLeft(): boolean {
    return isRightToLeft(this.messageLanguage);
  }

  placeholder({ model }: Field): string | undefined {
    return model.placeholder && this.display(model.placeholder);
  }

  label(field: Field): string {
    let label = this.labels.get(field);
    if (label === undefined) {
      const own = field.model.label;
      label =
        own === undefined
          ? (this.text(labelKeys(field)) ?? readableName(field.model.holder?.name ?? field.name))
          : this.display(own);
      this.labels.set(field, label);
    }
    return label;
  }

  enumLabel(typeName: string, value: string, allValues: readonly string[] = []): string {
    const label = this.text([`${typeName}.${value}`]);
    if (label !== undefined) return label;
    // Codes for currencies, countries and sizes keep their capitals. The capitals of `NEXT_DAY` are only a convention.
    if (areCodes(allValues)) return value;
    return readableName(/[a-z]/.test(value) ? value : value.toLowerCase());
  }

  /** Resolves an argument of `@display`, which is a catalog key if a catalog has it, and literal text otherwise. */
  display(keyOrText: string): string {
    return this.text([keyOrText]) ?? keyOrText;
  }

  bundledKeyOf({ custom, message, keys }: RawIssue): string | undefined {
    const key = custom ? (message ?? keys?.[0]) : undefined;
    if (key === undefined) return undefined;
    return [key, `${key}_other`].some((form) => bundledMessage('en', form) !== undefined) ? key : undefined;
  }

  fieldsNamedBy(issue: RawIssue, placeholder: string): NamedFields | undefined {
    const key = this.bundledKeyOf(issue);
    return key === undefined ? undefined : namedFields(issue, key, placeholder);
  }

  message(keys: readonly string[], count: number | undefined, values: Placeholders): string | undefined {
    // `invalidValue` is the last resort for a code with no message. It is dropped if another key has a bundled message,
    // because an application's general text for it would otherwise hide the more exact cause.
    const causes = keys.filter((key) => key !== 'invalidValue');
    const entry = this.find('validation', causes.some((key) => bundledMessage('en', key)) ? causes : keys, count);
    if (typeof entry !== 'object') return entry && fill(entry, values);
    const sources: string[] = [];
    const names = hasFormatPlugin(entry.instance) ? [] : this.placeholdersIn(entry, count, sources);
    // The placeholders cannot be listed for a format such as ICU, or for a text that nests with a custom prefix. Every
    // word of the text is then tried as a placeholder's name.
    const guessed = names.length > 0 ? [] : [...COMMON_PLACEHOLDERS, ...(entry.template.match(/\w+/g) ?? [])];
    return this.translate(entry, [...names, ...guessed], values, sources.join('\n') || undefined);
  }

  /** Returns a message with its nested texts inlined and its placeholders unfilled, for a form to fill. */
  template(keys: readonly string[], count: number | undefined): string | undefined {
    const entry = this.find('validation', keys, count);
    return entry && this.inline(entry, count);
  }

  pattern(key: string, locale: string): string | undefined {
    return catalogPattern(this.instances, key, locale);
  }

  /**
   * The application's catalogs for each tier. They are collected on first use and not in the constructor, because a
   * backend loads them after the wording has been made, from its `tiers`.
   */
  private get catalogs(): readonly (readonly CatalogRef[])[] {
    if (!this.refsByTier) {
      this.refsByTier = this.tiers.map((tier) => catalogRefs(this.instances, tier));
      this.refsByTier.flat().forEach(warnIfCorrupt);
    }
    return this.refsByTier;
  }

  private text(keys: readonly string[]): string | undefined {
    const entry = this.find('labels', keys, undefined);
    return typeof entry === 'object' ? this.translate(entry, [], () => undefined) : entry;
  }

  private translate(
    entry: CatalogEntry,
    names: readonly string[],
    values: Placeholders,
    source = entry.template,
  ): string {
    const fallbacks = this.catalogs.flat().map(({ spelling }) => spelling);
    return translate(entry, fallbacks, { names, values, source });
  }

  /** Lists the placeholders of a text, of the texts that it nests, and of the options that it passes to those. */
  private placeholdersIn(entry: CatalogEntry, count: number | undefined, sources: string[]): string[] {
    const inlined = this.inline(entry, count, sources);
    return [inlined, standardTemplate(entry.instance, sources.join('\n'), entry.tag)].flatMap(placeholdersOf);
  }

  /**
   * Converts a text to `{{name}}` syntax and inlines the texts that it nests. `sources` collects the original texts.
   */
  private inline(entry: CatalogEntry | string, count: number | undefined, sources: string[] = [], depth = 0): string {
    if (typeof entry === 'string') return entry;
    sources.push(entry.template);
    const template = standardTemplate(entry.instance, entry.template, entry.tag, count);
    return inlineCalls(template, ({ namespace, key, options }) => {
      const passed = options.get('count');
      const nestedCount = passed === undefined ? undefined : /^\d+$/.test(passed) ? Number(passed) : count;
      const nested = depth < MOST_NESTING ? this.find(namespace, [key], nestedCount) : undefined;
      return nested && this.inline(nested, nestedCount ?? count, sources, depth + 1);
    });
  }

  /**
   * Finds the first text under any of the keys. The result is an entry if it comes from the application, and a plain
   * string if it is bundled. Bundled texts use no nesting and no formatters, so they are filled without i18next.
   */
  private find(
    namespace: Namespace,
    keys: readonly string[],
    count: number | undefined,
  ): CatalogEntry | string | undefined {
    for (const [index, tier] of this.tiers.entries()) {
      const found =
        firstEntry(this.catalogs[index] ?? [], namespace, keys, count) ??
        (namespace === 'validation' ? firstBundled(tier, keys, count) : undefined);
      if (found) return found;
    }
    return undefined;
  }
}

function firstEntry(
  refs: readonly CatalogRef[],
  namespace: Namespace,
  names: readonly string[],
  count: number | undefined,
): CatalogEntry | undefined {
  for (const name of names) {
    for (const ref of refs) {
      for (const key of pluralKeys(name, ref.tag, count)) {
        const template = templateOf(ref, namespace, key);
        if (template !== undefined) return { ...ref, namespace, key, template };
      }
    }
  }
  return undefined;
}

/** Returns the text of a message variant that is derived from other messages, and so needs no translation. */
function derivedMessage(tag: string, key: string): string | undefined {
  if (key === 'numberSeparator_whole') return bundledMessage(tag, 'invalidInt');
  return key.endsWith('_neither') ? '{{reason}}' : undefined;
}

function firstBundled(
  tags: readonly string[],
  names: readonly string[],
  count: number | undefined,
): string | undefined {
  for (const name of names) {
    for (const tag of tags) {
      for (const key of tag in BUNDLED ? pluralKeys(name, tag, count) : []) {
        const template = bundledMessage(tag, key) ?? derivedMessage(tag, key);
        if (template !== undefined) return template;
      }
    }
  }
  return undefined;
}
