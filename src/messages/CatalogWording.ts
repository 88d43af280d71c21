import type { i18n as I18next } from 'i18next';
import { fallbackTiers, languageChain } from '../locale/languageChain.js';
import type { Field } from '../rules/model/plan.js';
import { resolveLocale } from '../text/resolveLocale.js';
import { bundledCatalog, entryOf, type Namespace } from './catalogs.js';
import { isUndecided } from './loadCatalogs.js';
import { COMMON_PLACEHOLDERS } from './placeholders.js';
import { pluralKeys } from './pluralKeys.js';
import { translate } from './translate.js';
import { fill, placeholdersOf, type Placeholders, type Wording } from './wording.js';

interface Entry {
  readonly instance: I18next;
  readonly tag: string;
  readonly key: string;
  readonly template: string;
}

const NESTED = /\$t\(([^,()]+)[^()]*\)/g;
const MOST_NESTING = 5;

/** `unitPrice` and `unit_price` give `Unit price`. Acronyms keep their capitals. */
function readableName(name: string): string {
  const words = name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [name];
  const text = words.map((word) => (/^[A-Z]{2}/.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The keys of a field's label by convention, most specific first. */
export function labelKeys({ parent, name }: Field): string[] {
  return [`${parent.name}.${name}`, name];
}

/** The tags that an instance falls back to from a language. Its `fallbackLng` may be a list, a map or a function. */
function fallbacksOf({ options, services }: I18next, language: string): string[] {
  const utils = services.languageUtils as { getFallbackCodes(option: unknown, code: string): string[] };
  return utils.getFallbackCodes(options.fallbackLng, language).flatMap((tag) => resolveLocale(tag) ?? []);
}

/** One request's view of the catalogs. Nothing is kept for longer, so an edited text shows in the next response. */
export class CatalogWording implements Wording {
  readonly tiers: readonly (readonly string[])[];
  private readonly labels = new Map<Field, string>();

  constructor(
    readonly language: string,
    /** The application's catalogs, the strongest first. */
    readonly instances: readonly I18next[],
    defaultLocale: string,
  ) {
    this.tiers = fallbackTiers([
      language,
      ...instances.flatMap((own) => fallbacksOf(own, language)),
      defaultLocale,
      'en',
    ]);
  }

  label(field: Field): string {
    let label = this.labels.get(field);
    if (label === undefined) {
      const own = field.model.label;
      label = own === undefined ? (this.text(labelKeys(field)) ?? readableName(field.name)) : this.display(own);
      this.labels.set(field, label);
    }
    return label;
  }

  /** An argument of `@display`: a catalog key, else literal text. */
  display(keyOrText: string): string {
    return this.text([keyOrText]) ?? keyOrText;
  }

  message(keys: readonly string[], count: number | undefined, values: Placeholders): string | undefined {
    const entry = this.find('validation', keys, count);
    if (!entry) return undefined;
    // Bundled texts have no nesting and no formats, and i18next would take five times as long to fill them.
    if (entry.instance === bundledCatalog()) return fill(entry.template, values);
    const names = placeholdersOf(this.flatten(entry));
    // With other prefixes or a format such as ICU, the placeholders have to be guessed.
    const guessed = names.length > 0 ? [] : [...COMMON_PLACEHOLDERS, ...(entry.template.match(/\w+/g) ?? [])];
    return this.translate('validation', entry, new Set([...names, ...guessed]), values);
  }

  /** A message with its placeholders still in it, for a form to fill. */
  template(keys: readonly string[], count: number | undefined): string | undefined {
    const entry = this.find('validation', keys, count);
    return entry && this.flatten(entry);
  }

  /** A pattern belongs to a locale: that of a fallback language would refuse what is right here. */
  pattern(key: string, locale: string): string | undefined {
    for (const tag of patternTags(locale)) {
      for (const instance of this.instances) {
        const source = entryOf(instance, tag, 'validation', key);
        if (source !== undefined) return source;
        // A parent's pattern would let through what this locale's own refuses.
        if (isUndecided(instance, tag)) throw new Error(`The catalog ${tag}, for the pattern "${key}", did not load.`);
      }
    }
    return undefined;
  }

  private text(keys: readonly string[]): string | undefined {
    const entry = this.find('labels', keys, undefined);
    return entry && this.translate('labels', entry, [], () => undefined);
  }

  private translate(namespace: Namespace, entry: Entry, names: Iterable<string>, values: Placeholders): string {
    return translate(entry.instance, [entry.tag, ...this.tiers.flat()], namespace, entry.key, names, values);
  }

  private flatten({ template }: Entry, depth = 0): string {
    return template.replace(NESTED, (call, reference: string) => {
      const [, namespace = 'validation', key = ''] = /^(?:([\w-]+):)?(.*)$/s.exec(reference.trim()) ?? [];
      const nested = this.find(namespace as Namespace, [key], undefined);
      return nested && depth < MOST_NESTING ? this.flatten(nested, depth + 1) : call;
    });
  }

  private find(namespace: Namespace, keys: readonly string[], count: number | undefined): Entry | undefined {
    const groups = namespace === 'labels' ? [this.instances] : [this.instances, [bundledCatalog()]];
    for (const tier of this.tiers) {
      for (const instances of groups) {
        for (const name of keys) {
          const entry = firstEntry(instances, tier, namespace, name, count);
          if (entry) return entry;
        }
      }
    }
    return undefined;
  }
}

export function patternTags(locale: string): string[] {
  const { parents, language } = languageChain(locale);
  return [...new Set([...parents, language])];
}

function firstEntry(
  instances: readonly I18next[],
  tags: readonly string[],
  namespace: Namespace,
  name: string,
  count: number | undefined,
): Entry | undefined {
  for (const tag of tags) {
    for (const instance of instances) {
      for (const key of pluralKeys(name, tag, count)) {
        const template = entryOf(instance, tag, namespace, key);
        if (template !== undefined) return { instance, tag, key, template };
      }
    }
  }
  return undefined;
}
