// Chooses among the wordings of a mistake, so that what a message offers is what the field accepts.
import type { RawIssue } from '../rules/model/plan.js';
import { decimalPlaces, toNumeric } from '../rules/scalars/numbers.js';
import { TEXT_KINDS } from '../rules/table/rule.js';
import type { Wording } from './wording.js';
import { accepts, acceptedChoices, exampleOf, failedChecksOfText, findExample } from './examples.js';
import { budgetedSearch, OVER_BUDGET, type FieldContext } from './searchBudget.js';

export interface Advice {
  /** The catalog keys of the message. */
  readonly keys: readonly string[];
  /** The spellings for `{{choice}}`. */
  readonly spellings?: readonly string[];
  /** For `{{reason}}`: the rules that the readings of an ambiguous text break. */
  readonly reasons?: readonly RawIssue[];
}

/** The examples that bundled messages have in their text, by key. */
const BUILT_IN_EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  format_email: ['name@example.com'],
  format_uri: ['https://example.com'],
  format_uuid: ['123e4567-e89b-42d3-a456-426614174000'],
  format_ipv4: ['192.0.2.1'],
  format_ipv6: ['2001:db8::1'],
  format_date: ['2030-12-31'],
  'format_date-time': ['2030-12-31T14:30:00Z'],
  unknownCurrency_name: ['EUR', 'USD'],
  unknownTimeZone_name: ['Europe/Berlin'],
};

/** The checks that say how a text must look. */
export const SHAPE_CODES = new Set(['pattern', 'patternKey', 'format', 'unknownCurrency', 'unknownTimeZone']);

/** The keys of each other wording. The plain keys come last, so that the application's text for one of them wins. */
export const VARIANTS = {
  example: (keys: readonly string[]) => [`${keys[0]}_example`, 'pattern_example', ...keys],
  single: (keys: readonly string[]) => [`${keys[0]}_single`, 'ambiguous_single', ...keys],
  neither: (keys: readonly string[]) => [`${keys[0]}_neither`, ...keys],
  whole: (keys: readonly string[]) => [`${keys[0]}_whole`, ...keys],
};

/** `name@example.com` with what the field's text must start or end with, at each place where that could join it. */
function* adapted(sample: string, { rules: { constraints } }: FieldContext): Generator<string> {
  const longest = (name: 'startsWith' | 'endsWith'): string =>
    constraints.reduce((most, { [name]: text = '' }) => (text.length > most.length ? text : most), '');
  const [start, end] = [longest('startsWith'), longest('endsWith')];
  const joints = Array.from(sample.matchAll(/\b/g), ({ index }) => index);
  for (const from of start ? [...joints].reverse() : [0]) {
    for (const to of end ? joints : [sample.length]) if (from <= to) yield start + sample.slice(from, to) + end;
  }
}

/** A text that the field accepts: its placeholder, one of its choices, or a format's usual example made to fit. */
export function textExample(target: FieldContext, wording: Wording): string | undefined {
  const { field, rules } = target;
  if (!field.leaf || field.leaf.hasParser || ![...TEXT_KINDS, 'opaque'].includes(field.leaf.kind)) return undefined;
  const search = (): string | undefined => {
    const samples = rules.value.flatMap(({ keys = [] }) => BUILT_IN_EXAMPLES[keys[0] ?? ''] ?? []);
    const accepted = acceptedChoices(target);
    return [
      wording.placeholder(field) ?? '',
      ...(accepted === OVER_BUDGET ? [] : accepted.choices.map(({ text }) => text)),
      ...samples.flatMap((sample) => [sample, ...adapted(sample, target)]),
    ].find((text) => text !== '' && accepts(text, target));
  };
  const example = budgetedSearch(target, 'text', search, (text) => (text && accepts(text, target) ? text : undefined));
  return example === OVER_BUDGET ? undefined : example;
}

function adviseOnShape(keys: readonly string[], target: FieldContext, wording: Wording): Advice {
  const serves = BUILT_IN_EXAMPLES[keys[0] ?? '']?.every((sample) => accepts(sample, target));
  return { keys: serves || textExample(target, wording) === undefined ? keys : VARIANTS.example(keys) };
}

function adviseOnSpellings(
  both: readonly string[],
  keys: readonly string[],
  issue: RawIssue,
  target: FieldContext,
): Advice {
  const failures = both.map((text) => failedChecksOfText(text, target));
  const spellings = both.filter((_, at) => failures[at]?.length === 0);
  // These two are no readings of what was typed, only the nearest times that exist.
  if (issue.code === 'skippedTime') {
    if (spellings.length > 0) return { keys, spellings };
    const example = exampleOf(target.field, target.rules, target.parseSettings, target.scope);
    return { keys, spellings: example === undefined ? [] : [example] };
  }
  if (spellings.length > 0) return { keys: spellings.length === 1 ? VARIANTS.single(keys) : keys, spellings };
  const reasons = failures.flatMap(([failure] = []) =>
    failure ? { ...issue, ...failure.check, params: failure.params } : [],
  );
  return { keys: reasons.length > 0 ? VARIANTS.neither(keys) : keys, reasons };
}

/** An example has a fraction whenever the field has a use for one. */
function takesFractions(target: FieldContext): boolean {
  const found = findExample(target);
  const example = found === OVER_BUDGET ? undefined : toNumeric(found?.value);
  return example === undefined || decimalPlaces(example) > (target.field.model.localized.percent ? 2 : 0);
}

export function adviceFor(issue: RawIssue, target: FieldContext | undefined, wording: Wording): Advice {
  const { code, keys = [code], params, custom } = issue;
  if (!target || custom) return { keys };
  const { first, second } = params;
  if (typeof first === 'string' && typeof second === 'string') {
    return adviseOnSpellings([first, second], keys, issue, target);
  }
  if (code === 'numberSeparator' && !takesFractions(target)) return { keys: VARIANTS.whole(keys) };
  // A date-time has a code `unknownTimeZone` too.
  return SHAPE_CODES.has(code) && !target.field.leaf?.localized ? adviseOnShape(keys, target, wording) : { keys };
}
