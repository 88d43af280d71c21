/** The error for a mistake in the schema or its options: where it is, what is wrong and how to fix it. */
export function schemaMistake(coordinate: string, problem: string): Error {
  const error = new Error(`${coordinate}: ${problem}`);
  coordinates.set(error, coordinate);
  return error;
}

const coordinates = new WeakMap<object, string>();
/** While a schema is being localized, its mistakes so far. A second one at a coordinate mostly follows from the first. */
let recorded: Map<string, Error> | undefined;

/** Runs one step of localizing a schema. If the step finds a mistake, that is recorded and the work goes on with `fallback`. */
export function orRecordMistake<Value>(step: () => Value, fallback: Value): Value {
  try {
    return step();
  } catch (error) {
    const coordinate = coordinates.get(error as object);
    if (!recorded || coordinate === undefined) throw error;
    if (!recorded.has(coordinate)) recorded.set(coordinate, error as Error);
    return fallback;
  }
}

/** Reports a mistake after which the work can go on as it is. */
export function recordMistake(coordinate: string, problem: string): void {
  orRecordMistake(() => {
    throw schemaMistake(coordinate, problem);
  }, undefined);
}

export function hasRecordedMistakes(): boolean {
  return Boolean(recorded?.size);
}

/** Runs a synchronous stage of localizing a schema, and then throws all the mistakes that it has found at once. */
export function withAllMistakes<Value>(stage: () => Value): Value {
  const [outer, mistakes] = [recorded, new Map<string, Error>()];
  recorded = mistakes;
  try {
    const result = orRecordMistake(stage, undefined);
    if (mistakes.size === 0) return result as Value;
  } catch (error) {
    // Any other error is likely to follow from a mistake.
    if (mistakes.size === 0) throw error;
  } finally {
    recorded = outer;
  }
  const errors = [...mistakes.values()];
  const lines = errors.map(({ message }) => `- ${message}`);
  throw errors.length === 1
    ? errors[0]
    : new AggregateError(errors, [`The schema has ${errors.length} mistakes:`, ...lines].join('\n'));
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
  // Edge runtimes have no `process`, and workerd has one whose warnings are never printed.
  const isWorkerd =
    (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers';
  if (!isWorkerd && typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, { code });
  else console.warn(`[${code}] ${message}`);
}
