import fc from 'fast-check';
import { Decimal, describeInputs, Temporal } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { BUNDLED } from '../../src/messages/bundled.js';
import { field, now } from '../support/execute.js';

const scalars = { LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };
const types = 'scalar LocalizedTime scalar LocalizedDateTime enum Ship { NEXT_DAY PICKUP POST }';

describe('whatever a message offers, its field accepts', () => {
  // Syriac with one message of its own shows the English ones with each value isolated, and so easy to find.
  const language = 'syr';
  const resources = { [language]: { validation: { summary: 'ܦܘܕܐ' } } };
  const OFFERS = ['example', 'first', 'second', 'choice', 'allowed'];
  const shapes = Object.values(BUNDLED.en).map((template) => {
    const literal = template.replace(/[.*+?()]/g, '\\$&');
    return new RegExp(`^${literal.replace(/\{\{(\w+)\}\}/g, (_, name) => (OFFERS.includes(name) ? '(.+)' : '.+'))}$`);
  });
  const offersIn = (message) =>
    message
      .split(/ (?=\u2068X\u2069)/)
      .flatMap((sentence) => shapes.flatMap((shape) => shape.exec(sentence)?.slice(1) ?? []))
      .flatMap((offered) => Array.from(offered.matchAll(/\u2068(.*?)\u2069/g), ([, text]) => text));

  const locale = fc.constantFrom(
    ...'en-US en-IN en-ZA en-CA de-DE de-CH fr-FR es-MX hu-HU ar-EG he-IL fa-IR th-TH ja-JP vi-VN'.split(' '),
  );
  const some = (rules) => fc.subarray(rules, { maxLength: Math.min(3, rules.length) });

  // Each generator gives rules that one value, the witness, meets. So there always is something to offer.
  const numbers = (type, places, directives) =>
    fc
      .tuple(fc.integer({ min: -2000, max: 2000 }), fc.constantFrom(1, 3, 25, 1000), fc.nat(places), directives)
      .chain(([count, size, shift, [localized, mostPlaces = 9]]) => {
        const step = new Decimal(size).div(10 ** Math.min(shift, mostPlaces));
        const value = step.times(count);
        const near = (steps) => value.plus(step.times(steps)).toFixed();
        const isPercent = localized.includes('percent');
        return some([
          { min: near(0) },
          { max: near(0.5) },
          { exclusiveMin: near(-0.5), exclusiveMax: near(1) },
          { exclusiveMin: near(-1) },
          { exclusiveMax: near(0.001) },
          { multipleOf: step.toFixed() },
          { multipleOf: value.isZero() ? '7' : value.abs().toFixed() },
          { maxDigits: Math.max(value.precision(true), value.decimalPlaces()) },
          { maxFractionDigits: Math.max(value.decimalPlaces(), isPercent ? 2 : 0) },
          { allowed: [near(-70), near(0), near(1)] },
          { integer: value.isInteger() && !isPercent, currencyDigits: localized.includes('currency') },
        ]).map((rules) => ({ type, localized, rules }));
      });
  const money = fc.constantFrom(
    [''],
    ['@localized(percent: true)'],
    ['@localized(currency: "EUR")', 2],
    ['@localized(currency: "JPY")', 0],
    ['@localized(currency: "HUF")', 2],
    ['@localized(currency: "KWD")', 3],
  );
  const moments = (type, rulesFor) =>
    fc.tuple(fc.integer({ min: -900, max: 2000 }), fc.integer({ min: 240, max: 1430 })).chain(([days, minutes]) => {
      const day = (more) => new Temporal.PlainDate(2026, 12, 21).add({ days: days + more }).toString();
      const time = (more) =>
        new Temporal.PlainTime()
          .add({ minutes: minutes + more })
          .toString()
          .slice(0, 5);
      const dates = [{ minDate: day(0) }, { minDate: day(-400) }, { maxDate: day(0) }, { maxDate: day(40) }];
      dates.push(days > 0 ? { minDate: `today+P${days}D` } : { maxDate: `today-P${-days}D` });
      const times = [{ minTime: time(0) }, { minTime: time(-200) }, { maxTime: time(5) }];
      return some(rulesFor({ day, time, dates, times })).map((rules) => ({ type, localized: '', rules }));
    });
  const texts = some([
    { format: 'email' },
    { endsWith: '@acme.example' },
    { startsWith: 'team-' },
    { maxLength: 24 },
  ]).map((rules) => ({ type: 'String', localized: '', rules }));

  const NUMBER_TEXTS = ['?', '1.234', '1,234', '12.5', '12,50', '1,2,3', '5 kg', '1/2', '0', '5 $', '1-2', '12.500'];
  const DATE_TEXTS = ['?', '03/04/2027', '03.04.05', '05-04-03', '13/13/2027', 'March 2027', '2020-01-01', '4.3.'];
  const TIME_TEXTS = ['?', '7:30', '7', '12:00', '9:5', '9-11', '00:01'];
  const MOMENT_TEXTS = ['?', '2027-03-28 02:30', '2027-10-31 02:30', '03/04/2027 14:00', '2027-03-04 7:30', '7:30'];

  test.each([
    ['Decimal', numbers('Decimal', 4, money), NUMBER_TEXTS],
    ['LocalizedNumber', numbers('LocalizedNumber', 4, money), NUMBER_TEXTS],
    ['Int', numbers('Int', 0, fc.constant([''])), ['?', 0.5, 0]],
    ['Float', numbers('Float', 4, fc.constant([''])), ['?', 0]],
    [
      'LocalizedDate',
      moments('LocalizedDate', ({ day, dates }) => [...dates, { allowed: [day(-500), day(0)] }]),
      DATE_TEXTS,
    ],
    [
      'LocalizedTime',
      moments('LocalizedTime', ({ time, times }) => [...times, { allowed: [time(-230), time(0)] }]),
      TIME_TEXTS,
    ],
    ['LocalizedDateTime', moments('LocalizedDateTime', ({ dates, times }) => [...dates, ...times]), MOMENT_TEXTS],
    ['String', texts.filter(({ rules }) => rules.some(({ format }) => format)), ['?']],
  ])('%s', async (name, fields, mistakes) => {
    let tried = 0;
    const property = fc.asyncProperty(fields, locale, async ({ type, localized, rules }, locale) => {
      const [own = {}, ...tenants] = rules;
      const args = Object.entries(own).map(([rule, value]) => `${rule}: ${JSON.stringify(value)}`);
      const directive = args.length > 0 ? `@constraint(${args})` : '';
      const { schema, send } = field(`x: [${type}] ${localized} ${directive}`, {
        types,
        scalars,
        resources,
        dynamicRules: () => ({ 'Query.f.x': tenants }),
      });
      const context = { locale, language, timeZone: 'Europe/Berlin' };
      const description = describeInputs(schema, { context });
      const form = createForm(description, 'Query.f', { scalars, now });
      const { issues } = form.check({ x: mistakes });
      const isJson = type === 'Int' || type === 'Float';
      // Without a plugin, graphql-js itself refuses a wrong type.
      if (!isJson) expect((await send({ x: mistakes }, context)).issues).toEqual(issues);

      const { example } = description.arguments['Query.f'].fields[0];
      const offers = [
        ...new Set([...issues.flatMap(({ message }) => offersIn(message)), ...(example ? [example] : [])]),
      ];
      const refused = await send({ x: isJson ? offers.map(Number) : offers }, context);
      expect([offers, refused.issues ?? refused.message]).toEqual([offers, undefined]);
      tried += offers.length;
    });
    await fc.assert(property, { seed: 13, numRuns: 20 });
    expect(tried).toBeGreaterThan(5);
  });
});

