/** The error for a mistake in the schema or its options: where it is, what is wrong and how to fix it. */
export function schemaMistake(coordinate: string, problem: string): Error {
  return new Error(`${coordinate}: ${problem}`);
}

export function quoted(names: Iterable<string>): string {
  return Array.from(names, (name) => `"${name}"`).join(', ') || 'none';
}
