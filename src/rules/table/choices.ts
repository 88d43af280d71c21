// Parses the values that `allowed` and `equals` list, and looks a field's value up among them.
import { quoted } from '../../basics/schemaMistake.js';
import { plainText } from '../../text/number/canonical.js';
import { nameOf, type Choice, type Field, type Leaf } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { compareNumbers, Digits, type Numeric } from '../scalars/numbers.js';
import { fieldAt, NUMBER_KINDS, type Rule, type RuleSite } from './rule.js';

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

/** Reads the texts as values of a field, and fails on one that the field can never hold. */
export function choicesOf(texts: readonly string[], { leaf, name, model }: Field, site: RuleSite): Choices {
  const impossible = (text: string | undefined, fix: string): never =>
    site.fail(`"${name}" (${model.type}) can never equal "${text}". ${fix}`);
  const read = (valueOf: (text: string) => unknown): Choice[] =>
    Array.from(new Set(texts), (text) => ({ text, value: valueOf(text) }));
  if (!leaf) return impossible(texts[0], 'Name a scalar or an enum.');

  if (NUMBER_KINDS.includes(leaf.kind)) {
    const numbers = read((text) => new Digits(plainText(text) ?? impossible(text, 'Write a number such as "1.5".')));
    return byOrder(numbers, (a, b) => compareNumbers(a as Numeric, b as Numeric));
  }
  const scalar: Partial<Scalar> = leaf.scalar ?? {};
  if (scalar.parseCanonical) {
    const all = read((text) => {
      const reading = scalar.parseCanonical?.(text, { locale: 'en', timeZone: model.localized.timeZone });
      const form =
        scalar.dateBound || scalar.timeBound ? 'ISO 8601 does, such as "2030-01-31"' : 'a default is written';
      return reading?.ok ? reading.value : impossible(text, `Write it as ${form}.`);
    });
    if (scalar.compare) return byOrder(all, scalar.compare.bind(scalar));
    return byKeys(all, (value) => (scalar.formatCanonical ? [scalar.formatCanonical(value)] : textsOf(value, leaf)));
  }
  const names = leaf.kind === 'boolean' ? ['true', 'false'] : leaf.values;
  const known = names && new Set(names);
  const unknownName = known && texts.find((text) => !known.has(text));
  if (known && unknownName !== undefined) impossible(unknownName, `Use one of ${quoted(known)}.`);
  return byKeys(
    read((text) => (leaf.kind === 'enum' || leaf.kind === 'opaque' ? coerced(text, leaf) : text)),
    (value) => textsOf(value, leaf),
  );
}

export const allowed: Rule<readonly string[]> = {
  argument: 'texts',
  compile(texts, site) {
    const { all, find } = choicesOf(texts, fieldAt(site), site);
    const params = { allowed: texts };
    return { stage: 'value', choices: all, test: (value: unknown) => (find(value) ? undefined : params) };
  },
};
