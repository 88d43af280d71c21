import { InputError } from 'graphql-localized-input';
import type { NewCustomer, Store, StoredCustomer } from './database/Store.js';
import type { Resolvers } from './types.generated.js';

export async function addCustomer(store: Store, input: NewCustomer): Promise<StoredCustomer> {
  const customer = await store.addCustomer(input);
  if (!customer) throw new InputError([{ path: ['input', 'email'], message: 'emailTaken' }]);
  return customer;
}

export const customerResolvers: Resolvers = {
  Query: { customer: (_, { id }, { store }) => store.findCustomer(id) },
  Mutation: { registerCustomer: (_, { input }, { store }) => addCustomer(store, input) },
};
