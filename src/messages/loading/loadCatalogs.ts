import type { i18n as I18next } from 'i18next';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { NAMESPACES, type Namespace } from '../catalogs.js';
import { askedAs } from '../spellings.js';
import { loadSafely, type Connector } from './Connector.js';
import { LATE, type LoadFailure } from './failureOf.js';
import { Loader } from './Loader.js';
import { WaitBudget, wake, type Waiters } from './WaitBudget.js';

const loaders = new WeakMap<Connector, Loader>();
const starting = new WeakMap<I18next, Waiters>();

function loaderOf(instance: I18next): Loader | undefined {
  const connector = instance.services.backendConnector as Connector | undefined;
  if (!connector?.backend) return undefined;
  if (!loaders.has(connector)) loaders.set(connector, new Loader(connector));
  return loaders.get(connector);
}

/** Whether the instance's `init()` has been called. It need not have finished. */
export function isStarted(instance: I18next): boolean {
  return Boolean(instance.isInitialized || instance.isInitializing);
}

/**
 * Returns something to wait for while `init()` is loading the application's other namespaces, which a text may nest.
 */
function initOf(instance: I18next): Waiters | undefined {
  if (instance.isInitialized) return undefined;
  if (!starting.has(instance)) {
    const waiters: Waiters = new Set();
    starting.set(instance, waiters);
    instance.on('initialized', () => wake(waiters));
  }
  return starting.get(instance);
}

/**
 * Has the instance's backend load the catalogs that it lacks for these tags. Returns a promise only if that takes time.
 * i18next's `loadLanguages` and `loadNamespaces` are not used, because they would change the instance's options.
 */
export function loadCatalogs(instance: I18next, tags: readonly string[], waitBudget: WaitBudget): MaybePromise<void> {
  const loader = loaderOf(instance);
  const asked = loader ? tags.filter((tag) => askedAs(instance, tag).length > 0) : [];
  const loads = asked.map((tag) => loader?.load(tag, askedAs(instance, tag)));
  const events = [initOf(instance), ...loads].filter((waiters) => waiters !== undefined);
  if (events.length === 0) return;
  return andThen(waitBudget.waitFor(events), () => {
    for (const tag of asked) {
      const late = NAMESPACES.find((namespace) => loadFailure(instance, tag, namespace) === LATE);
      if (late) loader?.failures.warn(tag, late, LATE);
    }
  });
}

/**
 * Loads the application's other namespaces, so that `checkTranslations` can find texts that were put there by mistake.
 */
export function loadOwnNamespaces(instance: I18next, tags: readonly string[]): MaybePromise<void> {
  const namespaces = [instance.options.ns ?? []].flat().filter((name) => !NAMESPACES.includes(name as Namespace));
  const spellings = tags.flatMap((tag) => askedAs(instance, tag));
  const waiters: Waiters = new Set();
  let isLoaded = false;
  const connector = loaderOf(instance)?.connector;
  if (!connector) return;
  loadSafely(connector, spellings, namespaces, () => {
    isLoaded = true;
    wake(waiters);
  });
  return isLoaded ? undefined : new WaitBudget().waitFor([waiters]);
}

/** Lists the spellings for which the backend has failed to load one of our namespaces. */
export function failedLanguages(instance: I18next): string[] {
  return Object.entries(loaderOf(instance)?.connector.state ?? {}).flatMap(([name, state]) => {
    const [spelling = '', namespace] = name.split('|');
    return state <= 0 && NAMESPACES.includes(namespace as Namespace) ? spelling : [];
  });
}

const FORKED: LoadFailure = {
  kind: 'transient',
  cause: 'The instance is a clone with forkResourceStore, which does not get what the backend loads. Preload it.',
};

/**
 * Returns the reason why a requested catalog is missing or out of date, or `undefined` if it loaded or does not exist.
 */
export function loadFailure(instance: I18next, tag: string, namespace: Namespace): LoadFailure | undefined {
  const loader = loaderOf(instance);
  const spellings = askedAs(instance, tag);
  if (!loader || spellings.length === 0) return undefined;
  const isLeftOut = (spelling: string): boolean =>
    Boolean(loader.connector.store.data[spelling]?.[namespace]) && !instance.store.data[spelling]?.[namespace];
  return spellings.some(isLeftOut) ? FORKED : loader.failureOf(tag, spellings, namespace);
}
