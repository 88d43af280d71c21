import type { GraphQLField } from 'graphql';
import type { i18n as I18next } from 'i18next';
import type { LocaleSettings } from '../locale/chooseLocale.js';
import { instanceOfResources, type I18nInstance, type Resources } from '../messages/catalogs.js';
import type { CustomRule } from '../rules/walk/customRules.js';
import { MOST_VALUES, type Constraint, type Limits, type TextOptions } from '../rules/model/model.js';
import { inheritedText } from '../rules/model/cleaning.js';
import { UNDETERMINED } from '../rules/model/parseSettings.js';
import type { Format } from '../rules/model/plan.js';
import { orRecordMistake, quoted, recordMistake, schemaMistake, warnOnce } from '../basics/schemaMistake.js';
import { today } from '../rules/scalars/clock.js';
import { TEXT_LENGTH } from '../text/reading.js';
import { CANONICAL, listedLocale } from '../text/resolveLocale.js';
import type { IssuesEvent, RefusalHooks, RefusedField } from './refusalHooks.js';
import type { Annotation } from './schema/annotations.js';
import type { Operators } from './schema/operators.js';
import type { ScalarOption } from './schema/scalars.js';
import { schemaLocale } from './schema/schemaLocale.js';

type Optional<Value> = Value | null | undefined;
type Loaded<Value> = Optional<Value> | PromiseLike<Optional<Value>>;

/**
 * Constraints by coordinate: `CustomerInput.phone`, `CustomerInput` or `Query.orders(first:)`.
 *
 * @example
 * const rules: DynamicRules = { 'CustomerInput.phone': { required: true } };
 */
export type DynamicRules = Readonly<Record<string, Optional<Constraint | readonly Constraint[]>>>;

/** The field that the option `authorize` is asked about. */
export interface GuardedField<Context> {
  /** Such as `Mutation.createOrder`. */
  readonly coordinate: string;
  readonly field: GraphQLField<unknown, Context>;
}

