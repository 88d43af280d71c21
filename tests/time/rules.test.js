import { mapSchema } from '@graphql-tools/utils';
import { buildClientSchema, getIntrospectionQuery, printSchema } from 'graphql';
import { describeInputs, Temporal } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime as ownTime } from '../fixtures/ownTime.js';
import { execute, now } from '../support/execute.js';
import { BERLIN, scalars, sendTo, timeField, timeSchema } from './support.js';

// The clock stands at 2026-12-21T12:00Z, which is 13:00 in Berlin and 01:00 of the next day in Auckland.
const AUCKLAND = { ...BERLIN, timeZone: 'Pacific/Auckland' };

test.each([
  ['LocalizedTime', 'minTime: "09:00", maxTime: "17:00"', ['9 Uhr', '17:00'], { minTime: '8:59', maxTime: '17:00:01' }],
  [
    'LocalizedDateTime',
    'minTime: "09:00", maxTime: "17:00"',
    ['4.3.2031 9:00', '2031-07-04T15:00Z'],
    { minTime: '4.3.2031 8:59', maxTime: '2031-07-04T15:01Z' },
  ],
  [
    'LocalizedDateTime',
    'minDate: "today", maxDate: "2031-03-04"',
    ['21.12.2026 0:00', '4.3.2031 23:59'],
    { minDate: '20.12.2026 23:59', maxDate: '2031-03-04T23:00Z' },
  ],
  [
    'LocalizedDateTime',
    'minDate: "now+PT2H", maxDate: "now+P1D"',
    ['21.12.2026 15:00', '22.12.2026 13:00'],
    { minDate: '21.12.2026 14:59', maxDate: '22.12.2026 13:01' },
  ],
])('%s with %s', async (type, rules, accepted, refused) => {
  const send = timeField(`at: [${type}] @constraint(${rules})`);
  expect((await send({ at: accepted })).got.at).toHaveLength(2);
  expect((await send({ at: Object.values(refused) })).codes).toEqual(
    Object.keys(refused).map((code, index) => `at.${index} ${code}`),
  );
});

test("today is the day in a date-time's own zone, while a client cannot move that of a date", async () => {
  const today = '@constraint(minDate: "today")';
  const send = timeField(`at: LocalizedDateTime ${today}, day: LocalizedDate ${today}`);
  const { issues } = await send({ at: '21.12.2026 23:00', day: '21.12.2026' }, AUCKLAND);
  expect(issues).toMatchObject([{ path: ['at'], params: { minDate: '2026-12-22' } }]);
  expect(issues[0].message).toContain('22.12.2026');
});

test.each([
  ['LocalizedTime', 'minTime: "09:00"', '00:00', '9:00 AM'],
  ['LocalizedDateTime', 'minDate: "now+PT2H"', '2020-01-01T00:00Z', '12/21/2026, 3:01 PM'],
  ['LocalizedDateTime', 'maxDate: "now"', '2040-01-01T00:00Z', '12/21/2026, 1:00 PM'],
])('the bound that %s names for %s is accepted', async (type, rule, at, bound) => {
  const send = timeField(`at: ${type} @constraint(${rule})`, { now: () => new Date('2026-12-21T12:00:20Z') });
  const context = { ...BERLIN, locale: 'en-US' };
  expect((await send({ at }, context)).issues[0].message.replace(/\s/g, ' ')).toContain(bound);
  expect(await send({ at: bound }, context)).toHaveProperty('got');
});

