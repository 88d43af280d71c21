import { localizeSchema, typeDefs } from 'graphql-localized-input';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createSchema, createYoga } from 'graphql-yoga';
import { resolvers, scalars, sdl } from '../shared/echo.mjs';

const schema = localizeSchema(createSchema({ typeDefs: [typeDefs, sdl], resolvers }), { scalars });
export const yoga = createYoga({ schema, plugins: [useLocalizedInput()] });
export default { fetch: yoga.fetch };
