/** What is used of i18next's `backendConnector`, which has no public type. An instance shares it with its clones. */
export interface Connector {
  readonly backend?: unknown;
  /** By `nameOf`: -1 if it has failed for good, 0 if it may be retried, 1 while loading, 2 when loaded. */
  readonly state: Record<string, number>;
  readonly store: {
    readonly data: Record<string, Record<string, unknown> | undefined>;
    readonly options: { readonly ns: string[] };
    on(event: 'added', listener: (spelling: string, namespace: string, added: unknown) => void): void;
  };
  load(spellings: readonly string[], namespaces: readonly string[], done: () => void): void;
  on(event: 'failedLoading' | 'loaded', listener: (spelling: string, namespace: string, error: unknown) => void): void;
}

export function nameOf(spelling: string, namespace: string): string {
  return `${spelling}|${namespace}`;
}
