/**
 * Creates a cache of limited size, for keys that clients choose, such as locale tags. When it is full it drops the
 * oldest entry, whether or not that was used recently, so a hit costs one lookup and no bookkeeping.
 */
export function boundedCache<Value>(size: number): (key: string, create: (key: string) => Value) => Value {
  const entries = new Map<string, Value>();
  return (key, create) => {
    const known = entries.get(key);
    if (known !== undefined || entries.has(key)) return known as Value;
    const value = create(key);
    if (entries.size >= size) entries.delete(entries.keys().next().value as string);
    entries.set(key, value);
    return value;
  };
}
