import type { Plans } from '../../rules/compile/compilePlans.js';
import { compileRules } from '../../rules/compile/compileRules.js';
import { normalizeConstraint } from '../../rules/compile/normalizeConstraint.js';
import type { Field, InputObject, RuleOverrides, Rules } from '../../rules/model/plan.js';
import { schemaMistake } from '../../basics/schemaMistake.js';
import type { DynamicRules } from '../options.js';

/** An argument may be named as in start-up errors, `Query.orders(first:)`, or as in labels, `Query.orders.first`. */
function targetAt(coordinate: string, plans: Plans): Field | InputObject | undefined {
  const [typeName = '', fieldName, argument, ...rest] = coordinate.replace(/\((\w+):\)$/, '.$1').split('.');
  if (rest.length > 0) return undefined;
  if (argument !== undefined) return plans.arguments.get(`${typeName}.${fieldName}`)?.byName.get(argument);
  const type = plans.types.get(typeName);
  if (!type || !('fields' in type)) return undefined;
  return fieldName === undefined ? type : type.byName.get(fieldName);
}

/** Adds a request's constraints to the schema's own. A mistake in them throws: skipping a rule would let bad input in. */
export function compileDynamicRules(rules: DynamicRules, plans: Plans): RuleOverrides | undefined {
  if (Object.prototype.toString.call(rules) !== '[object Object]') {
    throw new TypeError('dynamicRules must return a plain object of constraints by coordinate.');
  }
  const overrides = new Map<Field | InputObject, Rules>();
  for (const [coordinate, given] of Object.entries(rules)) {
    if (given == null) continue;
    const target = targetAt(coordinate, plans);
    if (!target) throw schemaMistake(coordinate, 'dynamicRules names no input object, input field or argument.');
    const constraints = [
      ...(overrides.get(target) ?? target.rules).constraints,
      ...[given].flat().map((constraint) => normalizeConstraint(constraint, coordinate)),
    ];
    overrides.set(target, compileRules(target, constraints, plans.vocabulary));
  }
  return overrides.size > 0 ? overrides : undefined;
}
