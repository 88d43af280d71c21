import { MOST_VALUES, type Limits } from '../rules/model/model.js';
import { rootParseSettings } from '../rules/model/parseSettings.js';
import type { InputObject, Path, RawIssue, RequestScope, Values } from '../rules/model/plan.js';
import { ValueBudget } from '../rules/walk/ValueBudget.js';
import { coerceObject } from '../rules/walk/coerceLeniently.js';
import { Walk } from '../rules/walk/Walk.js';
import { UNCHECKED } from './locales/guardScalars.js';

interface ValidatedValues {
  readonly issues: readonly RawIssue[];
  readonly truncated: boolean;
  /** The paths of the values that are left to the server. */
  readonly unchecked: readonly Path[];
}

/** Validates variables as the server does, and sets apart the values that the form cannot judge. */
export function validateValues(sent: Values, plan: InputObject, scope: RequestScope, limits: Limits): ValidatedValues {
  const validate = (maxIssues: number): Omit<ValidatedValues, 'unchecked'> => {
    const walk = new Walk({ scope, budget: new ValueBudget(limits.values ?? MOST_VALUES), maxIssues, mode: 'lenient' });
    return walk.run(plan, coerceObject(sent, plan, limits.depth), rootParseSettings(scope));
  };
  const isUnchecked = ({ code }: RawIssue): boolean => code === UNCHECKED.code;
  const first = validate(limits.issues);
  // The walk counts an unchecked value as an issue, so it may have stopped before it reached a real one.
  const { issues, truncated } = first.truncated && first.issues.some(isUnchecked) ? validate(Infinity) : first;
  const mistakes = issues.filter((issue) => !isUnchecked(issue));
  return {
    issues: mistakes.slice(0, limits.issues),
    truncated: truncated || mistakes.length > limits.issues,
    unchecked: issues.filter(isUnchecked).map(({ path }) => path),
  };
}
