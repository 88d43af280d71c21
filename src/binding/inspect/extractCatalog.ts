import type { GraphQLSchema } from 'graphql';
import { languageChain } from '../../locale/languageChain.js';
import { bundledKeys, textsOf, withoutPlural } from '../../messages/catalogKeys.js';
import { patternTags } from '../../messages/catalogPattern.js';
import type { Namespace } from '../../messages/catalogs.js';
import { pluralRules } from '../../messages/pluralKeys.js';
import { placeholdersOf } from '../../messages/wording.js';
import { requireLocale } from '../../text/resolveLocale.js';
import { localizerOf } from '../Localizer.js';
import { catalogProblems } from './catalogProblems.js';
import { canonicalTags, instancesFor, languagesOf, loadLanguages } from './loadLanguages.js';
import { bundledTexts, presentForms, schemaTexts, type SchemaText, type Texts } from './schemaTexts.js';
import { usedKeys } from './unusedKeys.js';

/** The options of `extractCatalog`. */
export interface ExtractCatalogOptions {
  /**
   * The language to translate into. It is `defaultLocale` by default.
   *
   * @example
   * await extractCatalog(schema, { language: 'pl' });
   */
  readonly language?: string;
  /**
   * Adds the library's own messages, for review. A language that has no bundled messages always gets them.
   *
   * @example
   * await extractCatalog(schema, { language: 'pl', bundled: true });
   */
  readonly bundled?: boolean;
  /**
   * The context to pass to the option `i18n`, if that option is a function.
   *
   * @example
   * await extractCatalog(schema, { language: 'pl', context: { tenant: 'acme' } });
   */
  readonly context?: unknown;
}

/**
 * One language's texts by flat key. It is a value for the option `resources`, and each member is one of i18next's files.
 *
 * @example
 * const pl: ExtractedCatalog = { labels: { 'OrderInput.price': 'Cena' }, validation: {} };
 */
export type ExtractedCatalog = Record<Namespace, Record<string, string>>;

type Entry = [key: string, text: string];
type Wanted = Pick<SchemaText, 'keys' | 'source'>;

/**
 * Gives one text's entries. `sources` starts with the language's present texts, and the first source that has the text
 * also decides which of its keys is used. A counted message gets each plural form that the language needs.
 */
function entriesOf(
  { keys, source }: Wanted,
  namespace: Namespace,
  sources: readonly Texts[],
  language: string,
): Entry[] {
  const keyIn = (texts: Texts): string | undefined =>
    keys.find((own) => presentForms(texts, namespace, own).length > 0);
  const found = sources.find((texts) => keyIn(texts) !== undefined) ?? new Map([[keys[0], source]]);
  const key = keyIn(found) ?? keys[0];
  const forms = presentForms(found, namespace, key);
  const text = found.get(key);
  if (found === sources[0] && text !== undefined) return forms.map((form) => [form, found.get(form) ?? '']);
  const isCounted = forms.some((form) => form !== key) || placeholdersOf(text ?? '').includes('count');
  if (namespace === 'labels' || !isCounted) return [[key, text ?? '']];

  // i18next uses `_zero` for a count of 0 in every language.
  const categories: string[] = pluralRules(language).resolvedOptions().pluralCategories;
  const needed = new Set([
    ...categories.map((category) => `${key}_${category}`),
    ...forms.filter((form) => form === `${key}_zero`),
  ]);
  const general = (texts: Texts): string | undefined => texts.get(`${key}_other`) ?? texts.get(key);
  // A form that the language lacks so far is taken from the source text, so that a translator can see that it is new.
  const model = [...sources.slice(1), found].find((texts) => keyIn(texts) !== undefined) ?? found;
  return Array.from(needed, (form) => [form, found.get(form) ?? model.get(form) ?? general(model) ?? '']);
}

/**
 * Lists every text that the schema needs in a language, for a translator. Each key has its present translation, or else
 * the source text, which is that of `defaultLocale`, the English one, or the one that the schema implies. A key with no
 * source text is empty. Texts that the language already has are all kept, so the result can replace its files.
 *
 * @example
 * const { labels, validation } = await extractCatalog(schema, { language: 'pl' });
 * await writeFile('catalogs/pl/labels.json', JSON.stringify(labels, null, 2));
 */
export async function extractCatalog(
  schema: GraphQLSchema,
  options: ExtractCatalogOptions = {},
): Promise<ExtractedCatalog> {
  const compiled = localizerOf(schema);
  const { defaultLocale } = compiled.settings;
  const language = requireLocale(options.language ?? defaultLocale);
  const instances = await instancesFor(compiled, options.context);
  const known = canonicalTags([defaultLocale, 'en', ...instances.flatMap(languagesOf)]);
  await loadLanguages(instances, [language, ...known]);
  const [unreadable] = catalogProblems([], instances, [language, defaultLocale], []);
  if (unreadable) {
    throw new Error(
      `The catalog ${unreadable.language}/${unreadable.namespace} cannot be read, so its texts would be lost. ${unreadable.cause}`,
    );
  }

  const texts = schemaTexts(compiled.plans);
  const isUsed = usedKeys(compiled, texts, instances, [defaultLocale, language, ...known]);
  const patterns = texts.filter(({ kind }) => kind === 'pattern').map(({ keys }) => keys[0]);
  const ours = bundledKeys();
  const withOurs = options.bundled || bundledTexts(language).size === 0;

  function extract(namespace: Namespace): Record<string, string> {
    const textsIn = (tag: string): Texts => textsOf(instances, languageChain(tag).own, namespace);
    const sources = [language, defaultLocale, 'en'].flatMap((tag) =>
      namespace === 'validation' ? [textsIn(tag), bundledTexts(tag)] : [textsIn(tag)],
    );
    const wanted = texts.filter((text) => text.namespace === namespace);
    const named = new Set(wanted.flatMap(({ keys }) => keys));
    // The keys that only the application's code knows can be discovered only from the catalogs that have them.
    const discovered = known
      .flatMap((tag) => [...textsIn(tag).keys()].filter((key) => !named.has(key) && isUsed(namespace, key)))
      .map((key) => (namespace === 'validation' ? withoutPlural(key) : key))
      .filter((key) => !named.has(key) && (namespace === 'labels' || !ours.has(key)));
    const bundled = [...(namespace === 'validation' ? ours : [])].filter(
      (key) => withOurs || presentForms(sources[0] as Texts, namespace, key).length > 0,
    );
    const entries = new Map(
      [...wanted, ...[...new Set(discovered), ...bundled].map((key): Wanted => ({ keys: [key], source: '' }))].flatMap(
        (text) => entriesOf(text, namespace, sources, language),
      ),
    );
    for (const [key, text] of sources[0] ?? []) entries.set(key, text);
    // Another country's pattern would refuse what is right in this one, so a pattern has no source text.
    const ownPatterns = textsOf(instances, patternTags(language), namespace);
    for (const key of namespace === 'validation' ? patterns : []) entries.set(key, ownPatterns.get(key) ?? '');
    return Object.fromEntries(entries);
  }

  return { labels: extract('labels'), validation: extract('validation') };
}
