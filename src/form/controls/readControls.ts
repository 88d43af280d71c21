import type { InputObject, Path, RequestScope, Values } from '../../rules/model/plan.js';
import { optionsFor, type Scalar, type ScalarOptions } from '../../rules/model/scalar.js';
import { optionsOf } from '../../rules/model/parseSettings.js';
import { exactDigits, parseAt } from '../leafValues.js';
import { jsonOf, mapLeaves } from '../mapLeaves.js';
import { normalizeBlanks } from './normalizeBlanks.js';
import { TYPED_NUMBERS } from './typedNumbers.js';

export interface ControlValues {
  readonly variables: Values;
  /** The path of each value that could be parsed, with the value written in full to show the user. */
  readonly understood: readonly (readonly [Path, string])[];
}

/**
 * Formats a value in full, to show how it was understood. The text is never parsed again, so a number is grouped even
 * where the result could be mistaken for canonical text.
 */
function formatInFull(value: unknown, scalar: Scalar, options: ScalarOptions): string {
  const full = optionsFor(scalar, { ...options, canonical: false, dateStyle: 'LONG' });
  return scalar.formatInFull?.(value, full) ?? scalar.format(value, full);
}

/** Turns the controls' values into variables. Text that cannot be parsed is kept, so that validation reports it. */
export function readControls(args: Values, plan: InputObject, scope: RequestScope): ControlValues {
  const understood: [Path, string][] = [];
  const variables = mapLeaves(normalizeBlanks(args, plan, scope.settings.depth), plan, scope, (value, position) => {
    const { field, parseSettings, path } = position;
    const scalar = field.leaf?.scalar;
    if (!field.leaf || !scalar) return jsonOf(value);
    const options = optionsOf(field, parseSettings, scope);
    const digits = scalar.numeric && exactDigits(value);
    const sent = digits ? scalar.format(digits, options) : jsonOf(value);
    const reading = parseAt(sent, scalar, position, scope);
    if (!reading.ok) return sent;
    understood.push([path, formatInFull(reading.value, scalar, options)]);
    return TYPED_NUMBERS[field.leaf.kind] ? reading.value : sent;
  });
  return { variables, understood };
}
