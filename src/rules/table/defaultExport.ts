/**
 * Returns the function of a validator.js module that also has named exports. Node gives such a module's whole `exports`
 * as the default import, whereas most bundlers and Jest give the function itself.
 */
export function defaultExport<Validator>(imported: { readonly default: Validator }): Validator {
  return imported.default ?? (imported as Validator);
}