test.each([
  ['LocalizedTime', 'required: true'],
  ['LocalizedTime', 'minTime: "18:00", maxTime: "22:00"'],
  ['LocalizedTime', 'maxTime: "06:00"'],
  ['LocalizedDateTime', 'required: true'],
  ['LocalizedDateTime', 'maxDate: "now"'],
  ['LocalizedDateTime', 'minDate: "now+PT1H", maxDate: "now+PT2H"'],
  ['LocalizedDateTime', 'minDate: "now+P10DT5H"'],
  ['LocalizedDateTime', 'minDate: "today", maxDate: "today", maxTime: "08:00"'],
  ['LocalizedDateTime', 'minDate: "now", maxDate: "today+P3D", minTime: "06:00", maxTime: "08:00"'],
  ['LocalizedDateTime', 'maxDate: "today-P18Y"'],
  ['LocalizedDateTime', 'minDate: "2031-03-30", maxDate: "2031-03-30", minTime: "02:30", maxTime: "03:15"'],
  ['LocalizedDateTime', 'minDate: "2031-10-26", maxDate: "2031-10-26", minTime: "02:10", maxTime: "02:20"'],
])('the example of %s with %s is accepted', async (type, rules) => {
  const schema = timeSchema(`type Query { f(at: ${type} @constraint(${rules})): Boolean }`);
  for (const context of [BERLIN, AUCKLAND, { locale: 'th-TH' }, { locale: 'ar-EG', timeZone: 'America/Lima' }]) {
    const [{ example }] = (await describeInputs(schema, { context })).arguments['Query.f'].fields;
    expect([example, await sendTo(schema, { at: example }, context)]).toEqual([example, { got: expect.anything() }]);
    const { issues } = await sendTo(schema, { at: 5 }, { ...context, language: 'en' });
    expect(issues[0].message).toContain(example);
  }
});

test.each([
  ['LocalizedTime @constraint(minTime: "9 am")', /minTime "9 am" is no time/],
  ['LocalizedTime @constraint(minDate: "today")', /minDate applies to dates/],
  ['LocalizedTime @constraint(minTime: "18:00") @constraint(maxTime: "09:00")', /No value can meet/],
  ['LocalizedTime @localized(timeZone: "UTC")', /timeZone:\) applies to/],
  ['LocalizedTime = "2:30 PM"', /default "2:30 PM" is refused/],
  ['LocalizedTime = "08:00" @constraint(minTime: "09:00")', /refused \(minTime\)/],
  ['LocalizedDateTime = "4.3.2031 14:30"', /default .* is refused/],
  ['LocalizedDateTime = "2031-03-04T08:00" @localized(timeZone: "UTC") @constraint(minTime: "09:00")', /minTime/],
  ['LocalizedDateTime @constraint(minDate: "now+2H")', /is no date/],
  ['LocalizedDateTime @localized(timeZone: "Mars")', /name of a time zone/],
])('a schema with %s does not start', (declared, problem) => {
  expect(() => timeField(`at: ${declared}`)).toThrow(problem);
});

test('siblings are ordered as instants, whatever their zones', async () => {
  const send = timeField(`
    from: LocalizedDateTime @localized(timeZone: "Asia/Tokyo")
    to: LocalizedDateTime @constraint(greaterThan: "from")
    open: LocalizedTime
    close: LocalizedTime @constraint(greaterThan: "open")`);
  const from = '4.3.2031 14:30';
  expect(await send({ from, to: '4.3.2031 6:31', open: '9:00', close: '10:00' })).toHaveProperty('got');
  expect((await send({ from, to: '4.3.2031 6:30', open: '9:00', close: '9 Uhr' })).codes).toEqual([
    'to greaterThan',
    'close greaterThan',
  ]);
});

test('equal instants and equal times are repeats', async () => {
  const unique = '@constraint(uniqueItems: true)';
  const send = timeField(`at: [LocalizedDateTime] ${unique}, times: [LocalizedTime] ${unique}`);
  const context = { locale: 'de-DE' };
  const at = '2031-03-04T14:30+01:00';
  expect((await send({ at: [at, '2031-03-04T13:30Z'], times: ['9 Uhr', '09:00:00'] }, context)).codes).toEqual([
    'at uniqueItems',
    'times uniqueItems',
  ]);
  expect(await send({ at: [at, '2031-03-04T14:30Z'], times: ['9:00', '9:00:01'] }, context)).toHaveProperty('got');
});

