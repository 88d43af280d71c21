import type { InputDescription } from '../messages/description.js';
import type { IsoCodes } from '../rules/model/plan.js';

/** Returns the codes that a description lists. Without a list, any code passes here and is left to the server. */
export function isoCodesOf({ isoCodes = {} }: InputDescription): IsoCodes {
  return {
    country: (code) => isoCodes.country?.includes(code) ?? true,
    currency: (code) => isoCodes.currency?.includes(code) ?? true,
  };
}
