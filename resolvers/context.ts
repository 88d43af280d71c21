import type { Store } from './database/Store.js';
import type { Tenant } from './tenants.js';

export interface Context {
  readonly store: Store;
  /** The user's time zone, if the request names a real one. */
  readonly timeZone?: string | undefined;
  /** The header `X-Tenant`. */
  readonly tenantName?: string | undefined;
  /** Set by `authorize`, before any input is read. */
  tenant?: Tenant | undefined;
}
