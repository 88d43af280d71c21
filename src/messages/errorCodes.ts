// The codes of the library's issues, each with the type of its `params`. This file holds only types.
import type { Path } from '../rules/model/plan.js';
import type { DateCode } from '../text/date/dateCode.js';
import type { NumberCode } from '../text/number/numberCode.js';
// eslint-disable-next-line no-restricted-imports -- a type adds no code to the main entry point
import type { DateTimeCode, TimeCode } from '../text/time/timeCode.js';

/** A rule's issue has the rule's argument under the rule's name. */
type Arguments<Rule extends string, Value> = { readonly [Name in Rule]: Readonly<Record<Name, Value>> };
type Each<Code extends string, Params> = Readonly<Record<Code, Readonly<Params>>>;

type TextRule = 'startsWith' | 'endsWith' | 'contains' | 'notContains' | 'pattern' | 'patternKey' | 'format';
type BoundRule = 'min' | 'max' | 'exclusiveMin' | 'exclusiveMax' | 'multipleOf' | 'minDate' | 'maxDate' | 'maxTime';
type SiblingRule = 'sameAs' | 'lessThan' | 'greaterThan' | 'atMost' | 'atLeast';
type CountRule = 'minLength' | 'maxLength' | 'minItems' | 'maxItems' | 'maxDigits' | 'maxFractionDigits';
type ListingRule = 'allowed' | 'requiredWith' | 'atLeastOneOf' | 'allOrNone' | 'uniqueBy';
type TwoMeanings = 'ambiguousNumber' | 'ambiguousDate' | 'ambiguousTime' | 'skippedTime' | 'repeatedTime';

interface WithParams
  extends
    Arguments<TextRule | BoundRule | SiblingRule, string>,
    Arguments<CountRule, number>,
    Arguments<ListingRule, readonly string[]>,
    Each<TwoMeanings, { first: string; second: string }>,
    Each<'invalidTime' | 'vagueTime' | 'incompleteDateTime', { inWords?: true }>,
    Each<'unknownTimeZone' | 'wrongTimeZone', { zone: string }> {
  /** It has `maxTime` too if the two make a window over midnight. */
  readonly minTime: { readonly minTime: string; readonly maxTime?: string };
  readonly requiredIf: { readonly requiredIf: string; readonly equals: readonly string[] };
  readonly currencyDigits: { readonly currencyDigits: number; readonly currency: string };
  readonly numberSeparator: { readonly decimal: string };
  readonly wrongCurrency: { readonly currency: string };
  readonly ambiguousYear: { readonly year: number };
  readonly unknownDateWord: { readonly word: string };
  readonly noSuchMonth: { readonly month: number };
  readonly noSuchDay: { readonly day: number; readonly lastDay: number };
  readonly missingCountry: { readonly prefix?: '+' };
  readonly unknownLocale: { readonly locale: string };
  readonly intRange: { readonly lowest: number; readonly highest: number };
  readonly unknownField: { readonly name: string };
  readonly tooLong: { readonly textLength: number };
  readonly tooDeep: { readonly depth: number };
  readonly tooManyValues: { readonly values: number };
}

type FlagRule = 'required' | 'notNull' | 'accepted' | 'notBlank' | 'integer' | 'uniqueItems';
type PhoneCode = 'invalidPhone' | 'phoneTooShort' | 'phoneTooLong' | 'noSuchPhone' | 'phoneExtension';
type WrongType = `invalid${'Int' | 'Float' | 'String' | 'Boolean' | 'Enum' | 'Object' | 'Value'}` | 'numberAsText';
type OtherCode = 'inexactJsonNumber' | 'unknownCurrency' | 'unknownCountry' | 'oneOf';

/**
 * Every code that the library gives to an issue. An application's rules, scalars and `InputError`s may add their own.
 *
 * @example
 * const FIXED_BY_RETYPING: ErrorCode[] = ['ambiguousNumber', 'ambiguousDate'];
 */
export type ErrorCode =
  keyof WithParams | NumberCode | DateCode | TimeCode | DateTimeCode | FlagRule | PhoneCode | WrongType | OtherCode;

/**
 * The type of an issue's `params`, by its code. Bounds are canonical text.
 *
 * @example
 * const params: ErrorParams['noSuchDay'] = { day: 31, lastDay: 30 };
 */
export type ErrorParams = {
  readonly [Code in ErrorCode]: Code extends keyof WithParams ? WithParams[Code] : Readonly<Record<never, never>>;
};

type IssueOf<Table> = {
  [Code in keyof Table & string]: {
    readonly path: Path;
    readonly code: Code;
    readonly params: Table[Code];
    readonly message: string;
  };
}[keyof Table & string];

/**
 * An issue whose `params` follow from its `code`. `OwnParams` gives the application's own codes with their `params`.
 *
 * @example
 * function lowest(issue: TypedIssue<{ onlyInStock: { count: number } }>) {
 *   return issue.code === 'min' ? issue.params.min : undefined;
 * }
 */
export type TypedIssue<OwnParams = unknown> = IssueOf<ErrorParams> | IssueOf<OwnParams>;
