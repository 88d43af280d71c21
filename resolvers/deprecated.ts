// The resolvers of schema/deprecated.graphql. A new application needs neither file.
import { Decimal, type CustomRule } from 'graphql-localized-input';
import { addCustomer } from './customers.js';
import type { Resolvers } from './types.generated.js';

/** `CustomerInput` names no country, so this checks only the general shape. Its clients know the code `patternKey`. */
export const anyPostalCode: CustomRule = (text: string) =>
  /^(?=.*\d)[A-Za-z\d][A-Za-z\d -]{2,9}$/.test(text) || { code: 'patternKey', message: 'pattern' };

export const deprecatedResolvers: Resolvers = {
  Mutation: { createCustomer: (_, { input }, { store }) => addCustomer(store, input) },
  Order: { exact: (order) => order },
  ExactOrder: {
    deliverAfter: ({ deliverAfter }) => deliverAfter?.toString() ?? null,
    deliverBefore: ({ deliverBefore }) => deliverBefore?.toString() ?? null,
  },
  Line: { exact: (line) => line },
  ExactLine: { quantity: ({ quantity }) => new Decimal(quantity) },
};
