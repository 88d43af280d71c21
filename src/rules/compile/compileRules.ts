import { assertSatisfiable } from './assertSatisfiable.js';
import { codeChecks } from './codeChecks.js';
import type { Constraint } from '../model/model.js';
import type { Check, Field, InputObject, Rules } from '../model/plan.js';
import { quoted, schemaMistake, warnOnce } from '../../basics/schemaMistake.js';
import { timeWindowOf } from '../table/dateRules.js';
import { RULES } from '../table/index.js';
import type { RuleSite, Stage } from '../table/rule.js';

/** The names that constraints may use. */
export interface Vocabulary {
  readonly formats: RuleSite['formats'];
  readonly rules: ReadonlySet<string>;
}

export const NO_RULES: Rules = {
  constraints: [],
  presence: [],
  list: [],
  value: [],
  sibling: [],
  enclosing: [],
  custom: [],
  invalidMessage: undefined,
  requiredMessage: undefined,
};

const TABLE = Object.entries(RULES);
const ASK_FOR_A_VALUE = new Set(['required', 'notNull', 'requiredWith', 'requiredIf']);
/**
 * The rules that conflict with a `@oneOf` input. They fail when a field is left out, and such an input leaves out all
 * fields but one.
 */
const CONFLICT_WITH_ONE_OF = new Set(['required', 'accepted', 'requiredWith', 'requiredIf', 'allOrNone', 'sameAs']);

/** Compiles the constraints of a field or an input object, or throws with its coordinate. */
export function compileRules(
  target: Field | InputObject,
  constraints: readonly Constraint[],
  vocabulary: Vocabulary,
): Rules {
  const [field, object, coordinate] =
    'parent' in target ? [target, target.parent, target.coordinate] : [undefined, target, target.name];
  const codes = field && codeChecks(field, constraints, vocabulary.formats);
  if (constraints.length === 0 && !codes) return NO_RULES;

  const fail = (problem: string): never => {
    throw schemaMistake(coordinate, problem);
  };
  const warn = (problem: string): void => warnOnce('LOCALIZED_INPUT_RULE', coordinate, problem);
  const invalidMessage = constraints.findLast((constraint) => constraint.invalidMessage)?.invalidMessage;
  const requiredMessage = constraints.findLast((constraint) => constraint.requiredMessage)?.requiredMessage;
  const stages: Record<Stage, Check<unknown>[]> = {
    presence: [],
    list: [],
    value: [],
    sibling: [],
    enclosing: [],
    ...codes,
  };

  for (const [name, rule] of TABLE) {
    // A scalar, an interface and a tenant may all set the same rule. It is checked once, with the last message given.
    const byArgument = new Map<string, Constraint>();
    for (const constraint of constraints) {
      const argument = constraint[name as keyof Constraint];
      if (argument === undefined) continue;
      const key = JSON.stringify([
        argument,
        name === 'requiredIf' && constraint.equals,
        name.endsWith('Time') && timeWindowOf(constraint),
      ]);
      byArgument.set(key, { ...constraint, message: constraint.message ?? byArgument.get(key)?.message });
    }
    for (const constraint of byArgument.values()) {
      const site = { name, constraint, field, object, formats: vocabulary.formats, fail, warn };
      const compiled = rule.compile(constraint[name as keyof Constraint] as never, site);
      const message = ASK_FOR_A_VALUE.has(name)
        ? (constraint.requiredMessage ?? constraint.message ?? requiredMessage)
        : constraint.message;
      for (const { stage, code = name, test, failingItems, keys, count, others, choices } of [compiled].flat()) {
        stages[stage].push({
          code,
          test: test as Check<unknown>['test'],
          failingItems,
          keys,
          count,
          others,
          choices,
          message,
        });
      }
      if (
        object.oneOf &&
        object.fields.length > 1 &&
        CONFLICT_WITH_ONE_OF.has(name) &&
        (field?.object === undefined || name !== 'allOrNone')
      ) {
        warn(`${name} makes some choice of the @oneOf input ${object.name} fail every time. Remove it.`);
      }
    }
  }
  assertSatisfiable(constraints, coordinate);

  const custom = new Map<string, string | undefined>();
  for (const { rule, message } of constraints) {
    if (rule === undefined) continue;
    if (!vocabulary.rules.has(rule)) {
      fail(`Unknown rule "${rule}". Add it to the option rules, which has: ${quoted(vocabulary.rules)}.`);
    }
    custom.set(rule, message ?? custom.get(rule));
  }
  return {
    constraints,
    ...stages,
    custom: Array.from(custom, ([name, message]) => ({ name, message })),
    invalidMessage,
    requiredMessage,
  };
}
