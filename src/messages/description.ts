import type { FieldModel, InputModel, LeafModel, Limits, ObjectModel } from '../rules/model/model.js';
import type { ReadingOptions, TextOptions } from '../rules/model/model.js';
import type { DescribedDates } from '../text/date/conventionTypes.js';
import type { DescribedNumbers } from '../text/number/conventionTypes.js';

/** The values of HTML's `inputmode` that a field can get. */
export type InputMode = 'text' | 'decimal' | 'numeric' | 'email' | 'url';

/** The arguments of `@localized` that an input object's fields inherit. */
export type Inherited = Pick<ReadingOptions, 'locale' | 'canonical' | 'timeZone' | keyof TextOptions>;

/** The arguments of `@localized` in a description. */
export interface DescribedLocalized extends ReadingOptions {
  /**
   * `canonical`, or `und` for a locale that the server has no data for. A page of an earlier release would throw on
   * these, so `locale` then holds `en-US`, which reads canonical text and ISO. It is `mul`, with no `locale`, if the
   * locale depends on the path to the field.
   */
  readonly specialLocale?: string;
}

/**
 * An argument or an input field, with its texts in the description's language.
 *
 * @example
 * ```ts
 * for (const field of description.arguments['Mutation.createOrder'].fields) {
 *   renderInput({ name: field.name, label: field.label, required: field.required, inputMode: field.inputMode });
 * }
 * ```
 */
export interface FieldDescription extends FieldModel {
  readonly label: string;
  readonly localized: DescribedLocalized;
  /** Whether the field must always be filled in, because of its type or of `@constraint(required: true)`. */
  readonly required: boolean;
  /** The default value as the locale writes it, so that it can be put into a control and sent back. */
  readonly defaultValue?: unknown;
  /** The default value in canonical text, which `createForm` uses. */
  readonly canonicalDefault?: unknown;
  /** A valid value as the locale writes it. Numbers, dates and scalars that define an example have one. */
  readonly example?: string;
  /**
   * For an `Int` or a `Float`, the example as it is typed into a control. Its `example` is the text of a JSON number.
   */
  readonly controlExample?: string;
  /**
   * The value for the control's `inputmode`, which selects the on-screen keyboard. An older description may lack it.
   */
  readonly inputMode?: InputMode;
  /**
   * Where a page of an earlier release would misjudge the field, the properties of these names hold less than the schema
   * says, and this holds the whole. So `{ ...field, ...field.full }` is the field as the server has it.
   */
  readonly full?: Partial<Pick<FieldDescription, 'type' | 'constraints' | 'localized'>>;
}

export interface LeafDescription extends LeafModel {
  /** For an enum, the label of each of its values. */
  readonly labels?: Readonly<Record<string, string>>;
}

export interface ObjectDescription extends ObjectModel<FieldDescription> {
  /** The arguments of the type's own `@localized`. */
  readonly localized?: Inherited;
  /** All of the type's constraints, if a page of an earlier release would misjudge some. */
  readonly full?: Partial<Pick<ObjectModel, 'constraints'>>;
}

/** How the server reads and writes one locale. It has only the parts that the described fields need. */
export interface DescribedConventions {
  readonly numbers: DescribedNumbers;
  readonly dates?: DescribedDates;
  /** The server's `localeFingerprint`. A browser with the same one may judge what is not described, such as times. */
  readonly fingerprint?: string;
}

/**
 * A schema's inputs as plain JSON, for building a form in one locale and validating it. `describeInputs` makes it on
 * the server, and `createForm` takes it in a browser.
 *
 * @example
 * ```ts
 * const description: InputDescription = await (await fetch('/form.json?locale=de-DE')).json();
 * const form = createForm(description, 'OrderInput', { controls: true });
 * ```
 */
export interface InputDescription extends InputModel<FieldDescription> {
  /** The version of the description's format. */
  readonly version: 1;
  /** The locale that numbers and dates are parsed and formatted in. */
  readonly locale: string;
  /**
   * Present if the form is for the locale `canonical`. It names the locale that formats and `patternKey` get. `locale`
   * then holds `en-US`, by which a page of an earlier release reads canonical text and ISO.
   */
  readonly canonical?: { readonly locale: string };
  /** Present if `locale` is only a guess. A form then takes only text that has one meaning everywhere, as the server does. */
  readonly guessed?: true;
  /** The language that was requested for labels and messages. */
  readonly language: string;
  /** The language that `messages` are in, which may be a fallback for `language`. An older description may lack it. */
  readonly messageLanguage?: string;
  /** The direction in which the messages are written, for HTML's `dir`. */
  readonly dir: 'ltr' | 'rtl';
  /** The scalars, enums and input objects that the described fields use, by name. */
  readonly types: Readonly<Record<string, LeafDescription | ObjectDescription>>;
  /** The time zone that decides which day `today` is in date rules. */
  readonly timeZone: string;
  /** The user's time zone, in which dates with a time are parsed and formatted, if it is known. */
  readonly userTimeZone?: string;
  /** The locale that the defaults of an application's scalars are written in. */
  readonly defaultLocale: string;
  /** The server's option `text`. */
  readonly text?: TextOptions;
  /**
   * The currency of `money` fields that have no declaration above them, or `''` if they have none. It is absent if the
   * option `currency` was not asked, because the description was made without a context.
   */
  readonly currency?: string;
  /** The server's limits, which a form applies too. */
  readonly limits: Limits;
  /** The names of the formats in the server's option `formats`. */
  readonly ownFormats: readonly string[];
  /** The message templates by catalog key. A message with plural forms is under `key#count`. */
  readonly messages: Readonly<Record<string, string>>;
  /** The patterns of `patternKey`, by locale and key. */
  readonly patterns: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The server's conventions for `locale` and for each field's own locale. An older description lacks them. */
  readonly conventions?: Readonly<Record<string, DescribedConventions>>;
  /** The codes that the server takes in a `currencyField`, with spaces between them. */
  readonly currencies?: string;
  /**
   * The codes that the server takes for a country and for the format `currency`, with spaces between them. Each list is
   * present only if a field needs it.
   */
  readonly isoCodes?: { readonly country?: string; readonly currency?: string };
  /** The server's `zoneFingerprint` for the user's zone and for each field's own, if a field is read in a zone. */
  readonly zoneFingerprints?: Readonly<Record<string, string>>;
}
