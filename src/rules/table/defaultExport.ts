/**
 * Returns the function of a validator.js module. Node's default import of a CommonJS module is its whole `exports`. A
 * bundler gives the function itself, and `browser` in package.json leads it to the ES modules, which are smaller.
 */
export function defaultExport<Validator>(imported: { readonly default: Validator }): Validator {
  return imported.default ?? (imported as Validator);
}
