import ICU from 'i18next-icu';
import { describeInputs, InputError } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedTime } from 'graphql-localized-input/time';
import { BUNDLED } from '../../src/messages/bundled.js';
import { execute, field, now, schemaOf } from '../support/execute.js';
import { withResources } from './instances.js';

const scalars = { LocalizedTime: localizedTime };

/** The first message from the server, and from a form. */
async function bothSides(args, values, context, options) {
  const { schema, send } = field(args, { types: 'scalar LocalizedTime', scalars, ...options });
  const form = createForm(describeInputs(schema, { context }), 'Query.f', { scalars, now });
  return [(await send(values, context)).issues[0].message, form.check(values).issues[0].message];
}

describe('a value that ends in a full stop', () => {
  test.each(Object.keys(BUNDLED))('is followed by no second one in %s', async (language) => {
    const [server, form] = await bothSides('x: LocalizedTime', { x: '?' }, { locale: 'en-CA', language });
    expect(server).toContain('p.m.');
    expect(server).not.toMatch(/p\.m\.\u2069?\p{Sentence_Terminal}/u);
    expect(form).toBe(server);
  });

  test.each([
    ['Not {{value}}. Again.', 'etc.', 'Not etc. Again.'],
    ['Not {{value}}.', 'a & b.', 'Not a & b.'],
    ['Not {{value}}.', 'plain', 'Not plain.'],
    ['不是{{value}}。请重试。', '好。', '不是好。请重试。'],
    ['{{value}}।', 'नहीं।', 'नहीं।'],
    ['Not “{{value}}”.', 'etc.', 'Not “etc.”.'],
    ['Not {{value}}.com', 'www.', 'Not www..com'],
    ['Not {{value}}.', 'so...', 'Not so...'],
  ])('in %s, given %s', async (maxLength, x, message) => {
    const resources = { en: { validation: { maxLength } } };
    const args = 'x: String @constraint(maxLength: 1)';
    expect(await bothSides(args, { x }, { locale: 'en' }, { resources })).toEqual([message, message]);
  });

  test('ends a list, a right-to-left text and an ICU message', async () => {
    const args = 'x: String @constraint(allowed: ["Ltd", "Inc."])';
    const first = async (locale, options) => (await bothSides(args, { x: 'Co.' }, { locale }, options))[0];
    expect(await first('en')).toBe('X: choose one of these: Ltd or Inc.');
    const resources = { he: { validation: { allowed: 'רק {{allowed}}.' } } };
    expect(await first('he', { resources })).toMatch(/Inc\.\u2069$/);
    const i18n = withResources({ en: { validation: { allowed: 'Not {value}.' } } }, {}, ICU);
    expect(await first('en', { i18n })).toBe('Not Co.');
  });
});

