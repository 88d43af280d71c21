import type { Store } from './store.js';
import type { Tenant } from './tenants.js';

export interface Context {
  readonly store: Store;
  /** Named by the header `X-Tenant`. */
  readonly tenant?: Tenant | undefined;
}
