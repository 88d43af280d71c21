import onDemand from './onDemand.cjs';

type Messages = Readonly<Record<string, string>>;

/**
 * The bundled messages by language. A language's file is loaded on first access, and `tag in BUNDLED` loads nothing.
 */
export const BUNDLED: Readonly<Record<string, Messages>> = {};

for (const [language, load] of Object.entries(onDemand.languages)) {
  let messages: Messages | undefined;
  Object.defineProperty(BUNDLED, language, { enumerable: true, get: () => (messages ??= load()) });
}

export function bundledMessage(tag: string, key: string): string | undefined {
  const messages = BUNDLED[tag];
  return messages && Object.hasOwn(messages, key) ? messages[key] : undefined;
}
