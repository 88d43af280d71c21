import { isBlank } from '../../text/characters.js';
import type { Params } from '../../text/reading.js';
import { PARSE_FAILED, valueOf, type Choice, type InputObject, type Values } from '../model/plan.js';
import { quoted } from '../../basics/schemaMistake.js';
import { choicesOf } from './choices.js';
import { expectKind, fieldAt, siblingAt, type CompiledCheck, type Rule } from './rule.js';

/**
 * Whether a value is neither null nor blank. Text that could not be parsed counts as present, since it has its own
 * issue.
 */
function isPresent(value: unknown): boolean {
  return typeof value === 'string' ? !isBlank(value) : value != null;
}

/**
 * Whether a value triggers `requiredWith`. An unticked box, an empty list and a value that could not be parsed do not.
 */
function isFilled(value: unknown): boolean {
  return isPresent(value) && value !== PARSE_FAILED && value !== false && !(Array.isArray(value) && value.length === 0);
}

const required: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    fieldAt(site);
    return { stage: 'presence', test: (value: unknown) => (isPresent(value) ? undefined : {}) };
  },
};

const notNull: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    fieldAt(site);
    return { stage: 'presence', test: (value: unknown) => (value === null ? {} : undefined) };
  },
};

const accepted: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    const { nonNull, model } = expectKind(site, ['boolean'], 'a Boolean');
    if (nonNull.length > 1) site.fail(`accepted applies to one Boolean, not to ${model.type}. Use allowed: ["true"].`);
    const test = (value: unknown): Params | undefined => (value === true ? undefined : {});
    return [
      { stage: 'presence', test },
      { stage: 'value', test },
    ];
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
    const { all, find } = choicesOf(equals, other, site);
    function chosenIn(value: unknown): Choice | undefined {
      if (!Array.isArray(value)) return value == null || value === PARSE_FAILED ? undefined : find(value);
      for (const item of value) {
        const choice = chosenIn(item);
        if (choice) return choice;
      }
      return undefined;
    }
    const params = { requiredIf: name, equals };
    // For a Boolean, the message names only the sibling's label, because "true" would mean nothing to the user.
    const keys = other.leaf?.kind === 'boolean' ? ['requiredIf'] : ['requiredIf_choice', 'requiredIf'];
    return all.map((choice) => ({
      stage: 'sibling',
      keys,
      others: [other],
      choices: [choice],
      test: (values: Values) =>
        !isPresent(valueOf(values, field)) && chosenIn(valueOf(values, other)) === choice ? params : undefined,
    }));
  },
};

/**
 * Builds a rule over a group of fields. On an input object, the names are that object's fields. On a field, they are
 * the fields of its type if that type has them all, and otherwise the field's siblings.
 */
function groupRule(holds: (values: unknown[]) => boolean): Rule<readonly string[]> {
  return {
    argument: 'texts',
    compile(names, site): CompiledCheck {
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
          return given.includes(PARSE_FAILED) || holds(given) ? undefined : { [site.name]: names };
        },
      };
    },
  };
}

export const PRESENCE_RULES = {
  required,
  notNull,
  accepted,
  requiredWith,
  requiredIf,
  atLeastOneOf: groupRule((values) => values.some(isPresent)),
  allOrNone: groupRule((values) => values.every(isPresent) || !values.some(isPresent)),
};
