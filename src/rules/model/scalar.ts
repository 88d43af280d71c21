import type { DateFields } from '../../text/date/day.js';
import type { DateStyle } from '../../text/date/dayWriter.js';
import type { Params, Reading } from '../../text/reading.js';
import type { Constraint } from './model.js';

/**
 * Says how one field is read or written. A scalar always gets `locale`, and gets the other options only if it lists
 * them in `localizedOptions`.
 */
export interface ScalarOptions {
  readonly locale: string;
  /** The user's zone, if it is known. */
  readonly timeZone?: string | undefined;
  /** An ISO 4217 code. */
  readonly currency?: string | undefined;
  /** An ISO 3166 code in upper case, from `country` or `countryField`. It is never taken from the locale. */
  readonly country?: string | undefined;
  readonly percent?: boolean | undefined;
  /** Whether canonical text is accepted beside the locale's. */
  readonly canonical?: boolean | undefined;
  readonly fourDigitYear?: boolean | undefined;
  readonly minFractionDigits?: number | undefined;
  /** How many decimals the field declares, by `maxFractionDigits` or `minFractionDigits`. */
  readonly fractionDigits?: number | undefined;
  readonly dateStyle?: DateStyle | undefined;
  /** The value of `limits.textLength`. Longer text is refused before it reaches the scalar. */
  readonly textLength?: number | undefined;
}

/**
 * How far a locale can be trusted. Without a mode, it is the locale of whoever wrote the text.
 *
 * - `guessed`: nobody has named it, so only text with one meaning everywhere is read and written.
 * - `assumed`: nobody has named it, and it is used all the same. A subgraph warns of that.
 * - `canonical`: the client is a program, so text is canonical or ISO, and the locale is not used for it.
 * - `either`: the client is a program, but the field has a locale of its own. Text may be of either kind.
 */
export type LocaleMode = 'guessed' | 'assumed' | 'canonical' | 'either';

export interface ScalarOptionsWithMode extends ScalarOptions {
  readonly localeMode?: LocaleMode | undefined;
}

/** The time of one request. It is read once, so that all rules of the request see the same time. */
export interface Clock {
  readonly now: () => Date;
  /** In the ISO calendar. `Temporal.PlainDate.from` takes it. */
  readonly today: () => DateFields;
  /** The zone of `today`, which a client cannot move. */
  readonly timeZone: string;
}

/** The compiled argument of `minDate`, `maxDate`, `minTime` or `maxTime`. */
export interface Bound<Value = unknown> {
  /** Negative if the value lies before the bound, and positive if after. `NaN` breaks every bound. */
  compare(value: Value, clock: Clock): number;
  /** The bound that this value has broken, as canonical text. */
  text(value: Value, clock: Clock): string;
}

/** What a scalar may know when it looks for an example. */
export interface ExampleContext<Value = unknown> {
  readonly options: ScalarOptions;
  readonly clock: Clock;
  readonly constraints: readonly Constraint[];
  /** The parameters of each rule of the field that a value would break. */
  readonly broken: (value: Value) => Params[];
}

/**
 * A scalar whose text is read and written by locale. Only `parse` and `format` are required. Declare the scalar in the
 * schema, and pass this object under its name in the option `scalars`.
 *
 * @example
 * const Plate: LocalizedScalar<string> = {
 *   parse: (text, { locale }) =>
 *     text.length <= 10
 *       ? { ok: true, value: text.toLocaleUpperCase(locale) }
 *       : { ok: false, code: 'invalidPlate', params: {} },
 *   format: (value) => value,
 * };
 * localizeSchema(schema, { scalars: { Plate } });
 */