/** The options of `localizeSchema`. All of them are optional. */
export interface LocalizeOptions<Context = unknown> {
  /**
   * The locale of a request that names none. It is `en-US` by default.
   *
   * @example
   * localizeSchema(schema, { defaultLocale: 'de-CH' });
   */
  readonly defaultLocale?: string;
  /**
   * Makes `defaultLocale` only a guess. A request that names no locale may then send only text that has one meaning
   * everywhere, such as `12` or an ISO date, and not `1.500`. Set it behind a gateway, which may drop the locale.
   *
   * @example
   * localizeSchema(subgraph, { requireLocale: true });
   */
  readonly requireLocale?: boolean;
  /**
   * Returns the locale in which numbers and dates are read and written. By default it reads `context.locale`. If it
   * returns nothing, the locale that the request asks for is used.
   *
   * @example
   * localizeSchema<Context>(schema, { locale: (context) => context.user?.locale });
   */
  readonly locale?: (context: Context) => Optional<string>;
  /**
   * Returns the language of the messages. By default it reads `context.language`. If it returns nothing, the language
   * that the request asks for is used, and otherwise the locale.
   *
   * @example
   * localizeSchema<Context>(schema, { language: (context) => context.user?.language });
   */
  readonly language?: (context: Context) => Optional<string>;
  /**
   * Sets the time zone for `today` in date rules (UTC by default). A function also gives the user's time zone, in place
   * of `context.timeZone`. A string is the user's time zone only if neither the context nor the request has one.
   *
   * @example
   * localizeSchema(schema, { timeZone: 'Europe/Berlin' });
   */
  readonly timeZone?: string | ((context: Context) => Optional<string>);
  /**
   * Messages and labels by language, which add to the bundled ones or override them.
   *
   * @example
   * localizeSchema(schema, { resources: { de: { validation: { emailTaken: 'Diese Adresse ist vergeben.' } } } });
   */
  readonly resources?: Resources;
  /**
   * The application's own i18next instance, or a function that returns it for a request. It is read and never changed.
   *
   * @example
   * localizeSchema<Context>(schema, { i18n: (context) => context.tenant.i18n });
   */
  readonly i18n?: I18nInstance | ((context: Context) => Loaded<I18nInstance>);
  /**
   * Runs before the input of a root field or a field with arguments is read, and is awaited. Throw to refuse the field,
   * so that a caller without access learns nothing from its validation.
   *
   * @example
   * localizeSchema<Context>(schema, {
   *   authorize(context, { coordinate }) {
   *     if (coordinate.startsWith('Mutation.') && !context.user) throw new GraphQLError('Sign in first.');
   *   },
   * });
   */
  readonly authorize?: (context: Context, target: GuardedField<Context>) => unknown;
  /**
   * Adds formats that `@constraint(format:)` can name. A format fails only by returning `false` or `null`, or by
   * throwing.
   *
   * @example
   * localizeSchema(schema, { formats: { sku: (text) => /^[A-Z]{3}-\d{4}$/.test(text) } });
   */
  readonly formats?: Readonly<Record<string, Format>>;
  /**
   * The custom rules that `@constraint(rule:)` can name. They may be asynchronous.
   *
   * @example
   * localizeSchema(schema, { rules: { freeEmail: async (email: string) => !(await isTaken(email)) || 'emailTaken' } });
   */
  readonly rules?: Readonly<Record<string, CustomRule<Context>>>;
  /**
   * Returns constraints to add to the schema's own, such as a tenant's. It is called at most once for each request.
   *
   * @example
   * localizeSchema<Context>(schema, {
   *   dynamicRules: (context) => ({ 'OrderInput.total': { max: context.tenant.creditLimit } }),
   * });
   */
  readonly dynamicRules?: (context: Context) => Loaded<DynamicRules>;
  /**
   * Says which scalars are localized, by their names in the schema. Give a `LocalizedScalar` of your own, the name of
   * the built-in scalar that the name stands for, or `false` to leave a scalar alone.
   *
   * @example
   * localizeSchema(schema, { scalars: { Money: 'Decimal', Decimal: false } });
   */
  readonly scalars?: Readonly<Record<string, ScalarOption>>;
  /**
   * Cleans every `String` of the schema's inputs before any rule sees it. A field opts out with `false` in its own
   * `@localized`, and a password must opt out of all three.
   *
   * @example
   * localizeSchema(schema, { text: { normalize: true, trim: true, blankAsNull: true } });
   */
  readonly text?: TextOptions;
  /**
   * Returns the currency of `money` fields that have no declaration above them, as an ISO 4217 code.
   *
   * @example
   * localizeSchema<Context>(schema, { currency: (context) => context.tenant.currency });
   */
  readonly currency?: (context: Context) => Optional<string>;
  /**
   * Turns a field's refusal into its result, for a schema that reports mistakes as data. It is awaited, and returning
   * `undefined` keeps the error. The resolver does not run, and so neither do the guards inside it.
   *
   * @example
   * localizeSchema(schema, { toPayload: ({ issues, coordinate }) => (coordinate.startsWith('Mutation.') ? { userErrors: issues } : undefined) });
   */
  readonly toPayload?: (refused: RefusedField<Context>) => unknown;
  /**
   * Is called once for each refusal, for logs and metrics. It is not awaited, and cannot change or break the response.
   *
   * @example
   * localizeSchema(schema, { onIssues: ({ coordinate, issues }) => log.info({ coordinate, codes: issues.map(({ code }) => code) }) });
   */
  readonly onIssues?: (event: IssuesEvent<Context>) => unknown;
  /**
   * Gives directives and scalars by coordinate, for a schema whose SDL you do not write. It needs no `typeDefs`.
   *
   * @example
   * localizeSchema(schema, { annotations: { 'ProductInput.price': { scalar: 'Decimal', asText: true, constraint: { min: 0 } } } });
   */
  readonly annotations?: Readonly<Record<string, Annotation>>;
  /**
   * Names wrapper types such as `{ set }` and `{ gte }`. A field of such a type passes its label to all the members, and
   * its rules and its `@localized` to the members that are listed. Members that are not listed bypass the rules.
   *
   * @example
   * localizeSchema(schema, { operators: { DecimalOps: ['set'], DecimalFilter: ['equals', 'gte', 'lte'] } });
   */
  readonly operators?: Operators;
  /**
   * Appends each input's rules, currency, percent and locale to its description, in English, so that introspection and
   * GraphiQL show them. The rules from `dynamicRules` are not shown.
   *
   * @example
   * localizeSchema(schema, { describeRules: true });
   */
  readonly describeRules?: boolean;
  /**
   * Returns the current time, for `today` and `now` in date rules. Set it to fix the date in tests.
   *
   * @example
   * localizeSchema(schema, { now: () => new Date('2030-01-31T12:00:00Z') });
   */
  readonly now?: () => Date;
  /**
   * Changes the limits on what one request may send. Those that are left out keep their defaults.
   *
   * @example
   * localizeSchema(schema, { limits: { depth: 16, issues: 50 } });
   */
  readonly limits?: Partial<Limits>;
}

/** The options, checked and with their defaults. */
export interface Settings extends LocaleSettings, Required<Limits>, RefusalHooks {
  readonly currencyOf: LocalizeOptions['currency'];
  readonly annotations: NonNullable<LocalizeOptions['annotations']>;
  readonly operators: Operators;
  readonly describeRules: boolean;
  readonly timeZone: LocalizeOptions['timeZone'];
  readonly authorize: LocalizeOptions['authorize'];
  readonly resources: I18next | undefined;
  readonly i18n: LocalizeOptions['i18n'];
  readonly formats: Readonly<Record<string, Format>>;
  readonly rules: Readonly<Record<string, CustomRule>>;
  readonly dynamicRules: LocalizeOptions['dynamicRules'];
  readonly scalars: NonNullable<LocalizeOptions['scalars']>;
  readonly text: TextOptions | undefined;
  readonly now: () => Date;
}

