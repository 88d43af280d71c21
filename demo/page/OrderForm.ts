import { createForm, type ControlsForm, type InputDescription } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { loadExample, placeOrder, type Answer } from './api.js';
import { draftOf, entryOf, valuesOf, type Draft, type Entry, type OrderValues, type Row } from './draft.js';
import { byId, element } from './element.js';
import { fieldsOf, fieldView, type FieldView } from './fields.js';
import { resultElements } from './result.js';
import { numbered, type Texts } from './texts.js';

const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };

/** The order form in one locale. */
export class OrderForm {
  private readonly form: ControlsForm<OrderValues>;
  /** By the control's name. */
  private readonly fields = new Map<string, { readonly entry: Entry; readonly view: FieldView }>();
  /** Counts the changes, to tell whether an answer is still about what the form shows. */
  private revision = 0;

  constructor(
    private readonly description: InputDescription,
    private readonly texts: Texts,
    private draft: Draft = { details: {}, lines: [{}] },
  ) {
    this.form = createForm<OrderValues>(description, 'Mutation.createOrder', { controls: true, scalars });
    this.render();
  }

  /** Hands what was typed to the form of another locale, which shows the same text read its way. */
  close(): Draft {
    this.revision++;
    for (const { entry } of this.fields.values()) {
      Object.assign(entry, { checked: entry.checked || entry.text !== '', fromServer: [] });
    }
    return this.draft;
  }

  addLine(): void {
    this.draft.lines.push({});
    this.render();
    byId('lines').lastElementChild?.querySelector('input')?.focus();
  }

  async fillExample(): Promise<void> {
    const { revision } = this;
    const { order, errors } = await this.answerOf(loadExample(this.description.locale));
    if (revision !== this.revision) return;
    if (!order) return this.showErrors(errors);
    this.draft = draftOf(this.form.fill({ input: order }));
    this.render();
  }

  /** The server is asked even if the browser has found mistakes, since only the server has the custom rules. */
  async submit(): Promise<void> {
    const { description, texts, revision } = this;
    const values = valuesOf(this.draft);
    const result = this.form.check(values);
    for (const { entry } of this.fields.values()) entry.checked = true;
    this.forgetAnswer();
    this.check();

    const sent = placeOrder(result.ok ? result.variables : values, description.locale);
    const { order, errors } = await this.answerOf(sent);
    if (order) byId('placed').textContent = numbered(texts.placed, Number(order.id), description.locale);
    if (revision !== this.revision) return;
    if (order) byId('result').replaceChildren(...resultElements(order, description, texts));
    this.showErrors(errors);
  }

  private answerOf<Order>(request: Promise<Answer<Order>>): Promise<Answer<Order>> {
    return request.catch(() => ({ errors: [{ message: this.texts.failed }] }));
  }

  private showErrors(graphqlErrors: unknown): void {
    const errors = this.form.errorsOf(graphqlErrors);
    const { mistakes } = this.read();
    for (const [name, { entry }] of this.fields) {
      // What the browser finds too must go when the browser no longer finds it.
      entry.fromServer = errors[name]?.filter((message) => !mistakes(name).includes(message)) ?? [];
    }
    this.check();
    if (Object.keys(errors).length === 0) return;
    const first = [...this.fields].find(([name]) => name in errors)?.[1].view.control;
    const general = Object.entries(errors).flatMap(([name, messages]) => (this.fields.has(name) ? [] : messages));
    byId('summary').textContent = (first ? [this.description.messages.summary, ...general] : general).join(' ');
    (first ?? byId('summary')).focus();
  }

  private forgetAnswer(): void {
    for (const id of ['summary', 'placed']) byId(id).replaceChildren();
    byId('result').replaceChildren(element('p', {}, this.texts.nothingYet));
  }

  private changed(): void {
    this.revision++;
    this.forgetAnswer();
    this.check();
  }

  private read(): { understood: Readonly<Record<string, string>>; mistakes: (name: string) => string[] } {
    const result = this.form.check(valuesOf(this.draft));
    // Browsers have data for fewer locales than Node. Text in one of the others is left to the server.
    const issues = result.ok ? [] : result.issues.filter(({ code }) => code !== 'unknownLocale');
    const mistakes = (name: string): string[] =>
      issues.filter(({ path }) => path.join('.') === name).map(({ message }) => message);
    return { understood: result.understood, mistakes };
  }

  private check(): void {
    const { understood, mistakes } = this.read();
    for (const [name, { entry, view }] of this.fields) {
      view.show(understood[name] ?? '', entry.checked ? [...new Set([...mistakes(name), ...entry.fromServer])] : []);
    }
  }

  private listen(control: FieldView['control'], entry: Entry): void {
    control.addEventListener('input', () => {
      // Half-typed text is no mistake, so only a field that is being corrected is checked at each key.
      Object.assign(entry, { text: control.value, checked: control.ariaInvalid === 'true', fromServer: [] });
      this.changed();
    });
    control.addEventListener('blur', () => {
      // A control keeps its place as the active element when the person only turns to another window.
      if (document.activeElement === control) return;
      entry.checked = true;
      this.check();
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
    const { lines } = this.draft;
    const withNumber = (text: string): string => numbered(text, index + 1, this.description.locale);
    const label = withNumber(this.texts.remove);
    const remove = element('button', { type: 'button', class: 'remove', 'aria-label': label, title: label }, '×');
    remove.hidden = lines.length === 1;
    remove.addEventListener('click', () => {
      lines.splice(index, 1);
      this.render();
      byId('add').focus();
    });
    const legend = element('legend', {}, withNumber(this.texts.line));
    const fields = element(
      'div',
      { class: 'fields' },
      ...this.fieldElements('LineInput', `input.lines.${index}`, line),
    );
    return element('fieldset', { class: 'line' }, legend, fields, remove);
  }

  private render(): void {
    const { description, draft } = this;
    this.fields.clear();
    byId('lines-label').textContent =
      fieldsOf(description, 'OrderInput').find(({ name }) => name === 'lines')?.label ?? '';
    byId('lines').replaceChildren(...draft.lines.map((line, index) => this.lineElement(line, index)));
    byId('details').replaceChildren(...this.fieldElements('OrderInput', 'input', draft.details));
    this.changed();
  }
}
