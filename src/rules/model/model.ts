// What a schema says about its inputs, as plain data. The server reads it from the schema and a browser from JSON, and
// both compile it to the same plans.

/** An exact number. Use text for more digits than a double holds. */
type NumberBound = number | string;

/**
 * The arguments of one `@constraint`, as `dynamicRules` returns them and as a format is given them.
 *
 * @example
 * const price: Constraint = { min: '0.01', maxFractionDigits: 2, message: 'invalidPrice' };
 */
export interface Constraint {
  readonly notBlank?: boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly startsWith?: string;
  readonly endsWith?: string;
  readonly contains?: string;
  readonly notContains?: string;
  readonly pattern?: string;
  readonly patternKey?: string;
  readonly format?: string;
  readonly min?: NumberBound;
  readonly max?: NumberBound;
  readonly exclusiveMin?: NumberBound;
  readonly exclusiveMax?: NumberBound;
  readonly multipleOf?: NumberBound;
  readonly integer?: boolean;
  readonly maxFractionDigits?: number;
  readonly maxDigits?: number;
  readonly currencyDigits?: boolean;
  readonly minDate?: string;
  readonly maxDate?: string;
  readonly minTime?: string;
  readonly maxTime?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  readonly uniqueBy?: readonly string[];
  readonly allowed?: readonly string[];
  readonly required?: boolean;
  readonly accepted?: boolean;
  readonly notNull?: boolean;
  readonly requiredWith?: readonly string[];
  readonly requiredIf?: string;
  readonly equals?: readonly string[];
  readonly sameAs?: string;
  readonly lessThan?: string;
  readonly greaterThan?: string;
  readonly atMost?: string;
  readonly atLeast?: string;
  readonly atLeastOneOf?: readonly string[];
  readonly allOrNone?: readonly string[];
  readonly rule?: string;
  readonly message?: string;
  readonly invalidMessage?: string;
  readonly requiredMessage?: string;
}

/** The arguments of `@localized` that reach everything below the place where they stand. */
export interface LocaleOverride {
  /** A tag, `canonical`, or `und` for a tag that this runtime has no real data for. */
  readonly locale?: string;
  readonly timeZone?: string;
}

/**
 * The ways of cleaning text that hold for every `String` below the place where they are asked for.
 *
 * @example
 * localizeSchema(schema, { text: { normalize: true, trim: true } });
 */
export interface TextOptions {
  /** Composes letters, makes digits and fullwidth forms ASCII, and drops direction marks and zero-width spaces. */
  readonly normalize?: boolean | undefined;
  /** Drops whitespace and invisible marks at both ends. */
  readonly trim?: boolean | undefined;
  /** Makes blank text null, or the issue `required` where the type is non-null. */
  readonly blankAsNull?: boolean | undefined;
}

/** All the arguments of `@localized` that clean text. */
export interface TextCleaning extends TextOptions {
  readonly remove?: string;
  readonly case?: 'upper' | 'lower';
}

/** The arguments of `@localized` that bear on reading. */
export interface ReadingOptions extends LocaleOverride, TextCleaning {
  readonly country?: string;
  readonly countryField?: string;
  readonly timeZoneField?: string;
  readonly canonical?: boolean;
  readonly currency?: string;
  readonly currencyField?: string;
  readonly money?: boolean;
  readonly percent?: boolean;
  readonly fourDigitYear?: boolean;
  /**
   * Comes from the directive on the scalar itself. The parser needs it to accept output that was padded to this many
   * digits.
   */
  readonly minFractionDigits?: number;
}

export interface Display {
  readonly label?: string;
  readonly hint?: string;
  readonly placeholder?: string;
  readonly group?: string;
  readonly order?: number;
}

/** An argument or an input field. */
export interface FieldModel extends Display {
  readonly name: string;
  /** As in SDL: `[LineInput!]!`. */
  readonly type: string;
  readonly constraints: readonly Constraint[];
  readonly localized: ReadingOptions;
  /** As a client would send it, but with numbers and dates as canonical text. */
  readonly defaultValue?: unknown;
  /** Whether the resolver gets canonical text in place of the value. */
  readonly asText?: boolean;
  /** For a member of an operator type, the field that holds the operator, whose label the member shares. */
  readonly holder?: { readonly parent: string; readonly name: string };
}

/** An input object, or the arguments of a field. */
export interface ObjectModel<Field = FieldModel> {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  readonly constraints: readonly Constraint[];
  readonly oneOf: boolean;
  /** The currency of the `money` fields in and below the type. */
  readonly currency?: string | undefined;
  /** The type's own field that holds that currency. */
  readonly currencyField?: string | undefined;
  /** Set on the copy of an operator type that one field has for itself: the type's name, and its listed members. */
  readonly operator?: { readonly type: string; readonly operands: readonly string[] } | undefined;
}

/** `custom` is a scalar from the option `scalars`, and `opaque` any other scalar of the application. */
export type LeafKind =
  'string' | 'id' | 'int' | 'float' | 'boolean' | 'enum' | 'decimal' | 'number' | 'date' | 'custom' | 'opaque';

export interface LeafModel {
  readonly kind: LeafKind;
  /** An enum's names. */
  readonly values?: readonly string[];
  /** Whether an `opaque` scalar turns what was sent into another value. */
  readonly hasParser?: boolean;
}

export interface InputModel<Field = FieldModel> {
  readonly types: Readonly<Record<string, LeafModel | ObjectModel<Field>>>;
  /** The arguments of each field that has some, by coordinate: `Mutation.createOrder`. */
  readonly arguments: Readonly<Record<string, ObjectModel<Field>>>;
}

/** The limits on what one request may send. */
export interface Limits {
  /**
   * The length of the longest text that is read as a number or a date. Longer text is refused with `tooLong`.
   *
   * @example
   * localizeSchema(schema, { limits: { textLength: 100 } });
   */
  readonly textLength: number;
  /**
   * How many input objects may be nested in each other. Deeper input is refused with `tooDeep`. The default is 64.
   *
   * @example
   * localizeSchema(schema, { limits: { depth: 16 } });
   */
  readonly depth: number;
  /**
   * How many issues are reported before validation stops. The default is 200.
   *
   * @example
   * localizeSchema(schema, { limits: { issues: 50 } });
   */
  readonly issues: number;
  /**
   * How many values are read for one request. More are refused with `tooManyValues`. The default is 1,000,000.
   *
   * @example
   * localizeSchema(schema, { limits: { values: 50_000 } });
   */
  readonly values?: number;
}

export const MOST_VALUES = 1_000_000;
