import type { InputDescription } from 'graphql-localized-input/form';
import { loadDescription } from './api.js';
import { byId, element } from './element.js';
import { OrderForm } from './OrderForm.js';
import { nearestLanguage, type Texts } from './texts.js';

/** What the picker offers. Any other locale that the browser or the address names is added to it. */
const LOCALES = 'en-US en-GB en-IN de-DE de-CH fr-FR it-IT es-ES pt-BR ru-RU ja-JP ar-EG zh-CN zh-TW th-TH'.split(' ');

const picker = byId('locale') as HTMLSelectElement;
let form: OrderForm | undefined;
let latest: Promise<unknown> | undefined;
let sending = false;

function offer(locale: string): void {
  if ([...picker.options].some(({ value }) => value === locale)) return;
  const names = new Intl.DisplayNames(locale, { type: 'language', languageDisplay: 'standard' });
  picker.append(
    element('option', { value: locale, lang: locale }, names.of(new Intl.Locale(locale).baseName) ?? locale),
  );
}

function show(description: InputDescription): void {
  const { locale, messageLanguage = locale } = description;
  const { tag, dir, texts } = nearestLanguage([locale, messageLanguage]);
  Object.assign(document.documentElement, { lang: locale, dir });
  document.body.lang = tag;
  document.title = `${texts.title} · graphql-localized-input`;
  for (const place of document.querySelectorAll<HTMLElement>('[data-text]')) {
    place.textContent = texts[place.dataset.text as keyof Texts];
  }
  offer(locale);
  picker.value = locale;
  form = new OrderForm(description, texts, form?.close());
  byId('page').hidden = false;
}

async function load(locales: readonly string[]): Promise<void> {
  const loading = (latest = loadDescription(locales).catch(() => undefined));
  const description = await loading;
  // Another locale was picked in the meantime.
  if (loading !== latest) return;
  byId('failure').textContent = description ? '' : nearestLanguage(navigator.languages).texts.failed;
  if (description) show(description);
  // The picker must not name one locale while the text is read by another.
  else picker.value = form ? document.documentElement.lang : '';
}

LOCALES.forEach(offer);
picker.addEventListener('change', async () => {
  await load([picker.value]);
  history.replaceState(null, '', `?${new URLSearchParams({ locale: picker.value })}`);
});
byId('add').addEventListener('click', () => form?.addLine());
byId('example').addEventListener('click', () => void form?.fillExample());
byId('order').addEventListener('mousedown', (event) => {
  // Leaving a field can show a message, which would move the button away before the click ends.
  if (event.target instanceof HTMLButtonElement) event.preventDefault();
});
byId('order').addEventListener('submit', async (event) => {
  event.preventDefault();
  if (sending) return;
  sending = true;
  await form?.submit();
  sending = false;
});

await load([...new URLSearchParams(location.search).getAll('locale').filter(Boolean), ...navigator.languages, 'en-US']);