describe('defaults', () => {
  const schema = timeSchema(`type Query { f(
    time: LocalizedTime = "09:05"
    instant: LocalizedDateTime = "2031-03-04T14:30:00Z"
    wall: LocalizedDateTime = "2031-03-04T14:30"
  ): Boolean }`);
  const context = { locale: 'th-TH', timeZone: 'Asia/Bangkok' };

  test.each([
    ['as they are', schema],
    ['after mapSchema', mapSchema(schema)],
  ])("are ISO, in the user's zone, %s", async (_, variant) => {
    expect((await sendTo(variant, {}, context)).got).toEqual({
      time: '09:05:00',
      instant: '2031-03-04T21:30:00+07:00[Asia/Bangkok]',
      wall: '2031-03-04T14:30:00+07:00[Asia/Bangkok]',
    });
    const { data } = await execute(variant, getIntrospectionQuery(), { context });
    expect(printSchema(buildClientSchema(data))).toMatch(/"09:05".*"2031-03-04T14:30:00Z".*"2031-03-04T14:30"/s);
  });

  test('with no offset need a zone', async () => {
    expect((await sendTo(schema, {}, { locale: 'de' })).codes).toEqual(['wall missingTimeZone']);
  });

  test('are held to their bounds in the zone that they are read in', async () => {
    const send = timeField('slot: Slot @localized(timeZone: "Asia/Tokyo")', {
      types: 'input Slot { at: LocalizedDateTime = "2031-03-04T09:00+09:00" @constraint(minTime: "09:00") }',
    });
    expect((await send({ slot: {} })).got).toEqual({ slot: { at: '2031-03-04T09:00:00+09:00[Asia/Tokyo]' } });
    const unpinned = timeField('at: LocalizedDateTime = "2031-03-04T09:00+09:00" @constraint(minTime: "09:00")');
    expect((await unpinned({})).codes).toEqual(['at minTime']);
  });
});

test('a value that has been read may be sent again, as a wrapper does', async () => {
  const send = timeField('at: LocalizedDateTime, time: LocalizedTime');
  const at = Temporal.ZonedDateTime.from('2031-03-04T14:30[Asia/Tokyo]');
  expect((await send({ at, time: at.toPlainTime() })).got).toEqual({
    at: '2031-03-04T06:30:00+01:00[Europe/Berlin]',
    time: '14:30:00',
  });
});

test('canonical text keeps whatever a resolver may return', () => {
  const { LocalizedTime: time, LocalizedDateTime: dateTime } = scalars;
  const back = (scalar, value) => scalar.parseCanonical(scalar.formatCanonical(value), BERLIN).value;
  for (const text of ['00:00:00', '23:59:59.999999999']) {
    for (const value of [text, Temporal.PlainTime.from(text)]) expect(back(time, value).toString()).toBe(text);
  }
  for (const text of ['2031-10-26T01:30:00Z', '1800-01-01T00:00:00.001Z', '+012345-01-01T00:00:00Z']) {
    const instant = Temporal.Instant.from(text);
    for (const value of [text, instant, new Date(text), instant.toZonedDateTimeISO('Asia/Tokyo')]) {
      expect(back(dateTime, value).toInstant().toString()).toBe(text);
    }
  }
});

test("an application's own LocalizedTime is left as it is", async () => {
  const send = timeField('at: LocalizedTime', { scalars: { LocalizedTime: ownTime } });
  expect((await send({ at: '14.30 Uhr' })).got).toEqual({ at: { hour: 14, minute: 30 } });
});

describe('a form', () => {
  const schema = timeSchema(`type Query { f(
    at: [LocalizedDateTime] @constraint(minDate: "now+PT2H", maxTime: "17:00")
    time: LocalizedTime @constraint(minTime: "09:00")
  ): Boolean }`);
  const values = { at: ['21.12.2026 14:00', '26.10.2031 2:30', '4.3.2031 17:01', '4.3.2031 17:00'], time: '8 Uhr' };

  test.each([BERLIN, { locale: 'de-DE' }])('finds what the server finds for %j', async (context) => {
    const form = createForm(await describeInputs(schema, { context }), 'Query.f', { scalars, now });
    const { issues } = await sendTo(schema, values, context);
    expect(form.check(values).issues).toEqual(issues);
    expect(issues.length).toBeGreaterThan(3);
  });

  test('that is not given the scalars leaves them to the server', async () => {
    const form = createForm(await describeInputs(schema, { context: BERLIN }), 'Query.f');
    expect(form.check(values).ok).toBe(true);
  });
});
