import SchemaBuilder from '@pothos/core';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import { GraphQLDecimal, type Decimal } from 'graphql-localized-input';
import { optionsFor, signIn, type Context } from '../users.js';

export const options = optionsFor('Mutation.pay(amount:)');

export const builder = new SchemaBuilder<{
  Context: Context;
  AuthScopes: { buyer: boolean };
  Scalars: { Decimal: { Input: Decimal; Output: Decimal } };
}>({
  plugins: [ScopeAuthPlugin],
  scopeAuth: { authScopes: async (context) => ({ buyer: (await signIn(context))?.roles.includes('buyer') ?? false }) },
});
builder.addScalarType('Decimal', GraphQLDecimal);
builder.queryType({ fields: (t) => ({ open: t.boolean({ resolve: () => true }) }) });
builder.mutationType({
  fields: (t) => ({
    pay: t.field({
      type: 'Decimal',
      authScopes: { buyer: true },
      args: {
        amount: t.arg({ type: 'Decimal', required: true }),
        email: t.arg.string({ extensions: { directives: { constraint: { rule: 'free' } } } }),
      },
      resolve: (_, { amount }) => amount,
    }),
  }),
});
