// Requests that multiply two things which a client controls. Each is made for a size in bytes.

import { readArguments } from '../dist/node/index.js';
import { localizedDateTime } from '../dist/node/time/index.js';

export const SDL = `
  scalar Json
  scalar LocalizedDateTime
  input Slot { at: LocalizedDateTime @localized(timeZoneField: "zone") @constraint(minDate: "today-P500Y"), zone: String }
  input Tree { child: Tree, list: [Tree] @constraint(uniqueItems: true), name: String, prices: [Decimal] }
  input Line { price: Decimal @localized(currencyField: "currency"), tax: Decimal @localized(currencyField: "currency"), currency: String }
  input Wide { ${Array.from({ length: 40 }, (_, at) => `f${at}: Decimal`).join(' ')} }
  input Booking { at: LocalizedDateTime @localized(timeZoneField: "zone") @constraint(minDate: "today", maxDate: "today+P7D"), zone: String }
  input Defaults { price: Decimal ${Array.from({ length: 12 }, (_, at) => `f${at}: Int = 1`).join(' ')} }
  input LongDefault { price: Decimal, sizes: [Int] = [${Array(200).fill(1)}] }
  input Item { price: Decimal, name: String, count: Int }
  interface Node { f(n: Int @constraint(min: 1)): Int }
  ${Array.from({ length: 40 }, (_, at) => `type Node${at} implements Node { f(n: Int): Int }`).join(' ')}
  type Stamp { at: LocalizedDateTime, price: Decimal }
  input Box { list: [Decimal], other: [Decimal] @constraint(sameAs: "list") }
  type Me { id: ID, me: Me, n: LocalizedNumber, f(n: Int @constraint(min: 1), d: Decimal, wide: [Wide], json: Json, defaults: [Defaults], items: [Item], skus: [ID]): Int }
  type Query {
    me: Me
    inEnglish: Me @localized(locale: "en-US")
    rows: [Me]
    sum(xs: [Decimal!], n: Int): Int
    strict(n: Int @constraint(min: 1)): Int!
    echo(xs: [LocalizedNumber]): [LocalizedNumber]
    lines(lines: [Line]): Int
    money(xs: [Decimal] @localized(currencyField: "currency"), currency: String): Int
    tree(tree: Tree): Int
    box(box: Box): Int
    json(list: [Json] @constraint(uniqueItems: true)): Int
    text(s: String @constraint(minLength: 400000, notContains: "?")): Int
    looked(xs: [Int] @constraint(rule: "lookUp")): Int
    steps(xs: [Float] @constraint(multipleOf: 0.01)): Int
    slots(slots: [Slot]): Int
    days(xs: [LocalizedDate]): [LocalizedDate]
    named(s: String @constraint(required: true, notBlank: true)): Int
    price(x: Decimal @localized(currencyField: "currency"), currency: String): Int
    ahead: Me
    manyRows: [Me]
    node: Node
    skus(skus: [ID]): Int
    longDefaults(all: [LongDefault]): Int
    bookings(all: [Booking]): Int
    times(xs: [LocalizedDateTime] @constraint(uniqueItems: true)): Int
    timesBack(xs: [LocalizedDateTime]): [LocalizedDateTime]
    stamps(at: [LocalizedDateTime], prices: [Decimal]): [Stamp]
    emails(xs: [String] @constraint(format: "email")): Int
    dates(xs: [LocalizedDate]): Int
  }
  type Mutation { pay(xs: [Decimal!]): Int, touch: Me, store(list: [Json], n: Decimal): Int, fill(all: [Defaults]): Int }`;

const me = { id: 1, n: 1.5, f: 1, me: () => me };
/** It holds its arguments while it waits, as one that asks a database does. */
const slow = async (_, args) => (await new Promise(setImmediate), Object.keys(args).length);
const names = 'sum strict lines money tree box json text looked steps slots longDefaults times emails dates'.split(' ');

