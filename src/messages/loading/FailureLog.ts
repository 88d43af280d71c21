import { warnAboutCatalog } from '../catalogWarnings.js';
import { NAMESPACES } from '../catalogs.js';
import { nameOf, type Connector } from './Connector.js';
import { failureOf, type LoadFailure } from './failureOf.js';

/** A backend that is down fails for every tag that clients choose, which must not use up the process's warnings. */
const MOST_WARNINGS = 50;

/** Why a backend's catalogs did not load or reload. i18next itself tells only its debug log. */
export class FailureLog {
  private readonly byName = new Map<string, LoadFailure>();
  private readonly warned = new Set<string>();
  private latest: { spelling: string; namespace: string; error: unknown } | undefined;

  constructor(private readonly connector: Connector) {
    // Whether the backend asked for a retry shows only after this event.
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

  /** Of the causes that need not be this one catalog's, only the first is told. */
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
