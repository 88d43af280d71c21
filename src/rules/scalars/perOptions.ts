import type { ScalarOptions } from '../model/scalar.js';

/**
 * Caches a reader or a writer for each options object. A field keeps the same object while its parse settings stay
 * equal, so most values find theirs in the cache.
 */
export function perOptions<Made>(make: (options: ScalarOptions) => Made): (options: ScalarOptions) => Made {
  const made = new WeakMap<ScalarOptions, Made>();
  return (options) => {
    let known = made.get(options);
    if (known === undefined) made.set(options, (known = make(options)));
    return known;
  };
}
