import type { Params, Reading } from '../../text/reading.js';
import type { Temporal } from '../../text/temporal.js';
import type { Constraint, FieldModel, LeafModel } from './model.js';

export type Path = readonly (string | number)[];
export type Values = Record<string, unknown>;

/** Stands in for a value that could not be read. Rules that depend on it stay quiet. */
export const UNREAD = Symbol('unread');

/** An application's own localized scalar, such as a time of day. */
export interface LocalizedScalar<Value = unknown> {
  /** A refusal's `code` is also its message key. Blank text never arrives here. */
  parse(text: string, options: { readonly locale: string }): Reading<Value>;
  format(value: Value, options: { readonly locale: string }): string;
  /** Shown as `{{example}}` in messages, and in form descriptions. */
  readonly example?: Value;
  /** Negative, zero or positive. Allows `lessThan` and its kin. */
  compare?(a: Value, b: Value): number;
}

/** A text format. It fails by returning `false` or `null`, or by throwing. */
export type Format = (value: string, constraint: Constraint) => unknown;

/** What only a running program knows about a leaf type. */
export interface LeafBehaviour {
  readonly scalar?: LocalizedScalar;
  /** Turns what a client sent into the application's value, or throws. */
  readonly coerce?: (sent: unknown) => unknown;
  /** The name of an enum's internal value. */
  readonly nameOf?: (value: unknown) => string;
}

export interface Leaf extends LeafModel, LeafBehaviour {
  readonly name: string;
}

/** What a request adds to a plan. */
export interface Scope {
  readonly locale: string;
  /** The tag that was asked for, if the runtime has no data for it. `locale` then only serves for writing. */
  readonly unknownLocale?: string | undefined;
  readonly today: () => Temporal.PlainDate;
  readonly pattern: (key: string, locale: string) => RegExp;
}

/** How the value at hand is read, after every enclosing `@localized`. */
export interface Style {
  readonly locale: string;
  readonly unknownLocale?: string | undefined;
  readonly canonical: boolean;
  readonly currency?: string | undefined;
}

/** One rule with its argument. `test` gives the parameters if the rule is broken. */
export interface Check<Value = never> {
  readonly code: string;
  readonly test: (value: Value, scope: Scope, style: Style) => Params | undefined;
  /** The catalog keys of its message, most specific first. By default, its code. */
  readonly keys?: readonly string[];
  /** The number that its message's plural follows. */
  readonly count?: number;
  /** The schema's own wording: a catalog key, else literal text. */
  readonly message?: string | undefined;
  /** The fields that its message names. */
  readonly others?: readonly Field[];
}

export interface CustomCheck {
  readonly name: string;
  readonly message: string | undefined;
}

/** A field's or an object's checks, by the value that each is given. */
export interface Rules {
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
  rules: Rules;
  /** Whether anything in or below it is read or checked. */
  busy: boolean;
  /** The reader that was last used. It is used again only for the same style. */
  reader?: { readonly style: Style; readonly read: (text: string, today: Scope['today']) => Reading<unknown> };
}

/** An input object, or the arguments of a field. */
export interface InputObject {
  /** `OrderInput`, or `Query.orders`. */
  readonly name: string;
  readonly fields: Field[];
  readonly byName: Map<string, Field>;
  readonly oneOf: boolean;
  readonly constraints: readonly Constraint[];
  rules: Rules;
  busy: boolean;
  /** How many objects can be nested from here, itself included. Infinite if it is recursive. */
  height: number;
}

/** A mistake, before it has words. */
export interface Finding extends Omit<Check, 'test'> {
  readonly path: Path;
  readonly params: Readonly<Record<string, unknown>>;
  /** The field whose label the message shows. */
  readonly field?: Field | undefined;
  readonly style: Style;
  /** What the client sent. */
  readonly sent?: unknown;
  /** Whether the application made it, so that its parameters mean nothing to the library. */
  readonly custom?: boolean;
}
