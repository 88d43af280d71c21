import { GraphQLError } from 'graphql';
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

const TENANTS: ReadonlyMap<string, Tenant> = new Map([
  [
    'wholesale',
    {
      rules: {
        'RegistrationInput.phone': { required: true },
        'CustomerInput.phone': { required: true },
        'LineInput.quantity': { min: 10 },
      },
      i18n: wholesaleTexts,
    },
  ],
]);

/** A real application would find the tenant by the user's session, and read its rules and labels from the database. */
export async function loadTenant(name: string | undefined): Promise<Tenant | undefined> {
  const tenant = TENANTS.get(name ?? '');
  if (tenant || !name) return tenant;
  throw new GraphQLError('X-Tenant names no tenant. Try "wholesale".', {
    extensions: { code: 'UNKNOWN_TENANT', http: { status: 400 } },
  });
}
