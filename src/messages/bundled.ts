import en from '../../locales/en.json' with { type: 'json' };

/** The bundled messages, by language. */
export const BUNDLED: Readonly<Record<string, Readonly<Record<string, string>>>> = { en };
