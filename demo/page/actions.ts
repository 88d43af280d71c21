// What the two buttons do that ask the server, and the notices that say how it went.
import { createOrder, loadCanonical, loadExample } from './api.js';
import type { Draft } from './draft.js';
import { byId, element } from './element.js';
import type { OrderForm } from './OrderForm.js';
import { resultElements } from './result.js';
import { numbered } from './texts.js';

type Notice = 'waiting' | 'placed' | 'mistakes' | 'failure';

const ELEMENTS = { waiting: 'waiting', placed: 'placed', mistakes: 'summary', failure: 'summary' };
let shown: Notice | undefined;

/** Shows one notice in place of the others. */
function notify(notice?: Notice, text = ''): void {
  shown = notice;
  for (const id of Object.values(ELEMENTS)) byId(id).textContent = notice && ELEMENTS[notice] === id ? text : '';
}

/** This warning outlasts edits and reloads, until the person has placed the next order. */
function showWarning({ draft, texts }: OrderForm): void {
  const text = draft.placedEarlier ? numbered(texts.placedEarlier, Number(draft.placedEarlier), draft.locale) : '';
  // A screen reader would announce the same text again at each key.
  if (byId('warning').textContent !== text) byId('warning').textContent = text;
}

/** Removes what an edit has outdated. A failure stays, since the person may be typing just as it appears. */
export function clearAnswer(form: OrderForm): void {
  if (shown === 'placed' || shown === 'mistakes') notify();
  showWarning(form);
  byId('result').replaceChildren(element('p', {}, form.texts.nothingYet));
}

/**
 * A draft keeps its key until the page knows that an order has that key, and the entries differ from that order. So
 * neither a second click nor a second try after a failure can place another order.
 */
export function startNextOrder(draft: Draft): void {
  Object.assign(draft, { key: crypto.randomUUID(), placed: undefined });
}

/** Confirms the draft's order, and shows the values that the server has stored. */
export async function confirmOrder(form: OrderForm, id: string): Promise<void> {
  const { description, texts, revision } = form;
  notify('placed', numbered(texts.placed, Number(id), description.locale));
  byId('result').replaceChildren(element('p', {}, texts.waiting));
  const { order } = await loadCanonical(id);
  if (form.revision !== revision || form.description !== description) return;
  byId('result').replaceChildren(
    ...(order ? resultElements(order, description, texts) : [element('p', {}, texts.failed)]),
  );
}

export function clearFailures(): void {
  byId('failure').textContent = '';
  if (shown === 'failure') notify();
}

function startWaiting(form: OrderForm): void {
  clearFailures();
  notify('waiting', form.texts.waiting);
}

export async function submit(form: OrderForm): Promise<void> {
  if (shown === 'waiting') return;
  const { draft, revision } = form;
  clearAnswer(form);
  startWaiting(form);
  const { order, mistakes } = await createOrder(form.inputToSend(), draft.key, draft.locale);
  const isCurrent = form.revision === revision;
  const issues = mistakes?.flatMap(({ extensions }) => extensions?.issues ?? []) ?? [];
  const id = order?.id ?? issues.find(({ code }) => code === 'alreadyPlaced')?.params?.id;

  if (order && isCurrent) {
    Object.assign(draft, { placed: order.id, placedEarlier: undefined, earlier: [] });
    void confirmOrder(form, order.id);
  } else if (id) {
    startNextOrder(draft);
    draft.placedEarlier = String(id);
    notify();
  } else if (!mistakes) {
    notify('failure', form.texts.tryAgain);
  } else if (isCurrent) {
    byId('summary').focus();
    notify('mistakes', form.showMistakes(mistakes).join(' '));
  } else {
    // Lines may have moved since, so the paths no longer name the controls.
    notify('failure', issues.map(({ message }) => message).join(' '));
  }
  showWarning(form);
  form.refresh();
}

export async function fillExample(form: OrderForm): Promise<void> {
  if (shown === 'waiting') return;
  const { locale } = form.draft;
  startWaiting(form);
  const { order } = await loadExample(locale);
  if (!order) return notify('failure', form.texts.failed);
  notify();
  // The example's text is in the locale that it was asked for.
  if (form.draft.locale === locale) form.fill(order);
}
