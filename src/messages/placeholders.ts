// Formats the values of a message's placeholders: labels, bounds, examples, lists and an issue's other parameters.
import { cut } from '../basics/cut.js';
import type { Choice, Field, Path, RawIssue, RequestScope, ParseSettings } from '../rules/model/plan.js';
import { parseSettingsOf } from '../rules/model/parseSettings.js';
import { boundedCache } from '../basics/boundedCache.js';
import { avoidsLocale } from '../rules/model/scalar.js';
import { isDecimal } from '../rules/scalars/numbers.js';
import { conventionsOf } from '../text/date/conventions.js';
import { dayAt } from '../text/date/day.js';
import { dayWriter } from '../text/date/dayWriter.js';
import { plainText } from '../text/number/canonical.js';
import { numberWriter } from '../text/number/numberWriter.js';
import { textExample, type Advice } from './advice.js';
import { isolate } from './direction.js';
import type { Placeholders, PlaceholderValue, Wording } from './wording.js';
import { acceptedChoices, findExample, MOST_CHOICES, writeBound, writeChoice } from './examples.js';
import { OVER_BUDGET, type FieldContext } from './searchBudget.js';

/** The placeholders that every message of a field may use, beside the parameters of its rule. */
export const COMMON_PLACEHOLDERS = ['label', 'value', 'example', 'count', 'other', 'fields', 'position'];

const BOUNDS = new Set(['min', 'max', 'exclusiveMin', 'exclusiveMax', 'multipleOf']);
const DATE_BOUNDS = new Set(['minDate', 'maxDate', 'minTime', 'maxTime']);
/** Matches the names of parameters that hold a year, whose digits must not be grouped. */
const UNGROUPED = /year$/i;
/** The rules whose fields are listed with "or". The fields of other rules are listed with "and". */
const ALTERNATIVES = new Set(['requiredWith', 'atLeastOneOf', 'oneOf']);

/** How many characters the choices of `allowed` may take up in a message. */
const LONGEST_LIST = 300;

const UNAVAILABLE: PlaceholderValue = { text: '', isUnavailable: true };

const listFormats = boundedCache<Intl.ListFormat>(200);

function writeDate(iso: string, { locale, localeMode }: ParseSettings): string {
  return dayWriter(conventionsOf(locale), avoidsLocale(localeMode) ? 'ISO' : 'NUMERIC')(dayAt(Date.parse(iso)));
}

/** Formats a `Date` at midnight UTC as a day. Any other is shown as ISO text, since it would need the user's zone. */
function showInstant(date: Date, parseSettings: ParseSettings): string {
  const text = String(date.toJSON());
  return text.endsWith('T00:00:00.000Z') ? writeDate(text, parseSettings) : text;
}

/**
 * Formats one of an issue's parameters. Numbers and dates are written so that the user can type them into the field.
 */
function showParam(
  name: string,
  value: unknown,
  { code, field, parseSettings, custom }: RawIssue,
  scope: RequestScope,
): PlaceholderValue | undefined {
  if (value === undefined) return undefined;
  // A client chooses how long an unknown field's name is, and a tenant how many values `equals` has.
  if (!custom && name === 'name' && code === 'unknownField') return { text: cut(String(value)) };
  if (!custom && Array.isArray(value) && value.length > MOST_CHOICES) {
    return { text: [...value.slice(0, MOST_CHOICES), '…'].join(', ') };
  }
  if (!custom && field && (BOUNDS.has(name) || DATE_BOUNDS.has(name))) {
    return {
      text: writeBound(String(value), field, parseSettings, scope),
      number: BOUNDS.has(name) ? Number(value) : undefined,
    };
  }
  if (Object.prototype.toString.call(value) === '[object Temporal.PlainDate]') {
    // A PlainDate prints its ISO date, followed by its calendar in brackets if that is not the ISO calendar.
    return { text: writeDate(String(value).replace(/\[.*/, ''), parseSettings) };
  }
  if (value instanceof Date) return { text: showInstant(value, parseSettings) };
  const isNumber = typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);
  const digits = isNumber ? plainText(value.toString()) : undefined;
  if (digits === undefined) return { text: Array.isArray(value) ? value.join(', ') : String(value) };
  if (avoidsLocale(parseSettings.localeMode)) return { text: digits, number: Number(digits) };
  // A `Decimal` can refuse a grouped number such as the German `1.000` as ambiguous, so it gets `1000`.
  const grouping =
    !UNGROUPED.test(name) && !(field?.leaf?.scalar?.numeric?.canonicalOutput && /^-?\d{4,6}$/.test(digits));
  return { text: numberWriter({ locale: parseSettings.locale, grouping })(digits), number: Number(digits) };
}

/** Everything that one issue's placeholders are computed from. */
export interface MessageContext {
  readonly issue: RawIssue;
  /** The issue's field, if it has one. */
  readonly target: FieldContext | undefined;
  readonly advice: Advice;
  readonly wording: Wording;
  readonly scope: RequestScope;
}

/**
 * Joins items as the message's language does. A list that is `cut` ends in an ellipsis and has no "or". In a
 * right-to-left message each item is isolated by itself, so that the items are ordered in the sentence's direction.
 */
