import { codeChecks } from './codeChecks.js';
import type { Constraint } from '../model/model.js';
import type { Check, Field, InputObject, Rules } from '../model/plan.js';
import { timeWindowOf } from '../table/dateRules.js';
import { RULES } from '../table/index.js';
import type { Formats, Stage } from '../table/rule.js';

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

/** Compiles the constraints of a field or an input object. They must have passed `assertRules`. */
export function compileRules(target: Field | InputObject, constraints: readonly Constraint[], formats: Formats): Rules {
  const [field, object] = 'parent' in target ? [target, target.parent] : [undefined, target];
  const codes = field && codeChecks(field, constraints, formats);
  if (constraints.length === 0 && !codes) return NO_RULES;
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
      const site = { name, constraint, field: field as Field, object, formats };
      const compiled = rule(constraint[name as keyof Constraint] as never, site);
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
    }
  }

  const custom = new Map<string, string | undefined>();
  for (const { rule, message } of constraints) {
    if (rule !== undefined) custom.set(rule, message ?? custom.get(rule));
  }
  return {
    constraints,
    ...stages,
    custom: Array.from(custom, ([name, message]) => ({ name, message })),
    invalidMessage,
    requiredMessage,
  };
}