export const RESOLVERS = {
  Query: {
    ...Object.fromEntries(names.map((name) => [name, slow])),
    me: () => me,
    inEnglish: () => me,
    rows: () => Array(10).fill(me),
    manyRows: () => Array(10_000).fill(me),
    node: () => ({ __typename: 'Node0' }),
    stamps: (_, { at, prices }) => at?.map((own) => ({ at: own })) ?? prices.map((price) => ({ price })),
    timesBack: (_, { xs }) => xs,
    echo: (_, { xs }) => xs,
    days: (_, { xs }) => xs,
    ahead(_, __, context, info) {
      if (info.schema.extensions.localizedInput) readArguments({ n: 1 }, { coordinate: 'Me.f', context, info });
      return me;
    },
  },
  Mutation: { pay: slow, store: slow, fill: slow, touch: () => me },
};
const ARTICLES = { allowed: Array.from({ length: 10_000 }, (_, at) => `article-${at}`) };
export const OPTIONS = { rules: { lookUp: async () => true }, scalars: { LocalizedDateTime: localizedDateTime } };
/** More options, for the requests whose names hold these words. */
export const MORE_OPTIONS = {
  '10,000 choices': { dynamicRules: () => ({ 'Query.skus.skus': ARTICLES, 'Me.f.skus': ARTICLES }) },
  'an async `authorize`': { authorize: async () => {} },
};

const CURRENCIES = Intl.supportedValuesOf('currency');
const ZONES = Intl.supportedValuesOf('timeZone');
const currencyAt = (at) => CURRENCIES[at % CURRENCIES.length];

/** As many items as fit in so many bytes. */
function fill(bytes, itemAt) {
  const items = [];
  for (let used = 0; used < bytes; used += Buffer.byteLength(JSON.stringify(items.at(-1))) + 1)
    items.push(itemAt(items.length));
  return items;
}
const aliases = (bytes, fieldAt) => fill(bytes, (at) => `a${at}:${fieldAt(at)}`).join(' ');
const single = (field, type, value) => ({ query: `query ($x: ${type}) { ${field}: $x) }`, variables: { x: value } });

/** Half of the request is one variable, and the other half its uses. */
const shared =
  (type, valueOf, fieldAt, operation = 'query') =>
  (bytes) => ({
    query: `${operation} ($x: ${type}) { ${aliases(bytes / 2, fieldAt)} }`,
    variables: { x: valueOf(bytes / 2) },
  });
const decimals = (bytes) => fill(bytes, (at) => `${at},5`);
const blank = (bytes) => ' '.repeat(bytes);

/** Each root field spreads a fragment of its own. */
const fragments = (operation, field) => (bytes) => {
  const names = fill(bytes / 6, (at) => `F${at}`);
  const roots = names.map((name) => `${name}:${field}{...${name}}`);
  return { query: `${operation} { ${roots.join(' ')} } ${names.map((name) => `fragment ${name} on Me{id}`).join('')}` };
};
const dayAt = (at) => new Date(Date.UTC(1900, 0, 1 + at)).toISOString().slice(0, 10);
/** Between 08:00 and 20:00, so that no change of the clocks makes one of them a mistake. */
function dateTimeAt(at) {
  const iso = new Date(Date.UTC(2020, 0, 1 + Math.floor(at / 20), 8, (at * 37) % 720)).toISOString();
  return `${iso.slice(0, 10).split('-').reverse().join('.')} ${iso.slice(11, 16)}`;
}
const dateTimes = (bytes) => fill(bytes, dateTimeAt);
const emptyObjects = (bytes) => fill(bytes, () => ({}));
const germanDayAt = (at) => new Date(dayAt(at)).toLocaleDateString('de', { dateStyle: 'full', timeZone: 'UTC' });

/** Requests that must be answered with data, and not be refused. */
export const HONEST_REQUESTS = {
  'Date-times, with `uniqueItems`': (bytes) => single('times(xs', '[LocalizedDateTime]', dateTimes(bytes)),
  'Date-times, written back': (bytes) => single('timesBack(xs', '[LocalizedDateTime]', dateTimes(bytes)),
  'Date-times in five zones': (bytes) =>
    single(
      'slots(slots',
      '[Slot]',
      fill(bytes, (at) => ({ at: dateTimeAt(at), zone: ZONES[(at % 5) * 80] })),
    ),
  'Empty objects with 12 defaults, below the root': (bytes) => ({
    query: 'query ($x: [Defaults]) { me { f(defaults: $x) } }',
    variables: { x: emptyObjects(bytes) },
  }),
  'The same, for two writes': (bytes) => ({
    query: 'mutation ($x: [Defaults]) { a: fill(all: $x) b: touch { id } }',
    variables: { x: emptyObjects(bytes) },
  }),
  '200 objects for 10,000 rows, with an async `authorize`': () => ({
    query: 'query ($x: [Item]) { manyRows { f(items: $x) } }',
    variables: { x: Array(200).fill({ price: '1,5', name: 'a', count: 1 }) },
  }),
};