function showList(items: readonly string[], type: Intl.ListFormatType | 'cut', wording: Wording): PlaceholderValue {
  const { messageLanguage, rightToLeft } = wording;
  const create = (): Intl.ListFormat =>
    new Intl.ListFormat([messageLanguage, 'en'], { type: type === 'cut' ? 'conjunction' : type });
  // Hermes has no ListFormat, so a form there joins the items with commas.
  const list = 'ListFormat' in Intl ? listFormats(`${messageLanguage} ${type}`, create) : undefined;
  const join = (parts: readonly string[]): string =>
    type === 'cut'
      ? [...parts, '…'].join(list?.formatToParts(['a', 'b', 'c', 'd'])[3]?.value ?? ', ')
      : (list?.format(parts) ?? parts.join(', '));
  return { text: join(items), ...(rightToLeft && { isolated: join(items.map(isolate)) }) };
}

function showChoice(choice: Choice, target: FieldContext, wording: Wording): string {
  const { leaf } = target.field;
  return leaf?.values ? wording.enumLabel(leaf.name, choice.text, leaf.values) : writeChoice(choice, target);
}

/** Lists the choices that pass the field's other rules too. If none does, it lists those of the rule that failed. */
function showAllowed(all: readonly Choice[], target: FieldContext, wording: Wording): PlaceholderValue {
  const accepted = acceptedChoices(target);
  if (accepted === OVER_BUDGET) return UNAVAILABLE;
  const { choices, hasMore } =
    accepted.choices.length > 0
      ? accepted
      : { choices: all.slice(0, MOST_CHOICES), hasMore: all.length > MOST_CHOICES };
  let length = 0;
  const texts = choices
    .map((choice) => showChoice(choice, target, wording))
    .filter((text, at) => (length += text.length) <= LONGEST_LIST || at === 0);
  return showList(texts, hasMore || texts.length < choices.length ? 'cut' : 'disjunction', wording);
}

function showExample(target: FieldContext | undefined, wording: Wording): PlaceholderValue {
  const example = target && findExample(target);
  if (example === OVER_BUDGET) return UNAVAILABLE;
  return { text: example?.text ?? (target && textExample(target, wording)) ?? '' };
}

/** Formats the place in the path's innermost list, counted from 1. Outside a list, the text is empty. */
function showPosition(path: Path, { locale }: ParseSettings): PlaceholderValue {
  const index = path.findLast((step) => typeof step === 'number');
  // The path of an application's issue may hold any number.
  if (index === undefined || !Number.isSafeInteger(index)) return { text: '' };
  return { text: numberWriter({ locale, grouping: false })(String(index + 1)), number: index + 1 };
}

/** Lists the labels of the fields that a rule names. */
function showFields(fields: readonly (Field | string)[], rule: string, wording: Wording): PlaceholderValue {
  const labels = fields.map((field) => (typeof field === 'string' ? field : wording.label(field)));
  return showList(labels, ALTERNATIVES.has(rule) ? 'disjunction' : 'conjunction', wording);
}

/**
 * Formats the placeholders that show fields' labels or choices. These take priority over a parameter of the same name.
 */
function showNamed(
  name: string,
  { issue, target, advice, wording, scope }: MessageContext,
): PlaceholderValue | undefined {
  const { code, parseSettings, others, choices } = issue;
  const namesFields = name === 'other' || name === 'fields';
  if (others && (namesFields || name === code)) return showFields(others, code, wording);
  const named = namesFields && wording.fieldsNamedBy?.(issue, name);
  if (named) return showFields(named.fields, named.rule, wording);
  if (name === 'allowed' && target && choices && !others) return showAllowed(choices, target, wording);
  if (name !== 'choice') return undefined;
  const [other, choice] = [others?.[0], choices?.[0]];
  if (advice.spellings?.length === 0) return UNAVAILABLE;
  if (!other || !choice) return advice.spellings && showList(advice.spellings, 'disjunction', wording);
  const otherSettings = parseSettingsOf(other, { ...parseSettings, currency: undefined });
  return {
    text: showChoice(choice, { field: other, rules: other.rules, parseSettings: otherSettings, scope }, wording),
  };
}

/** Formats an issue's parameter, or else one of the common placeholders. A dotted name reaches into a parameter. */
function show(name: string, { issue, target, wording, scope }: MessageContext): PlaceholderValue | undefined {
  const { field, params, sent, count, path } = issue;
  const [first = name, ...below] = name.split('.');
  if (Object.hasOwn(params, first)) {
    const value = below.reduce((outer, key) => Object(outer)[key], params[first]);
    return showParam(name, value, issue, scope);
  }
  switch (name) {
    case 'label':
      return { text: field ? wording.label(field) : String(path.at(-1) ?? '') };
    case 'value':
      return { text: ['string', 'number', 'boolean', 'bigint'].includes(typeof sent) ? cut(String(sent)) : '' };
    case 'example':
      return showExample(target, wording);
    case 'position':
      return showPosition(path, issue.parseSettings);
    case 'count':
      return showParam(name, count, issue, scope);
    default:
      return undefined;
  }
}

/** Returns the placeholders of an issue's message. Numbers and dates are in the locale that the field is parsed in. */
export function placeholdersFor(context: MessageContext): Placeholders {
  const { rightToLeft } = context.wording;
  return (name) => {
    const value = showNamed(name, context) ?? show(name, context);
    return value && rightToLeft ? { isolated: isolate(value.text), ...value } : value;
  };
}
