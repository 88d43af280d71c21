// An English sentence for each argument of `@constraint`.
import type { Constraint } from '../../../rules/model/model.js';
import type { Field } from '../../../rules/model/plan.js';
import { timeWindowOf } from '../../../rules/table/dateRules.js';
import { TEXT_KINDS } from '../../../rules/table/rule.js';
import { code, literal, series } from './markdown.js';

interface Site {
  readonly constraint: Constraint;
  /** `undefined` on an input type. */
  readonly field: Field | undefined;
  /** The start of a sentence about one value, which in a list is each item. */
  readonly must: string;
}

/** `equals` is a part of the sentence for `requiredIf`, and a message is no rule. */
type RuleName = Exclude<keyof Constraint, 'equals' | 'message' | 'invalidMessage' | 'requiredMessage'>;
type Sentence<Argument> = (argument: Argument, site: Site) => string | undefined;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const all = (names: readonly string[]): string => series(names.map(code), 'and');
const any = (names: readonly string[]): string => series(names.map(code), 'or');

function choices(texts: readonly string[], field: Field | undefined): string {
  const isText = field?.leaf !== undefined && TEXT_KINDS.includes(field.leaf.kind);
  return series(texts.map(isText ? literal : code), 'or');
}

const PERIOD =
  /^(today|now)([+-])P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;
const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'];

/** Writes `today-P18Y` as "18 years before today". A fixed date stays as it is. */
function dateInWords(bound: string): string {
  const [, origin, sign, ...counts] = PERIOD.exec(bound) ?? [];
  const parts = UNITS.flatMap((unit, at) => (counts[at] === undefined ? [] : counted(Number(counts[at]), unit)));
  return parts.length > 0 ? `${series(parts, 'and')} ${sign === '-' ? 'before' : 'after'} ${origin}` : bound;
}

function comparison(forNumbers: string, forDates: string): Sentence<string> {
  return (sibling, { field }) => {
    const isDate = field?.leaf?.scalar?.dateBound ?? field?.leaf?.scalar?.timeBound;
    return `Must be ${isDate ? forDates : forNumbers} ${code(sibling)}.`;
  };
}

/** The type makes the compiler ask for a sentence whenever `Constraint` gets a new rule. */
const SENTENCES: { readonly [Name in RuleName]: Sentence<NonNullable<Constraint[Name]>> } = {
  required: () => 'Must be given, and must not be null or blank.',
  notNull: () => 'May be omitted, but must not be null.',
  accepted: () => 'Must be given as true.',
  requiredWith: (names) => `Required when ${any(names)} is filled or true.`,
  requiredIf(name, { constraint: { equals = [] }, field }) {
    const sibling = field?.parent.byName.get(name);
    const verb = sibling && sibling.nonNull.length > 1 ? 'includes' : 'is';
    return `Required when ${code(name)} ${verb} ${choices(equals, sibling)}.`;
  },
  atLeastOneOf: (names) => `At least one of ${all(names)} must be given.`,
  allOrNone: (names) => `Either all or none of ${all(names)} must be given.`,

  minItems: (count) => `Must have at least ${counted(count, 'item')}.`,
  maxItems: (count) => `Must have at most ${counted(count, 'item')}.`,
  uniqueItems: () => 'No two items may be equal.',
  uniqueBy: (names) => `No two items may have the same ${all(names)}.`,

  notBlank: (_, { must }) => `${must} not be blank.`,
  minLength: (count, { must }) => `${must} have at least ${counted(count, 'character')}.`,
  maxLength: (count, { must }) => `${must} have at most ${counted(count, 'character')}.`,
  startsWith: (text, { must }) => `${must} start with ${literal(text)}.`,
  endsWith: (text, { must }) => `${must} end with ${literal(text)}.`,
  contains: (text, { must }) => `${must} contain ${literal(text)}.`,
  notContains: (text, { must }) => (text === '' ? undefined : `${must} not contain ${literal(text)}.`),
  pattern: (source, { must }) => `${must} match the regular expression ${code(source)}.`,
  patternKey: (key, { must }) => `${must} match the pattern ${code(key)}, which depends on the locale.`,
  format: (name, { must }) => `${must} have the format ${code(name)}.`,

  min: (bound, { must }) => `${must} be at least ${bound}.`,
  exclusiveMin: (bound, { must }) => `${must} be greater than ${bound}.`,
  max: (bound, { must }) => `${must} be at most ${bound}.`,
  exclusiveMax: (bound, { must }) => `${must} be less than ${bound}.`,
  multipleOf: (step, { must }) => `${must} be a multiple of ${step}.`,
  integer: (_, { must }) => `${must} be a whole number.`,
  maxFractionDigits: (count, { must }) =>
    count === 0 ? `${must} be a whole number.` : `${must} have at most ${counted(count, 'decimal place')}.`,
  maxDigits: (count, { must }) => `${must} have at most ${counted(count, 'digit')}.`,
  currencyDigits: (_, { must }) => `${must} have no more decimal places than its currency has.`,

  minDate: (bound, { must }) => `${must} be no earlier than ${dateInWords(bound)}.`,
  maxDate: (bound, { must }) => `${must} be no later than ${dateInWords(bound)}.`,
  minTime(time, { must, constraint }) {
    const window = timeWindowOf(constraint);
    return window
      ? `${must} have a time of day from ${time} over midnight to ${window.maxTime}.`
      : `${must} have a time of day no earlier than ${time}.`;
  },
  maxTime: (time, { must, constraint }) =>
    timeWindowOf(constraint) ? undefined : `${must} have a time of day no later than ${time}.`,

  allowed: (texts, { must, field }) => `${must} be ${choices(texts, field)}.`,
  sameAs: comparison('the same as', 'the same as'),
  lessThan: comparison('less than', 'earlier than'),
  greaterThan: comparison('greater than', 'later than'),
  atMost: comparison('at most', 'no later than'),
  atLeast: comparison('at least', 'no earlier than'),
  rule: (name) => `The server also checks the rule ${code(name)}.`,
};

/** Describes the constraints of a field, or of an input type if no field is given. */
export function ruleSentences(constraints: readonly Constraint[], field?: Field): string[] {
  const must = field && field.nonNull.length > 1 ? 'Each item must' : 'Must';
  return Object.entries(SENTENCES).flatMap(([name, sentence]) =>
    constraints.flatMap((constraint) => {
      const argument = constraint[name as RuleName];
      return argument === undefined ? [] : (sentence(argument as never, { constraint, field, must }) ?? []);
    }),
  );
}
