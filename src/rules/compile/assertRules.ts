// Finds the mistakes in a schema's constraints, such as a rule for text on a number. Only a server looks for them. A form
// compiles what its server has accepted, so none of this is part of a browser's download.
import { compileOrWarn } from '../../basics/compilePattern.js';
import { quoted, schemaMistake, warnOnce } from '../../basics/schemaMistake.js';
import type { Constraint, LeafKind } from '../model/model.js';
import type { Field, InputObject } from '../model/plan.js';
import { compareNumbers, Digits } from '../scalars/numbers.js';
import { choiceValue } from '../table/choices.js';
import { RULES, type RuleName } from '../table/index.js';
import { groupOf } from '../table/presenceRules.js';
import { NUMBER_KINDS, TEXT_KINDS, type Formats, type RuleSite } from '../table/rule.js';
import { familyOf, orderOf } from '../table/siblingRules.js';
import { assertSatisfiable } from './assertSatisfiable.js';

/** The names that constraints may use. */
export interface Vocabulary {
  readonly formats: Formats;
  readonly rules: ReadonlySet<string>;
}

interface Site extends RuleSite<Field | undefined> {
  readonly fail: (problem: string) => never;
  /** Reports a mistake that must not keep a schema from starting. */
  readonly warn: (problem: string) => void;
}

/** Fails unless a rule's argument suits the place where the rule is written. */
type Requirement<Argument = never> = (site: Site, argument: Argument) => unknown;

function fieldAt({ field, name, fail }: Site): Field {
  return field ?? fail(`${name} cannot apply to an input object. Move it to one of its fields.`);
}

function failOnType(site: Site, what: string): never {
  return site.fail(
    `${site.name} applies to ${what}, not to ${fieldAt(site).model.type}. Remove it or change the type.`,
  );
}

function expectKind(site: Site, kinds: readonly LeafKind[], what: string): Field {
  const field = fieldAt(site);
  return field.leaf && kinds.includes(field.leaf.kind) ? field : failOnType(site, what);
}

function expectText(site: Site): Field {
  return expectKind(site, [...TEXT_KINDS, 'opaque'], 'text');
}

function expectNumber(site: Site): Field {
  const field = fieldAt(site);
  return field.leaf?.scalar?.toDecimal ? field : expectKind(site, [...NUMBER_KINDS, 'opaque'], 'numbers');
}

function expectList(site: Site): void {
  if (fieldAt(site).nonNull.length === 1) failOnType(site, 'lists');
}

function expectSibling(site: Site, name: string): Field {
  const field = fieldAt(site);
  const sibling = site.object.byName.get(name);
  if (sibling && sibling !== field) return sibling;
  const names = site.object.fields.filter((other) => other !== field).map((other) => other.name);
  return site.fail(`${site.name} names "${name}", which is no sibling. Its siblings are: ${quoted(names)}.`);
}

function expectComparable(site: Site, name: string): void {
  const [field, other] = [fieldAt(site), expectSibling(site, name)];
  const same = site.name === 'sameAs';
  if (orderOf(field, other) || (same && familyOf(field) === familyOf(other))) return;
  site.fail(
    `${site.name} cannot compare ${field.model.type} with "${name}" (${other.model.type}). ` +
      (same ? 'Give both the same type.' : 'Use two numbers, two dates, or a scalar that has compare.'),
  );
}

function expectGroup(site: Site, names: readonly string[]): void {
  const object = groupOf(names, site);
  if (names.every((name) => object.byName.has(name))) return;
  const known = (site.field?.object ?? object).byName;
  const unknown = names.filter((name) => !known.has(name));
  site.fail(`${site.name} names the unknown ${quoted(unknown)}. The fields are: ${quoted(known.keys())}.`);
}

