import { Decimal } from 'decimal.js';

/** Text that two values share exactly when they are equal: `1,50` and `1,5` are, whatever the order of their keys. */
export function identityOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Decimal.isDecimal(value)) return value.toString();
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if ('toJSON' in value && typeof value.toJSON === 'function') return identityOf(value.toJSON());
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${identityOf(item)}`);
  return `{${entries.sort().join()}}`;
}
