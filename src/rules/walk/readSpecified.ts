import { refuse, type Reading } from '../../text/reading.js';
import type { Leaf } from '../model/plan.js';

const INT_RANGE = { lowest: -(2 ** 31), highest: 2 ** 31 - 1 };

function notANumber(sent: unknown, code: string): Reading<never> {
  // "Enter a number" would puzzle someone who did: the client sent it as a string.
  return refuse(typeof sent === 'string' && /^-?\d{1,20}(\.\d{1,20})?$/.test(sent) ? 'numberAsText' : code);
}

function coerce(sent: unknown, leaf: Leaf): Reading<unknown> {
  try {
    const value = leaf.coerce ? leaf.coerce(sent) : sent;
    return value === undefined ? refuse('invalidValue') : { ok: true, value };
  } catch {
    return refuse('invalidValue');
  }
}

/**
 * Accepts or refuses a value that is not localized just as graphql-js does, but with a code that names the cause.
 * https://spec.graphql.org/October2021/#sec-Scalars
 */
export function readSpecified(sent: unknown, leaf: Leaf): Reading<unknown> {
  const same = { ok: true, value: sent } as const;
  switch (leaf.kind) {
    case 'string':
      return typeof sent === 'string' ? same : refuse('invalidString');
    case 'id':
      if (Number.isInteger(sent)) return { ok: true, value: String(sent) };
      return typeof sent === 'string' ? same : refuse('invalidString');
    case 'int':
      if (typeof sent !== 'number' || !Number.isInteger(sent)) return notANumber(sent, 'invalidInt');
      return sent >= INT_RANGE.lowest && sent <= INT_RANGE.highest ? same : refuse('intRange', INT_RANGE);
    case 'float':
      return Number.isFinite(sent) ? same : notANumber(sent, 'invalidFloat');
    case 'boolean':
      return typeof sent === 'boolean' ? same : refuse('invalidBoolean');
    case 'enum':
      return leaf.values?.includes(sent as string) ? coerce(sent, leaf) : refuse('invalidEnum');
    default:
      return coerce(sent, leaf);
  }
}
