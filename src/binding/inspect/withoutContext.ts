import type { CompiledSchema } from '../CompiledSchema.js';

/** The same schema for a caller that has no request, with none of the options that would need its context. */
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
