import type { GraphQLField } from 'graphql';
import { maxHeightOf } from '../rules/model/maxHeightOf.js';
import type { Plans } from '../rules/compile/compilePlans.js';
import type { InputModel, LocaleOverride } from '../rules/model/model.js';
import type { InputObject, WalkSettings } from '../rules/model/plan.js';
import type { Settings } from './options.js';

/** What `localizeSchema` compiles at start-up. It holds nothing of any request. */
export interface CompiledSchema {
  readonly settings: Settings & WalkSettings;
  readonly model: InputModel;
  readonly plans: Plans;
  /** By coordinate, the locale or time zone that an output field's `@localized` sets for the fields below it. */
  readonly localeOverrides: Map<string, LocaleOverride>;
  /** By coordinate, the root fields and the fields with arguments: those that `authorize` is asked about. */
  readonly guardedFields: Map<string, GraphQLField<unknown, unknown>>;
}

/** Whether there is anything to read or to check in a field's arguments. */
export function isBound(plan: InputObject | undefined, { settings }: CompiledSchema): plan is InputObject {
  // The argument list counts towards a plan's height, and not towards the depth.
  return (
    plan !== undefined &&
    (plan.needsValidation || settings.dynamicRules !== undefined || maxHeightOf(plan) - 1 > settings.depth)
  );
}