/** The server's messages for the field `x`, which a form must give too. */
async function messagesOf(args, values, locale, options = {}) {
  const { schema, send } = field(args, { types, scalars, ...options });
  const context = { locale, language: 'en', timeZone: 'Europe/Berlin' };
  const { issues } = await send(values, context);
  const form = createForm(describeInputs(schema, { context }), 'Query.f', { scalars, now });
  expect(form.check(values).issues).toEqual(issues);
  return issues.map(({ message }) => message);
}

const TWO_WAYS = 'X: this can be read in two ways. If you mean';
const SHAPE = 'X: this is not in the expected format.';

test.each([
  ['LocalizedNumber @constraint(integer: true)', '1.5', 'de-DE', 'X: enter a whole number, such as 1.234.'],
  ['Decimal @constraint(multipleOf: 5, max: 50)', '1,2,3', 'de-DE', 'X: enter a whole number, such as 5.'],
  ['Decimal @localized(currency: "JPY")', '1,2,3', 'en-US', 'X: enter a whole number, such as ¥1,234.'],
  [
    'Decimal @constraint(min: 2000)',
    '1,2,3',
    'de-DE',
    'X: a separator is out of place. The decimal mark is “,”. Write the number like 2.000,1.',
  ],
  [
    'LocalizedNumber',
    '5 kg',
    'en-US',
    'X: write the number in digits, such as 1,234.56, without words, units or abbreviations.',
  ],
  ['Decimal', '1.234', 'de-DE', 'X: this number can be read in two ways. Write either 1,234 or 1234.'],
  ['Decimal @constraint(maxFractionDigits: 2)', '1.234', 'de-DE', `${TWO_WAYS} 1234, write it that way.`],
  ['Decimal @constraint(max: 1)', '1.234', 'de-DE', 'X must be at most 1.'],
  [
    'Decimal @constraint(max: 100, integer: true)',
    '1.234',
    'de-DE',
    'X must be a whole number. X must be at most 100.',
  ],
  [
    'LocalizedDate @constraint(minDate: "2027-04-01")',
    '03/04/2027',
    'en-CA',
    `${TWO_WAYS} April 3, 2027, write it that way.`,
  ],
  [
    'LocalizedDateTime @constraint(minTime: "03:00")',
    '28.03.2027 02:30',
    'de-DE',
    'X: this time does not exist, because the clocks go forward then. Choose another, such as 28.03.2027, 03:30.',
  ],
  ['String @constraint(pattern: "^[A-Z]-1$") @display(placeholder: "A-1")', '?', 'en', `${SHAPE} Write it like A-1.`],
  ['String @constraint(pattern: "^[A-Z]-1$") @display(placeholder: "Your code")', '?', 'en', SHAPE],
  [
    'String @constraint(format: "email", endsWith: "@acme.example")',
    '@acme.example',
    'en',
    `${SHAPE} Write it like name@acme.example.`,
  ],
  [
    'String @constraint(format: "uri", startsWith: "https://git.example/")',
    'https://git.example/<',
    'en',
    `${SHAPE} Write it like https://git.example/.`,
  ],
])('%s, given %s in %s', async (type, x, locale, message) => {
  expect(await messagesOf(`x: ${type}`, { x }, locale)).toEqual([message]);
});

