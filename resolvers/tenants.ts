import type { DynamicRules } from 'graphql-localized-input';
import { createInstance, type i18n } from 'i18next';

export interface Tenant {
  readonly rules: DynamicRules;
  readonly i18n: i18n;
}

const wholesaleTexts = createInstance();
void wholesaleTexts.init({
  resources: { en: { labels: { quantity: 'Pallets' } }, de: { labels: { quantity: 'Paletten' } } },
  fallbackLng: false,
});

/** A real application would keep these in its database, and let each tenant edit its own. */
export const TENANTS: ReadonlyMap<string, Tenant> = new Map([
  [
    'wholesale',
    { rules: { 'CustomerInput.phone': { required: true }, 'LineInput.quantity': { min: 10 } }, i18n: wholesaleTexts },
  ],
]);