export const COSTLY_REQUESTS = {
  ...HONEST_REQUESTS,
  'A long alias above many fields': (bytes) => ({
    query: `{ ${'x'.repeat(bytes / 2)}: me { ${aliases(bytes / 2, () => 'id')} } }`,
  }),
  'The same, with a locale override': (bytes) => ({
    query: `{ ${'x'.repeat(bytes / 2)}: inEnglish { ${aliases(bytes / 2, () => 'n')} } }`,
  }),
  'The same, with a mistake in each field': (bytes) => ({
    query: `{ ${'x'.repeat(bytes / 2)}: me { ${aliases(bytes / 2, () => 'f(n:0)')} } }`,
  }),
  'Many fields, 500 levels below an override': (bytes) => ({
    query: `{ inEnglish { ${'me {'.repeat(500)} ${aliases(bytes, () => 'n')} ${'}'.repeat(500)} } }`,
  }),
  'Many mistakes after many line ends': (bytes) => ({
    query: `{ ${'\n'.repeat(bytes / 4)} rows { ${aliases(bytes / 2, () => 'f(n:0)')} } }`,
  }),
  'Many refused non-null fields': (bytes) => ({ query: `{ ${aliases(bytes, () => 'strict(n:0)')} }` }),
  'Many literals under ten rows': (bytes) => ({ query: `{ rows { ${aliases(bytes, (at) => `f(d:"${at},5")`)} } }` }),
  'One list for many aliases': shared('[Decimal!]', decimals, () => 'sum(xs:$x)'),
  'The same in a mutation': shared('[Decimal!]', decimals, () => 'pay(xs:$x)', 'mutation'),
  'The same, with a mistake at its end': shared(
    '[Decimal!]',
    (bytes) => [...decimals(bytes), '?'],
    () => 'sum(xs:$x)',
  ),
  'The same, rejected by graphql-js': shared(
    '[Decimal!]',
    (bytes) => [...decimals(bytes), null],
    () => 'sum(xs:$x)',
  ),
  'The same, compared with a sibling': shared('[Decimal]', decimals, () => 'box(box:{list:$x,other:$x})'),
  'The same, in every currency': shared('[Decimal]', decimals, (at) => `money(xs:$x,currency:"${currencyAt(at)}")`),
  'The same, with a custom rule': shared(
    '[Int]',
    (bytes) => fill(bytes, () => 1),
    () => 'looked(xs:$x)',
  ),
  'One long text for many aliases': shared(
    'String',
    (bytes) => '😀'.repeat(bytes / 4),
    () => 'text(s:$x)',
  ),
  'One blank text for many aliases': shared('String', blank, () => 'named(s:$x)'),
  'The same, as an amount': shared('Decimal', blank, () => 'price(x:$x,currency:"EUR")'),
  'The same, as a currency': shared('String', blank, () => 'price(x:"1",currency:$x)'),
  'Two long texts that end differently, compared often': (bytes) => ({
    query: `query ($a: Tree, $b: Tree) { tree(tree: { list: [${'$a$b'.repeat(bytes / 8)}] }) }`,
    variables: { a: { name: `${'a'.repeat(bytes / 4)}a` }, b: { name: `${'a'.repeat(bytes / 4)}b` } },
  }),
  'A default with deep JSON, for many writes': (bytes) => ({
    query: `mutation ($x: [Json] = [${'1 '.repeat(bytes / 4)} ${'['.repeat(200)}${']'.repeat(200)}]) { ${aliases(bytes / 2, () => 'store(list:$x)')} }`,
  }),
  'One list inside JSON, for many writes': shared(
    '[Int]',
    (bytes) => fill(bytes, () => 1),
    () => 'store(list:{a:$x})',
    'mutation',
  ),
  'Empty objects of a wide type, below the root': (bytes) => ({
    query: 'query ($x: [Wide]) { me { f(wide: $x) } }',
    variables: { x: fill(bytes, () => ({})) },
  }),
  'A JSON literal under ten rows': (bytes) => ({ query: `{ rows { f(json: [${'[]'.repeat(bytes / 2)}]) } }` }),
  'Many writes, each with a fragment': fragments('mutation', 'touch'),
  'Many look-aheads, each with a fragment': fragments('query', 'ahead'),
  'Many variables, one of them rejected': (bytes) => {
    const variables = fill(bytes / 4, (at) => `$v${at}`);
    const query = `query ($n: Int ${variables.map((name) => `${name}:Decimal`).join(' ')}) { sum(n: $n) money(xs: [${variables}]) @skip(if: true) }`;
    return { query, variables: { n: 'x' } };
  },
  'A list of `1e300`, written back': (bytes) =>
    single(
      'echo(xs',
      '[LocalizedNumber]',
      fill(bytes, () => '1e300'),
    ),
  'Every currency in turn': (bytes) =>
    single(
      'lines(lines',
      '[Line]',
      fill(bytes, (at) => ({ price: `1,5 ${currencyAt(at)}`, tax: '1', currency: currencyAt(at) })),
    ),
  '`uniqueItems` 63 levels deep': (bytes) => {
    const tree = Array.from({ length: 62 }).reduce((inner) => ({ list: [inner, {}] }), { prices: decimals(bytes) });
    return single('tree(tree', 'Tree', { list: [tree] });
  },
  '`uniqueItems` on deep JSON': (bytes) =>
    `{"query":"query ($x: [Json]) { json(list: $x) }","variables":{"x":[${'['.repeat(bytes / 2)}${']'.repeat(bytes / 2)},1]}}`,
  '`multipleOf` on huge numbers': (bytes) =>
    single(
      'steps(xs',
      '[Float]',
      fill(bytes, () => 1e308),
    ),
  'Every time zone in turn': (bytes) =>
    single(
      'slots(slots',
      '[Slot]',
      fill(bytes, (at) => ({ at: `${dayAt(at * 7)} 13:30`, zone: ZONES[at % ZONES.length] })),
    ),
  'The same, with the names of zones': (bytes) => ({
    query: `{ ${aliases(bytes, (at) => `slots(slots:{at:"${dayAt(at * 7)} 13:30 MESZ",zone:"${ZONES[at % ZONES.length]}"})`)} }`,
  }),
  'Wrong items for 10,000 choices': (bytes) =>
    single(
      'skus(skus',
      '[ID]',
      fill(bytes, () => 'x'),
    ),
  'Wrong aliases under ten rows for 10,000 choices': (bytes) => ({
    query: `{ rows { ${aliases(bytes, () => 'f(skus:1)')} } }`,
  }),
  'Empty objects with 12 defaults, for many aliases': shared(
    '[Defaults]',
    emptyObjects,
    () => 'fill(all:$x)',
    'mutation',
  ),
  'Empty objects with a long default': (bytes) => single('longDefaults(all', '[LongDefault]', emptyObjects(bytes)),
  'A long list for 10,000 rows': (bytes) => ({
    query: 'query ($x: [Item]) { manyRows { f(items: $x) } }',
    variables: { x: fill(bytes, () => ({ price: 1 })) },
  }),
  'An example to find in every time zone': (bytes) => ({
    query: `{ ${aliases(bytes, (at) => `bookings(all:{at:"?",zone:"${ZONES[at % ZONES.length]}"})`)} }`,
  }),
  'Date-times for many aliases, written back': shared(
    '[LocalizedDateTime]',
    () => dateTimes(13_000),
    () => 'timesBack(xs:$x)',
  ),
  'Date-times, each written back by 700 aliases': () => ({
    query: `query ($x: [LocalizedDateTime]) { stamps(at: $x) { ${aliases(7000, () => 'at')} } }`,
    variables: { x: dateTimes(13_000) },
  }),
  '`1e999`, written back by 500 aliases': () => ({
    query: `query ($x: [Decimal]) { stamps(prices: $x) { ${aliases(6500, () => 'price')} } }`,
    variables: { x: Array(900).fill('1e999') },
  }),
  'Dates in words for many aliases': shared(
    '[LocalizedDate]',
    (bytes) => fill(bytes, germanDayAt),
    () => 'dates(xs:$x)',
  ),
  'Addresses for many aliases': shared(
    '[String]',
    (bytes) => fill(bytes, (at) => `a${at}@example.com`),
    () => 'emails(xs:$x)',
  ),
  'As many writes as the allowance permits': () => ({
    query: `mutation ($x: [Decimal!]) { ${Array.from({ length: 450 }, (_, at) => `a${at}:pay(xs:$x)`).join(' ')} }`,
    variables: { x: Array(2000).fill('1,5') },
  }),
  'Aliases on 40 implementers, a wrong variable and an async `authorize`': (bytes) => ({
    query: `query ($n: Int) { sum(n: $n) node { ${aliases(bytes, () => 'f(n:1)')} } }`,
    variables: { n: 'x' },
  }),
  'Distinct days, written back': (bytes) => single('days(xs', '[LocalizedDate]', fill(bytes, dayAt)),
};