describe("i18next's formatters and nesting", () => {
  function messages(validation, label, x = 'abc', language = 'en') {
    const i18n = withResources({ [language]: { validation: { secret: 'Secret', SECRET: 'Secret', ...validation } } });
    i18n.services.formatter.add('upper', (text) => text.toUpperCase());
    i18n.services.formatter.add('url', (text) => encodeURIComponent(text));
    const args = `x: String @constraint(maxLength: 2) @display(label: ${JSON.stringify(label)})`;
    return bothSides(args, { x }, { locale: 'en', language }, { i18n });
  }

  test.each([
    ['{{label, upper}}', 'Prix d’achat', 'PRIX D’ACHAT'],
    ['{{- label, upper}}', "Prix d'achat ($)", "PRIX D'ACHAT ($)"],
    ['{{label, upper}} / {{label}}', 'A & "b"', 'A & "B" / A & "b"'],
    ['{{label, url}}', 'a/b?', 'a%2Fb%3F'],
    ['Not {{label, upper}}.', 'Art.-Nr.', 'Not ART.-NR.'],
    ['$t(inner, {"name": "{{label}}"})', 'Prix d’"achat" (\\)', 'PRIX D’"ACHAT" (\\)!'],
  ])('%s formats the label %s', async (maxLength, label, expected) => {
    expect((await messages({ maxLength, inner: '{{name, upper}}!' }, label))[0]).toBe(expected);
  });

  test('a formatted value is isolated once in a right-to-left message', async () => {
    const [message] = await messages({ maxLength: 'לא {{label, upper}}' }, 'd’a {', 'abc', 'he');
    expect(message).toBe('לא \u2068D’A {\u2069');
  });

  test.each(['{{value, lowercase}}', '{{- value, lowercase}}', '$t(inner, {"name": "{{value}}"})'])(
    "a user's text stays text in %s",
    async (maxLength) => {
      for (const x of ['{{label}}', '$t(secret)', '", "lng": "de', '\uf8f00\uf8f1 {']) {
        const [message] = await messages({ maxLength: `${maxLength} {{label}}`, inner: '{{name}}' }, 'Own', x);
        expect(message).toBe(`${x} Own`);
      }
    },
  );

  test.each([
    ['$t(inner, {"n": "{{maxLength}}", "what": "signs"})', 'At most 2 signs'],
    ["$t(inner, {'n': {{maxLength}}, 'what': '{{label}}'})", 'At most 2 Name'],
    ['$t(letters, {"count": {{count}} })', '2 letters in Name'],
    ['$t(letters, {"count": 1})', '1 letter in Name'],
  ])('%s is filled on the server and in a form', async (maxLength, expected) => {
    const nested = {
      inner: 'At most {{n}} {{what}}',
      letters_one: '{{count}} letter in {{label}}',
      letters_other: '{{count}} letters in {{label}}',
    };
    expect(await messages({ maxLength, ...nested }, 'Name')).toEqual([expected, expected]);
  });
});

describe("an application's issue with a bundled key", () => {
  const sdl = `input Contact { mail: String @display(label: "Email"), tel: String @display(label: "Phone") }
    type Query { thrown(to: Contact, tel: Int @display(label: "Extension")): Int
      checked(to: Contact @constraint(rule: "own"), tel: Int @display(label: "Extension")): Int }`;

  async function messageFor(name, issue) {
    const schema = schemaOf(sdl, { rules: { own: () => issue } });
    const root = { thrown: () => new InputError({ ...issue, path: issue.path ?? ['to'] }) };
    const { errors } = await execute(schema, `{ ${name}(to: {}) }`, { root, context: { locale: 'en' } });
    return errors[0].extensions.issues[0].message;
  }

  describe.each(['thrown', 'checked'])('when %s', (name) => {
    test.each([
      ['atLeastOneOf', { atLeastOneOf: ['mail', 'tel'] }, 'Fill in at least one of these: Email or Phone.'],
      ['allOrNone', { fields: ['mail', 'tel'] }, 'Fill in all of these or none: Email and Phone.'],
      ['oneOf', { oneOf: ['to', 'tel'] }, 'Fill in exactly one of these: To or Extension.'],
      ['sameAs', { sameAs: 'tel' }, 'To must match Extension.'],
      ['lessThan_date', { lessThan: 'tel' }, 'To must be before Extension.'],
      ['sameAs', { other: 'your account' }, 'To must match your account.'],
      ['minItems', { minItems: 2 }, 'To: at least 2 entries are required.'],
      ['atLeastOneOf', {}, 'To: this value is not valid.'],
      ['min', {}, 'To: this value is not valid.'],
      ['minLength', {}, 'To: this value is not valid.'],
      ['invalidDate', {}, 'To: this value is not valid.'],
      ['Unlike {{other}}', { other: 'tel' }, 'Unlike tel'],
    ])('%s with %j', async (message, params, expected) => {
      expect(await messageFor(name, { message, code: 'own', params })).toBe(expected);
    });
  });

  test("for the whole input shows the arguments' labels", async () => {
    const issue = { message: 'atLeastOneOf', path: [], params: { atLeastOneOf: ['to', 'tel'] } };
    expect(await messageFor('thrown', issue)).toBe('Fill in at least one of these: To or Extension.');
  });

  test('for the whole input, with a value missing, has the summary', async () => {
    expect(await messageFor('thrown', { message: 'allOrNone', path: [] })).toBe('Please correct your input.');
  });
});
