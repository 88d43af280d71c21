import { InputError } from 'graphql-localized-input';
import type { Resolvers } from './types.generated.js';

export const customerResolvers: Resolvers = {
  Query: {
    customer: (_, { id }, { store }) => store.customers.find(id),
  },
  Mutation: {
    createCustomer(_, { input }, { store }) {
      const email = input.email?.toLowerCase();
      if (email && store.customers.newestFirst().some((customer) => customer.email?.toLowerCase() === email)) {
        throw new InputError([{ path: ['input', 'email'], message: 'emailTaken' }]);
      }
      return store.customers.save({ ...input, id: store.customers.nextId() });
    },
  },
};
