// What a resolver can use in place of this library. Each function here checks one order by the same rules.
import { NumberParser } from '@internationalized/number';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { DateTime } from 'luxon';
import * as v from 'valibot';
import { z } from 'zod';
import { Decimal, Temporal } from '../dist/node/index.js';

export const PATTERN = '^[A-Z]{3}-[0-9]+$';

/** Takes plain numbers and ISO dates, and makes the same `Decimal`s and `PlainDate`s that our resolvers get. */
export function zodReader() {
  const line = z.object({
    sku: z.string().regex(new RegExp(PATTERN)),
    price: z
      .number()
      .min(0.01)
      .max(100000)
      .transform((price) => new Decimal(price)),
    quantity: z.number().min(1).max(10000),
    due: z.iso.date().transform((due) => Temporal.PlainDate.from(due)),
  });
  const order = z.object({ lines: z.array(line) });
  return (input) => order.parse(input);
}

/** Takes plain numbers and ISO dates, and converts nothing. */
export function valibotReader() {
  const line = v.object({
    sku: v.pipe(v.string(), v.regex(new RegExp(PATTERN))),
    price: v.pipe(v.number(), v.minValue(0.01), v.maxValue(100000)),
    quantity: v.pipe(v.number(), v.minValue(1), v.maxValue(10000)),
    due: v.pipe(v.string(), v.isoDate()),
  });
  const order = v.object({ lines: v.array(line) });
  return (input) => v.parse(order, input);
}

/** Takes plain numbers and ISO dates, and converts nothing. */
export function ajvReader() {
  const properties = {
    sku: { type: 'string', pattern: PATTERN },
    price: { type: 'number', minimum: 0.01, maximum: 100000 },
    quantity: { type: 'number', minimum: 1, maximum: 10000 },
    due: { type: 'string', format: 'date' },
  };
  const lines = { type: 'array', items: { type: 'object', properties } };
  const isValid = addFormats(new Ajv({ allErrors: true })).compile({ type: 'object', properties: { lines } });
  return (input) => {
    if (!isValid(input)) throw new Error(JSON.stringify(isValid.errors));
    return input;
  };
}

/** Takes German text. The number parser, luxon's format parser and the zod schema are all made once. */
export function handMadeReader(locale) {
  const parser = new NumberParser(locale);
  const number = (min, max) =>
    z
      .string()
      .transform((text) => parser.parse(text))
      .pipe(z.number().min(min).max(max));
  const format = DateTime.buildFormatParser('d.M.yyyy', { locale });
  const options = { locale, zone: 'utc' };
  const due = z
    .string()
    .transform((text) => DateTime.fromFormatParser(text, format, options))
    .refine((date) => date.isValid);
  const line = z.object({
    sku: z.string().regex(new RegExp(PATTERN)),
    price: number(0.01, 100000),
    quantity: number(1, 10000),
    due,
  });
  const order = z.object({ lines: z.array(line) });
  return (input) => order.parse(input);
}
