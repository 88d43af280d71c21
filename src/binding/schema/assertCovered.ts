import { getNamedType, isInputObjectType, isObjectType, type GraphQLSchema } from 'graphql';
import { maxHeightOf } from '../../rules/model/maxHeightOf.js';
import type { Plans } from '../../rules/compile/compilePlans.js';
import type { InputObject } from '../../rules/model/plan.js';
import { schemaMistake } from '../../basics/schemaMistake.js';
import type { Input } from './defaults.js';
import { usesOf } from './directivesOf.js';
import { defersParsing } from './scalars.js';

/** Fails on an input that needs reading or checking and has no plan, because it was merged in after `localizeSchema`. */
export function assertCovered(schema: GraphQLSchema, plans: Plans): void {
  function check(
    inputs: readonly Input[],
    plan: InputObject | undefined,
    coordinateOf: (name: string) => string,
  ): void {
    for (const input of inputs) {
      if (plan?.byName.has(input.name)) continue;
      const named = getNamedType(input.type);
      const planned = plans.types.get(named.name);
      // Any new field of a known input type needs a plan. Otherwise it would be reported as unknown whenever the input
      // had another issue.
      const isNeeded =
        (plan && plans.types.has(plan.name)) ||
        defersParsing(named) ||
        usesOf('constraint', [input, named]).length > 0 ||
        (planned && 'fields' in planned && (planned.needsValidation || maxHeightOf(planned) === Infinity));
      if (isNeeded) {
        const problem =
          'It was added after localizeSchema, and would go unchecked. Localize the whole schema once, last.';
        throw schemaMistake(coordinateOf(input.name), problem);
      }
    }
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (isInputObjectType(type)) {
      const plan = plans.types.get(type.name) as InputObject | undefined;
      check(Object.values(type.getFields()), plan, (name) => `${type.name}.${name}`);
    } else if (isObjectType(type)) {
      for (const { name, args } of Object.values(type.getFields())) {
        check(args, plans.arguments.get(`${type.name}.${name}`), (argument) => `${type.name}.${name}(${argument}:)`);
      }
    }
  }
}
