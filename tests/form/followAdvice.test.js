// Someone who does what a message says must end up with the value that they meant.
import fc from 'fast-check';
import { describeInputs, readInput } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime } from 'graphql-localized-input/time';
import { now, schemaOf } from '../support/execute.js';

const scalars = { Time: localizedTime };
const schema = schemaOf(
  `scalar Time
   input Row @localized(currencyField: "currency") {
     currency: String = "EUR"
     plain: Decimal
     price: Decimal @localized(money: true)
     day: LocalizedDate
     time: Time
     zip: String @constraint(pattern: "^[0-9]{3}-[0-9]{4}$")
   }
   type Query { f(row: Row): Int }`,
  { scalars },
);
const users = ['en-US', 'en-CA', 'en-ZA', 'de-DE', 'de-AT', 'fr-CH', 'es-US', 'pt-US', 'sv-SE'].map((locale) => ({
  locale,
  form: createForm(describeInputs(schema, { locale, language: 'en' }), 'Row', { scalars, now }),
}));
const user = fc.constantFrom(...users);
const stored = async (values, name, { locale }) =>
  (await readInput(schema, 'Row', values, { locale })).value?.[name].toString();

const padded = (number, length = 2) => String(number).padStart(length, '0');
const between = (min, max) => fc.integer({ min, max });

/** Each gives a text that may have two meanings, and the one that its writer had in mind. */
const number = fc
  .tuple(between(1, 999), between(0, 999), fc.constantFrom('.', ','), fc.boolean())
  .map(([whole, rest, mark, isGroup]) => [
    whole + mark + padded(rest, 3),
    String(Number(whole + (isGroup ? '' : '.') + padded(rest, 3))),
  ]);
const day = fc
  .tuple(between(1, 12), between(1, 12), fc.constantFrom(...'./-'), fc.boolean())
  .map(([date, month, mark, isDayFirst]) => [
    [...(isDayFirst ? [date, month] : [month, date]), 2031].join(mark),
    `2031-${padded(month)}-${padded(date)}`,
  ]);
const time = fc
  .tuple(between(0, 23), between(0, 59))
  .map(([hour, minute]) => [`${hour % 12 || 12}:${padded(minute)}`, `${padded(hour)}:${padded(minute)}:00`]);

test.each([
  ['plain', number],
  ['price', number],
  ['day', day],
  ['time', time],
])('of the two spellings that a message offers for %s, just one is the value that was meant', async (name, typed) => {
  let followed = 0;
  await fc.assert(
    fc.asyncProperty(user, typed, async (who, [text, meant]) => {
      const [{ params, message } = {}] = who.form.check({ [name]: text }).issues ?? [];
      if (params?.second === undefined) return;
      followed++;
      const offers = [params.first, params.second];
      for (const offer of offers) expect(message).toContain(offer);
      const values = await Promise.all(offers.map((offer) => stored({ [name]: offer }, name, who)));
      expect(values).not.toContain(undefined);
      expect(values.filter((value) => value === meant)).toHaveLength(1);
    }),
    { seed: 19, numRuns: 300 },
  );
  expect(followed).toBeGreaterThan(20);
});

test('removing the stray characters that the messages name leads to the code that was meant', () => {
  const FIXES = [
    [/plain digits/, (text) => text.replace(/[۰-۹]/g, (digit) => digit.charCodeAt(0) - 0x6f0)],
    [/invisible/, (text) => text.replace(/\p{Cf}/gu, '')],
    [/space/, (text) => text.replace(/\s/g, '')],
  ];
  const stray = fc.constantFrom('', '', ' ', '\u00a0', '\u200f', '\u200b');
  fc.assert(
    fc.property(
      user,
      between(0, 9_999_999),
      stray,
      stray,
      fc.boolean(),
      ({ form }, digits, before, after, isPersian) => {
        const meant = padded(digits, 7).replace(/^.../, '$&-');
        let zip = before + (isPersian ? meant.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit]) : meant) + after;
        for (let round = 0; round < FIXES.length; round++) {
          const message = form.check({ zip }).issues?.[0].message ?? '';
          zip = FIXES.find(([named]) => named.test(message))?.[1](zip) ?? zip;
        }
        expect(zip).toBe(meant);
      },
    ),
    { seed: 19, numRuns: 200 },
  );
});
