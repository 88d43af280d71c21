import type { InputDescription, LeafDescription } from '../messages/description.js';
import { hasRightToLeftLetter } from '../messages/direction.js';
import { fill, messageId, type Wording } from '../messages/wording.js';

/** Returns the `Wording` of a form, which takes its labels and messages from the description. */
export function describedWording(description: InputDescription): Wording {
  const { language, messageLanguage, messages, types, dir } = description;
  const templates = new Map(Object.entries(messages));
  return {
    language,
    messageLanguage: messageLanguage ?? language,
    // An older description has no `messageLanguage`. Its `dir` belongs to the requested language, which may have no
    // messages, so the direction is taken from the letters of a message.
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
