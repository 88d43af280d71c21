import type { MaybePromise } from '../../basics/maybePromise.js';

/**
 * The callbacks that wait for one event. A callback can be removed, unlike one that was passed to a promise, so a
 * backend that hangs does not keep timed-out requests in memory.
 */
export type Waiters = Set<() => void>;

export function wake(waiters: Waiters): void {
  for (const waiter of waiters) waiter();
}

/** i18next retries a failing backend for ten seconds. A message in a fallback language is better than that wait. */
const MOST_WAIT_MS = 3000;

/** The time that one request may spend waiting for catalogs, summed over all its waits. */
export class WaitBudget {
  private left = MOST_WAIT_MS;

  /** Waits until all the events have happened or the time is used up. It never rejects. */
  waitFor(events: readonly Waiters[]): MaybePromise<void> {
    const { left } = this;
    const open = new Set(events);
    if (open.size === 0 || left <= 0) return;
    const start = Date.now();
    return new Promise((resolve) => {
      let missing = open.size;
      const stop = (waited: number): void => {
        clearTimeout(timer);
        for (const waiters of open) waiters.delete(waiter);
        this.left = Math.min(this.left, left - waited);
        resolve();
      };
      const waiter = (): void => {
        if (--missing === 0) stop(Date.now() - start);
      };
      const timer = setTimeout(() => stop(left), left);
      for (const waiters of open) waiters.add(waiter);
    });
  }
}
