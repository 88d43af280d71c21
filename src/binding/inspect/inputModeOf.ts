import type { InputMode } from '../../messages/description.js';
import type { Constraint } from '../../rules/model/model.js';
import type { Field } from '../../rules/model/plan.js';
import { NUMBER_KINDS } from '../../rules/table/rule.js';

const BY_FORMAT = new Map<string | undefined, InputMode>([
  ['email', 'email'],
  ['uri', 'url'],
]);

/** Chooses the smallest on-screen keyboard on which every valid value of the field can be typed. */
export function inputModeOf({ leaf }: Field, constraints: readonly Constraint[]): InputMode {
  if (!leaf || !NUMBER_KINDS.includes(leaf.kind)) {
    return constraints.map(({ format }) => BY_FORMAT.get(format)).find(Boolean) ?? 'text';
  }
  // The keypads of iOS have no minus sign, so a number that may be negative needs the full keyboard. Dates get the full
  // keyboard above, because the keypads lack their separators too.
  if (!constraints.some(({ min, exclusiveMin }) => Number(min) >= 0 || Number(exclusiveMin) >= 0)) return 'text';
  const isWhole = constraints.some(({ integer, maxFractionDigits }) => integer || maxFractionDigits === 0);
  return isWhole || leaf.kind === 'int' ? 'numeric' : 'decimal';
}
