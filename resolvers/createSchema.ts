import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { makeExecutableSchema } from '@graphql-tools/schema';
import type { GraphQLSchema } from 'graphql';
import { localizeSchema, typeDefs, type Resources } from 'graphql-localized-input';
import { localizedPhone } from 'graphql-localized-input/phone';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import type { Context } from './context.js';
import { customerResolvers } from './customers.js';
import { anyPostalCode, deprecatedResolvers } from './deprecated.js';
import { orderResolvers } from './orders.js';
import { onSale, productResolvers } from './products.js';
import { loadTenant } from './tenants.js';

function readCatalogs(folder: string): Resources {
  const read = (file: string): unknown => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return Object.fromEntries(readdirSync(folder).map((file) => [basename(file, '.json'), read(file)])) as Resources;
}

/** The reference API. `root` is the folder that holds schema/ and resolvers/. */
export function createSchema(root: string): GraphQLSchema {
  const sdl = ['api', 'deprecated'].map((name) => readFileSync(join(root, `schema/${name}.graphql`), 'utf8'));
  const schema = makeExecutableSchema({
    typeDefs: [typeDefs, ...sdl],
    resolvers: [orderResolvers, customerResolvers, productResolvers, deprecatedResolvers],
  });
  return localizeSchema<Context>(schema, {
    defaultLocale: 'en-US',
    resources: readCatalogs(join(root, 'resolvers/catalogs')),
    scalars: { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime, Phone: localizedPhone },
    describeRules: true,
    rules: { onSale, anyPostalCode },
    // Without this option, `today` in a date rule is the day in UTC.
    timeZone: ({ timeZone }) => timeZone,
    async authorize(context) {
      context.tenant ??= await loadTenant(context.tenantName);
    },
    i18n: ({ tenant }) => tenant?.i18n,
    dynamicRules: ({ tenant }) => tenant?.rules,
  });
}
