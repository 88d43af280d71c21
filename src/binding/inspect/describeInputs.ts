import type { GraphQLSchema } from 'graphql';
import { chooseLocale, settleLocale } from '../../locale/chooseLocale.js';
import { isCanonical } from '../../locale/isCanonical.js';
import type { CatalogWording } from '../../messages/CatalogWording.js';
import type { DescribedLocalized, FieldDescription, Inherited } from '../../messages/description.js';
import type { InputDescription, ObjectDescription } from '../../messages/description.js';
import { exampleOf, writeBound } from '../../messages/examples.js';
import { allOf, andThen, type MaybePromise } from '../../basics/maybePromise.js';
import type { Constraint, ReadingOptions } from '../../rules/model/model.js';
import type { Field, InputObject, Leaf, RequestScope, RuleOverrides, ParseSettings } from '../../rules/model/plan.js';
import { rootParseSettings, parseSettingsOf, SEVERAL_LOCALES } from '../../rules/model/parseSettings.js';
import { resolveLocale } from '../../text/resolveLocale.js';
import { requireTimeZone, resolveTimeZone } from '../../text/resolveTimeZone.js';
import type { CompiledSchema } from '../CompiledSchema.js';
import { localizerOf } from '../Localizer.js';
import { Execution } from '../request/Execution.js';
import { OperationState } from '../request/OperationState.js';
import { mergedUse } from '../schema/directivesOf.js';
import { isRequired } from '../schema/isRequired.js';
import { schemaLocale } from '../schema/schemaLocale.js';
import { describeIsoCodes } from './describeCodes.js';
import { describeConventions } from './describeConventions.js';
import { describeMessages } from './describeMessages.js';
import { FieldUses } from './FieldUses.js';
import { CLEANED_CODE, forEarlierPages } from './forEarlierPages.js';
import { withInheritedLocales } from './inheritedLocales.js';
import { inputModeOf } from './inputModeOf.js';
import { withoutContext } from './withoutContext.js';
import { writeDefault } from './writeDefault.js';

/** The options of `describeInputs`. */
export interface DescribeInputsOptions {
  /**
   * The locale that the form parses and formats numbers and dates in. It defaults to the context's locale, and then to
   * the schema's `defaultLocale`. An unknown tag throws a `RangeError`. With `canonical`, the form takes and writes only
   * canonical text and ISO.
   *
   * @example
   * ```ts
   * await describeInputs(schema, { locale: 'de-CH' });
   * ```
   */
  readonly locale?: string;
  /**
   * The language of labels and messages. It defaults to the context's language, and then to the locale.
   *
   * @example
   * ```ts
   * await describeInputs(schema, { locale: 'de-CH', language: 'en' }); // Swiss numbers, English messages
   * ```
   */
  readonly language?: string;
  /**
   * The user's time zone, in which dates with a time are parsed and formatted. It defaults to the context's zone.
   *
   * @example
   * ```ts
   * await describeInputs(schema, { timeZone: 'Europe/Zurich' });
   * ```
   */
  readonly timeZone?: string;
  /**
   * The fields whose arguments are described, with the input types that they use. By default, every field that has
   * arguments is described.
   *
   * @example
   * ```ts
   * await describeInputs(schema, { fields: ['Mutation.createOrder'] });
   * ```
   */
  readonly fields?: readonly string[];
  /**
   * A request's context, for a description that depends on the user or the tenant. Without a context, `dynamicRules`
   * and the options that are functions of the context are not called.
   *
   * @example
   * ```ts
   * await describeInputs(schema, { context: { locale: 'fr-FR', tenant } });
   * ```
   */
  readonly context?: unknown;
}

/** Collects the argument lists and all input objects below them, each with the parse settings of its first use. */
function reachable(roots: readonly InputObject[], parseSettings: ParseSettings): Map<InputObject, ParseSettings> {
  const objects = new Map(roots.map((root) => [root, parseSettings]));
  for (const [{ fields }, outer] of objects) {
    for (const field of fields) {
      if (field.object && !objects.has(field.object)) objects.set(field.object, parseSettingsOf(field, outer));
    }
  }
  return objects;
}

function rootsOf({ plans }: CompiledSchema, fields: readonly string[] = [...plans.arguments.keys()]): InputObject[] {
  return fields.map((coordinate) => {
    const plan = plans.arguments.get(coordinate);
    if (plan) return plan;
    throw new RangeError(`"${coordinate}" is no field with arguments. Name one such as "Mutation.createOrder".`);
  });
}