const LIMITS: Required<Limits> = { textLength: TEXT_LENGTH, depth: 64, issues: 200, values: MOST_VALUES };

function knownLocale(tag: string, option: string, resolve = listedLocale): string {
  const locale = resolve(tag);
  if (locale) return locale;
  throw schemaMistake(option, `Intl has no data for "${tag}". Use a tag such as "de" or "de-CH".`);
}

/** The locale of a request that names none, and how far that can be trusted. */
function defaultLocaleOf(
  tag: string,
  requireLocale: unknown,
  isSubgraph: boolean,
): Pick<Settings, 'defaultLocale' | 'defaultLocaleMode'> {
  if (typeof requireLocale !== 'boolean') throw schemaMistake('Option requireLocale', 'Give true or false.');
  const locale = knownLocale(tag, 'Option defaultLocale', schemaLocale);
  if (locale === CANONICAL) return { defaultLocale: 'en-US', defaultLocaleMode: 'canonical' };
  if (locale === UNDETERMINED) return { defaultLocale: 'en-US', defaultLocaleMode: 'guessed' };
  return { defaultLocale: locale, defaultLocaleMode: requireLocale ? 'guessed' : isSubgraph ? 'assumed' : undefined };
}

function checkedLimits(given: Partial<Limits>): Required<Limits> {
  const limits = { ...LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(LIMITS, name) || !(value >= 1) || Math.floor(value) !== value) {
      const problem = `Give a whole number, 1 or more, for any of ${quoted(Object.keys(LIMITS))}.`;
      recordMistake(`Option limits.${name}`, problem);
    } else {
      limits[name as keyof Limits] = value;
    }
  }
  return limits;
}

function checkedText(given: TextOptions): TextOptions | undefined {
  const names = ['normalize', 'trim', 'blankAsNull'];
  for (const [name, value] of Object.entries(given)) {
    if (names.includes(name) && typeof (value ?? false) === 'boolean') continue;
    recordMistake(`Option text.${name}`, `Give true or false for any of ${quoted(names)}.`);
  }
  return inheritedText(given);
}

function checkedZone(timeZone: Settings['timeZone']): Settings['timeZone'] {
  try {
    if (timeZone !== undefined && typeof timeZone !== 'function' && timeZone !== 'UTC') today(new Date(), timeZone);
  } catch {
    throw schemaMistake('Option timeZone', `Unknown time zone "${timeZone}". Use a name such as "Europe/Berlin".`);
  }
  return timeZone;
}

function checkFunctions(table: object, option: string): void {
  for (const [name, value] of Object.entries(table)) {
    if (typeof value !== 'function') recordMistake(`Option ${option}${name}`, 'Give a function.');
  }
}

function canonicalResources(resources: Resources): Resources {
  return Object.fromEntries(Object.entries(resources).map(([tag, own]) => [knownLocale(tag, 'Option resources'), own]));
}

export function settingsOf(options: LocalizeOptions, isSubgraph: boolean): Settings {
  const {
    defaultLocale = 'en-US',
    requireLocale = false,
    locale = (context) => (context as Optional<{ locale?: string }>)?.locale,
    language = (context) => (context as Optional<{ language?: string }>)?.language,
    timeZone,
    authorize,
    resources,
    i18n,
    formats = {},
    rules = {},
    dynamicRules,
    scalars = {},
    text = {},
    currency,
    toPayload,
    onIssues,
    annotations = {},
    operators = {},
    describeRules = false,
    now = () => new Date(),
    limits = {},
    ...unknown
  } = options;
  for (const name of Object.keys(unknown))
    recordMistake(`Option ${name}`, 'localizeSchema has no such option. Check its spelling.');
  if (dynamicRules != null && typeof dynamicRules !== 'function') {
    const problem = 'Give a function of the context. Until then, every field with arguments fails.';
    warnOnce('LOCALIZED_INPUT_OPTION', 'Option dynamicRules', problem);
  }
  if (typeof describeRules !== 'boolean') recordMistake('Option describeRules', 'Give true or false.');
  const optional = Object.entries({ authorize, currency, toPayload, onIssues }).filter(
    ([, given]) => given !== undefined,
  );
  checkFunctions({ locale, language, now, ...Object.fromEntries(optional) }, '');
  checkFunctions(formats, 'formats.');
  checkFunctions(rules, 'rules.');
  return {
    ...{ locale, language, now, authorize, toPayload, onIssues, i18n, formats, rules, scalars, annotations, operators },
    ...checkedLimits(limits),
    ...orRecordMistake(() => defaultLocaleOf(defaultLocale, requireLocale, isSubgraph), {
      defaultLocale: 'en-US',
      defaultLocaleMode: undefined,
    }),
    timeZone: orRecordMistake(() => checkedZone(timeZone), undefined),
    resources: orRecordMistake(() => resources && instanceOfResources(canonicalResources(resources)), undefined),
    dynamicRules: dynamicRules || undefined,
    text: checkedText(text),
    currencyOf: currency,
    describeRules,
  };
}
