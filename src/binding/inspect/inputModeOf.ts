import type { InputMode } from '../../messages/description.js';
import type { Constraint } from '../../rules/model/model.js';
import type { Field } from '../../rules/model/plan.js';
import { NUMBER_KINDS } from '../../rules/table/rule.js';

const BY_FORMAT = new Map<string | undefined, InputMode>([
  ['email', 'email'],
  ['uri', 'url'],
]);

/** The smallest on-screen keyboard that can type every valid value. */
export function inputModeOf({ leaf }: Field, constraints: readonly Constraint[]): InputMode {
  if (!leaf || !NUMBER_KINDS.includes(leaf.kind)) {
    return constraints.map(({ format }) => BY_FORMAT.get(format)).find(Boolean) ?? 'text';
  }
  // iOS has no minus on either of its keypads, and no separator for a date.
  if (!constraints.some(({ min, exclusiveMin }) => Number(min) >= 0 || Number(exclusiveMin) >= 0)) return 'text';
  const isWhole = constraints.some(({ integer, maxFractionDigits }) => integer || maxFractionDigits === 0);
  return isWhole || leaf.kind === 'int' ? 'numeric' : 'decimal';
}
