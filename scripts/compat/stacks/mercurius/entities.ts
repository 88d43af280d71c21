import type { IResolvers, MercuriusLoaders } from 'mercurius';

export const sdl = `
  type Product @key(fields: "id") { id: ID!, total(count: LocalizedNumber!): LocalizedNumber }
  type Shop @key(fields: "id") { id: ID!, name: String, opened: LocalizedDate }
  type Query { version: Int }`;

export const resolvers: IResolvers = {
  Product: {
    __resolveReference: ({ id }: { id: string }) => ({ id, price: Number(id) }),
    total: ({ price }: { price: number }, { count }: { count: number }) => price * count,
  },
};

export const loaders: MercuriusLoaders = {
  Shop: {
    __resolveReference: async (queries) => queries.map(({ obj }) => ({ name: `Shop ${obj.id}`, opened: '2031-03-04' })),
  },
};
