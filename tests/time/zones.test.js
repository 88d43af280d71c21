import { parse } from 'graphql';
import { negotiateLocale, Temporal } from 'graphql-localized-input';
import { subscribe } from 'graphql-localized-input/execute';
import { execute } from '../support/execute.js';
import { codesOf, post, SERVERS } from '../support/servers.js';
import { BERLIN, timeField, timeSchema } from './support.js';

const AT = '4.3.2031 14:30';
const ZONE = `type Query {
  zone(at: LocalizedDateTime): String
  pinned(at: LocalizedDateTime @localized(timeZone: "Asia/Seoul")): String
}`;
const zoneOf = (_, { at }) => at.timeZoneId;
const resolvers = { Query: { zone: zoneOf, pinned: zoneOf } };

describe.each(SERVERS)('on %s', (_, start) => {
  const context = ({ req }) => ({ timeZone: req.headers['x-profile'] });
  let server;
  beforeAll(async () => {
    server = await start(timeSchema(ZONE, { timeZone: 'Africa/Cairo' }, resolvers), { context });
  });
  afterAll(() => server.stop());

  const ask = (field, { extension, ...headers }) =>
    post(
      server.url,
      { query: `{ zone: ${field}(at: "${AT}") }`, extensions: { timeZone: extension } },
      { 'accept-language': 'de-DE', ...headers },
    );

  test('the zone is that of the pin, the context, the extension, the header, the cookie or the option', async () => {
    const sources = [
      ['x-profile', 'Asia/Tokyo'],
      ['extension', 'America/Lima'],
      ['time-zone', 'Europe/Oslo'],
      ['cookie', 'timeZone=Asia%2FDubai'],
    ];
    const zones = [(await ask('pinned', Object.fromEntries(sources))).data.zone];
    for (const first of [0, 1, 2, 3, 4]) {
      zones.push((await ask('zone', Object.fromEntries(sources.slice(first)))).data.zone);
    }
    expect(zones).toEqual(['Asia/Seoul', 'Asia/Tokyo', 'America/Lima', 'Europe/Oslo', 'Asia/Dubai', 'Africa/Cairo']);
  });

  test('an unknown zone does not fall through to the next source', async () => {
    const answer = await ask('zone', { 'time-zone': 'Mars/Olympus', cookie: 'timeZone=UTC' });
    expect(codesOf(answer)).toEqual(['at missingTimeZone']);
  });

  test('Vary names the header', async () => {
    expect((await ask('zone', {})).headers.get('vary')).toMatch(/\bTime-Zone\b/i);
  });
});

test('a function as the option takes the place of the context, and leaves the rest to the request', async () => {
  const send = timeField('at: LocalizedDateTime', { timeZone: ({ user }) => user?.zone });
  const request = negotiateLocale({ headers: { 'accept-language': 'de', 'time-zone': 'Europe/Oslo' } });
  const zones = [];
  for (const user of [{ zone: 'Asia/Tokyo' }, undefined])
    zones.push((await send({ at: AT }, { ...request, user })).got);
  expect(zones).toEqual([
    { at: '2031-03-04T14:30:00+09:00[Asia/Tokyo]' },
    { at: '2031-03-04T14:30:00+01:00[Europe/Oslo]' },
  ]);
});

test.each([undefined, 'Mars/Olympus', 5])('with the zone %j, only text that has its own is read', async (timeZone) => {
  const send = timeField('at: LocalizedDateTime');
  const context = { locale: 'de-DE', timeZone };
  expect((await send({ at: AT }, context)).codes).toEqual(['at missingTimeZone']);
  expect((await send({ at: `${AT} UTC+2` }, context)).got).toEqual({ at: '2031-03-04T14:30:00+02:00[+02:00]' });
});

test("text with an offset arrives in the user's zone", async () => {
  const { got } = await timeField('at: LocalizedDateTime')({ at: '2031-03-04T14:30:00Z' });
  expect(got).toEqual({ at: '2031-03-04T15:30:00+01:00[Europe/Berlin]' });
});

test('with an unknown locale, only ISO is read', async () => {
  const send = timeField('at: LocalizedDateTime, time: LocalizedTime');
  const context = { ...BERLIN, locale: 'xx' };
  expect((await send({ at: AT, time: '2 pm' }, context)).codes).toEqual(['at unknownLocale', 'time unknownLocale']);
  expect((await send({ at: '2031-03-04T14:30', time: '14:30' }, context)).got).toEqual({
    at: '2031-03-04T14:30:00+01:00[Europe/Berlin]',
    time: '14:30:00',
  });
});

