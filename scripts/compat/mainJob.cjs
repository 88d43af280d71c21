// The main job as a consumer's program. It is given its modules, so that it runs by import and by require alike.
const assert = require('node:assert/strict');

const SDL = `
  scalar LocalizedTime
  scalar LocalizedDateTime
  input Pay @oneOf { cash: Decimal, card: String }
  input Tip { amount: Decimal = "1.500", long: Decimal = 1234567890.12345678901 @localized(canonical: false) }
  input LineInput {
    count: Int
    price: Decimal! @localized(currency: "EUR") @constraint(min: 0.01)
    quantity: LocalizedNumber! @constraint(integer: true)
    due: LocalizedDate @constraint(minDate: "today")
    opens: LocalizedTime
    pickup: LocalizedDateTime @localized(timeZone: "Europe/Berlin")
    pay: Pay
    tip: Tip = {}
  }
  type Line {
    total: Decimal
    quantity: LocalizedNumber
    next: LocalizedDate
    closes: LocalizedTime
    pickup: LocalizedDateTime @localized(timeZone: "UTC")
  }
  type Query { a: Int }
  type Mutation { save(line: LineInput!): Line }`;
const QUERY = 'mutation ($line: LineInput!) { save(line: $line) { total quantity next closes pickup } }';
const GOOD = {
  price: '1.234,56 €',
  quantity: '2.500',
  due: '04.03.2131',
  opens: '9.30 Uhr',
  pickup: '4. März 2131 um 14:30',
};

module.exports = async function mainJob({ library, text, time, form, tools, graphql, serve }) {
  const { Decimal, Temporal, localizeSchema, typeDefs, describeInputs } = library;
  const save = (_, { line: { price, quantity, due, opens, pickup, tip } }) => {
    assert(price instanceof Decimal && due instanceof Temporal.PlainDate);
    assert(opens instanceof Temporal.PlainTime && pickup instanceof Temporal.ZonedDateTime);
    assert.equal(tip.long.toFixed(), '1234567890.12345678901');
    const total = price.times(quantity).plus(tip.amount);
    return { total, quantity, next: due.add({ days: 1 }), closes: opens.add({ hours: 8 }), pickup };
  };
  const scalars = { LocalizedTime: time.localizedTime, LocalizedDateTime: time.localizedDateTime };
  const localized = localizeSchema(
    tools.makeExecutableSchema({ typeDefs: [typeDefs, SDL], resolvers: { Mutation: { save } } }),
    { scalars },
  );
  // This maps the schema again, which must not change its defaults.
  const schema = tools.addResolversToSchema({ schema: localized, resolvers: {} });
  assert.match(graphql.printSchema(schema), /amount: Decimal = 1\.5\n/);

  const server = await serve(schema);
  try {
    const good = await server.send(QUERY, { line: GOOD });
    assert.equal(
      JSON.stringify(good),
      '{"data":{"save":{"total":"3086401.5","quantity":"2.500","next":"05.03.2131","closes":"17:30","pickup":"04.03.2131, 13:30"}}}',
    );
    const bad = {
      price: '0',
      quantity: '1,5',
      due: '31.02.2131',
      opens: '14:60',
      ...(server.checksTypes && { count: 'abc', pay: {} }),
    };
    const { errors } = await server.send(QUERY, { line: bad });
    const { validation } = errors[0].extensions;
    assert.equal(Object.keys(validation).length, Object.keys(bad).length);
    assert.equal(validation['line.price'][0], 'Price: Der Wert muss mindestens 0,01\u00a0€ betragen.');
    const description = describeInputs(schema, { locale: 'de-DE' });
    const checked = form.createForm(description, 'Mutation.save', { scalars }).check({ line: bad });
    assert.equal(JSON.stringify(checked.validation), JSON.stringify(validation));
  } finally {
    await server.stop();
  }
  const thai = text.parseDate('31/12/2568', { locale: 'th' }).value;
  assert.equal(String(thai), '2025-12-31');
  if (globalThis.Temporal) assert(thai instanceof globalThis.Temporal.PlainDate);
};
