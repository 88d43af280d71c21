import { createForm, type ControlsForm, type InputDescription } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { entriesOf, entryOf, saveDraft, valuesOf } from './draft.js';
import type { Draft, Entries, Entry, OrderValues, Row } from './draft.js';
import { byId, element } from './element.js';
import { fieldsOf, fieldView, type FieldView } from './fields.js';
import { filledIn, numbered, textsFor, type Texts } from './texts.js';

const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };

function formOf(description: InputDescription): ControlsForm<{ input: OrderValues }, { input: object }> {
  return createForm(description, 'Mutation.createOrder', { controls: true, scalars });
}

/** The controls of the order form. They edit a draft, and show what is understood and what is wrong. */
export class OrderForm {
  /** Counts the edits, to tell whether an answer is still about what the form shows. */
  revision = 0;
  private form: ReturnType<typeof formOf>;
  /** By the control's name. */
  private readonly fields = new Map<string, { readonly entry: Entry; readonly view: FieldView }>();
  private hasTypedSinceUndoPoint = true;

  /** `description` must be in the draft's locale. */
  constructor(
    public description: InputDescription,
    readonly draft: Draft,
    private readonly onEdit: () => void,
  ) {
    this.form = formOf(description);
    this.render();
  }

  get texts(): Texts {
    return textsFor(this.description).texts;
  }

  /** Rewrites what was typed so that it means the same in the new locale: German `2.000` becomes English `2,000`. */
  switchLocale(description: InputDescription): void {
    const { draft, form: from } = this;
    this.description = description;
    this.form = formOf(description);
    const convert = (entries: Entries): Entries => {
      const converted = entriesOf(this.form.convert({ input: valuesOf(entries) }, from).input);
      const rows = [converted.details, ...converted.lines];
      [entries.details, ...entries.lines].forEach((row, index) => this.noteDropped(row, rows[index] ?? {}));
      return converted;
    };
    Object.assign(draft, {
      locale: description.locale,
      entries: convert(draft.entries),
      earlier: draft.earlier.map(convert),
    });
    this.render();
  }

  addLine(): void {
    this.draft.entries.lines.push({});
    this.rebuild();
    byId('lines').lastElementChild?.querySelector('input')?.focus();
  }

  /** Replaces the entries by a loaded order. */
  fill(order: object): void {
    this.keepForUndo();
    this.draft.entries = entriesOf(this.form.fill({ input: order }).input);
    this.rebuild();
  }

  undo(): void {
    const { draft } = this;
    const entries = draft.earlier.pop();
    if (!entries) return;
    // Undoing must not lose work either, so what was typed since then comes back after the older versions.
    if (this.hasTypedSinceUndoPoint) draft.earlier.unshift(draft.entries);
    this.hasTypedSinceUndoPoint = false;
    draft.entries = entries;
    this.rebuild();
    byId('lines').querySelector('input')?.focus();
  }

  /** Shows every mistake, and returns the input to send. Only the server has the custom rules, so wrong input goes too. */
  inputToSend(): object {
    for (const { entry } of this.fields.values()) entry.checked = true;
    this.refresh();
    const input = valuesOf(this.draft.entries);
    const result = this.form.check({ input });
    return result.ok ? result.variables.input : input;
  }

  /** Shows the server's mistakes at their controls, and focuses the first. Returns the messages for the whole form. */
  showMistakes(graphqlErrors: unknown): string[] {
    const errors = this.form.errorsOf(graphqlErrors);
    const { mistakes } = this.read();
    for (const [name, { entry }] of this.fields) {
      // What the browser finds too must go when the browser no longer finds it.
      entry.notes = errors[name]?.filter((message) => !mistakes(name).includes(message)) ?? [];
    }
    this.refresh();
    const first = [...this.fields].find(([name]) => name in errors)?.[1].view.control;
    first?.focus();
    const general = Object.entries(errors).flatMap(([name, messages]) => (this.fields.has(name) ? [] : messages));
    return first ? [this.description.messages.summary ?? '', ...general] : general;
  }

