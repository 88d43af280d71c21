// Parses the values that `allowed` and `equals` list, and looks a field's value up among them.
import { plainText } from '../../text/number/canonical.js';
import { nameOf, type Choice, type Field, type Leaf } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { compareNumbers, Digits, type Numeric } from '../scalars/numbers.js';
import { NUMBER_KINDS, type Rule } from './rule.js';

interface Choices {
  readonly all: readonly Choice[];
  /** Finds the choice that equals a value. It uses a map or a binary search, because a tenant's list can be long. */
  readonly find: (value: unknown) => Choice | undefined;
}

/** Indexes choices by text. `keysOf` lists a value's keys, with the most exact one first. */
function byKeys(all: readonly Choice[], keysOf: (value: unknown) => readonly (string | undefined)[]): Choices {
  const known = new Map<string | undefined, Choice>();
  for (const choice of all) known.set(choice.text, choice).set(keysOf(choice.value)[0] ?? choice.text, choice);
  return { all, find: (value) => known.get(keysOf(value).find((key) => known.has(key))) };
}

function byOrder(all: readonly Choice[], compare: (a: unknown, b: unknown) => number): Choices {
  const sorted = [...all].sort((a, b) => compare(a.value, b.value));
  function find(value: unknown): Choice | undefined {
    for (let low = 0, high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      const order = compare(value, sorted[middle]?.value);
      if (order === 0) return sorted[middle];
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return undefined;
  }
  return { all, find };
}

/**
 * Returns the texts by which a value can match a choice: the results of its `toJSON` and its `toString`. An object that
 * a client nests in a JSON scalar has neither.
 */
function textsOf(value: unknown, leaf: Leaf): (string | undefined)[] {
  if (typeof value !== 'object' || value === null || leaf.nameOf) return [nameOf(value, leaf)];
  const { toJSON, toString } = value as { toJSON?: unknown; toString: unknown };
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : undefined;
  const text = typeof toString === 'function' && !Array.isArray(value) ? nameOf(value, leaf) : undefined;
  return [json, text].filter((key): key is string => typeof key === 'string' && !key.startsWith('[object '));
}

/**
 * Coerces the text as if a client had sent it, which gives an enum's internal value or the `Date` of another library's
 * scalar.
 */
function coerced(text: string, { coerce }: Leaf): unknown {
  try {
    return coerce?.(text) ?? text;
  } catch {
    // The scalar may take only numbers, for example. Its values can still be matched by their text.
    return text;
  }
}

/** Parses a text as a value of a field. Returns `undefined` if the field is a number or a scalar that refuses the text. */
export function choiceValue(text: string, { leaf, model }: Field): unknown {
  const { kind, scalar } = leaf as Leaf;
  if (NUMBER_KINDS.includes(kind)) {
    const digits = plainText(text);
    return digits && new Digits(digits);
  }
  const reading = scalar?.parseCanonical?.(text, { locale: 'en', timeZone: model.localized.timeZone });
  if (reading) return reading.ok ? reading.value : undefined;
  return kind === 'enum' || kind === 'opaque' ? coerced(text, leaf as Leaf) : text;
}

/** Parses the texts as values of a field, and indexes them. */
export function choicesOf(texts: readonly string[], field: Field): Choices {
  const leaf = field.leaf as Leaf;
  const all = Array.from(new Set(texts), (text) => ({ text, value: choiceValue(text, field) })).filter(
    ({ value }) => value !== undefined,
  );
  if (NUMBER_KINDS.includes(leaf.kind)) return byOrder(all, (a, b) => compareNumbers(a as Numeric, b as Numeric));
  const { compare, formatCanonical }: Partial<Scalar> = leaf.scalar?.parseCanonical ? leaf.scalar : {};
  if (compare) return byOrder(all, compare);
  return byKeys(all, (value) => (formatCanonical ? [formatCanonical(value)] : textsOf(value, leaf)));
}

export const allowed: Rule<readonly string[]> = (texts, { field }) => {
  const { all, find } = choicesOf(texts, field);
  const params = { allowed: texts };
  return { stage: 'value', choices: all, test: (value: unknown) => (find(value) ? undefined : params) };
};
