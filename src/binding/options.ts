import type { GraphQLField } from 'graphql';
import type { i18n as I18next } from 'i18next';
import type { LocaleSettings } from '../locale/chooseLocale.js';
import { instanceOfResources, type I18nInstance, type Resources } from '../messages/catalogs.js';
import type { CustomRule } from '../rules/walk/customRules.js';
import { MOST_VALUES, type Constraint, type Limits } from '../rules/model/model.js';
import type { Format } from '../rules/model/plan.js';
import { quoted, schemaMistake, warnOnce } from '../basics/schemaMistake.js';
import { today } from '../rules/scalars/clock.js';
import { TEXT_LENGTH } from '../text/reading.js';
import { resolveLocale } from '../text/resolveLocale.js';
import type { ScalarOption } from './schema/scalars.js';

type Optional<Value> = Value | null | undefined;
type Loaded<Value> = Optional<Value> | PromiseLike<Optional<Value>>;

/** Constraints by coordinate: `CustomerInput.phone`, `CustomerInput` or `Query.orders(first:)`. */
export type DynamicRules = Readonly<Record<string, Optional<Constraint | readonly Constraint[]>>>;

interface GuardedField<Context> {
  /** Such as `Mutation.createOrder`. */
  readonly coordinate: string;
  readonly field: GraphQLField<unknown, Context>;
}

export interface LocalizeOptions<Context = unknown> {
  /** For a request that names no locale. `en-US` by default. */
  readonly defaultLocale?: string;
  /** Decides how numbers and dates are read and written. By default `context.locale`. */
  readonly locale?: (context: Context) => Optional<string>;
  /** Decides the messages. By default `context.language`, and else the locale. */
  readonly language?: (context: Context) => Optional<string>;
  /** The zone of `today` in date rules, which is UTC by default. Also the user's zone, by default `context.timeZone`. */
  readonly timeZone?: string | ((context: Context) => Optional<string>);
  /** Messages and labels by language, which add to the bundled ones or override them. */
  readonly resources?: Resources;
  /** The application's own i18next instance. It is read and never changed. */
  readonly i18n?: I18nInstance | ((context: Context) => Loaded<I18nInstance>);
  /** Is awaited before anything of a root field or a field with arguments is read. A throw refuses that field. */
  readonly authorize?: (context: Context, target: GuardedField<Context>) => unknown;
  /** More values for `@constraint(format:)`. */
  readonly formats?: Readonly<Record<string, Format>>;
  /** The values of `@constraint(rule:)`. */
  readonly rules?: Readonly<Record<string, CustomRule<Context>>>;
  /** Constraints that are added to the schema's own. Called at most once a request. */
  readonly dynamicRules?: (context: Context) => Loaded<DynamicRules>;
  /** By name in the schema: a localized scalar of the application, the built-in one that the name stands for, or `false`. */
  readonly scalars?: Readonly<Record<string, ScalarOption>>;
  /** The clock. */
  readonly now?: () => Date;
  readonly limits?: Partial<Limits>;
}

/** The options, checked and with their defaults. */
export interface Settings extends LocaleSettings, Required<Limits> {
  readonly timeZone: LocalizeOptions['timeZone'];
  readonly authorize: LocalizeOptions['authorize'];
  readonly resources: I18next | undefined;
  readonly i18n: LocalizeOptions['i18n'];
  readonly formats: Readonly<Record<string, Format>>;
  readonly rules: Readonly<Record<string, CustomRule>>;
  readonly dynamicRules: LocalizeOptions['dynamicRules'];
  readonly scalars: NonNullable<LocalizeOptions['scalars']>;
  readonly now: () => Date;
}

const LIMITS: Required<Limits> = { textLength: TEXT_LENGTH, depth: 64, issues: 200, values: MOST_VALUES };

function knownLocale(tag: string, option: string): string {
  const locale = resolveLocale(tag);
  if (locale) return locale;
  throw schemaMistake(option, `Intl has no data for "${tag}". Use a tag such as "de" or "de-CH".`);
}

function checkedLimits(given: Partial<Limits>): Required<Limits> {
  const limits = { ...LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(LIMITS, name) || !(value >= 1) || Math.floor(value) !== value) {
      const problem = `Give a whole number, 1 or more, for any of ${quoted(Object.keys(LIMITS))}.`;
      throw schemaMistake(`Option limits.${name}`, problem);
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

function checkedZone(timeZone: Settings['timeZone']): Settings['timeZone'] {
  try {
    if (timeZone !== undefined && typeof timeZone !== 'function' && timeZone !== 'UTC') today(new Date(), timeZone);
  } catch {
    throw schemaMistake('Option timeZone', `Unknown time zone "${timeZone}". Use a name such as "Europe/Berlin".`);
  }
  return timeZone;
}

function checkedFunctions<Table extends object>(table: Table, option: string): Table {
  for (const [name, value] of Object.entries(table)) {
    if (typeof value !== 'function') throw schemaMistake(`Option ${option}${name}`, 'Give a function.');
  }
  return table;
}

function canonicalResources(resources: Resources): Resources {
  return Object.fromEntries(Object.entries(resources).map(([tag, own]) => [knownLocale(tag, 'Option resources'), own]));
}

export function settingsOf(options: LocalizeOptions): Settings {
  const {
    defaultLocale = 'en-US',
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
    now = () => new Date(),
    limits = {},
    ...unknown
  } = options;
  for (const name of Object.keys(unknown)) {
    throw schemaMistake(`Option ${name}`, 'localizeSchema has no such option. Check its spelling.');
  }
  if (dynamicRules != null && typeof dynamicRules !== 'function') {
    const problem = 'Give a function of the context. Until then, every field with arguments fails.';
    warnOnce('LOCALIZED_INPUT_OPTION', 'Option dynamicRules', problem);
  }
  return {
    ...checkedLimits(limits),
    ...checkedFunctions({ locale, language, now }, ''),
    authorize: authorize === undefined ? undefined : checkedFunctions({ authorize }, '').authorize,
    defaultLocale: knownLocale(defaultLocale, 'Option defaultLocale'),
    timeZone: checkedZone(timeZone),
    resources: resources && instanceOfResources(canonicalResources(resources)),
    i18n,
    formats: checkedFunctions(formats, 'formats.'),
    rules: checkedFunctions(rules, 'rules.'),
    dynamicRules: dynamicRules || undefined,
    scalars,
  };
}
