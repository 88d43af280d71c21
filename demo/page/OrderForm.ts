import { createForm, type Form, type InputDescription } from 'graphql-localized-input/form';
import { localizedTime } from 'graphql-localized-input/time';
import { byId, element } from './element.js';
import { fieldElement, fieldsOf, inputs, showMistakes, type Mistakes } from './fields.js';
import { orderTables, placeOrder } from './placeOrder.js';
import { textsFor, type Texts } from './texts.js';

/** What was typed into a line or the order's details. A field is absent until it is first edited. */
type Typed = Record<string, string>;

export interface Draft {
  readonly details: Typed;
  readonly lines: Typed[];
}

/** An empty input is a value that was left out. */
function filled(typed: Typed): Typed {
  return Object.fromEntries(Object.entries(typed).filter(([, text]) => text !== ''));
}

/** The order form in one locale. */
export class OrderForm {
  private readonly form: Form<object>;
  private readonly texts: Texts;
  /** For each input's name, where its text is kept. */
  private readonly slots = new Map<string, readonly [Typed, string]>();
  private fromServer: Mistakes = {};
  private submitted = false;
  private sending = false;

  constructor(
    private readonly description: InputDescription,
    private readonly draft: Draft,
  ) {
    this.form = createForm(description, 'Mutation.createOrder', { scalars: { LocalizedTime: localizedTime } });
    this.texts = textsFor(description.locale);
    byId('result').replaceChildren(this.texts.nothingYet);
    byId('summary').replaceChildren();
    this.render();
  }

  edit({ name, value }: HTMLInputElement): void {
    const [typed, field] = this.slots.get(name) ?? [];
    if (typed && field) typed[field] = value;
    this.fromServer = { ...this.fromServer, [name]: [] };
    byId('summary').replaceChildren();
    this.check();
  }

  addLine(): void {
    this.draft.lines.push({});
    this.submitted = false;
    this.render();
    byId('lines').lastElementChild?.querySelector('input')?.focus();
  }

  /** The server is asked even if the browser has found mistakes, since only the server has the custom rules. */
  async submit(): Promise<void> {
    if (this.sending) return;
    this.sending = this.submitted = true;
    const failed = { message: this.texts.failed, validation: {} as Mistakes };
    const answer = await placeOrder(this.variables(), this.description.locale).catch(() => failed);
    this.sending = false;
    this.fromServer = 'order' in answer ? {} : answer.validation;
    this.check();
    if ('order' in answer) {
      byId('summary').replaceChildren();
      byId('result').replaceChildren(...orderTables(answer.order, this.description, this.texts));
      return;
    }
    const general = Object.entries(answer.validation).flatMap(([key, texts]) => (this.slots.has(key) ? [] : texts));
    byId('summary').replaceChildren([answer.message, ...general].join(' '));
    byId('result').replaceChildren(this.texts.nothingYet);
    (inputs().find((input) => input.ariaInvalid === 'true') ?? byId('summary')).focus();
  }

  private variables(): object {
    return { input: { ...filled(this.draft.details), lines: this.draft.lines.map(filled) } };
  }

  /** A field that nobody has touched is not yet a mistake. */
  private check(): void {
    const result = this.form.check(this.variables());
    const shown = Array.from(this.slots, ([name, [typed, field]]) => {
      const found = !result.ok && (this.submitted || field in typed) ? result.validation[name] : undefined;
      return [name, [...new Set([...(found ?? []), ...(this.fromServer[name] ?? [])])]];
    });
    showMistakes(Object.fromEntries(shown));
  }

  private fieldElements(typeName: string, path: string, typed: Typed): HTMLElement[] {
    const fields = fieldsOf(this.description, typeName).filter(({ name }) => name !== 'lines');
    return fields.map((field) => {
      this.slots.set(`${path}.${field.name}`, [typed, field.name]);
      return fieldElement(field, `${path}.${field.name}`, typed[field.name] ?? '');
    });
  }

  private lineElement(line: Typed, index: number): HTMLElement {
    const { lines } = this.draft;
    const label = `${this.texts.remove} ${index + 1}`;
    const remove = element('button', { type: 'button', class: 'remove', 'aria-label': label }, '×');
    remove.disabled = lines.length === 1;
    remove.addEventListener('click', () => {
      lines.splice(index, 1);
      // The server's keys hold the old positions.
      this.fromServer = {};
      this.render();
      byId('add').focus();
    });
    return element('li', {}, ...this.fieldElements('LineInput', `input.lines.${index}`, line), remove);
  }

  private render(): void {
    const { description, draft } = this;
    this.slots.clear();
    byId('lines-label').textContent =
      fieldsOf(description, 'OrderInput').find(({ name }) => name === 'lines')?.label ?? '';
    byId('lines').replaceChildren(...draft.lines.map((line, index) => this.lineElement(line, index)));
    byId('details').replaceChildren(...this.fieldElements('OrderInput', 'input', draft.details));
    this.check();
  }
}
