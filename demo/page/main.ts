import type { InputDescription } from 'graphql-localized-input/form';
import { byId, element } from './element.js';
import { OrderForm, type Draft } from './OrderForm.js';
import { LOCALES, textsFor, type Texts } from './texts.js';

const picker = byId('locale') as HTMLSelectElement;
/** Kept when the locale changes, to show the same text read another way. */
const draft: Draft = { details: {}, lines: [{}] };
let form: OrderForm | undefined;

async function showLocale(locale: string): Promise<void> {
  const texts = textsFor(locale);
  const response = await fetch(`/form.json?locale=${locale}`).catch(() => undefined);
  const description: InputDescription | undefined = response?.ok ? await response.json() : undefined;
  // Another locale was picked in the meantime.
  if (picker.value !== locale) return;
  if (!description) {
    // The picker must not name one locale while the text is read by another.
    if (form) picker.value = document.documentElement.lang;
    byId('summary').textContent = texts.failed;
    return;
  }
  Object.assign(document.documentElement, { lang: description.locale, dir: description.dir });
  for (const place of document.querySelectorAll<HTMLElement>('[data-text]')) {
    place.textContent = texts[place.dataset.text as keyof Texts];
  }
  history.replaceState(null, '', `?locale=${locale}`);
  form = new OrderForm(description, draft);
}

function firstLocale(): string {
  const asked = [new URLSearchParams(location.search).get('locale') ?? '', ...navigator.languages];
  const matches = asked.flatMap((tag) => LOCALES.filter((locale) => locale === tag || locale.startsWith(`${tag}-`)));
  return matches[0] ?? 'en-US';
}

for (const locale of LOCALES) {
  const name = new Intl.DisplayNames(locale, { type: 'language', languageDisplay: 'standard' }).of(locale) ?? locale;
  picker.append(element('option', { value: locale, lang: locale }, name));
}
picker.value = firstLocale();
picker.addEventListener('change', () => void showLocale(picker.value));
byId('add').addEventListener('click', () => form?.addLine());
byId('order').addEventListener('input', ({ target }) => form?.edit(target as HTMLInputElement));
byId('order').addEventListener('submit', (event) => {
  event.preventDefault();
  void form?.submit();
});
await showLocale(picker.value);
