/** Wraps a pure function of an integer, so that its recent results are remembered. */
export type Memoize<Value> = (compute: (key: number) => Value) => (key: number) => Value;

/**
 * Makes a cache of `2 ** bits` slots, which any number of functions can share. Each key of each function has one slot,
 * and a new result replaces whatever was in that slot.
 *
 * Sharing keeps the memory fixed, however many locales and zones clients ask for. Unlike `boundedCache`, this needs no
 * string for a key, and a miss costs almost nothing.
 */
export function slotCache<Value>(bits: number): Memoize<Value> {
  const size = 2 ** bits;
  let slots: { readonly owners: Float64Array; readonly keys: Float64Array; readonly values: Value[] } | undefined;
  let ownerCount = 0;
  return (compute) => {
    const owner = ++ownerCount;
    const { owners, keys, values } = (slots ??= {
      owners: new Float64Array(size),
      keys: new Float64Array(size),
      values: new Array<Value>(size),
    });
    return (key) => {
      // Multiplying by a large odd number spreads keys that are evenly spaced, such as the milliseconds of full minutes.
      const slot = (Math.imul(key, 0x9e3779b1) + Math.imul(owner, 0x85ebca6b)) >>> (32 - bits);
      if (owners[slot] === owner && keys[slot] === key) return values[slot] as Value;
      const value = compute(key);
      owners[slot] = owner;
      keys[slot] = key;
      values[slot] = value;
      return value;
    };
  };
}