export interface LocalizedScalar<Value = unknown> {
  /** Parses a client's text, which is never blank. The `code` of a refusal is also its message key. */
  parse(text: string, options: ScalarOptions, clock?: Clock): Reading<Value>;
  format(value: Value, options: ScalarOptions): string;
  /** Shown as `{{example}}` in messages, and in form descriptions. */
  readonly example?: Value;
  /** An example that suits one field's rules, in place of `example`. */
  exampleFor?(context: ExampleContext<Value>): Value;
  /**
   * Returns a negative number if `a` comes first, zero if both are equal, and otherwise a positive number. Rules such
   * as `lessThan` need this method.
   */
  compare?(a: Value, b: Value): number;
  /**
   * Gives the number that a value stands for, so that `min`, `max` and the other rules for numbers apply to the scalar.
   * Return a `Decimal`, a number or canonical text.
   */
  toDecimal?(value: Value): { toString(): string };
  /** The options that it takes beside the locale, and so the arguments of `@localized` that apply to it. */
  readonly localizedOptions?: readonly Exclude<keyof ScalarOptions, 'locale'>[];
  /** Reads text that is the same in every locale: a default, `equals`, or what comes with an unknown locale or with the locale `canonical`. */
  parseCanonical?(text: string, options: ScalarOptions): Reading<Value>;
  /** Writes a value as canonical text. Two values count as equal if their canonical texts are equal. */
  formatCanonical?(value: Value): string;
  /**
   * Reads what was not sent as text: a number, a literal's digits, or an object that a wrapper passes. `lossy` says
   * that a number has been a double on its way.
   */
  parseOther?(sent: unknown, options: ScalarOptions, lossy: boolean): Reading<Value>;
  /** Allows `minDate` and `maxDate`. Gives `undefined` for text that is no such bound. */
  dateBound?(text: string, side: 'min' | 'max'): Bound<Value> | undefined;
  /** Compiles the argument of `minTime` or `maxTime`. Returns `undefined` for text that is not such a bound. */
  timeBound?(text: string, side: 'min' | 'max'): Bound<Value> | undefined;
  /** Writes a bound's canonical text for a message. */
  formatBound?(text: string, options: ScalarOptions): string;
}

/** A `LocalizedScalar` with further members that only the library's own scalars have. It is not public. */
export interface Scalar<Value = unknown> extends LocalizedScalar<Value> {
  /** What a form shows as understood, if that is more than `format` writes with `dateStyle: LONG`. */
  formatInFull?(value: Value, options: ScalarOptions): string;
  /** What parsing one value costs, in the budget's units, if that is far more than its text's length suggests. */
  readonly weight?: number;
  readonly numeric?: {
    /** Whether responses hold canonical text, and not the locale's. */
    readonly canonicalOutput: boolean;
    /** Whether this text may be taken as canonical when the locale is unknown. */
    isUniversal(text: string, options: ScalarOptions): boolean;
    /** About how many more digits the value has, written out, than a text of this length. */
    addedDigits(value: Value, length: number): number;
  };
}

/** What the rules may ask of any leaf type, localized or not. */
export type LeafOperations<Value = unknown> = Pick<
  LocalizedScalar<Value>,
  'compare' | 'dateBound' | 'timeBound' | 'formatBound' | 'example' | 'exampleFor' | 'formatCanonical'
>;

/**
 * Picks the options that a scalar lists in `localizedOptions`. The scalar may pass its options on to another function,
 * which would act on the others if they were there.
 */
export function optionsFor(scalar: LocalizedScalar | undefined, all: ScalarOptionsWithMode): ScalarOptionsWithMode {
  const listed = (scalar?.localizedOptions ?? []).map((name) => [name, all[name]]);
  const { locale, localeMode } = all;
  return { locale, ...Object.fromEntries(listed), ...(localeMode && { localeMode }) };
}

export function isZoned(scalar: LocalizedScalar | undefined): boolean {
  return scalar?.localizedOptions?.includes('timeZone') ?? false;
}

/** Whether text is written as canonical text or ISO in this mode. */
export function isForProgram(mode: LocaleMode | undefined): boolean {
  return mode === 'canonical' || mode === 'either';
}

/** Whether a message writes its numbers and dates without the locale, which is a guess or is not the reader's. */
export function avoidsLocale(mode: LocaleMode | undefined): boolean {
  return mode !== undefined && mode !== 'assumed';
}
