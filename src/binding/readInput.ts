import type { GraphQLSchema } from 'graphql';
import type { ReadInputOptions, ReadInputResult } from './inputReader.js';
import { localizerOf } from './Localizer.js';

/**
 * Checks data from anywhere, such as a pasted row, a job or a merged update, exactly as an argument of that input type
 * would be checked, with custom rules and a tenant's rules. It never throws on what a user has typed. Values that are
 * already read, such as a `Decimal`, are taken as they stand. Text from a database needs `locale: 'canonical'`.
 *
 * @example
 * const result = await readInput<LineInput>(schema, 'LineInput', row, { locale: 'de-DE', controls: true });
 * if (result.ok) await save(result.value);
 * else console.log(result.validation);
 */
export async function readInput<Value = Record<string, unknown>>(
  schema: GraphQLSchema,
  typeName: string,
  values: unknown,
  options: ReadInputOptions = {},
): Promise<ReadInputResult<Value>> {
  return localizerOf(schema).readInput(typeName, values, options) as Promise<ReadInputResult<Value>>;
}
