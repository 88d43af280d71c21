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
    callAt
    lines { price quantity due }
  }
}
`;
}

async function html(): Promise<string> {
  // The bundle has 9 MB, so it is loaded when somebody asks for it.
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql');
  const query = exampleIn(new Date().getUTCFullYear() + 5);
  const headers = JSON.stringify({ 'Accept-Language': 'de-DE', 'Time-Zone': 'Europe/Berlin' }, null, 2);
  // GraphiQL saves an editor's text only once it is edited, and opens an empty tab after a reload if nothing was saved.
  const save = `<script>
    localStorage['graphiql:query'] ??= ${JSON.stringify(query)};
    localStorage['graphiql:headers'] ??= ${JSON.stringify(headers)};
  </script>`;
  const page = renderGraphiQL({ title: 'graphql-localized-input', defaultQuery: query, headers });
  return page.replace('</title>', () => `</title>${save}`);
}

/** Shows GraphiQL, with an example, to a browser that opens the API. Apollo's own landing page loads from a CDN. */
export function graphiqlPlugin(): ApolloServerPlugin {
  return { serverWillStart: async () => ({ renderLandingPage: async () => ({ html }) }) };
}
