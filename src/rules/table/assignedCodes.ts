import isISO31661Alpha2 from 'validator/lib/isISO31661Alpha2.js';
import isISO4217 from 'validator/lib/isISO4217.js';
import type { IsoCodes } from '../model/plan.js';
import { defaultExport } from './defaultExport.js';

/** The codes that a server accepts. */
export const ASSIGNED_CODES: IsoCodes = {
  // ISO has assigned no code to Kosovo. Banks, the EU and country pickers use `XK`.
  country: (code) => code === 'XK' || defaultExport(isISO31661Alpha2)(code),
  currency: (code) => defaultExport(isISO4217)(code),
};
