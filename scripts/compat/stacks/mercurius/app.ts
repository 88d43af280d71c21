import type { Decimal, Temporal } from 'graphql-localized-input';
import type { IResolvers, MercuriusLoaders } from 'mercurius';

export const sdl = `
  type Product { total(count: LocalizedNumber! @constraint(max: 5)): LocalizedNumber }
  type Query {
    exact(net: Decimal! @constraint(min: 0), due: LocalizedDate, count: Int @constraint(max: 5)): String
    products: [Product!]!
  }
  type Mutation { save(net: Decimal! @constraint(min: 0)): Decimal }
  type Subscription { doubled(net: Decimal!): LocalizedNumber }`;

type Args = { net: Decimal; due?: Temporal.PlainDate };

export const resolvers: IResolvers = {
  Query: {
    exact: (_, { net, due }: Args) => `${net} ${due}`,
    products: () => [{ price: 1000 }, { price: 3 }],
  },
  Mutation: { save: (_, { net }: Args) => net },
  Subscription: {
    doubled: {
      async *subscribe(_, { net }: Args) {
        yield { doubled: net.times(2) };
      },
    },
  },
};

export const loaders: MercuriusLoaders = {
  Product: { total: async (queries) => queries.map(({ obj, params }) => obj.price * params.count) },
};
