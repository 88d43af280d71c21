// The main job as a consumer's program. It is given its modules, so that it runs by import and by require alike.
const assert = require('node:assert/strict');

const SDL = `
  input Pay @oneOf { cash: Decimal, card: String }
  input Tip { amount: Decimal = "1.500", long: Decimal = 1234567890.12345678901 @localized(canonical: false) }
  input LineInput {
    count: Int
    price: Decimal! @localized(currency: "EUR") @constraint(min: 0.01)
    quantity: LocalizedNumber! @constraint(integer: true)
    due: LocalizedDate @constraint(minDate: "today")
    pay: Pay
    tip: Tip = {}
  }
  type Line { total: Decimal, quantity: LocalizedNumber, next: LocalizedDate }
  type Query { a: Int }
  type Mutation { save(line: LineInput!): Line }`;
const QUERY = 'mutation ($line: LineInput!) { save(line: $line) { total quantity next } }';
const GOOD = { price: '1.234,56 €', quantity: '2.500', due: '04.03.2131' };

module.exports = async function mainJob({ library, text, form, tools, graphql, serve }) {
  const { Decimal, Temporal, localizeSchema, typeDefs, describeInputs } = library;
  const save = (_, { line: { price, quantity, due, tip } }) => {
    assert(price instanceof Decimal && due instanceof Temporal.PlainDate);
    assert.equal(tip.long.toFixed(), '1234567890.12345678901');
    return { total: price.times(quantity).plus(tip.amount), quantity, next: due.add({ days: 1 }) };
  };
  const localized = localizeSchema(
    tools.makeExecutableSchema({ typeDefs: [typeDefs, SDL], resolvers: { Mutation: { save } } }),
  );
  // This maps the schema again, which must not change its defaults.
  const schema = tools.addResolversToSchema({ schema: localized, resolvers: {} });
  assert.match(graphql.printSchema(schema), /amount: Decimal = 1\.5\n/);

  const server = await serve(schema);
  try {
    const good = await server.send(QUERY, { line: GOOD });
    assert.equal(
      JSON.stringify(good),
      '{"data":{"save":{"total":"3086401.5","quantity":"2.500","next":"05.03.2131"}}}',
    );
    const bad = { price: '0', quantity: '1,5', due: '31.02.2131', ...(server.hasPlugin && { count: 'abc', pay: {} }) };
    const { errors } = await server.send(QUERY, { line: bad });
    const { validation } = errors[0].extensions;
    assert.equal(Object.keys(validation).length, Object.keys(bad).length);
    assert.equal(validation['line.price'][0], 'Price muss mindestens 0,01\u00a0€ betragen.');
    const checked = form.createForm(describeInputs(schema, { locale: 'de-DE' }), 'Mutation.save').check({ line: bad });
    assert.equal(JSON.stringify(checked.validation), JSON.stringify(validation));
  } finally {
    await server.stop();
  }
  const thai = text.parseDate('31/12/2568', { locale: 'th' }).value;
  assert.equal(String(thai), '2025-12-31');
  if (globalThis.Temporal) assert(thai instanceof globalThis.Temporal.PlainDate);
};
