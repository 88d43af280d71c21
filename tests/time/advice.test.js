import { timeField } from './support.js';

const send = timeField('time: LocalizedTime, at: LocalizedDateTime');
const MADRID = { locale: 'en-US', timeZone: 'Europe/Madrid' };

test.each([{ time: 'seven thirty pm' }, { time: 'seven o’clock' }, { at: 'March 4, 2031 at seven' }])(
  'the message for %j asks for digits',
  async (values) => {
    const { issues } = await send(values, MADRID);
    expect(issues[0].message).toMatch(/write the time in digits, such as .*2:30/);
  },
);

test("the message for another zone's abbreviation asks for that zone's offset, and does not offer to drop it", async () => {
  const { issues } = await send({ at: '7/4/2031 2:30 PM PDT' }, MADRID);
  expect(issues[0].message).toMatch(
    /“PDT” was not recognized as your time zone\. Replace it with that zone’s difference/,
  );
});

test('following that advice keeps the instant', async () => {
  const { got } = await send({ at: '7/4/2031 2:30 PM UTC-7' }, MADRID);
  expect(got.at).toBe('2031-07-04T23:30:00+02:00[Europe/Madrid]');
});
