// A schema with cleaned text, money and the rules that came with them, and random input for it.
import fc from 'fast-check';
import { readInput } from 'graphql-localized-input';
import { localizedPhone } from 'graphql-localized-input/phone';
import { localizedTime } from 'graphql-localized-input/time';
import { schemaOf } from '../support/execute.js';

const hours = {
  parse: (text) =>
    /^\d+:\d\d$/.test(text) ? { ok: true, value: text } : { ok: false, code: 'invalidValue', params: {} },
  format: String,
  toDecimal: (text) => Number(text.split(':')[0]) + Number(text.split(':')[1]) / 60,
};
export const scalars = { Phone: localizedPhone, Time: localizedTime, Hours: hours };
export const formats = { vatId: (text, _, { country }) => text.startsWith(country) };

const sdl = `
  scalar Phone scalar Time scalar Hours
  enum Currency { EUR JPY KWD }
  input Contact @localized(normalize: true, blankAsNull: true) @constraint(allOrNone: ["nick", "email"]) {
    email: String @constraint(format: "email", maxLength: 8)
    nick: String @localized(remove: "-")
    again: String @localized(normalize: false, trim: false, blankAsNull: false) @constraint(sameAs: "email")
    country: String @localized(case: "upper") @constraint(format: "country")
    zip: String @localized(countryField: "country") @constraint(format: "postalCode", requiredIf: "country", equals: ["JP"])
    phone: Phone @localized(countryField: "country")
    vat: String @localized(country: "DE", normalize: false, trim: false, blankAsNull: false) @constraint(format: "vatId")
    iban: String @localized(remove: " ", case: "upper") @constraint(format: "iban")
    bic: ID @constraint(format: "bic")
    tags: [String] @constraint(uniqueItems: true, allowed: ["1", "2"])
    night: Time @constraint(minTime: "22:00", maxTime: "06:00")
    worked: Hours @constraint(max: 8, atMost: "planned")
    planned: Hours
  }
  input Line {
    receipt: String
    price: Decimal @localized(money: true) @constraint(min: 1, currencyDigits: true, invalidMessage: "Row {{position}}")
    weight: Decimal
  }
  input DecimalOps { set: Decimal, multiply: Decimal }
  input Invoice @localized(currencyField: "currency") {
    currency: Currency
    lines: [Line!] @constraint(uniqueBy: ["receipt"])
  }
  input Order {
    invoice: Invoice
    own: Line
    yen: Line @localized(currency: "JPY")
    code: String
    chosen: Line @localized(currencyField: "code")
    fee: Decimal @localized(currencyField: "code")
    limit: DecimalOps @localized(currencyField: "code") @constraint(max: 100)
    tip: LocalizedNumber @localized(money: true)
    stored: String
  }
  type Query { contact(input: Contact!): Int, order(input: Order!): Int }`;

export const schema = schemaOf(sdl, {
  scalars,
  formats,
  text: { trim: true },
  currency: ({ currency }) => currency,
  operators: { DecimalOps: ['set'] },
  annotations: { 'Order.stored': { scalar: 'Decimal', asText: true, localized: { money: true } } },
});

export const CONTEXTS = [
  { locale: 'de-DE', currency: 'EUR' },
  { locale: 'de-AT', currency: 'KWD' },
  { locale: 'en-US', currency: 'USD' },
  { locale: 'fr-CH', currency: 'CHF' },
  { locale: 'ja-JP', currency: 'JPY' },
  { locale: 'fa-IR', currency: 'none' },
];

export const onServer = (type, values, context) => readInput(schema, type, values, { context });

const oneOf = (...values) => fc.constantFrom(null, '', ' ', ...values, ...values);
/** Most fields are left out, so that many inputs are valid as a whole. */
const few = (fields) =>
  fc
    .tuple(fc.record(fields), fc.subarray(Object.keys(fields), { maxLength: Math.min(4, Object.keys(fields).length) }))
    .map(([all, names]) => Object.fromEntries(names.map((name) => [name, all[name]])));
const email = oneOf('a@b.de', ' a@b.de  ', 'ａ＠ｂ．ｄｅ', 'a@b.de\u200f', 'a');
const amount = oneOf(
  '12',
  '0',
  '1,5',
  '1.500',
  '1,500',
  '1.234,50',
  '12 €',
  '¥500',
  '$3',
  'CHF 5.–',
  '۱۲',
  '500',
  1.234,
);
const line = few({ receipt: oneOf('a', 'a '), price: amount, weight: amount });

export const INPUTS = {
  Contact: few({
    email,
    nick: oneOf('-', 'x'),
    again: email,
    country: oneOf('JP', 'de ', 'ｉｒ', 'ZZ'),
    zip: oneOf('１００－０００１', '10115', '۱۳۱۴۶-۶۷۸۹۱', 'x'),
    phone: oneOf('+49 30 123456', '030 123456', '０３－１２３４－５６７８', '12'),
    vat: oneOf('DE1', 'FR1'),
    iban: oneOf('de89 3704 0044 0532 0130 00', 'DE00'),
    bic: oneOf('DEUTDEFF', 'x'),
    tags: fc.array(oneOf('1', '１', '2 '), { maxLength: 3 }),
    night: oneOf('23:00', '05:00', '13:00'),
    worked: oneOf('1:30', '9:00'),
    planned: oneOf('1:00', '10:00'),
  }),
  Order: few({
    invoice: few({ currency: fc.constantFrom('EUR', 'JPY', 'KWD', null), lines: fc.array(line, { maxLength: 3 }) }),
    own: line,
    yen: line,
    code: oneOf('EUR', ' kwd ', 'JPY', 'x'),
    chosen: line,
    fee: amount,
    limit: few({ set: amount, multiply: amount }),
    tip: amount,
    stored: amount,
  }),
};
