import type { i18n as I18next } from 'i18next';
import type { MaybePromise } from '../basics/maybePromise.js';
import { NAMESPACES, spelled } from './catalogs.js';

interface Connector {
  readonly backend?: unknown;
  /** By `language|namespace`: -1 if it has failed for good, 0 if it may be retried, 1 while loading, 2 when loaded. */
  readonly state: Readonly<Record<string, number>>;
  load(languages: string[], namespaces: readonly string[], done: () => void): void;
}

/** i18next remembers every tag that it was asked for, and clients choose the tags. */
const MOST_REGIONAL_TAGS = 1000;
const regionalTags = new WeakMap<Connector, Set<string>>();

function mayAsk(connector: Connector, tag: string): boolean {
  if (!tag.includes('-')) return true;
  const asked = regionalTags.get(connector) ?? new Set();
  regionalTags.set(connector, asked);
  if (asked.size < MOST_REGIONAL_TAGS) asked.add(tag);
  return asked.has(tag);
}

/** Waits until the instance is ready. */
export function whenReady(instance: I18next): MaybePromise<void> {
  if (instance.isInitialized) return;
  if (!instance.isInitializing)
    throw new Error('The i18next instance of the option i18n is not initialized. Call its init().');
  return new Promise((resolve) => {
    const done = (): void => {
      instance.off('initialized', done);
      resolve();
    };
    instance.on('initialized', done);
  });
}

/** i18next retries a failing backend for ten seconds, and a message in a fallback language beats that wait. */
const MOST_WAIT_MS = 3000;

const unlisted = new WeakMap<I18next, { readonly namespaces: readonly string[]; loads: number }>();

/** i18next adds each namespace that arrives to its option `ns`. This gives the function that takes ours out again. */
function keepNamespaces(instance: I18next): () => void {
  const { ns } = instance.options;
  const listed = Array.isArray(ns) ? (ns as string[]) : [];
  const state = unlisted.get(instance) ?? { namespaces: NAMESPACES.filter((name) => !listed.includes(name)), loads: 0 };
  unlisted.set(instance, state);
  state.loads++;
  return () => {
    for (const name of state.namespaces) if (listed.includes(name)) listed.splice(listed.indexOf(name), 1);
    if (--state.loads === 0) unlisted.delete(instance);
  };
}

/**
 * Has the instance's backend load what it lacks, and gives a promise only if that takes time. `loadLanguages` and
 * `loadNamespaces` would change the instance's options.
 */
export function loadCatalogs(instance: I18next, tags: readonly string[]): MaybePromise<void> {
  const connector = instance.services.backendConnector as Connector | undefined;
  if (!connector?.backend) return;
  const { supportedLngs } = instance.options;
  const isSupported = (tag: string): boolean =>
    !supportedLngs ||
    (instance.services.languageUtils as { isSupportedCode(tag: string): boolean }).isSupportedCode(tag);
  const wanted = tags
    .map((tag) => spelled(instance, tag))
    .filter((tag) => isSupported(tag) && (instance.hasResourceBundle(tag, 'validation') || mayAsk(connector, tag)));
  const restore = keepNamespaces(instance);
  let loaded = false;
  let settle = (): void => undefined;
  connector.load(wanted, NAMESPACES, () => {
    restore();
    loaded = true;
    settle();
  });
  if (loaded) return;
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MOST_WAIT_MS);
    settle = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}

/** Whether the backend has yet to say if it has this language's `validation` catalog. */
export function isUndecided(instance: I18next, tag: string): boolean {
  const state = (instance.services.backendConnector as Connector | undefined)?.state[
    `${spelled(instance, tag)}|validation`
  ];
  return (state === 0 || state === 1) && !instance.hasResourceBundle(spelled(instance, tag), 'validation');
}
