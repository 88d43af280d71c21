// The types of a plan. A plan is the compiled form of an input object or of a field's arguments: an `InputObject`,
// whose `Field`s hold their `Rules`. A leaf is a scalar or an enum. A check is one rule with its argument. Plans are
// built once for a schema, and a `RequestScope` supplies what differs between requests.

import type { Params } from '../../text/reading.js';
import type { Constraint, FieldModel, LeafModel, ObjectModel, TextOptions } from './model.js';
import type { Clock, LocaleMode, Scalar, ScalarOptions, LeafOperations } from './scalar.js';

export type Path = readonly (string | number)[];
export type Values = Record<string, unknown>;

/** Stands in for a value that could not be parsed. Rules that depend on that value report nothing. */
export const PARSE_FAILED = Symbol('unread');

/**
 * A text format for `@constraint(format:)`. It must be synchronous.
 *
 * A format fails only by returning `false` or `null`, or by throwing. Every other result passes, including `undefined`,
 * `0` and `""`. A format that returns `text.match(re)?.[0]` therefore accepts every text, so return a boolean.
 *
 * @example
 * const sku: Format = (text) => /^[A-Z]{3}-\d{4}$/.test(text);
 */
export type Format = (value: string, constraint: Constraint, info: FormatInfo) => unknown;

/**
 * What a format is told beside the text.
 *
 * @example
 * const vatId: Format = (text, _, { country }) => country !== undefined && text.startsWith(country);
 */
export interface FormatInfo {
  /**
   * The scalars and enums of the object that holds the text, as a resolver would get them. It is empty when the format
   * is tried on an example for a message.
   */
  readonly parent: Readonly<Record<string, unknown>>;
  readonly locale: string;
  /** The ISO 3166 code from the field's `country` or `countryField`, in upper case. */
  readonly country: string | undefined;
}

/** What only a running program knows about a leaf type. */
export interface LeafBehaviour {
  readonly scalar?: Scalar;
  /** For a type with no `scalar`, these replace the default operations of its kind. */
  readonly traits?: LeafOperations;
  /** Turns what a client sent into the application's value, or throws. */
  readonly coerce?: (sent: unknown) => unknown;
  /** The name of an enum's internal value. */
  readonly nameOf?: (value: unknown) => string;
}

export interface Leaf extends LeafModel, LeafBehaviour {
  readonly name: string;
  /** Whether its text is read by locale. A browser may lack the `scalar` that does so. */
  readonly localized: boolean;
  /** Whether its scalar is given the user's zone. */
  readonly isZoned: boolean;
  readonly traits: LeafOperations;
}

/** Whether ISO has assigned an upper-case code to a country (ISO 3166) or to a currency in use (ISO 4217). */
export type IsoCodes = Readonly<Record<'country' | 'currency', (code: string) => boolean>>;

export interface WalkSettings {
  /** How every `String` of the schema is cleaned. */
  readonly text?: TextOptions | undefined;
  readonly textLength: number;
  readonly depth: number;
  /** The locale of an SDL default of a scalar that has no canonical text. */
  readonly defaultLocale: string;
  /** Set in a subgraph, since a gateway reprints number literals through a double. */
  readonly lossyLiterals: boolean;
  /**
   * Resolves the zone that a `timeZoneField` names. A server also normalizes its spelling. A browser does not, because
   * that would need Temporal.
   */
  readonly resolveTimeZone: (name: string) => string | undefined;
  readonly isoCodes: IsoCodes;
}

/**
 * Gives a text that two values of a field share exactly when they are equal. `level` counts the lists around the value.
 * A value has no such text if any part of it could not be parsed.
 */
export type Identify = (value: unknown, field: Field, level: number) => string | undefined;

/** What a request adds to a plan. */
export interface RequestScope {
  readonly settings: WalkSettings;
  readonly locale: string;
  /** The tag that was asked for, if the runtime has no data for it. `locale` then only serves for writing. */
  readonly unknownLocale?: string | undefined;
  readonly localeMode?: LocaleMode | undefined;
  /** The user's zone, if it is known. */
  readonly timeZone: string | undefined;
  /** The currency of `money` fields that have no declaration above them, if the option `currency` gives a valid one. */
  readonly currency?: string | undefined;
  readonly clock: Clock;
  readonly identify: Identify;
  pattern(key: string, locale: string): RegExp;
}

/** How the value at hand is read, after every enclosing `@localized`. */
export interface ParseSettings {
  readonly locale: string;
  readonly unknownLocale?: string | undefined;
  readonly localeMode?: LocaleMode | undefined;
  readonly canonical: boolean;
  readonly currency?: string | undefined;
  /** A zone that replaces the user's. */
  readonly timeZone?: string | undefined;
  readonly country?: string | undefined;
  /**
   * What the nearest declaration above gives `money` fields: a code, `''` if its field is empty, or `null` if that field
   * is invalid and reports so itself. It is `undefined` if there is no declaration.
   */
  readonly moneyCurrency?: string | null | undefined;
  /** How each `String` is cleaned, unless its own directive says otherwise. */
  readonly text?: TextOptions | undefined;
}

/** A value that `allowed` or `equals` lists. If the scalar cannot parse the text, `value` is the text itself. */
export interface Choice {
  readonly text: string;
  readonly value: unknown;
}

