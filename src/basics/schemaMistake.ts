/** The error for a mistake in the schema or its options: where it is, what is wrong and how to fix it. */
export function schemaMistake(coordinate: string, problem: string): Error {
  return new Error(`${coordinate}: ${problem}`);
}

export function quoted(names: Iterable<string>): string {
  return Array.from(names, (name) => `"${name}"`).join(', ') || 'none';
}

/**
 * The most warnings that are remembered, after which no more are given. Some warnings name a locale tag that a client
 * chose, so their number needs a bound.
 */
const MOST_WARNINGS = 500;
const warned = new Set<string>();

/** Emits a Node warning, once, for a mistake that must not stop a schema from starting. */
export function warnOnce(code: `LOCALIZED_INPUT_${string}`, coordinate: string, problem: string): void {
  const message = `${coordinate}: ${problem}`;
  if (warned.has(message) || warned.size >= MOST_WARNINGS) return;
  warned.add(message);
  // Edge runtimes have no `process`.
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, { code });
  else console.warn(`[${code}] ${message}`);
}
