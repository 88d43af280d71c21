import type { FieldModel, InputModel, LeafModel, Limits, ObjectModel, ReadingOptions } from '../rules/model/model.js';

/** The values of HTML's `inputmode` that a field can get. */
export type InputMode = 'text' | 'decimal' | 'numeric' | 'email' | 'url';

/** The arguments of `@localized` that an input object hands to its fields. */
export type Inherited = Pick<ReadingOptions, 'locale' | 'canonical' | 'timeZone'>;

/** An argument or an input field, with its texts in the description's language. */
export interface FieldDescription extends FieldModel {
  readonly label: string;
  /** Whether it must always be filled in, by its type or by `@constraint(required: true)`. */
  readonly required: boolean;
  /** As the locale writes it, so that it can be put in an input and sent back. */
  readonly defaultValue?: unknown;
  /** The same with canonical text, for the checker. */
  readonly canonicalDefault?: unknown;
  /** A value as the locale writes it, for a number, a date, or a scalar that has an example. */
  readonly example?: string;
  /** The same for an `Int` or a `Float` as it is typed into a control. Its `example` is a JSON number's text. */
  readonly controlExample?: string;
  /** The keyboard for its control. A stored description may lack it. */
  readonly inputMode?: InputMode;
}

export interface LeafDescription extends LeafModel {
  /** For an enum, what a person is shown for each of its values. */
  readonly labels?: Readonly<Record<string, string>>;
}

export interface ObjectDescription extends ObjectModel<FieldDescription> {
  /** The type's own `@localized`. */
  readonly localized?: Inherited;
}

/** Plain JSON for building a form in one locale, and for checking it with `/form`. */
export interface InputDescription extends InputModel<FieldDescription> {
  /** The format of this description. */
  readonly version: 1;
  readonly locale: string;
  readonly language: string;
  /** The language that `messages` are in, which may stand in for `language`. Stored descriptions may lack it. */
  readonly messageLanguage?: string;
  /** The direction in which the language is written. */
  readonly dir: 'ltr' | 'rtl';
  readonly types: Readonly<Record<string, LeafDescription | ObjectDescription>>;
  /** The zone of `today`. */
  readonly timeZone: string;
  /** The zone that dates with a time are read and written in, if one is known. */
  readonly userTimeZone?: string;
  /** The locale that the defaults of an application's scalars are written in. */
  readonly defaultLocale: string;
  readonly limits: Limits;
  /** The names in the server's option `formats`. */
  readonly ownFormats: readonly string[];
  /** Templates by catalog key, and by `key#count` where a plural is chosen. */
  readonly messages: Readonly<Record<string, string>>;
  /** The patterns of `patternKey`, by locale and key. */
  readonly patterns: Readonly<Record<string, Readonly<Record<string, string>>>>;
}