/** One rule with its argument. `test` gives the issue's parameters if the rule is broken. */
export interface Check<Value = never> {
  readonly code: string;
  readonly test: (
    value: Value,
    scope: RequestScope,
    parseSettings: ParseSettings,
    parent?: () => Values,
  ) => Params | undefined;
  /** For a rule on a list whose issues belong to items: the indices of the items that break it, and its parameters. */
  readonly failingItems?: (items: readonly unknown[], scope: RequestScope) => Iterable<readonly [number, Params]>;
  /** The catalog keys of its message, most specific first. By default, its code. */
  readonly keys?: readonly string[];
  /** The number that its message's plural follows. */
  readonly count?: number;
  /** The schema's own wording: a catalog key, else literal text. */
  readonly message?: string | undefined;
  /** The fields that its message names. */
  readonly others?: readonly Field[];
  /** The values that its message names: the field's own, or else that of the other field. */
  readonly choices?: readonly Choice[];
}

export interface CustomCheck {
  readonly name: string;
  readonly message: string | undefined;
}

/** A field's or an object's checks, by the value that each is given. */
export interface Rules {
  /** What they were compiled from. */
  readonly constraints: readonly Constraint[];
  /** The field's value, even if it is null or omitted. */
  readonly presence: readonly Check<unknown>[];
  /** The whole list. */
  readonly list: readonly Check<unknown>[];
  /** The value, or each item of a list. */
  readonly value: readonly Check<unknown>[];
  /** The enclosing object, once all of it is read. Reported on the field. */
  readonly sibling: readonly Check<unknown>[];
  /** The enclosing object. Reported on that object. */
  readonly enclosing: readonly Check<unknown>[];
  readonly custom: readonly CustomCheck[];
  readonly invalidMessage: string | undefined;
  readonly requiredMessage: string | undefined;
}

/** A tenant's rules from `dynamicRules`, compiled together with the schema's own, which they then replace. */
export type RuleOverrides = ReadonlyMap<Field | InputObject, Rules>;

export interface Field {
  readonly name: string;
  /** `OrderInput.price`, or `Query.orders(first:)`. */
  readonly coordinate: string;
  readonly model: FieldModel;
  readonly parent: InputObject;
  /** For each list around the type, and last for the type itself: whether it is non-null. */
  readonly nonNull: readonly boolean[];
  readonly leaf: Leaf | undefined;
  readonly object: InputObject | undefined;
  /** Whether it has a `@localized` at all. Most have none, and the walk asks for each value. */
  readonly hasLocalizedDirective: boolean;
  /** Whether its own `@localized` cleans its text. */
  readonly hasOwnCleaning: boolean;
  /** Whether it takes its currency, its zone or its country from another field or from the request. */
  readonly isDependent: boolean;
  /** Its default as the executor has it. A browser has only the model's. */
  readonly defaultValue: unknown;
  rules: Rules;
  /** Whether anything in or below it is read or checked. */
  needsValidation: boolean;
  /** Caches the scalar options that the field was last read with. They are reused only for equal parse settings. */
  cachedOptions: { readonly parseSettings: ParseSettings; readonly options: ScalarOptions } | undefined;
}

/** An input object, or the arguments of a field. */
export interface InputObject extends Pick<ObjectModel, 'currency' | 'currencyField' | 'operator'> {
  /** `OrderInput`, or `Query.orders`. */
  readonly name: string;
  readonly fields: Field[];
  readonly byName: Map<string, Field>;
  /** Those of its fields that are `isDependent`. */
  readonly dependents: Field[];
  /** Those of its fields that the resolver gets as canonical text. */
  readonly textFields: Field[];
  readonly oneOf: boolean;
  readonly constraints: readonly Constraint[];
  rules: Rules;
  needsValidation: boolean;
  /** Caches the result of `maxHeightOf`, and is 0 until that is first asked for. */
  cachedHeight: number;
}

/** A validation problem before it has a message. */
export interface RawIssue extends Omit<Check, 'test'> {
  readonly path: Path;
  readonly params: Readonly<Record<string, unknown>>;
  /** The field whose label the message shows. */
  readonly field?: Field | undefined;
  /** The field's rules in this request, if they are not the schema's. */
  readonly rules?: Rules | undefined;
  readonly parseSettings: ParseSettings;
  /** What the client sent. */
  readonly sent?: unknown;
  /** Whether the application made it, so that its parameters mean nothing to the library. */
  readonly custom?: boolean;
  /** For an application's issue, the input object or the arguments at its path, whose fields its `params` may name. */
  readonly object?: InputObject | undefined;
}

/** A field's value, and never what an object inherits under the same name, such as `constructor`. */
export function valueOf(values: Values, field: Field): unknown {
  const value = values[field.name];
  return typeof value === 'function' && !Object.hasOwn(values, field.name) ? undefined : value;
}

/** An enum's name, or the text of another scalar's value. It never throws, whatever a client has put in an object. */
export function nameOf(value: unknown, leaf: Leaf | undefined): string | undefined {
  try {
    return (leaf?.nameOf ?? String)(value);
  } catch {
    return undefined;
  }
}
