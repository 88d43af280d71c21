import type { InputDescription } from 'graphql-localized-input/form';
import { clearAnswer, clearFailures, confirmOrder, fillExample, startNextOrder, submit } from './actions.js';
import { loadDescription } from './api.js';
import { emptyDraft, savedDraft } from './draft.js';
import { byId, element } from './element.js';
import { OrderForm } from './OrderForm.js';
import { nearestLanguage, textsFor, type Texts } from './texts.js';

/** What the picker offers. Any other locale that the browser or the address names is added to it. */
const LOCALES = 'en-US en-GB en-IN de-DE de-CH fr-FR it-IT es-ES pt-BR ru-RU ja-JP ar-EG zh-CN zh-TW th-TH'.split(' ');

const picker = byId('locale') as HTMLSelectElement;
let form: OrderForm | undefined;
let latest: Promise<unknown> | undefined;

function offer(locale: string): void {
  if ([...picker.options].some(({ value }) => value === locale)) return;
  const names = new Intl.DisplayNames(locale, { type: 'language', languageDisplay: 'standard' });
  picker.append(
    element('option', { value: locale, lang: locale }, names.of(new Intl.Locale(locale).baseName) ?? locale),
  );
}

function showLocale(description: InputDescription): void {
  const { tag, dir, texts } = textsFor(description);
  Object.assign(document.documentElement, { lang: description.locale, dir });
  document.body.lang = tag;
  document.title = `${texts.title} · graphql-localized-input`;
  for (const place of document.querySelectorAll<HTMLElement>('[data-text]')) {
    place.textContent = texts[place.dataset.text as keyof Texts];
  }
  offer(description.locale);
}

/** A saved draft is opened in the locale that it was typed in, since another could read its text as other values. */
async function openForm(wanted: InputDescription): Promise<OrderForm> {
  const draft = savedDraft() ?? emptyDraft(wanted.locale);
  const description = draft.locale === wanted.locale ? wanted : await loadDescription([draft.locale]);
  const opened: OrderForm = new OrderForm(description, draft, () => {
    if (draft.placed) startNextOrder(draft);
    clearAnswer(opened);
  });
  return opened;
}

async function load(locales: readonly string[]): Promise<void> {
  const page = byId('page');
  const loading = (latest = loadDescription(locales));
  // Nothing can be typed while the picker names one locale and the form reads by another.
  page.inert = true;
  try {
    const description = await loading;
    // Another locale was picked in the meantime.
    if (loading !== latest) return;
    const isFirst = !form;
    form ??= await openForm(description);
    if (description.locale !== form.draft.locale) form.switchLocale(description);
    showLocale(description);
    clearAnswer(form);
    if (isFirst && form.draft.placed) void confirmOrder(form, form.draft.placed);
    clearFailures();
    page.hidden = false;
  } catch {
    if (loading !== latest) return;
    byId('failure').textContent = (form ?? nearestLanguage(navigator.languages)).texts.failed;
  }
  picker.value = form?.draft.locale ?? '';
  page.inert = false;
}

LOCALES.forEach(offer);
picker.addEventListener('change', async () => {
  await load([picker.value]);
  history.replaceState(null, '', `?${new URLSearchParams({ locale: picker.value })}`);
});
byId('add').addEventListener('click', () => form?.addLine());
byId('undo').addEventListener('click', () => form?.undo());
byId('example').addEventListener('click', () => form && void fillExample(form));

const order = byId('order');
order.addEventListener('submit', (event) => {
  event.preventDefault();
  if (form) void submit(form);
});
order.addEventListener('mousedown', (event) => {
  // Leaving a field can show a message, which would move the button away before the click ends.
  if (event.target instanceof HTMLButtonElement) event.preventDefault();
});
// A double click or a held Enter key counts once. The second click would hit the × of the line that has moved up.
order.addEventListener(
  'click',
  (event) => {
    if (event.detail < 2 || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);
order.addEventListener('keydown', (event) => {
  if (event.key === 'Enter' && event.repeat) event.preventDefault();
});

await load([...new URLSearchParams(location.search).getAll('locale').filter(Boolean), ...navigator.languages, 'en-US']);