/** Removes the names of custom rules, which only the server can run. */
function withoutRules(constraints: readonly Constraint[]): Constraint[] {
  return constraints.map((constraint) => ({ ...constraint, rule: undefined }));
}

/**
 * Returns the arguments of an input type's own `@localized`. They need no validation here, because `localizeSchema` has
 * validated them wherever the type is used.
 */
function inheritedFrom(schema: GraphQLSchema, { name }: InputObject): Inherited | undefined {
  const type = schema.getType(name);
  const { locale, canonical, timeZone, normalize, trim, blankAsNull } = mergedUse(
    'localized',
    type ? [type] : [],
  ) as Inherited;
  const own = {
    locale: locale ? schemaLocale(locale) : undefined,
    timeZone: timeZone ? resolveTimeZone(timeZone) : undefined,
    ...{ canonical, normalize, trim, blankAsNull },
  };
  return Object.values(own).some((value) => value !== undefined) ? describeLocalized(own) : undefined;
}

/** The locale by which a page of an earlier release reads canonical text and ISO. */
const NEAREST_TO_CANONICAL = 'en-US';

/** Moves a locale that is no real one to `specialLocale`, where a page of an earlier release does not look. */
function describeLocalized(localized: ReadingOptions): DescribedLocalized {
  const { locale } = localized;
  if (locale === SEVERAL_LOCALES) return { ...localized, locale: undefined, specialLocale: locale };
  return !locale || resolveLocale(locale)
    ? localized
    : { ...localized, locale: NEAREST_TO_CANONICAL, specialLocale: locale };
}

function describeLeaf({ name, kind, values, hasParser }: Leaf, wording: CatalogWording): object {
  const labels = values && Object.fromEntries(values.map((value) => [value, wording.enumLabel(name, value, values)]));
  return { kind, values, hasParser, labels };
}

interface DescriptionTarget {
  readonly schema: GraphQLSchema;
  readonly roots: readonly InputObject[];
  readonly timeZone: string | undefined;
  /** As in `InputDescription`. */
  readonly currency: string | undefined;
}

function describe(
  request: Execution,
  { schema, roots, timeZone, currency }: DescriptionTarget,
  wording: CatalogWording,
  overrides: RuleOverrides | undefined,
): MaybePromise<InputDescription> {
  const { state, locale, localeMode, settings, clock, identify } = request;
  const { compiled } = state;
  const { language } = state.settleLocale();
  const scope: RequestScope = {
    settings,
    locale,
    localeMode,
    timeZone,
    clock,
    identify,
    pattern: (key, tag) => request.pattern(key, tag),
  };
  const { defaultLocale, formats, textLength, depth, issues, values } = compiled.settings;
  const objects = reachable(roots, rootParseSettings(scope));
  const fields = [...objects.keys()].flatMap((object) => object.fields);
  const uses = new FieldUses(roots, settings.text, currency, localeMode === 'canonical');

  function describeField(field: Field, outer: ParseSettings): FieldDescription {
    const { constraints } = overrides?.get(field) ?? field.model;
    const model = {
      ...field.model,
      constraints: withoutRules(constraints),
      localized: describeLocalized(field.model.localized),
      // This is about what a resolver gets, and a form has no resolver.
      asText: undefined,
    };
    const [hint, placeholder, group] = [model.hint, model.placeholder, model.group].map(
      (text) => text && wording.display(text),
    );
    const moneyCurrency = model.localized.money ? uses.fixedCurrencyOf(field) : undefined;
    const parseSettings = parseSettingsOf(field, { ...outer, moneyCurrency });
    const example = exampleOf(field, overrides?.get(field) ?? field.rules, parseSettings, scope);
    const controlExample =
      example && !field.leaf?.scalar ? writeBound(example, field, parseSettings, scope) : undefined;
    const required = isRequired(field.model, constraints);
    const canonicalDefault = model.defaultValue;
    const defaultValue = writeDefault(canonicalDefault, field, parseSettings, scope);
    const texts = { label: wording.label(field), hint, placeholder, group };
    const inputMode = inputModeOf(field, constraints);
    return { ...model, ...texts, example, controlExample, inputMode, required, defaultValue, canonicalDefault };
  }

  const types: Record<string, object> = {};
  const lists: Record<string, object> = {};
  for (const { leaf } of fields) if (leaf) types[leaf.name] ??= describeLeaf(leaf, wording);
  for (const [object, parseSettings] of objects) {
    const whole: ObjectDescription = {
      kind: 'object',
      fields: object.fields.map((field) => describeField(field, parseSettings)),
      constraints: withoutRules((overrides?.get(object) ?? object).constraints),
      oneOf: object.oneOf,
      localized: inheritedFrom(schema, object),
      currency: object.currency,
      currencyField: object.currencyField,
    };
    const described = forEarlierPages(whole, object, { uses, formats });
    (roots.includes(object) ? lists : types)[object.name] = described;
    if (described.fields.some(({ full }) => full?.type)) types[CLEANED_CODE.name] = CLEANED_CODE.type;
  }

  const keys = fields.flatMap((field) =>
    (overrides?.get(field) ?? field.model).constraints.flatMap((c) => c.patternKey ?? []),
  );
  const ownLocales = fields.flatMap(({ model }) => model.localized.locale ?? []).filter(resolveLocale);
  const locales = keys.length > 0 ? [...new Set([locale, ...ownLocales])] : [];
  return andThen(allOf(locales.map((tag) => request.catalogs.wordingWith(tag))), () => {
    const patternsIn = (tag: string): object => Object.fromEntries(keys.map((key) => [key, wording.pattern(key, tag)]));
    const description = {
      version: 1,
      ...(localeMode === 'canonical' ? { locale: NEAREST_TO_CANONICAL, canonical: { locale } } : { locale }),
      guessed: localeMode === 'guessed' || undefined,
      language,
      messageLanguage: wording.messageLanguage,
      dir: wording.rightToLeft ? 'rtl' : 'ltr',
      timeZone: clock.timeZone,
      userTimeZone: timeZone,
      defaultLocale,
      text: settings.text,
      currency: fields.some(({ model }) => model.localized.money) ? currency : undefined,
      limits: { textLength, depth, issues, values },
      ownFormats: Object.keys(formats),
      isoCodes: describeIsoCodes(fields, overrides),
      types,
      arguments: lists,
      messages: describeMessages([...objects.keys()], wording, overrides),
      patterns: Object.fromEntries(locales.map((tag) => [tag, patternsIn(tag)])),
      ...describeConventions([...objects.keys()], locale, timeZone, currency),
    };
    // The round trip through JSON gives the caller exactly what a page would receive, and shares no object with the
    // plans. JSON has no Infinity, so a limit that is switched off becomes the largest safe integer.
    return JSON.parse(
      JSON.stringify(description, (_, value) => (value === Infinity ? Number.MAX_SAFE_INTEGER : value)),
    );
  });
}

