/** Whether a text is long enough that checking it again takes noticeable time. */
export function isLongText(value: unknown): value is string {
  return typeof value === 'string' && value.length > 256;
}

/**
 * The values that an executor hands to many fields: the operation's variables, and the schema's defaults. This class
 * knows which of them have been read before, so that the budget can tell a first reading from a repeat.
 */
export class SharedValues {
  private readonly variables: ReadonlySet<unknown>;
  readonly seen = new Set<unknown>();

  constructor(coercedVariables: object) {
    this.variables = new Set(Object.values(coercedVariables));
  }

  /** Only objects and long texts count. A short text or a number cannot be told from a literal that equals it. */
  isVariable(value: unknown): boolean {
    return ((typeof value === 'object' && value !== null) || isLongText(value)) && this.variables.has(value);
  }

  /** Notes that a value is being read, and says whether it has been read before. */
  isRepeat(value: unknown): boolean {
    return this.seen.size === this.seen.add(value).size;
  }
}
