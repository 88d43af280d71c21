import { hasText, NAMESPACES, type Namespace } from '../catalogs.js';
import { nameOf, type Connector } from './Connector.js';
import { LATE, type LoadFailure } from './failureOf.js';
import { FailureLog } from './FailureLog.js';
import { wake, type Waiters } from './Patience.js';

/** i18next remembers every tag that it was asked for, and clients choose the tags. */
const MOST_TAGS = 1000;

/** Asks one backend for catalogs, and keeps what i18next remembers of that within bounds. */
export class Loader {
  readonly failures: FailureLog;
  /** By tag, once the backend has answered: the spellings that are worth asking for again. */
  private readonly answered = new Map<string, readonly string[]>();
  private readonly running = new Map<string, Waiters>();
  /** The regional tags that may be forgotten, the least recently used first. A miss never pushes a catalog out. */
  private readonly misses = new Set<string>();
  private readonly hits = new Set<string>();
  /** i18next adds each namespace that arrives to its option `ns`. These are taken out again. */
  private unlisted: readonly string[] = [];

  constructor(readonly connector: Connector) {
    this.failures = new FailureLog(connector);
  }

  /** Loads what is lacking of a tag, and gives what to wait for if that takes time. */
  load(tag: string, spellings: readonly string[]): Waiters | undefined {
    for (const recent of [this.misses, this.hits]) if (recent.delete(tag)) recent.add(tag);
    if (this.running.has(tag) || this.running.size >= MOST_TAGS) return this.running.get(tag);
    const listed = this.connector.store.options.ns;
    if (this.running.size === 0) this.unlisted = NAMESPACES.filter((name) => !listed.includes(name));
    const waiters: Waiters = new Set();
    this.running.set(tag, waiters);
    const done = (): void => {
      for (const name of this.unlisted) if (listed.includes(name)) listed.splice(listed.indexOf(name), 1);
      this.running.delete(tag);
      wake(waiters);
    };
    const known = this.answered.get(tag);
    if (known) this.request(known, (failure) => failure?.kind === 'transient', done);
    else this.loadFirstTime(tag, spellings, done);
    return this.running.get(tag);
  }

  /** Why the backend has neither given this catalog nor said that it has none. */
  failureOf(tag: string, spellings: readonly string[], namespace: Namespace): LoadFailure | undefined {
    const failure = spellings.map((spelling) => this.failures.of(spelling, namespace)).find(Boolean);
    const isThere = spellings.some((spelling) => this.connector.store.data[spelling]?.[namespace]);
    return failure ?? (isThere || this.answered.has(tag) ? undefined : LATE);
  }

  /** The other spellings are tried only once the usual one is known to be absent. */
  private loadFirstTime(tag: string, spellings: readonly string[], done: () => void): void {
    const [usual, others] = [spellings.slice(0, 1), spellings.slice(1)];
    const isPreloaded = spellings.some((spelling) => this.hasTexts(spelling));
    // If the application's own load has failed, asking again is the only way to learn why.
    const shouldRetry = (failure: LoadFailure | undefined): boolean =>
      failure === undefined || failure.kind === 'transient';
    const settle = (tried: readonly string[]): void => {
      const found = tried.filter((spelling) => this.exists(spelling));
      for (const spelling of tried) if (!found.includes(spelling)) this.forget(spelling);
      this.answered.set(tag, [...usual, ...found]);
      if (tag.includes('-') && !isPreloaded) this.trackRecent(tag);
      done();
    };
    this.request(usual, shouldRetry, () => {
      if (usual.some((spelling) => this.exists(spelling))) settle([]);
      else this.request(others, shouldRetry, () => settle(others));
    });
  }

  private request(
    spellings: readonly string[],
    shouldRetry: (failure: LoadFailure | undefined) => boolean,
    done: () => void,
  ): void {
    const { state, store } = this.connector;
    const catalogs = spellings.flatMap((spelling) => NAMESPACES.map((name) => [spelling, name] as const));
    for (const catalog of catalogs) {
      if (state[nameOf(...catalog)] === -1 && shouldRetry(this.failures.of(...catalog))) state[nameOf(...catalog)] = 0;
    }
    this.connector.load(spellings, NAMESPACES, () => {
      // A backend may answer with nothing, which ends a failure though no event tells of it.
      for (const [spelling, name] of catalogs) {
        if (state[nameOf(spelling, name)] === 2 && !store.data[spelling]?.[name]) this.failures.forget(spelling, name);
      }
      done();
    });
  }

  private hasTexts(spelling: string): boolean {
    return NAMESPACES.some((name) => hasText(this.connector.store.data[spelling]?.[name]));
  }

  private exists(spelling: string): boolean {
    const mayExist = (name: Namespace): boolean => (this.failures.of(spelling, name)?.kind ?? 'unclear') !== 'unclear';
    return this.hasTexts(spelling) || NAMESPACES.some(mayExist);
  }

  private trackRecent(tag: string): void {
    const spellingsOf = (known: string): readonly string[] => this.answered.get(known) ?? [];
    const recent = spellingsOf(tag).some((spelling) => this.hasTexts(spelling)) ? this.hits : this.misses;
    const [oldest = tag] = recent.add(tag);
    if (recent.size <= MOST_TAGS) return;
    recent.delete(oldest);
    for (const spelling of spellingsOf(oldest)) {
      // The application may have added texts under a tag that the backend lacks.
      if (recent === this.hits || !this.hasTexts(spelling)) this.forget(spelling);
    }
    this.answered.delete(oldest);
  }

  private forget(spelling: string): void {
    const { state, store } = this.connector;
    const bundles = store.data[spelling] ?? {};
    for (const name of NAMESPACES) {
      Reflect.deleteProperty(state, nameOf(spelling, name));
      Reflect.deleteProperty(bundles, name);
      this.failures.forget(spelling, name);
    }
    if (Object.keys(bundles).length === 0) Reflect.deleteProperty(store.data, spelling);
  }
}