/**
 * Describes a localized schema's inputs as plain JSON: their types, rules, labels, examples and messages in one locale.
 * A page can build a form from the description, and validate it with `createForm` from `graphql-localized-input/form`.
 *
 * The result is a promise only if catalogs or `dynamicRules` have to be loaded, so always `await` it.
 *
 * @example
 * ```ts
 * app.get('/form.json', async (request, response) => {
 *   response.json(await describeInputs(schema, { locale: 'de-DE', fields: ['Mutation.createOrder'] }));
 * });
 * ```
 */
export function describeInputs(
  schema: GraphQLSchema,
  options: DescribeInputsOptions = {},
): MaybePromise<InputDescription> {
  const { context } = options;
  const compiled = context === undefined ? withoutContext(localizerOf(schema)) : localizerOf(schema);
  const ambient = chooseLocale(compiled.settings, context);
  const named = ambient.language === ambient.locale ? undefined : ambient.language;
  const isForProgram = options.locale === undefined ? ambient.localeMode === 'canonical' : isCanonical(options.locale);
  const asked = isForProgram ? undefined : (options.locale ?? ambient.unknownLocale);
  const choice = settleLocale(asked, [options.language, named, asked], ambient.locale);
  if (choice.unknownLocale !== undefined) {
    throw new RangeError(`Unknown locale "${choice.unknownLocale}". Use a tag such as "de-CH".`);
  }
  const roots = rootsOf(compiled, options.fields);
  // Without a context there is no request whose locale could be a guess, and the page will name the default.
  const isGuessed = context !== undefined && options.locale === undefined && ambient.localeMode === 'guessed';
  const localeMode = isForProgram ? 'canonical' : isGuessed ? 'guessed' : undefined;
  const state = new OperationState(compiled, context, { ...choice, localeMode });
  const request = new Execution(state);
  const timeZone = options.timeZone === undefined ? request.timeZone : requireTimeZone(options.timeZone);
  const currency = context === undefined && compiled.settings.currencyOf ? undefined : (request.currency ?? '');
  return andThen(request.catalogs.wording(), (wording) =>
    andThen(state.loadRules(), () => {
      const own = withInheritedLocales(roots, request, schema, timeZone);
      return describe(request, { schema, roots: own.roots, timeZone, currency }, wording, own.overrides);
    }),
  );
}
