import { isBlank } from '../../text/characters.js';
import { plainText } from '../../text/number/canonical.js';
import { nameOf, UNREAD, valueOf, type Field, type InputObject, type Values } from '../model/plan.js';
import { quoted } from '../../basics/schemaMistake.js';
import { toDecimal, type Numeric } from '../scalars/numbers.js';
import { fieldAt, NUMBER_KINDS, siblingAt, type Compiled, type Rule, type Site } from './rule.js';

/** Text that could not be read is present: it has its own mistake. */
function isPresent(value: unknown): boolean {
  return typeof value === 'string' ? !isBlank(value) : value != null;
}

/** An unticked box and an empty list ask for nothing more. */
function isFilled(value: unknown): boolean {
  return isPresent(value) && value !== UNREAD && value !== false && !(Array.isArray(value) && value.length === 0);
}

/** Whether a sibling's value is the one that `equals` spells. */
function matcher(text: string, { leaf, name, model }: Field, site: Site): (value: unknown) => boolean {
  const impossible = (fix: string): never => site.fail(`"${name}" (${model.type}) can never equal "${text}". ${fix}`);
  if (!leaf) return impossible('Name a scalar or an enum.');
  if (NUMBER_KINDS.includes(leaf.kind)) {
    const number = plainText(text) ?? impossible('Write a number such as "1.5".');
    return (value) => toDecimal(value as Numeric).eq(number);
  }
  const names = leaf.kind === 'boolean' ? ['true', 'false'] : leaf.values;
  if (names && !names.includes(text)) impossible(`Use one of ${quoted(names)}.`);
  const { scalar } = leaf;
  if (!scalar?.parseCanonical || !scalar.compare) return (value) => nameOf(value, leaf) === text;
  const reading = scalar.parseCanonical(text, { locale: 'en', timeZone: model.localized.timeZone });
  const wanted = reading.ok ? reading.value : impossible('Write it as ISO 8601 does, such as "2030-01-31".');
  return (value) => scalar.compare?.(value, wanted) === 0;
}

const required: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    fieldAt(site);
    return { stage: 'presence', test: (value: unknown) => (isPresent(value) ? undefined : {}) };
  },
};

const requiredWith: Rule<readonly string[]> = {
  argument: 'texts',
  compile(names, site) {
    const field = fieldAt(site);
    const others = names.map((name) => siblingAt(site, name));
    const test = (values: Values): { requiredWith: readonly string[] } | undefined =>
      !isPresent(valueOf(values, field)) && others.some((other) => isFilled(valueOf(values, other)))
        ? { requiredWith: names }
        : undefined;
    return { stage: 'sibling', others, test };
  },
};

const requiredIf: Rule<string> = {
  argument: 'text',
  compile(name, site) {
    const field = fieldAt(site);
    const other = siblingAt(site, name);
    const { equals = [] } = site.constraint;
    const matchers = equals.map((text) => matcher(text, other, site));
    const matches = (value: unknown): boolean =>
      Array.isArray(value) ? value.some(matches) : value != null && value !== UNREAD && matchers.some((m) => m(value));
    return {
      stage: 'sibling',
      others: [other],
      test: (values: Values) =>
        !isPresent(valueOf(values, field)) && matches(valueOf(values, other))
          ? { requiredIf: name, equals }
          : undefined,
    };
  },
};

/** On an input object it names that object's fields. On a field it names the fields of its type, or else siblings. */
function groupRule(holds: (values: unknown[]) => boolean): Rule<readonly string[]> {
  return {
    argument: 'texts',
    compile(names, site): Compiled {
      const holdsAll = (object: InputObject): boolean => names.every((name) => object.byName.has(name));
      const own = site.field?.object;
      const object = own && holdsAll(own) ? own : site.object;
      if (!holdsAll(object)) {
        const known = (own ?? object).byName;
        const unknown = names.filter((name) => !known.has(name));
        site.fail(`${site.name} names the unknown ${quoted(unknown)}. The fields are: ${quoted(known.keys())}.`);
      }
      const others = names.flatMap((name) => object.byName.get(name) ?? []);
      return {
        stage: site.field && object !== own ? 'enclosing' : 'value',
        others,
        test(values: Values) {
          const given = others.map((other) => valueOf(values, other));
          return given.includes(UNREAD) || holds(given) ? undefined : { [site.name]: names };
        },
      };
    },
  };
}

export const PRESENCE_RULES = {
  required,
  requiredWith,
  requiredIf,
  atLeastOneOf: groupRule((values) => values.some(isPresent)),
  allOrNone: groupRule((values) => values.every(isPresent) || !values.some(isPresent)),
};
