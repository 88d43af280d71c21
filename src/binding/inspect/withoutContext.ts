import type { CompiledSchema } from '../CompiledSchema.js';

/** Copies a compiled schema without the options that are functions of the context, for a caller that has no request. */
export function withoutContext(compiled: CompiledSchema): CompiledSchema {
  const { i18n, timeZone } = compiled.settings;
  const settings = {
    ...compiled.settings,
    locale: () => undefined,
    language: () => undefined,
    dynamicRules: undefined,
    i18n: typeof i18n === 'function' ? undefined : i18n,
    timeZone: typeof timeZone === 'function' ? undefined : timeZone,
  };
  return { ...compiled, settings };
}
