import type { InputDescription, LeafDescription } from '../messages/description.js';
import { hasRightToLeftLetter } from '../messages/direction.js';
import { fill, messageId, type Wording } from '../messages/wording.js';

/** The texts that the server has put in a description. */
export function describedWording(description: InputDescription): Wording {
  const { language, messageLanguage, messages, types, dir } = description;
  const templates = new Map(Object.entries(messages));
  return {
    language,
    messageLanguage: messageLanguage ?? language,
    // Without `messageLanguage`, `dir` is that of the language that was asked for, which may have no messages.
    rightToLeft: messageLanguage ? dir === 'rtl' : hasRightToLeftLetter(messages.summary ?? ''),
    placeholder: ({ model }) => model.placeholder,
    label: ({ model, name }) => model.label ?? name,
    enumLabel(typeName, value) {
      const { labels = {} } = types[typeName] as LeafDescription;
      return new Map(Object.entries(labels)).get(value) ?? value;
    },
    message(keys, count, values) {
      const template = keys.map((key) => templates.get(messageId(key, count))).find((text) => text !== undefined);
      return template === undefined ? undefined : fill(template, values);
    },
  };
}
