export { formatDate, type DateStyle, type FormatDateOptions } from './date/formatDate.js';
export { parseDate, type DateCode, type ParseDateOptions } from './date/parseDate.js';
export { formatNumber, type FormatNumberOptions } from './number/formatNumber.js';
export {
  parseDecimal,
  parseNumber,
  type NumberCode,
  type ParseDecimalOptions,
  type ParseNumberOptions,
} from './number/parseNumber.js';
export type { Params, Reading, Refusal } from './reading.js';