describe('a sibling that names the zone', () => {
  const send = timeField('stops: [Stop!]', {
    types: 'input Stop { at: LocalizedDateTime @localized(timeZoneField: "zone"), zone: String }',
  });

  test("holds for its own row, and an empty one leaves the user's", async () => {
    const { got } = await send({ stops: [{ at: AT, zone: 'asia/tokyo' }, { at: AT }, { at: AT, zone: 'UTC' }] });
    expect(got.stops.map(({ at }) => at)).toEqual([
      '2031-03-04T14:30:00+09:00[Asia/Tokyo]',
      '2031-03-04T14:30:00+01:00[Europe/Berlin]',
      '2031-03-04T14:30:00+00:00[UTC]',
    ]);
  });

  test('is the one mistake if it is unknown', async () => {
    const { codes, issues } = await send({ stops: [{ at: AT, zone: 'Mars' }] }, { locale: 'en-GB' });
    expect(codes).toEqual(['stops.0.zone unknownTimeZone']);
    expect(issues[0].message).not.toMatch(/\{\{|“”/);
  });
});

test('a pin on an input object reaches the values below it', async () => {
  const send = timeField('stop: Stop @localized(timeZone: "Asia/Tokyo"), at: LocalizedDateTime', {
    types: 'input Stop { at: LocalizedDateTime }',
  });
  expect((await send({ stop: { at: AT }, at: AT })).got).toEqual({
    stop: { at: '2031-03-04T14:30:00+09:00[Asia/Tokyo]' },
    at: '2031-03-04T14:30:00+01:00[Europe/Berlin]',
  });
});

describe('output', () => {
  const at = '2031-03-04T13:30:00Z';
  const schema = timeSchema(`
    type Query { stops: [Stop], abroad: Stop @localized(timeZone: "America/Lima"), all: [LocalizedDateTime] }
    type Stop {
      zone: String
      at: LocalizedDateTime
      long: LocalizedDateTime @localized(dateStyle: LONG)
      pinned: LocalizedDateTime @localized(timeZone: "Asia/Tokyo")
      local: LocalizedDateTime @localized(timeZoneField: "zone")
      times: [LocalizedTime]
    }`);
  const stop = { at, long: at, pinned: at, local: at };
  const run = (source, root, context = BERLIN) => execute(schema, source, { root, context });

  test("is in the zone of the pin, of the sibling or of the user's", async () => {
    const root = { stops: [{ ...stop, zone: 'Europe/London' }, stop], abroad: stop };
    const { data } = await run('{ stops { local } abroad { at long pinned } }', root);
    expect(data).toEqual({
      stops: [{ local: '04.03.2031, 13:30' }, { local: '04.03.2031, 14:30' }],
      abroad: { at: '04.03.2031, 08:30', long: '4. März 2031 um 08:30', pinned: '04.03.2031, 22:30' },
    });
  });

  test('is an error where the sibling holds no zone', async () => {
    const { errors } = await run('{ stops { local } }', { stops: [{ ...stop, zone: 'Mars' }] });
    expect(errors[0].message).toBe('Expected Stop.zone to be the name of a time zone, but got "Mars".');
  });

  test('takes a ZonedDateTime, an Instant, a Date and ISO text, and is ISO with no zone', async () => {
    const instant = Temporal.Instant.from(at);
    const all = [instant.toZonedDateTimeISO('Asia/Tokyo'), instant, new Date(at), '2031-03-04T08:30-05:00'];
    expect((await run('{ all }', { all })).data.all).toEqual(Array(4).fill('04.03.2031, 14:30'));
    expect((await run('{ all }', { all }, { locale: 'de-DE' })).data.all).toEqual(Array(4).fill(at));
  });

  test('refuses a value whose instant depends on a zone', async () => {
    const { data, errors } = await run('{ all }', { all: ['2031-03-04T14:30', at] });
    expect(data.all).toEqual([null, '04.03.2031, 14:30']);
    expect(errors[0].message).toMatch(/has no offset/);
  });

  test('of a time has seconds only if there are any', async () => {
    const times = [new Temporal.PlainTime(14, 30), '09:05:00', '09:05:07.25'];
    const { data } = await run('{ abroad { times } }', { abroad: { times } });
    expect(data.abroad.times).toEqual(['14:30', '09:05', '09:05:07,25']);
  });
});

describe.each(['de-DE', 'en-US', 'ja-JP', 'ar-EG', 'th-TH'])('when the clocks change, in %s', (locale) => {
  const send = timeField('at: LocalizedDateTime');
  const context = { ...BERLIN, locale };
  const readBack = (texts) => Promise.all(texts.map(async (at) => (await send({ at }, context)).got?.at.slice(11, 25)));

  test('both runs of the repeated hour read back', async () => {
    const root = { all: ['2031-10-26T00:30:00Z', '2031-10-26T01:30:00Z'] };
    const { data } = await execute(timeSchema('type Query { all: [LocalizedDateTime] }'), '{ all }', { root, context });
    expect(await readBack(data.all)).toEqual(['02:30:00+02:00', '02:30:00+01:00']);
  });

  test.each([
    ['2031-10-26T02:30', 'repeatedTime', ['02:30:00+02:00', '02:30:00+01:00']],
    ['2031-03-30T02:30', 'skippedTime', ['01:30:00+01:00', '03:30:00+02:00']],
  ])('%s is refused, and each spelling that is offered is accepted', async (at, expected, times) => {
    const [{ code, params }] = (await send({ at }, context)).issues;
    expect([code, await readBack([params.first, params.second])]).toEqual([expected, times]);
  });
});

test("a subscription's arguments and events keep the zone of their subscriber", async () => {
  const days = {
    async *subscribe(_, { from }) {
      yield* [from, from.add({ days: 1 })];
    },
    resolve: (value) => value.toInstant(),
  };
  const sdl = 'type Query { a: Int } type Subscription { days(from: LocalizedDateTime): LocalizedDateTime }';
  const schema = timeSchema(sdl, {}, { Subscription: { days } });
  const document = parse('subscription { days(from: "2031-03-29T12:00Z") }');
  const streams = await Promise.all(
    ['Europe/Berlin', 'Asia/Tokyo'].map((timeZone) =>
      subscribe({ schema, document, contextValue: { ...BERLIN, timeZone } }),
    ),
  );
  const events = [];
  for (const stream of [...streams, ...streams]) events.push((await stream.next()).value.data.days);
  expect(events).toEqual(['29.03.2031, 13:00', '29.03.2031, 21:00', '30.03.2031, 13:00', '30.03.2031, 21:00']);
});
