import { localizedDateTime } from 'graphql-localized-input/time';
import { field } from '../support/execute.js';

const zones = Intl.supportedValuesOf('timeZone').filter((_, index) => index % 6 === 0);
const currencies = Intl.supportedValuesOf('currency').slice(0, 60);
const GENERAL = 'At: this value is not valid.';

function rowsWith(at, options) {
  const types = `scalar LocalizedDateTime input Row { code: String, at: ${at} }`;
  const { send } = field('rows: [Row]', { types, scalars: { LocalizedDateTime: localizedDateTime }, ...options });
  return (rows) => send({ rows }, { locale: 'de-DE', language: 'en' });
}
const zoned = (rules, options) =>
  rowsWith(`LocalizedDateTime @localized(timeZoneField: "code") @constraint(${rules})`, options);

/** Sends the text in each zone or currency, and gives the messages with the rows that follow their advice. */
async function follow(send, codes, at) {
  const { issues } = await send(codes.map((code) => ({ code, at })));
  const messages = issues.map(({ message }) => message);
  const offers = messages.map((message) => /(?:such as|one of these:) (.+?)(?:, …)?\.$/.exec(message)?.[1]);
  return { issues, messages, rows: codes.map((code, index) => ({ code, at: offers[index] })).filter(({ at }) => at) };
}

test.each(['minDate: "2027-03-01", maxDate: "2027-03-20"', 'minDate: "now+PT2H", maxDate: "now+PT4H"'])(
  'with %s, each of many zones gets an example that it accepts',
  async (rules) => {
    const send = zoned(rules);
    const { rows } = await follow(send, zones, '?');
    expect(rows).toHaveLength(zones.length);
    expect((await send(rows)).issues).toBeUndefined();
  },
);

test("over the budget, a zone that refuses another zone's example gets a message without one", async () => {
  const send = zoned('minDate: "now+PT2H", maxDate: "now+PT3H", minTime: "09:00", maxTime: "09:10"');
  const { issues, messages } = await follow(send, zones, '?');
  expect(messages[0]).toContain('such as');
  expect(messages.at(-1)).toBe(GENERAL);
  expect(issues.at(-1).code).toBe(issues[0].code);
  // The next request has a budget of its own.
  expect((await follow(send, zones.slice(-1), '?')).messages).toEqual([expect.stringContaining('such as')]);
});

test("over the budget, a tenant's long list still gives each currency a choice that it accepts", async () => {
  const rules = { 'Row.at': { allowed: Array.from({ length: 3000 }, (_, index) => String(index)) } };
  const send = rowsWith('Decimal @localized(currencyField: "code") @constraint(min: 2900)', {
    dynamicRules: () => rules,
  });
  const { messages, rows } = await follow(send, currencies, '2950,5');
  expect(messages[0]).toContain('2.911');
  expect(messages.at(-1)).toMatch(/these: 2\.900[^…]*, …\.$/);
  expect((await send(rows.slice(-20))).issues).toBeUndefined();
});

test("the choices of a date-time are checked in the user's zone", async () => {
  const send = zoned('allowed: ["2027-01-04T01:00:00Z", "2027-01-04T10:00:00Z"], minTime: "09:00", maxTime: "17:00"');
  const { messages } = await follow(send, ['Asia/Tokyo', 'Europe/Berlin'], '1.1.2027 12:00');
  expect(messages).toEqual([
    'At: choose one of these: 04.01.2027, 10:00.',
    'At: choose one of these: 04.01.2027, 11:00.',
  ]);
});

test('a field that is first wrong after the budget is spent still gets its example', async () => {
  const types = `scalar LocalizedDateTime
    input Row { code: String, at: LocalizedDateTime @localized(timeZoneField: "code") }`;
  const { send } = field('rows: [Row], n: Decimal', { types, scalars: { LocalizedDateTime: localizedDateTime } });
  const { validation } = await send({ rows: zones.map((code) => ({ code, at: '?' })), n: '?' }, 'en');
  expect(validation.n).toEqual(['N: enter a number, such as 1,234.56.']);
});

test("a message shows only the first of a tenant's many values of equals", async () => {
  const equals = Array.from({ length: 500 }, (_, index) => `v${index}`);
  const { send } = field('by: String, x: String', {
    dynamicRules: () => ({ 'Query.f.x': { requiredIf: 'by', equals, message: 'For {{equals}}' } }),
  });
  expect((await send({ by: 'v400' }, 'en')).validation.x).toEqual([`For ${equals.slice(0, 12).join(', ')}, …`]);
});