/** Fails on a text that the field can never hold. */
function expectChoices(site: Site, texts: readonly string[], field: Field): void {
  const { leaf, name, model } = field;
  const impossible = (text: string | undefined, fix: string): never =>
    site.fail(`"${name}" (${model.type}) can never equal "${text}". ${fix}`);
  if (!leaf) return impossible(texts[0], 'Name a scalar or an enum.');
  const { kind, scalar, values } = leaf;
  const names = kind === 'boolean' ? ['true', 'false'] : values;
  const known = names && new Set(names);
  for (const text of texts) {
    if (known && !known.has(text)) impossible(text, `Use one of ${quoted(known)}.`);
    if (choiceValue(text, field) !== undefined) continue;
    if (NUMBER_KINDS.includes(kind)) impossible(text, 'Write a number such as "1.5".');
    const form =
      scalar?.dateBound || scalar?.timeBound ? 'ISO 8601 does, such as "2030-01-31"' : 'a default is written';
    impossible(text, `Write it as ${form}.`);
  }
}

const BOUNDS = {
  dateBound: {
    types: 'dates',
    form: 'date. Write it as "2030-01-31", "today" or "today-P18Y", or for a date-time also as "now+PT2H"',
  },
  timeBound: { types: 'times and date-times', form: 'time. Write it as "09:00" or "17:30"' },
};

function expectBound(kind: keyof typeof BOUNDS, side: 'min' | 'max'): Requirement<string> {
  const { types, form } = BOUNDS[kind];
  return (site, text) => {
    const traits = fieldAt(site).leaf?.traits;
    if (!traits?.[kind]) failOnType(site, types);
    if (!traits[kind](text, side)) site.fail(`${site.name} "${text}" is no ${form}.`);
  };
}

function expectPattern(site: Site, source: string): void {
  expectText(site);
  try {
    compileOrWarn(source, site.warn);
  } catch (error) {
    site.fail(`pattern is no regular expression (${(error as Error).message}). In SDL, write \\ as \\\\.`);
  }
}

function expectFormat(site: Site, name: string): void {
  const { localized, holder } = expectText(site).model;
  const { byName, own } = site.formats;
  if (!byName.has(name)) {
    site.fail(`Unknown format "${name}". Use one of ${quoted(byName.keys())}, or add it to the option formats.`);
  }
  const hasCountry = (localized.country ?? localized.countryField ?? holder) !== undefined;
  if (name === 'postalCode' && !own.includes(name) && !hasCountry) {
    site.fail('The format postalCode needs a country. Add @localized(country:) or @localized(countryField:).');
  }
}

export type ArgumentKind = 'text' | 'texts' | 'count' | 'number' | 'flag';

