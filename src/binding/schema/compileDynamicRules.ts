import type { Plans } from '../../rules/compile/compilePlans.js';
import { normalizeConstraint } from '../../rules/compile/normalizeConstraint.js';
import { forHolder, forOperand, keepsListRules, type Operand } from '../../rules/compile/operands.js';
import type { Constraint } from '../../rules/model/model.js';
import type { Field, InputObject, RuleOverrides, Rules } from '../../rules/model/plan.js';
import { TEXT_KINDS } from '../../rules/table/rule.js';
import { holdsFields } from '../../rules/walk/coerceLeniently.js';
import { schemaMistake } from '../../basics/schemaMistake.js';
import type { DynamicRules } from '../options.js';
import { splitCoordinate } from './splitCoordinate.js';

function targetAt(coordinate: string, plans: Plans): Field | InputObject | undefined {
  const [typeName = '', fieldName, argument, ...rest] = splitCoordinate(coordinate);
  if (rest.length > 0) return undefined;
  if (argument !== undefined) return plans.arguments.get(`${typeName}.${fieldName}`)?.byName.get(argument);
  const type = plans.types.get(typeName);
  if (!type || !('fields' in type)) return undefined;
  return fieldName === undefined ? type : type.byName.get(fieldName);
}

/** A rule on an operator type, or on one of its members, holds in the copy of the type that each holder has. */
function copiesOf(target: Field | InputObject, { operatorCopies }: Plans): (Field | InputObject)[] {
  if (!('parent' in target)) return operatorCopies.get(target.name) ?? [];
  return (operatorCopies.get(target.parent.name) ?? []).flatMap(({ byName }) => byName.get(target.name) ?? []);
}

/** Shares the constraints of an operator's holder between the holder and the operands, as those in the schema are. */
function addToHolder(
  holder: Field,
  operator: InputObject,
  constraints: readonly Constraint[],
  add: (target: Field, constraints: readonly Constraint[]) => void,
): void {
  const operandsOf = (object: InputObject): Field[] =>
    object.fields.filter(({ name }) => object.operator?.operands.includes(name));
  const kindOf = ({ nonNull, leaf }: Field): Operand => ({
    isList: nonNull.length > 1,
    isText: leaf !== undefined && TEXT_KINDS.includes(leaf.kind),
  });
  const keepsLists = keepsListRules(kindOf(holder).isList, operandsOf(operator).map(kindOf));
  add(
    holder,
    constraints.map((own) => forHolder(own, keepsLists)),
  );
  const operators = new Set([operator]);
  for (const object of operators) {
    for (const operand of operandsOf(object)) {
      if (operand.object?.operator) operators.add(operand.object);
      else
        add(
          operand,
          constraints.map((own) => forOperand(own, kindOf(operand), keepsLists)),
        );
    }
  }
}

/** Adds a request's constraints to the schema's own. A mistake in them throws: skipping a rule would let bad input in. */
export function compileDynamicRules(rules: DynamicRules, plans: Plans): RuleOverrides | undefined {
  if (!holdsFields(rules)) {
    throw new TypeError('dynamicRules must return a plain object of constraints by coordinate.');
  }
  const overrides = new Map<Field | InputObject, Rules>();
  function add(target: Field | InputObject, constraints: readonly Constraint[]): void {
    const all = [...(overrides.get(target) ?? target.rules).constraints, ...constraints];
    overrides.set(target, plans.compileRules(target, all));
  }
  for (const [coordinate, given] of Object.entries(rules)) {
    if (given == null) continue;
    const target = targetAt(coordinate, plans);
    if (!target) throw schemaMistake(coordinate, 'dynamicRules names no input object, input field or argument.');
    const constraints = [given].flat().map((constraint) => normalizeConstraint(constraint, coordinate));
    if ('parent' in target && target.object?.operator) addToHolder(target, target.object, constraints, add);
    else for (const own of [target, ...copiesOf(target, plans)]) add(own, constraints);
  }
  return overrides.size > 0 ? overrides : undefined;
}