  /** Checks the entries, and saves the draft. */
  refresh(): void {
    const { understood, mistakes } = this.read();
    for (const [name, { entry, view }] of this.fields) {
      view.show(understood[name] ?? '', entry.checked ? [...new Set([...entry.notes, ...mistakes(name)])] : []);
    }
    byId('undo').hidden = this.draft.earlier.length === 0;
    saveDraft(this.draft);
  }

  private read(): { understood: Readonly<Record<string, string>>; mistakes: (name: string) => readonly string[] } {
    const result = this.form.check({ input: valuesOf(this.draft.entries) });
    return { understood: result.understood, mistakes: (name) => (result.ok ? [] : (result.validation[name] ?? [])) };
  }

  /** `convert` empties text that was a mistake and would now be read as some value. The person is told what it was. */
  private noteDropped(before: Row, after: Row): void {
    for (const [name, { text }] of Object.entries(before)) {
      if (!text.trim() || after[name]?.text) continue;
      after[name] = { text: '', checked: true, notes: [filledIn(this.texts.retype, text)] };
    }
  }

  private keepForUndo(): void {
    const { details, lines } = this.draft.entries;
    const hasText = [details, ...lines].some((row) => Object.values(row).some(({ text }) => text));
    if (hasText) this.draft.earlier.push(structuredClone(this.draft.entries));
    this.hasTypedSinceUndoPoint = false;
  }

  private edited(): void {
    this.revision++;
    this.onEdit();
  }

  private rebuild(): void {
    this.edited();
    this.render();
  }

  private listen(control: FieldView['control'], entry: Entry): void {
    control.addEventListener('input', () => {
      // Half-typed text is no mistake, so only a field that is being corrected is checked at each key.
      Object.assign(entry, { text: control.value, checked: control.ariaInvalid === 'true', notes: [] });
      this.hasTypedSinceUndoPoint = true;
      this.edited();
      this.refresh();
    });
    control.addEventListener('blur', () => {
      // A control keeps its place as the active element when the person only turns to another window.
      if (document.activeElement === control) return;
      entry.checked = true;
      this.refresh();
    });
  }

  private fieldElements(typeName: string, path: string, row: Row): HTMLElement[] {
    const fields = fieldsOf(this.description, typeName).filter(({ name }) => name !== 'lines');
    return fields.map((field) => {
      const entry = (row[field.name] ??= entryOf());
      const view = fieldView(field, `${path}.${field.name}`, this.description);
      view.control.value = entry.text;
      this.listen(view.control, entry);
      this.fields.set(view.control.name, { entry, view });
      return view.element;
    });
  }

  private lineElement(line: Row, index: number): HTMLElement {
    const { lines } = this.draft.entries;
    const withNumber = (text: string): string => numbered(text, index + 1, this.description.locale);
    const label = withNumber(this.texts.remove);
    const remove = element('button', { type: 'button', class: 'remove', 'aria-label': label, title: label }, '×');
    remove.hidden = lines.length === 1;
    remove.addEventListener('click', () => {
      this.keepForUndo();
      lines.splice(index, 1);
      this.rebuild();
      byId('add').focus();
    });
    const legend = element('legend', {}, withNumber(this.texts.line));
    const fields = this.fieldElements('LineInput', `input.lines.${index}`, line);
    return element('fieldset', { class: 'line' }, legend, element('div', { class: 'fields' }, ...fields), remove);
  }

  private render(): void {
    const { details, lines } = this.draft.entries;
    this.fields.clear();
    byId('lines-label').textContent =
      fieldsOf(this.description, 'OrderInput').find(({ name }) => name === 'lines')?.label ?? '';
    byId('lines').replaceChildren(...lines.map((line, index) => this.lineElement(line, index)));
    byId('details').replaceChildren(...this.fieldElements('OrderInput', 'input', details));
    this.refresh();
  }
}