/** For each built-in rule, the kind of its argument and what it asks of the place where it is written. */
export const REQUIREMENTS: Readonly<Record<RuleName, readonly [ArgumentKind, Requirement]>> = {
  required: ['flag', fieldAt],
  notNull: ['flag', fieldAt],
  accepted: [
    'flag',
    (site) => {
      const { nonNull, model } = expectKind(site, ['boolean'], 'a Boolean');
      if (nonNull.length > 1)
        site.fail(`accepted applies to one Boolean, not to ${model.type}. Use allowed: ["true"].`);
    },
  ],
  requiredWith: ['texts', (site, names: string[]) => names.map((name) => expectSibling(site, name))],
  requiredIf: [
    'text',
    (site, name: string) => expectChoices(site, site.constraint.equals ?? [], expectSibling(site, name)),
  ],
  atLeastOneOf: ['texts', expectGroup],
  allOrNone: ['texts', expectGroup],

  notBlank: ['flag', expectText],
  minLength: ['count', expectText],
  maxLength: ['count', expectText],
  startsWith: ['text', expectText],
  endsWith: ['text', expectText],
  contains: ['text', expectText],
  notContains: ['text', expectText],
  pattern: ['text', expectPattern],
  patternKey: ['text', expectText],
  format: ['text', expectFormat],

  min: ['number', expectNumber],
  max: ['number', expectNumber],
  exclusiveMin: ['number', expectNumber],
  exclusiveMax: ['number', expectNumber],
  multipleOf: [
    'number',
    (site, text: string) => {
      expectNumber(site);
      if (compareNumbers(new Digits(text), 0) <= 0) site.fail(`multipleOf must be greater than 0, not ${text}.`);
    },
  ],
  integer: [
    'flag',
    (site) => {
      if (!expectNumber(site).model.localized.percent) return;
      site.fail('A percent field holds a fraction, so integer allows only 0 % and 100 %. Use multipleOf: 0.01.');
    },
  ],
  maxFractionDigits: [
    'count',
    (site, digits: number) => {
      if (!expectNumber(site).model.localized.percent || digits >= 2) return;
      site.fail('maxFractionDigits counts the digits of the fraction, so 1 % needs 2. Use multipleOf.');
    },
  ],
  maxDigits: ['count', expectNumber],
  currencyDigits: [
    'flag',
    (site) => {
      const { currency, currencyField, money } = expectKind(site, NUMBER_KINDS, 'numbers').model.localized;
      if (currency ?? currencyField ?? money) return;
      site.fail('currencyDigits needs a currency. Add @localized(currency:) or @localized(currencyField:).');
    },
  ],

  minDate: ['text', expectBound('dateBound', 'min')],
  maxDate: ['text', expectBound('dateBound', 'max')],
  minTime: ['text', expectBound('timeBound', 'min')],
  maxTime: ['text', expectBound('timeBound', 'max')],

  allowed: ['texts', (site, texts: string[]) => expectChoices(site, texts, fieldAt(site))],

  minItems: ['count', expectList],
  maxItems: ['count', expectList],
  uniqueItems: ['flag', expectList],
  uniqueBy: [
    'texts',
    (site, names: string[]) => {
      const { object, nonNull, model } = fieldAt(site);
      if (!object || nonNull.length !== 2) {
        return site.fail(`uniqueBy applies to a list of input objects, not to ${model.type}. Use uniqueItems.`);
      }
      const unknown = names.find((name) => !object.byName.has(name));
      if (unknown === undefined) return;
      site.fail(`uniqueBy names the unknown "${unknown}". The fields are: ${quoted(object.byName.keys())}.`);
    },
  ],

  sameAs: ['text', expectComparable],
  lessThan: ['text', expectComparable],
  greaterThan: ['text', expectComparable],
  atMost: ['text', expectComparable],
  atLeast: ['text', expectComparable],
};

/**
 * The rules that conflict with a `@oneOf` input. They fail when a field is left out, and such an input leaves out all
 * fields but one.
 */
const CONFLICT_WITH_ONE_OF = new Set(['required', 'accepted', 'requiredWith', 'requiredIf', 'allOrNone', 'sameAs']);

function warnAboutOneOf({ name, field, object, warn }: Site): void {
  if (!object.oneOf || object.fields.length < 2 || !CONFLICT_WITH_ONE_OF.has(name)) return;
  if (name === 'allOrNone' && field?.object) return;
  warn(`${name} makes some choice of the @oneOf input ${object.name} fail every time. Remove it.`);
}

/** Throws the first mistake in the constraints of a field or an input object, with its coordinate. */
export function assertRules(
  target: Field | InputObject,
  constraints: readonly Constraint[],
  { formats, rules }: Vocabulary,
): void {
  if (constraints.length === 0) return;
  const [field, object, coordinate] =
    'parent' in target ? [target, target.parent, target.coordinate] : [undefined, target, target.name];
  const fail = (problem: string): never => {
    throw schemaMistake(coordinate, problem);
  };
  const warn = (problem: string): void => warnOnce('LOCALIZED_INPUT_RULE', coordinate, problem);
  for (const name of Object.keys(RULES) as RuleName[]) {
    for (const constraint of constraints) {
      if (constraint[name] === undefined) continue;
      const site = { name, constraint, field, object, formats, fail, warn };
      REQUIREMENTS[name][1](site, constraint[name] as never);
      warnAboutOneOf(site);
    }
  }
  assertSatisfiable(constraints, coordinate);
  for (const { rule } of constraints) {
    if (rule === undefined || rules.has(rule)) continue;
    fail(`Unknown rule "${rule}". Add it to the option rules, which has: ${quoted(rules)}.`);
  }
}
