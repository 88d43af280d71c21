import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describeInputs, negotiateLocale } from 'graphql-localized-input';
import { useLocalizedInput } from 'graphql-localized-input/envelop';
import { createYoga } from 'graphql-yoga';
import ts from 'typescript';
import { blocksOf, read } from '../docs/pages.js';
import { reveal, schemaOf } from '../support/execute.js';
import { listen } from '../support/servers.js';
import { launchChromium } from './chromium.js';

const recipe = read('docs/stacks/react.md');
const [hookForm, tanStack] = blocksOf(recipe, 'tsx');

const MOUNT = `
  import { ApolloClient, gql as parse, HttpLink, InMemoryCache } from '@apollo/client';
  import { ApolloProvider } from '@apollo/client/react';
  import { Suspense } from 'react';
  import { createRoot } from 'react-dom/client';
  const client = new ApolloClient({ link: new HttpLink(), cache: new InMemoryCache(), devtools: { enabled: false } });
  const mount = (page) =>
    createRoot(document.querySelector('main')).render(<ApolloProvider client={client}><Suspense>{page}</Suspense></ApolloProvider>);`;
const APPS = {
  hookForm: `${hookForm} ${MOUNT} mount(<EditOrder id="1" />);`,
  tanStack: `${tanStack} ${MOUNT}
    import { createForm } from 'graphql-localized-input/form';
    const order = createForm(await (await fetch('/form.json')).json(), 'OrderInput', { controls: true });
    const { data } = await client.query({ query: parse('{ order(id: 1) { id email shipping gift lines { sku price quantity due } } }') });
    const mutation = parse('mutation ($input: OrderInput!) { saveOrder(id: 1, input: $input) { gift } }');
    mount(<EditLines order={order} loaded={data.order} save={(input) => client.mutate({ mutation, variables: { input } })} />);`,
};

const DESK = { sku: 'DSK-1', price: '1.500', quantity: 2000, due: '2031-03-04' };
const STORED = { id: '1', email: null, shipping: null, gift: false, lines: [DESK] };
const UNCHANGED = {
  email: null,
  shipping: null,
  gift: false,
  lines: [{ sku: 'DSK-1', price: 'Decimal 1.5', quantity: 2000, due: 'PlainDate 2031-03-04' }],
};
let server, browser, page, saved, strays, described;

const schema = schemaOf(
  blocksOf(recipe, 'graphql')[0],
  { rules: { inStock: (sku) => sku !== 'FAX-9' }, resources: { de: { validation: { inStock: 'Ausverkauft.' } } } },
  {
    Query: { order: () => STORED },
    Mutation: {
      saveOrder(_, { id, input }) {
        if (input.lines[0].sku === 'OUT') throw new Error('The database is down.');
        saved.push(reveal(input));
        return { id, ...input };
      },
    },
  },
);

function bundle(contents) {
  const stdin = { contents, loader: 'tsx', resolveDir: resolve('.') };
  return buildSync({ stdin, bundle: true, format: 'esm', jsx: 'automatic', write: false }).outputFiles[0].text;
}

beforeAll(async () => {
  const yoga = createYoga({ schema, logging: false, plugins: [useLocalizedInput()] });
  const files = new Map(
    Object.entries(APPS).flatMap(([name, source]) => [
      [
        `/${name}`,
        ['text/html', `<meta charset="utf-8"><main></main><script type="module" src="${name}.js"></script>`],
      ],
      [`/${name}.js`, ['text/javascript', bundle(source)]],
    ]),
  );
  server = await listen(async (request, response) => {
    if (request.url === '/form.json') {
      return response.end(JSON.stringify(await describeInputs(described, { context: negotiateLocale(request) })));
    }
    const [type, body] = files.get(request.url) ?? [];
    return body ? response.writeHead(200, { 'content-type': type }).end(body) : yoga(request, response);
  });
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await server.stop();
});
afterEach(async () => {
  await page?.close();
  expect(strays ?? []).toEqual([]);
});

async function open(app, locale = 'de-DE', describedSchema = schema) {
  [saved, strays, described] = [[], [], describedSchema];
  page = await browser.newPage({ locale });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => strays.push(error.message));
  await page.goto(new URL(app, server.url).href);
}

const input = (name) => page.locator(`[name="${name}"]`);
const press = (name) => page.getByRole('button', { name }).first().click();
const beside = (name) => page.locator(`[name="${name}"] + [role=alert]:not(:empty)`).textContent();
const summary = () => page.locator('p[role=alert]:not(:empty)').textContent();
const save = () => Promise.all([page.waitForResponse(server.url), press('Save')]);

test('the examples compile under --strict, and five lines of the recipe are about this library', () => {
  const files = new Map([hookForm, tanStack].map((block, index) => [resolve(`docs/react.${index}.tsx`), block]));
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, resolve('.'));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(resolve(file)) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], { ...options, strict: true, jsx: ts.JsxEmit.ReactJSX }, host);
  const diagnostics = [...files.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('');
  expect(hookForm.split('\n').filter((line) => /createForm|description|\border[.)]/.test(line))).toHaveLength(5);
});

describe.each([
  ['hookForm', (name) => `lines.0.${name}`],
  ['tanStack', (name) => `lines[0].${name}`],
])('%s', (app, first) => {
  test.each(['de-DE', 'en-US', 'ar-EG'])(
    'a record that is saved as it was loaded stays the same in %s',
    async (locale) => {
      await open(app, locale);
      await input(first('price')).waitFor();
      await save();
      expect(saved).toEqual([UNCHANGED]);
    },
  );

  test('a mistake of the form as a whole is shown, and nothing is saved', async () => {
    const rule = 'extend input OrderInput @constraint(atLeastOneOf: ["email", "shipping"], message: "One of them")';
    await open(app, 'de-DE', schemaOf(blocksOf(recipe, 'graphql')[0] + rule, { rules: { inStock: () => true } }));
    await input(first('price')).waitFor();
    await press('Save');
    expect([await summary(), saved]).toEqual(['One of them', []]);
  });

  test("the form's mistakes and the server's show beside their fields, until they are corrected", async () => {
    await open(app);
    await input(first('quantity')).fill('0');
    await press('Save');
    expect(await beside(first('quantity'))).toContain('mindestens 1');
    await input(first('quantity')).fill('1.000');
    await input(first('sku')).fill('FAX-9');
    await save();
    expect([await beside(first('sku')), saved]).toEqual(['Ausverkauft.', []]);
    await input(first('sku')).fill('OUT');
    await save();
    expect(await summary()).toBe('Unexpected error.');
    await input(first('sku')).fill('LMP-2');
    await save();
    expect(saved).toMatchObject([{ lines: [{ sku: 'LMP-2', quantity: 1000 }] }]);
  });
});

test('lines are removed and added', async () => {
  await open('hookForm');
  expect(await input('lines.0.price').inputValue()).toBe('1,50\u00a0€');
  await press('Remove');
  await press('Save');
  expect(await summary()).toMatch(/^Lines/);
  await press('Add');
  await input('lines.0.sku').fill('LMP-2');
  await input('lines.0.price').fill('1.234,5');
  await input('lines.0.quantity').fill('3');
  await input('shipping').selectOption('EXPRESS');
  await input('gift').check();
  await save();
  await page.getByText('Saved').waitFor();
  const lines = [{ sku: 'LMP-2', price: 'Decimal 1234.5', quantity: 3, due: null }];
  expect(saved).toEqual([{ email: null, shipping: 'EXPRESS', gift: true, lines }]);
});
