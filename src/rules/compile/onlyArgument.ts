// A form and `readInput` validate an input type as if it were the only argument of a made-up field.
import type { ReadingOptions } from '../model/model.js';
import type { InputObject } from '../model/plan.js';
import { compileArguments, type Plans } from './compilePlans.js';

/** The name of that argument, which is removed from the paths of issues. */
export const ONLY = 'input';

/** Compiles the made-up field's argument list. `localized` stands for the argument's `@localized`. */
export function compileOnlyArgument(typeName: string, localized: ReadingOptions, plans: Plans): InputObject {
  const only = { name: ONLY, type: `${typeName}!`, constraints: [], localized, label: typeName };
  return compileArguments(typeName, [only], plans);
}
