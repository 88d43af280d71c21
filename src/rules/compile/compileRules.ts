import { currencyCode } from '../../text/number/currencies.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { assertSatisfiable } from './assertSatisfiable.js';
import type { Constraint } from '../model/model.js';
import { nameOf, type Check, type Field, type InputObject, type Rules } from '../model/plan.js';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { RULES } from '../table/index.js';
import type { Site, Stage } from '../table/rule.js';

/** The names that constraints may use. */
export interface Vocabulary {
  readonly formats: Site['formats'];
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
const ASK_FOR_A_VALUE = new Set(['required', 'requiredWith', 'requiredIf']);

const CODES = [
  ['currencyField', 'unknownCurrency', currencyCode],
  ['timeZoneField', 'unknownTimeZone', resolveTimeZone],
] as const;

/** A field that another names as its `currencyField` or `timeZoneField` must hold such a code. */
function codeChecks({ parent, name, leaf }: Field): Check<unknown>[] {
  return CODES.filter(([option]) => parent.dependents.some(({ model }) => model.localized[option] === name)).map(
    ([, code, resolve]) => ({
      code,
      keys: [`${code}_name`, code],
      test: (value) => (resolve(nameOf(value, leaf) ?? '') ? undefined : {}),
    }),
  );
}

/** Compiles the constraints of a field or an input object, or throws with its coordinate. */
export function compileRules(
  target: Field | InputObject,
  constraints: readonly Constraint[],
  vocabulary: Vocabulary,
): Rules {
  const [field, object, coordinate] =
    'parent' in target ? [target, target.parent, target.coordinate] : [undefined, target, target.name];
  const value = field ? codeChecks(field) : [];
  if (constraints.length === 0 && value.length === 0) return NO_RULES;

  const fail = (problem: string): never => {
    throw schemaMistake(coordinate, problem);
  };
  const invalidMessage = constraints.findLast((constraint) => constraint.invalidMessage)?.invalidMessage;
  const requiredMessage = constraints.findLast((constraint) => constraint.requiredMessage)?.requiredMessage;
  const stages: Record<Stage, Check<unknown>[]> = { presence: [], list: [], value, sibling: [], enclosing: [] };

  for (const [name, rule] of TABLE) {
    // A scalar, an interface and a tenant may all ask for the same thing. The last one words it.
    const byArgument = new Map<string, Constraint>();
    for (const constraint of constraints) {
      const argument = constraint[name as keyof Constraint];
      if (argument === undefined) continue;
      const key = JSON.stringify([argument, name === 'requiredIf' && constraint.equals]);
      byArgument.set(key, { ...constraint, message: constraint.message ?? byArgument.get(key)?.message });
    }
    for (const constraint of byArgument.values()) {
      const site = { name, constraint, field, object, formats: vocabulary.formats, fail };
      const { stage, test, keys, count, others } = rule.compile(constraint[name as keyof Constraint] as never, site);
      const message = ASK_FOR_A_VALUE.has(name)
        ? (constraint.requiredMessage ?? constraint.message ?? requiredMessage)
        : constraint.message;
      stages[stage].push({ code: name, test: test as Check<unknown>['test'], keys, count, others, message });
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
