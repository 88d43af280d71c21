import type { ScalarOptions } from '../model/scalar.js';

/** Makes a reader or a writer once for each object of options, which a field keeps while its style stays the same. */
export function perOptions<Made>(make: (options: ScalarOptions) => Made): (options: ScalarOptions) => Made {
  const made = new WeakMap<ScalarOptions, Made>();
  return (options) => {
    let known = made.get(options);
    if (known === undefined) made.set(options, (known = make(options)));
    return known;
  };
}
