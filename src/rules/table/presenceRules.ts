import { isBlank } from '../../text/characters.js';
import type { Params } from '../../text/reading.js';
import { PARSE_FAILED, valueOf, type Choice, type Field, type InputObject, type Values } from '../model/plan.js';
import { choicesOf } from './choices.js';
import { paramsOf, type Rule, type RuleSite } from './rule.js';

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

const required: Rule<true> = () => ({
  stage: 'presence',
  test: (value: unknown) => (isPresent(value) ? undefined : {}),
});

const notNull: Rule<true> = () => ({ stage: 'presence', test: (value: unknown) => (value === null ? {} : undefined) });

const accepted: Rule<true> = () => {
  const test = (value: unknown): Params | undefined => (value === true ? undefined : {});
  return [
    { stage: 'presence', test },
    { stage: 'value', test },
  ];
};

const requiredWith: Rule<readonly string[]> = (names, { field, object }) => {
  const others = names.map((name) => object.byName.get(name) as Field);
  const test = (values: Values): Params | undefined =>
    !isPresent(valueOf(values, field)) && others.some((other) => isFilled(valueOf(values, other)))
      ? { requiredWith: names }
      : undefined;
  return { stage: 'sibling', others, test };
};

const requiredIf: Rule<string> = (name, { field, object, constraint: { equals = [] } }) => {
  const other = object.byName.get(name) as Field;
  const { all, find } = choicesOf(equals, other);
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
};

/**
 * Returns the object whose fields a rule over a group names. On an input object, the names are that object's fields. On
 * a field, they are the fields of its type if that type has them all, and otherwise the field's siblings.
 */
export function groupOf(names: readonly string[], { field, object }: RuleSite<Field | undefined>): InputObject {
  const own = field?.object;
  return own && names.every((name) => own.byName.has(name)) ? own : object;
}

function groupRule(holds: (values: unknown[]) => boolean): Rule<readonly string[], Field | undefined> {
  return (names, site) => {
    const object = groupOf(names, site);
    const others = names.map((name) => object.byName.get(name) as Field);
    return {
      stage: site.field && object !== site.field.object ? 'enclosing' : 'value',
      others,
      test(values: Values) {
        const given = others.map((other) => valueOf(values, other));
        return given.includes(PARSE_FAILED) || holds(given) ? undefined : paramsOf(names, site);
      },
    };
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
