import type { InputDescription } from '../messages/description.js';
import { fill, messageId, type Wording } from '../messages/wording.js';

/** The texts that the server has put in a description. */
export function describedWording({ language, messageLanguage = language, messages, types }: InputDescription): Wording {
  const templates = new Map(Object.entries(messages));
  return {
    language,
    messageLanguage,
    label: ({ model, name }) => model.label ?? name,
    enumLabel(typeName, value) {
      const { labels = {} } = types[typeName] as { labels?: Readonly<Record<string, string>> };
      return new Map(Object.entries(labels)).get(value) ?? value;
    },
    message(keys, count, values) {
      const template = keys.map((key) => templates.get(messageId(key, count))).find((text) => text !== undefined);
      return template === undefined ? undefined : fill(template, values);
    },
  };
}
