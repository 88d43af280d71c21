import type { FieldDescription, InputDescription } from 'graphql-localized-input/form';
import { element } from './element.js';

/** A labelled control, with room beneath it for what was understood and for its mistakes. */
export interface FieldView {
  readonly element: HTMLElement;
  readonly control: HTMLInputElement | HTMLSelectElement;
  show(understood: string, mistakes: readonly string[]): void;
}

export function fieldsOf(description: InputDescription, typeName: string): FieldDescription[] {
  const type = description.types[typeName];
  return type?.kind === 'object' ? [...type.fields].sort((a, b) => (a.order ?? 0) - (b.order ?? 0)) : [];
}

/** The labels of an enum's values. Other types have none. */
export function valueLabels(field: FieldDescription, description: InputDescription): Readonly<Record<string, string>> {
  const type = description.types[field.type.replace('!', '')];
  return (type?.kind === 'enum' && type.labels) || {};
}

function controlFor(field: FieldDescription, description: InputDescription): FieldView['control'] {
  const type = description.types[field.type.replace('!', '')];
  if (type?.kind === 'enum') {
    const options = Object.entries(valueLabels(field, description)).map(([value, label]) =>
      element('option', { value }, label),
    );
    return element('select', {}, element('option', { value: '' }), ...options);
  }
  // Not type="number" or "date": those read by the browser's locale, and hide what they cannot read.
  return element('input', {
    inputmode: field.inputMode ?? 'text',
    placeholder: field.placeholder ?? field.controlExample ?? field.example ?? '',
    autocomplete: field.inputMode === 'email' ? 'email' : 'off',
    spellcheck: 'false',
    // Article numbers and addresses are in Latin letters in every locale.
    dir: type?.kind === 'string' ? 'ltr' : description.dir,
  });
}

/** `name` is the field's dotted path, which is its key in `validation` and in `understood`. */
export function fieldView(field: FieldDescription, name: string, description: InputDescription): FieldView {
  const { locale, messageLanguage = locale, dir, userTimeZone } = description;
  const control = controlFor(field, description);
  const label = element('label', { for: name }, field.label);
  const reading = element('p', { class: 'understood', lang: locale, dir });
  const messages = element('div', { class: 'mistake', lang: messageLanguage, dir, 'aria-live': 'polite' });
  const notes = element('div', { id: `${name}-notes`, class: 'notes' }, reading, messages);
  Object.assign(control, { id: name, name, ariaRequired: String(field.required) });
  control.setAttribute('aria-describedby', notes.id);
  if (field.type === 'LocalizedDateTime' && userTimeZone) label.append(' ', element('bdi', {}, `(${userTimeZone})`));

  return {
    element: element('div', { class: 'field' }, label, control, notes),
    control,
    show(understood, mistakes) {
      control.ariaInvalid = String(mistakes.length > 0);
      reading.textContent = understood;
      // A screen reader would announce the same message again at each key.
      if (messages.textContent === mistakes.join('')) return;
      messages.replaceChildren(...mistakes.map((mistake) => element('p', {}, mistake)));
    },
  };
}
