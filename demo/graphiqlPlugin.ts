import type { ApolloServerPlugin } from '@apollo/server';

function exampleIn(year: number): string {
  return `# The tab Headers names locale and zone.
# Change them, or make a few mistakes.
mutation {
  createOrder(input: {
    callAt: "3. März ${year}, 14.30 Uhr"
    lines: [{
      sku: "DSK-1"
      price: "1.234,56 €"
      quantity: "2.500"
      due: "04.03.${year}"
    }]
  }) {
    total
    totalText
    exact { callAt }
    lines { due exact { quantity due } }
  }
}
`;
}

async function html(): Promise<string> {
  // The bundle has 9 MB, so it is loaded when somebody asks for it.
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  return renderGraphiQL({
    title: 'graphql-localized-input',
    defaultQuery: exampleIn(new Date().getUTCFullYear() + 5),
    headers: JSON.stringify({ 'Accept-Language': 'de-DE', 'Time-Zone': 'Europe/Berlin' }, null, 2),
  });
}

/** Shows GraphiQL, with an example, to a browser that opens the API. Apollo's own landing page loads from a CDN. */
export function graphiqlPlugin(): ApolloServerPlugin {
  return { serverWillStart: async () => ({ renderLandingPage: async () => ({ html }) }) };
}
