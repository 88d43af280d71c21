import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { localizeSchema, typeDefs, type Resources } from 'graphql-localized-input';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import type { Context } from './context.js';
import { customerResolvers } from './customers.js';
import { orderResolvers } from './orders.js';
import { postalCode } from './postalCode.js';
import { onSale, productResolvers } from './products.js';

function readCatalogs(folder: string): Resources {
  const read = (file: string): unknown => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return Object.fromEntries(readdirSync(folder).map((file) => [basename(file, '.json'), read(file)])) as Resources;
}

/** The reference API. `root` is the folder that holds schema/ and resolvers/. */
export function createSchema(root: string): GraphQLSchema {
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, readFileSync(join(root, 'schema/api.graphql'), 'utf8')],
    resolvers: [orderResolvers, customerResolvers, productResolvers],
  });
  return localizeSchema<Context>(schema, {
    defaultLocale: 'en-US',
    resources: readCatalogs(join(root, 'resolvers/catalogs')),
    scalars: { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime },
    rules: { onSale, postalCode },
    i18n: ({ tenant }) => tenant?.i18n,
    dynamicRules: ({ tenant }) => tenant?.rules,
  });
}
