import { hasText, NAMESPACES, type Namespace } from '../catalogs.js';
import { loadSafely, nameOf, type Connector } from './Connector.js';
import { LATE, type LoadFailure } from './failureOf.js';
import { FailureLog } from './FailureLog.js';
import { wake, type Waiters } from './WaitBudget.js';

/**
 * Bounds the regional tags that are kept. i18next remembers every tag that it was asked for, and clients choose them.
 */
const MOST_TAGS = 1000;

/** How long an unclear failure counts as "no such catalog". Asking in every request would slow each of them down. */
const UNCLEAR_RETRY_MS = 60_000;

/** What is known of a tag once the backend has answered for it. */
interface Answer {
  /** The spellings that are worth asking for again. */
  readonly spellings: readonly string[];
  /** When all spellings are tried again, because a failure has left it open which of them the backend has. */
  probeAt: number;
}

/** Loads catalogs from one backend, and keeps i18next's memory of those loads bounded. */
export class Loader {
  readonly failures: FailureLog;
  private readonly answered = new Map<string, Answer>();
  private readonly running = new Map<string, Waiters>();
  /**
   * The regional tags that may be evicted, the least recently used first. Tags without texts are kept apart from tags
   * with texts, so that a flood of unknown tags never evicts a real catalog.
   */
  private readonly misses = new Set<string>();
  private readonly hits = new Set<string>();
  /** i18next adds each loaded namespace to the instance's option `ns`. These are the ones to remove from it again. */
  private unlisted: readonly string[] = [];

  constructor(readonly connector: Connector) {
    this.failures = new FailureLog(connector);
  }

  /** Loads the catalogs that a tag still lacks. Returns something to wait for, unless the backend answered at once. */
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
    if (known && Date.now() < known.probeAt) this.refresh(known, done);
    else this.probe(tag, spellings, done);
    return this.running.get(tag);
  }

  /** Returns the failure of a catalog that the backend has neither delivered nor reported as absent. */
  failureOf(tag: string, spellings: readonly string[], namespace: Namespace): LoadFailure | undefined {
    const failure = spellings.map((spelling) => this.failures.of(spelling, namespace)).find(Boolean);
    const isThere = spellings.some((spelling) => this.connector.store.data[spelling]?.[namespace]);
    return failure ?? (isThere || this.answered.has(tag) ? undefined : LATE);
  }

  /** Asks again for the catalogs of a known tag that have failed transiently, or that the backend left empty. */
  private refresh(answer: Answer, done: () => void): void {
    const isTransient = (failure: LoadFailure | undefined): boolean => failure?.kind === 'transient';
    this.request(answer.spellings, isTransient, () => {
      answer.probeAt = Math.min(answer.probeAt, this.nextProbe(answer.spellings));
      done();
    });
  }

  /** Finds the spelling under which the backend has a tag. The others are tried only if the usual one is absent. */
  private probe(tag: string, spellings: readonly string[], done: () => void): void {
    const [usual, others] = [spellings.slice(0, 1), spellings.slice(1)];
    const isPreloaded = spellings.some((spelling) => this.hasTexts(spelling));
    // A load that the application itself started has left no cause in the log. Asking again is the only way to get one.
    const shouldRetry = (failure: LoadFailure | undefined): boolean => failure?.kind !== 'malformed';
    const settle = (tried: readonly string[]): void => {
      const probeAt = this.nextProbe([...usual, ...tried]);
      const found = tried.filter((spelling) => this.exists(spelling));
      for (const spelling of tried) if (!found.includes(spelling)) this.forget(spelling);
      this.answered.set(tag, { spellings: [...usual, ...found], probeAt });
      if (tag.includes('-') && !isPreloaded) this.trackRecent(tag);
      done();
    };
    this.request(usual, shouldRetry, () => {
      if (usual.some((spelling) => this.exists(spelling))) settle([]);
      else this.request(others, shouldRetry, () => settle(others));
    });
  }

  /** Returns the time at which these spellings should be probed again, which is never if none of them has failed. */
  private nextProbe(spellings: readonly string[]): number {
    const kinds = spellings.flatMap((spelling) => NAMESPACES.map((name) => this.failures.of(spelling, name)?.kind));
    if (kinds.includes('transient') && !spellings.some((spelling) => this.hasTexts(spelling))) return 0;
    return kinds.includes('unclear') ? Date.now() + UNCLEAR_RETRY_MS : Infinity;
  }

  /** Asks the backend for both namespaces. i18next skips a failed catalog, so its state is reset if `shouldRetry`. */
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
    loadSafely(this.connector, spellings, NAMESPACES, () => {
      // An empty answer ends an earlier failure too, but i18next emits no event for it.
      for (const [spelling, name] of catalogs) {
        if (state[nameOf(spelling, name)] === 2 && !store.data[spelling]?.[name]) this.failures.forget(spelling, name);
      }
      done();
    });
  }

  private hasTexts(spelling: string): boolean {
    return NAMESPACES.some((name) => hasText(this.connector.store.data[spelling]?.[name]));
  }

  /** Whether the backend has this spelling, or has failed in a way that suggests it does. */
  private exists(spelling: string): boolean {
    const mayExist = (name: Namespace): boolean => (this.failures.of(spelling, name)?.kind ?? 'unclear') !== 'unclear';
    return this.hasTexts(spelling) || NAMESPACES.some(mayExist);
  }

  /** Records a regional tag as the most recently used, and evicts the oldest tag if there are too many. */
  private trackRecent(tag: string): void {
    const spellingsOf = (known: string): readonly string[] => this.answered.get(known)?.spellings ?? [];
    const recent = spellingsOf(tag).some((spelling) => this.hasTexts(spelling)) ? this.hits : this.misses;
    if (recent === this.hits) this.misses.delete(tag);
    const [oldest = tag] = recent.add(tag);
    if (recent.size <= MOST_TAGS) return;
    recent.delete(oldest);
    for (const spelling of spellingsOf(oldest)) {
      // Texts under a tag that the backend lacks were added by the application. They stay, since no load would restore
      // them.
      if (recent === this.hits || !this.hasTexts(spelling)) this.forget(spelling);
    }
    this.answered.delete(oldest);
  }

  /** Removes a spelling's catalogs and their states from i18next, so that a later request loads them again. */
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
