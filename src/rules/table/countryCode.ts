import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import { defaultExport } from './defaultExport.js';

/** Returns the ISO 3166 code that this text is, in upper case. The text may be in either case. */
export function countryCode(text: string): string | undefined {
  // Only ASCII is converted, since the upper case of `ß` is South Sudan's `SS`.
  const code = /^[a-z]{2}$/i.test(text) ? text.toUpperCase() : '';
  // ISO has assigned no code to Kosovo. Banks, the EU and country pickers use `XK`.
  return code === 'XK' || defaultExport(isISO31661Alpha2)(code) ? code : undefined;
}
