import { makeExecutableSchema } from '@graphql-tools/schema';
import { InputError, typeDefs, type Decimal } from 'graphql-localized-input';
import { rule } from 'graphql-shield';
import { optionsFor, type Context } from '../users.js';

export const options = optionsFor('Mutation.pay(amount:)');

export const isUser = rule({ cache: 'contextual' })(
  (_, __, { req }: Context) => req.user?.roles.includes('buyer') ?? false,
);

const sdl = `
  type Query { open: Boolean }
  type Mutation { pay(amount: Decimal!, due: LocalizedDate, email: String @constraint(rule: "free")): Decimal }`;

function pay(_: unknown, { amount }: { amount: Decimal }): Decimal {
  if (amount.eq(13)) throw new InputError([{ path: ['amount'], message: 'Not that amount.' }]);
  if (amount.eq(14)) throw new Error('The database is down.');
  return amount;
}

export const schema = makeExecutableSchema({
  typeDefs: [typeDefs, sdl],
  resolvers: { Query: { open: () => true }, Mutation: { pay } },
});
