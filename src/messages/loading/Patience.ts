import type { MaybePromise } from '../../basics/maybePromise.js';

/** Those who wait for something. Unlike a promise it can be left, so a backend that hangs holds on to no request. */
export type Waiters = Set<() => void>;

export function wake(waiters: Waiters): void {
  for (const waiter of waiters) waiter();
}

/** i18next retries a failing backend for ten seconds, and a message in a fallback language beats that wait. */
const MOST_WAIT_MS = 3000;

/** The time that one request may spend waiting for catalogs, all its waits together. */
export class Patience {
  private left = MOST_WAIT_MS;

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