test.each(['ar-EG', 'fa-IR', 'de-CH', 'en-ZA', 'bn-BD'])('the example in %s has the decimal mark', async (locale) => {
  const [message] = await messagesOf('x: LocalizedNumber', { x: '1,2,3' }, locale);
  const [, mark, example] = /“(.)”\. Write the number like (.*)\.$/.exec(message);
  expect(example).toContain(mark);
});

test("a locale's pattern has that locale's placeholder as its example", async () => {
  const resources = { de: { validation: { zip: '^\\d{5}$' } }, en: { labels: { like: '10115' } } };
  const args = 'x: String @constraint(patternKey: "zip") @display(placeholder: "like")';
  expect(await messagesOf(args, { x: '1' }, 'de', { resources })).toEqual([`${SHAPE} Write it like 10115.`]);
});

test('a currency that the field does not take is no example', async () => {
  const args = 'x: String @constraint(allowed: ["CHF"]), n: Decimal @localized(currencyField: "x")';
  expect(await messagesOf(args, { x: 'Fr' }, 'en')).toEqual([
    `${SHAPE} Write it like CHF.`,
    'X: choose one of these: CHF.',
  ]);
});

test.each([
  ['Ship', '["NEXT_DAY", "POST"]', 'NEXT_DAY', 'when you choose “Next day” for'],
  ['Ship', '["NEXT_DAY", "POST"]', 'POST', 'when you choose “By mail” for'],
  ['[Ship]', '["NEXT_DAY", "POST"]', ['PICKUP', 'POST', 'NEXT_DAY'], 'when you choose “By mail” for'],
  ['Decimal', '["1.5"]', '1,50', 'when you choose “1,5” for'],
  ['Boolean', '["false"]', false, 'for your choice of'],
])('requiredIf on %s names the choice', async (type, equals, by, words) => {
  const args = `by: ${type}, x: String @constraint(requiredIf: "by", equals: ${equals})`;
  const resources = { en: { labels: { Ship: { POST: 'By mail' } } } };
  expect(await messagesOf(args, { by }, 'de-DE', { resources })).toEqual([`X: this field is required ${words} By.`]);
});

test.each([
  ['numberSeparator', 'x: Decimal @constraint(integer: true)', { x: '1,2,3' }],
  ['ambiguousNumber', 'x: Decimal @constraint(integer: true)', { x: '1.234' }],
  ['ambiguousNumber', 'x: Decimal @constraint(max: 1)', { x: '1.234' }],
  ['pattern', 'x: String @constraint(pattern: "a") @display(placeholder: "a")', { x: 'b' }],
  ['requiredIf', 'by: Ship, x: String @constraint(requiredIf: "by", equals: "POST")', { by: 'POST' }],
  ['notBlank', 'x: String @constraint(notBlank: true)', { x: ' ' }],
])("the application's text for %s wins over another wording: %s", async (key, args, values) => {
  const resources = { en: { validation: { invalidInt: 'Other', max: 'Other', notNull: 'Other', [key]: 'Own' } } };
  expect(await messagesOf(args, values, 'de-DE', { resources })).toEqual(['Own']);
});

test("the application's text for invalidValue hides no cause", async () => {
  const resources = { en: { validation: { invalidValue: 'Wrong' } } };
  expect(await messagesOf('x: Decimal', { x: '?' }, 'en', { resources })).toEqual([
    'X: enter a number, such as 1,234.56.',
  ]);
});

test("an application's rule may have the name of a built-in one", async () => {
  const { send } = field('x: Int @constraint(rule: "allowed")', { rules: { allowed: () => false } });
  expect((await send({ x: 1 }, 'en')).validation).toEqual({ x: ['X: this value is not valid.'] });
});
