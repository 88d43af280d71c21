import { field } from '../support/execute.js';

describe('labels', () => {
  const types = 'input Line { unitPrice: Int @constraint(min: 1) }';
  const labelled = async (labels, language = 'en') => {
    const { send } = field('line: Line', { types, resources: { en: { labels } } });
    return (await send({ line: { unitPrice: 0 } }, language)).issues[0].message.replace(' must be at least 1.', '');
  };

  test.each([
    [{}, 'Unit price'],
    [{ unitPrice: 'Any' }, 'Any'],
    [{ unitPrice: 'Any', 'Line.unitPrice': 'Flat' }, 'Flat'],
    [{ unitPrice: 'Any', Line: { unitPrice: 'Nested' } }, 'Nested'],
    [{ unitPrice: { other: 'A group of keys' } }, 'Unit price'],
  ])('by convention from %j', async (labels, label) => {
    expect(await labelled(labels, 'en-GB')).toBe(label);
  });

  test("of arguments, and from @display's key or text", async () => {
    const rule = 'Int @constraint(min: 1, message: "{{label}}")';
    const { send } = field(
      `a: ${rule}, b: ${rule} @display(label: "key"), c: ${rule} @display(label: "Note: e.g. 1")`,
      {
        resources: { de: { labels: { 'Query.f.a': 'Argument', key: 'Schlüssel' } } },
      },
    );
    expect((await send({ a: 0, b: 0, c: 0 })).validation).toEqual({
      a: ['Argument'],
      b: ['Schlüssel'],
      c: ['Note: e.g. 1'],
    });
  });
});

test("a field's own wording covers its rules, unreadable values and missing ones", async () => {
  const { send } = field(
    `n: Decimal @constraint(min: 1000.5, message: "small") @constraint(integer: true)
                @constraint(required: true, invalidMessage: "odd", requiredMessage: "{{label}} fehlt")`,
    { resources: { de: { validation: { small: '{{value}} < {{min}}', odd: '{{value}}?', integer: 'Ganz!' } } } },
  );
  expect((await send({ n: '0,50' })).validation).toEqual({ n: ['0,50 < 1.000,5', 'Ganz!'] });
  expect((await send({ n: 'viel' })).validation).toEqual({ n: ['viel?'] });
  expect((await send({})).validation).toEqual({ n: ['N fehlt'] });
});

test.each(['{{label}} $t(summary)', '<b>&"</b>', '$& $1', '{{value}}'])("a user's %s stays text", async (x) => {
  for (const message of ['key', '[{{value}}] {{label}}']) {
    const { send } = field(`x: String @constraint(maxLength: 1, message: "${message}")`, {
      resources: { de: { validation: { key: '[{{value}}] {{label}}' } } },
    });
    expect((await send({ x })).validation).toEqual({ x: [`[${x}] X`] });
  }
});

test('an attempted value is cut, and bundled messages never repeat a String', async () => {
  const { send } = field(
    'a: String @constraint(maxLength: 1, message: "{{value}}"), b: String @constraint(format: "email")',
  );
  const result = await send({ a: 'a'.repeat(1000), b: 'hunter2' });
  expect(result.validation.a).toEqual([`${'a'.repeat(60)}…`]);
  expect(JSON.stringify(result)).not.toContain('hunter2');
});

test.each([
  ['en', 1, /1 character\./],
  ['en', 2, /2 characters\./],
  ['ru', 21, /21 символ[а.]/],
  ['ru', 5, /5 символов/],
  ['ar-EG', 11, /١١\u2069 حرف/],
])('the plural in %s follows %d', async (locale, count, message) => {
  const { issues } = await field(`x: String @constraint(minLength: ${count})`).send({ x: '' }, locale);
  expect(issues[0].message).toMatch(message);
});

test.each(['de-DE', 'de-CH', 'en-IN', 'fr-FR', 'ar-EG', 'th-TH', 'fa-IR', 'en-ZA'])(
  'bounds and examples in %s can be typed back',
  async (locale) => {
    const { send } = field(
      `d: Decimal @constraint(min: 1000, message: "{{min}}", invalidMessage: "{{example}}")
       m: Decimal @localized(currency: "EUR") @constraint(min: 1234.5, message: "{{min}}", invalidMessage: "{{example}}")
       t: LocalizedDate @constraint(minDate: "2031-03-04", message: "{{minDate}}", invalidMessage: "{{example}}")`,
    );
    const shown = async (values) =>
      Object.fromEntries((await send(values, locale)).issues.map((i) => [i.path[0], i.message]));
    expect((await send(await shown({ d: 0, m: 0, t: '2030-01-01' }), locale)).got).toEqual({
      d: 'Decimal 1000',
      m: 'Decimal 1234.5',
      t: 'PlainDate 2031-03-04',
    });
    expect((await send(await shown({ d: '?', m: '?', t: '?' }), locale)).codes).toBeUndefined();
  },
);

describe('the locale and the language', () => {
  const { send } = field('n: LocalizedNumber @constraint(min: 1234.5)', {
    resources: Object.fromEntries(
      ['de', 'en', 'fr', 'nb', 'zh-Hans', 'zh-Hant'].map((tag) => [tag, { validation: { min: `${tag} {{min}}` } }]),
    ),
  });

  test.each([
    [{ locale: 'de-CH' }, /^de 1['’]234\.5$/],
    [{ locale: 'de_DE' }, /^de 1\.234,5$/],
    [{ locale: 'DE-de', language: 'fr' }, /^fr 1\.234,5$/],
    [{ locale: 'de-DE', language: 'xx' }, /^de /],
    [{ locale: 'zh-TW' }, /^zh-Hant /],
    [{ locale: 'zh' }, /^zh-Hans /],
    [{ locale: 'no' }, /^nb /],
    [{ locale: 'eu' }, /^en 1\.234,5$/],
    [{}, /^en 1,234\.5$/],
  ])('of the context %j', async (context, message) => {
    expect((await send({ n: 0 }, context)).issues[0].message).toMatch(message);
  });

  test('an unknown locale makes locale text an error, and nothing else', async () => {
    const all = field('d: Decimal, n: LocalizedNumber, t: LocalizedDate');
    expect((await all.send({ d: '1.234', n: '1,5', t: '1/2/2030' }, 'xx-YY')).codes).toEqual([
      'd unknownLocale',
      'n unknownLocale',
      't unknownLocale',
    ]);
    expect((await all.send({ d: '1234.5', n: 1.5, t: '2030-01-02' }, 'xx-YY')).codes).toBeUndefined();
  });
});

describe('patternKey', () => {
  const { send } = field('zip: String @constraint(patternKey: "zip")', {
    resources: {
      en: { validation: { zip: '.' } },
      de: { validation: { zip: '^\\d{5}$' } },
      'de-CH': { validation: { zip: '^\\d{4}$' } },
    },
  });

  test("follows each request's locale or a parent of it, and not its language", async () => {
    expect((await send({ zip: '8001' }, 'de-CH')).codes).toBeUndefined();
    expect((await send({ zip: '8001' }, { locale: 'de-DE', language: 'en' })).codes).toEqual(['zip patternKey']);
  });

  test('with no pattern for the locale is a server error, whatever a fallback language has', async () => {
    expect(await send({ zip: '8001' }, 'fr')).toEqual({
      message: expect.stringContaining('No pattern "zip" for the locale fr'),
    });
  });
});
