interface Backend {
  read(spelling: string, namespace: string, done: (error: unknown) => void): unknown;
}

/**
 * The part that we use of i18next's `backendConnector`, which has no public type. An instance shares it with its
 * clones.
 */
export interface Connector {
  backend?: Backend | undefined;
  /**
   * Each catalog's state under its `nameOf`: -1 if it failed for good, 0 if it may be retried, 1 if loading, 2 if
   * loaded.
   */
  readonly state: Record<string, number>;
  readonly store: {
    readonly data: Record<string, Record<string, unknown> | undefined>;
    readonly options: { readonly ns: string[] };
    on(event: 'added', listener: (spelling: string, namespace: string, added: unknown) => void): void;
  };
  load(spellings: readonly string[], namespaces: readonly string[], done: () => void): void;
  on(event: 'failedLoading' | 'loaded', listener: (spelling: string, namespace: string, error: unknown) => void): void;
}

/**
 * Calls `connector.load`, and reports an error that the backend throws as if it had called back with that error.
 * i18next does not catch it, and would wait for that catalog for as long as the process runs.
 */
export function loadSafely(connector: Connector, ...args: Parameters<Connector['load']>): void {
  const { backend } = connector;
  // i18next takes a `read` with two parameters to return a promise, and catches what that one throws.
  if (!backend || backend.read.length === 2) return connector.load(...args);
  const read: Backend['read'] = (spelling, namespace, done) => {
    try {
      backend.read(spelling, namespace, done);
    } catch (error) {
      done(error);
    }
  };
  connector.backend = Object.create(backend, { read: { value: read } }) as Backend;
  try {
    connector.load(...args);
  } finally {
    connector.backend = backend;
  }
}

/** Returns the key under which the connector tracks a catalog. */
export function nameOf(spelling: string, namespace: string): string {
  return `${spelling}|${namespace}`;
}
