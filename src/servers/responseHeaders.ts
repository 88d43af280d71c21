export interface PluginOptions {
  /** More names for `Vary`, for a server that overwrites what middleware has set. */
  readonly vary?: readonly string[];
}

/** The `Vary` header with these names added. */
export function addToVary(current: string | null | undefined, names: readonly string[]): string {
  if (!current) return names.join(', ');
  const present = current.toLowerCase().split(/ *, */);
  if (present.includes('*')) return current;
  return [current, ...names.filter((name) => !present.includes(name.toLowerCase()))].join(', ');
}
