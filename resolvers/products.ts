import type { CustomRule } from 'graphql-localized-input';
import type { Context } from './context.js';
import type { Resolvers } from './types.generated.js';

export interface StoredProduct {
  readonly sku: string;
  readonly name: Readonly<Record<string, string>>;
  readonly onSale: boolean;
}

const PRODUCTS: readonly StoredProduct[] = [
  { sku: 'DSK-1', name: { en: 'Desk', de: 'Schreibtisch', fr: 'Bureau', ja: '机' }, onSale: true },
  { sku: 'LMP-2', name: { en: 'Lamp', de: 'Lampe', fr: 'Lampe', ja: 'ランプ' }, onSale: true },
  { sku: 'FAX-9', name: { en: 'Fax machine', de: 'Faxgerät', fr: 'Télécopieur', ja: 'ファクス' }, onSale: false },
];

/** Articles that the list lacks are special orders, and pass. */
export const onSale: CustomRule<Context> = (sku: string) =>
  PRODUCTS.find((product) => product.sku === sku)?.onSale ?? true;

export const productResolvers: Resolvers = {
  Query: { products: () => [...PRODUCTS] },
};
