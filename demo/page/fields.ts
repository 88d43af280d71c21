import type { FieldDescription, InputDescription } from 'graphql-localized-input/form';
import { byId, element } from './element.js';

/** Messages by the dotted path of their field, as in `extensions.validation`. */
export type Mistakes = Readonly<Record<string, readonly string[]>>;

export function fieldsOf(description: InputDescription, typeName: string): FieldDescription[] {
  const type = description.types[typeName];
  return type?.kind === 'object' ? [...type.fields].sort((a, b) => (a.order ?? 0) - (b.order ?? 0)) : [];
}

/** A labelled input with a place for its mistakes. Its name is its key in `extensions.validation`. */
export function fieldElement(field: FieldDescription, name: string, value: string): HTMLElement {
  const input = element('input', {
    id: name,
    name,
    value,
    placeholder: field.placeholder ?? field.example ?? '',
    autocomplete: 'off',
    'aria-required': String(field.required),
    'aria-describedby': `${name}-mistakes`,
  });
  const mistakes = element('div', { id: `${name}-mistakes`, class: 'mistake', 'aria-live': 'polite' });
  return element('div', { class: 'field' }, element('label', { for: name }, field.label), input, mistakes);
}

export function inputs(): HTMLInputElement[] {
  return [...byId('order').querySelectorAll('input')];
}

export function showMistakes(mistakes: Mistakes): void {
  for (const input of inputs()) {
    const messages = mistakes[input.name] ?? [];
    const place = byId(`${input.name}-mistakes`);
    input.setAttribute('aria-invalid', String(messages.length > 0));
    // A screen reader would announce the same message again with every key.
    if (place.textContent !== messages.join(''))
      place.replaceChildren(...messages.map((text) => element('p', {}, text)));
  }
}
