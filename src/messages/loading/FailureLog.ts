import { warnAboutCatalog } from '../catalogWarnings.js';
import { NAMESPACES } from '../catalogs.js';
import { nameOf, type Connector } from './Connector.js';
import { failureOf, type LoadFailure } from './failureOf.js';

/**
 * Limits the warnings of one backend. A backend that is down fails for every tag that clients choose, and would
 * otherwise use up all the warnings that the process may emit.
 */
const MOST_WARNINGS = 50;

/** Records why a backend's catalogs did not load or reload. i18next itself reports that only to its debug log. */
export class FailureLog {
  private readonly byName = new Map<string, LoadFailure>();
  private readonly warned = new Set<string>();
  private latest: { spelling: string; namespace: string; error: unknown } | undefined;

  constructor(private readonly connector: Connector) {
    // The error is classified later, by `recordLatest`. i18next updates the catalog's state only after this event, and
    // that state tells whether the backend asked for a retry.
    connector.on('failedLoading', (spelling, namespace, error) => {
      this.recordLatest();
      if (NAMESPACES.some((ours) => ours === namespace)) this.latest = { spelling, namespace, error };
    });
    connector.on('loaded', () => this.recordLatest());
    connector.store.on('added', (spelling, namespace, added) => {
      if (typeof added === 'object') this.forget(spelling, namespace);
    });
  }

  of(spelling: string, namespace: string): LoadFailure | undefined {
    this.recordLatest();
    return this.byName.get(nameOf(spelling, namespace));
  }

  forget(spelling: string, namespace: string): void {
    this.byName.delete(nameOf(spelling, namespace));
  }

  /**
   * Warns once about a catalog. Unclear and late failures tend to affect all catalogs, so each kind warns only once.
   */
  warn(spelling: string, namespace: string, { kind, cause }: LoadFailure): void {
    const id = kind === 'unclear' || kind === 'late' ? kind : nameOf(spelling, namespace);
    if (this.warned.has(id) || this.warned.size >= MOST_WARNINGS) return;
    this.warned.add(id);
    warnAboutCatalog(spelling, namespace, `It did not load: ${cause}`);
  }

  private recordLatest(): void {
    if (!this.latest) return;
    const { spelling, namespace, error } = this.latest;
    this.latest = undefined;
    const name = nameOf(spelling, namespace);
    const failure = failureOf(error, this.connector.state[name] === 0);
    if (!failure) return this.forget(spelling, namespace);
    this.byName.set(name, failure);
    this.warn(spelling, namespace, failure);
  }
}
