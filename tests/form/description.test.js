import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { GraphQLScalarType } from 'graphql';
import { describeInputs } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { field, schemaOf } from '../support/execute.js';

const schema = schemaOf(
  `input Line {
     price: Decimal! @localized(currency: "EUR") @constraint(min: 0.01, rule: "secret")
       @display(label: "price", hint: "net", placeholder: "0,00", group: "money", order: 2)
     code: String @constraint(format: "upper")
   }
   input Other { n: Int }
   type Query { other(o: Other): Int }
   type Mutation { save(line: Line!): Int }`,
  {
    rules: { secret: () => false },
    formats: { upper: (text) => text === text.toUpperCase() },
    resources: { de: { labels: { price: 'Preis', net: 'Ohne Steuer', money: 'Geld' } } },
    dynamicRules: async ({ rules }) => rules,
  },
);
const german = describeInputs(schema, { locale: 'de-DE', fields: ['Mutation.save'] });

test('a description holds what a form shows, for the fields that are asked for', () => {
  expect(german).toMatchObject({ version: 1, locale: 'de-DE', language: 'de-DE', dir: 'ltr' });
  expect([Object.keys(german.arguments), Object.keys(german.types).sort()]).toEqual([
    ['Mutation.save'],
    ['Decimal', 'Line', 'String'],
  ]);
  expect(german.types.Line.fields[0]).toEqual({
    name: 'price',
    type: 'Decimal!',
    required: true,
    label: 'Preis',
    hint: 'Ohne Steuer',
    placeholder: '0,00',
    group: 'Geld',
    order: 2,
    example: '1.234,56\u00a0€',
    inputMode: 'decimal',
    constraints: [{ min: '0.01' }],
    localized: { currency: 'EUR' },
  });
  expect(german.messages.min).toBe('{{label}}: Der Wert muss mindestens {{min}} betragen.');
});

test('the language may differ from the locale, and decides the direction', () => {
  expect(describeInputs(schema, { locale: 'de_DE', language: 'ar' })).toMatchObject({ locale: 'de-DE', dir: 'rtl' });
});

test("a context brings its locale and its tenant's rules", async () => {
  const description = await describeInputs(schema, {
    context: { locale: 'en-GB', rules: { 'Line.code': { required: true } } },
  });
  expect(description.types.Line.fields[1].required).toBe(true);
  expect(createForm(description, 'Line').check({ price: '1' }).validation).toEqual({
    code: ['Code: this field is required.'],
  });
});

test('unknown locales and coordinates are refused', () => {
  expect(() => describeInputs(schema, { locale: 'xx' })).toThrow('Unknown locale "xx"');
  expect(() => describeInputs(schema, { fields: ['Line'] })).toThrow('no field with arguments');
  expect(() => createForm(german, 'Query.other')).toThrow('has no "Query.other"');
});

test('custom rules stay on the server, and so do formats that the form is not given', () => {
  const line = { price: '1', code: 'a' };
  expect(createForm(german, 'Mutation.save').check({ line })).toEqual({ ok: true });
  expect(createForm(german, 'Line', { formats: { upper: () => false } }).check(line).issues).toMatchObject([
    { code: 'format' },
  ]);
});

test('a form is a Standard Schema that passes the typed text on', () => {
  const { version, validate } = createForm(german, 'Line')['~standard'];
  expect([version, validate({ price: '1,5' })]).toEqual([1, { value: { price: '1,5' } }]);
  expect(validate({ price: '0' })).toEqual({
    issues: [{ path: ['price'], message: 'Preis: Der Wert muss mindestens 0,01\u00a0€ betragen.' }],
  });
  expect(validate(undefined).issues).toMatchObject([{ path: [] }]);
});

test.each(['form', 'text'])('/%s bundles for a browser with no GraphQL, no i18next and no language', (entry) => {
  const { metafile } = buildSync({
    entryPoints: [`src/${entry}/index.ts`],
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('src/text/number/numberReader.ts');
  expect(inputs.filter((file) => /^locales\/|node_modules\/(graphql|i18next|validator\/lib)/.test(file))).toEqual([]);
});

test('/form stays within 70 kB when it is minified and gzipped', () => {
  const options = { entryPoints: ['src/form/index.ts'], bundle: true, minify: true, format: 'esm', write: false };
  expect(gzipSync(buildSync(options).outputFiles[0].contents).length).toBeLessThanOrEqual(70_000);
});

test('a default is described as the locale writes it, so that it reads back', async () => {
  const { schema: own, send } = field(
    'n: LocalizedNumber = 1.125, rate: Decimal = 0.19 @localized(percent: true), box: Box = { days: ["2031-03-04"] }',
    { types: 'input Box { days: [LocalizedDate] }' },
  );
  const description = describeInputs(own, { locale: 'de-DE' });
  const defaults = Object.fromEntries(
    description.arguments['Query.f'].fields.map((arg) => [arg.name, arg.defaultValue]),
  );
  expect(defaults).toEqual({ n: '1,125', rate: '19\u00a0%', box: { days: ['04.03.2031'] } });
  expect(await send(defaults)).toEqual(await send({}));
  expect(createForm(description, 'Query.f').check({})).toEqual({ ok: true });
});

test('rules on a scalar whose parser stays on the server are left to it', () => {
  const Big = new GraphQLScalarType({ name: 'Big', parseValue: BigInt });
  const own = schemaOf('scalar Big type Query { f(b: Big @constraint(min: 1)): Int }', {}, { Big });
  expect(createForm(describeInputs(own), 'Query.f').check({ b: '5' })).toEqual({ ok: true });
});

test('/form bundles with no Temporal and no decimal.js, since it hands no value to anybody', () => {
  const { metafile } = buildSync({ entryPoints: ['src/form/index.ts'], bundle: true, write: false, metafile: true });
  const kept = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(([, file]) => file.bytesInOutput > 0);
  expect(kept.map(([name]) => name)).toContain('src/text/date/readDay.ts');
  expect(kept.filter(([name]) => /node_modules\/(temporal|decimal)/.test(name))).toEqual([]);
});
