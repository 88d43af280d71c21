// Chooses among the variants of an issue's message, so that the message suggests only what the field accepts.
import type { RawIssue } from '../rules/model/plan.js';
import { decimalPlaces, toNumeric } from '../rules/scalars/numbers.js';
import { TEXT_KINDS } from '../rules/table/rule.js';
import type { Wording } from './wording.js';
import { accepts, acceptedChoices, exampleOf, failedChecksOfText, findExample } from './examples.js';
import { budgetedSearch, OVER_BUDGET, type FieldContext } from './searchBudget.js';
import { strayCharacterIn, type StrayCharacter } from './strayCharacters.js';

/** The variant of a message that was chosen, with the values that only this variant shows. */
export interface Advice {
  /** The catalog keys of the message, the most specific first. */
  readonly keys: readonly string[];
  /** The texts that `{{choice}}` suggests. */
  readonly spellings?: readonly string[];
  /** The issues that the interpretations of an ambiguous text would have. `{{reason}}` shows their messages. */
  readonly reasons?: readonly RawIssue[];
}

/** The examples that are written into the text of bundled messages, by key. */
const BUILT_IN_EXAMPLES: Readonly<Record<string, readonly string[]>> = {
  format_email: ['name@example.com'],
  format_uri: ['https://example.com'],
  format_uuid: ['123e4567-e89b-42d3-a456-426614174000'],
  format_ipv4: ['192.0.2.1'],
  format_ipv6: ['2001:db8::1'],
  format_date: ['2030-12-31'],
  'format_date-time': ['2030-12-31T14:30:00Z'],
  format_country: ['DE', 'JP'],
  format_currency: ['EUR', 'USD'],
  unknownCountry: ['DE', 'JP'],
  unknownCurrency_name: ['EUR', 'USD'],
  unknownTimeZone_name: ['Europe/Berlin'],
};

/** The codes of the checks on a text's shape. Their messages can show an example of a text that passes. */
export const SHAPE_CODES = new Set([
  'pattern',
  'patternKey',
  'format',
  'unknownCountry',
  'unknownCurrency',
  'unknownTimeZone',
]);

/**
 * Derives the keys of each variant from a message's plain keys. The plain keys stay at the end of the list, so that an
 * application's text for a plain key wins over the bundled variant.
 */
export const VARIANTS = {
  example: (keys: readonly string[]) => [`${keys[0]}_example`, 'pattern_example', ...keys],
  single: (keys: readonly string[]) => [`${keys[0]}_single`, 'ambiguous_single', ...keys],
  neither: (keys: readonly string[]) => [`${keys[0]}_neither`, ...keys],
  digits: (keys: readonly string[]) => [`${keys[0]}_digits`, 'invalidTime_digits', ...keys],
  whole: (keys: readonly string[]) => [`${keys[0]}_whole`, ...keys],
  phone: (keys: readonly string[]) => [`${keys[0]}_phone`, ...keys],
  // This one also applies on top of `example`, so it derives a key from each of the keys.
  stray: (keys: readonly string[], kind: StrayCharacter) => [
    ...keys.map((key) => `${key}_${kind}`),
    `pattern_${kind}`,
    ...keys,
  ],
};

/**
 * Adapts a sample to the field's `startsWith` and `endsWith`, by joining those to it at each word boundary. With
 * `endsWith: "@acme.example"`, one of the results for `name@example.com` is `name@acme.example`.
 */
function* adaptedSamples(sample: string, { rules: { constraints } }: FieldContext): Generator<string> {
  const longest = (name: 'startsWith' | 'endsWith'): string =>
    constraints.reduce((most, { [name]: text = '' }) => (text.length > most.length ? text : most), '');
  const [start, end] = [longest('startsWith'), longest('endsWith')];
  const boundaries = Array.from(sample.matchAll(/\b/g), ({ index }) => index);
  for (const from of start ? [...boundaries].reverse() : [0]) {
    for (const to of end ? boundaries : [sample.length]) if (from <= to) yield start + sample.slice(from, to) + end;
  }
}

/** Finds a text that the field accepts among its placeholder, its choices and its format's adapted examples. */
export function textExample(target: FieldContext, wording: Wording): string | undefined {
  const { field, rules } = target;
  if (!field.leaf || field.leaf.hasParser || ![...TEXT_KINDS, 'opaque'].includes(field.leaf.kind)) return undefined;
  const search = (): string | undefined => {
    const samples = rules.value.flatMap(({ keys = [] }) => BUILT_IN_EXAMPLES[keys[0] ?? ''] ?? []);
    const accepted = acceptedChoices(target);
    return [
      wording.placeholder(field) ?? '',
      ...(accepted === OVER_BUDGET ? [] : accepted.choices.map(({ text }) => text)),
      ...samples.flatMap((sample) => [sample, ...adaptedSamples(sample, target)]),
    ].find((text) => text !== '' && accepts(text, target));
  };
  const example = budgetedSearch(target, 'text', search, (text) => (text && accepts(text, target) ? text : undefined));
  return example === OVER_BUDGET ? undefined : example;
}

/** Chooses the variant with `{{example}}`, unless the plain message's own example is accepted or no other is known. */
function adviseOnShape(keys: readonly string[], target: FieldContext, wording: Wording): Advice {
  const isBuiltInAccepted = BUILT_IN_EXAMPLES[keys[0] ?? '']?.every((sample) => accepts(sample, target));
  return { keys: isBuiltInAccepted || textExample(target, wording) === undefined ? keys : VARIANTS.example(keys) };
}

/**
 * Offers only those of an ambiguous text's two spellings that the field accepts, or explains why it accepts neither.
 */
function adviseOnSpellings(
  both: readonly string[],
  keys: readonly string[],
  issue: RawIssue,
  target: FieldContext,
): Advice {
  const failures = both.map((text) => failedChecksOfText(text, target));
  const spellings = both.filter((_, at) => failures[at]?.length === 0);
  // For a skipped time, the two spellings are the nearest times that exist. If the field accepts neither, any valid
  // time is as good a suggestion.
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

/** Whether the field accepts fractions. Its example tells, because an example has a fraction whenever one is valid. */
function takesFractions(target: FieldContext): boolean {
  const found = findExample(target);
  const example = found === OVER_BUDGET ? undefined : toNumeric(found?.value);
  return example === undefined || decimalPlaces(example) > (target.field.model.localized.percent ? 2 : 0);
}

/** Chooses the variant of an issue's message. An application's own issue always keeps its keys. */
export function adviceFor(issue: RawIssue, target: FieldContext | undefined, wording: Wording): Advice {
  const { code, keys = [code], params, custom } = issue;
  if (!target || custom) return { keys };
  const { first, second } = params;
  if (typeof first === 'string' && typeof second === 'string') {
    return adviseOnSpellings([first, second], keys, issue, target);
  }
  if (params.inWords === true) return { keys: VARIANTS.digits(keys) };
  if (code === 'numberSeparator' && !takesFractions(target)) return { keys: VARIANTS.whole(keys) };
  if (code === 'missingCountry' && params.prefix === '+') return { keys: VARIANTS.phone(keys) };
  // A date-time scalar also refuses with `unknownTimeZone`, but that code is about shape only in a `timeZoneField`.
  if (!SHAPE_CODES.has(code) || target.field.leaf?.localized) return { keys };
  const advice = adviseOnShape(keys, target, wording);
  const stray = strayCharacterIn(issue, target);
  return stray ? { keys: VARIANTS.stray(advice.keys, stray) } : advice;
}
