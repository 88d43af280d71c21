import { ASSIGNED_CODES } from '../../src/rules/table/assignedCodes.js';
import { FORMATS } from '../../src/rules/table/formats.js';
import { codeFormats, countryCode } from '../../src/rules/table/isoCodes.js';
import { field } from '../support/execute.js';

async function codesOf(format, x) {
  return (await field(`x: String @constraint(format: "${format}")`).send({ x })).codes;
}

const VALID = {
  email: [
    'a@example.com',
    "o'brien+x@example.co.uk",
    '"john doe"@example.com',
    'jürgen@müller.example',
    '用户@例子.中国',
    'राम@उदाहरण.भारत',
    'علی\u200cرضا@نمونه.ایران',
    'a@col·legi.cat',
    'a@example.vermögensberater',
    'a@example.xn--p1ai',
  ],
  uri: [
    'https://example.com',
    'example.com/a?b=c#d',
    'https://user:p$w@example.com:8080/a_(b).',
    'http://192.0.2.1:80',
    'http://[2001:db8::1]/',
    'https://例え.テスト/東京（映画）',
    'https://fa.example.org/می\u200cخواهم/۱۳۹۹',
    'https://example.com/l’été–2030',
    'https://example.com/❤️',
    'https://example.com/👩\u200d👧',
    'https://i❤.ws',
  ],
  uuid: ['123e4567-e89b-42d3-a456-426614174000'],
  ipv4: ['192.0.2.1'],
  ipv6: ['2001:db8::1', 'fe80::1%eth0'],
  byte: ['YWJj'],
  date: ['2030-12-31', '2030-12-31 14:30'],
  'date-time': ['2030-12-31T14:30:00Z'],
  iban: [
    'DE89370400440532013000',
    'de89 3704 0044 0532 0130 00',
    'DE 89 37040044 0532013000',
    'GB82 WEST 1234 5698 7654 32',
  ],
  bic: ['COBADEFFXXX', 'cobadeff'],
  country: ['DE', 'jp', 'XK'],
  currency: ['EUR', 'jpy'],
};

describe.each(Object.entries(VALID))('%s', (format, texts) => {
  test.each(texts)('takes %j', async (text) => {
    expect(await codesOf(format, text)).toBeUndefined();
  });

  const [text] = texts;
  const passing = (candidates) =>
    candidates.filter((candidate) => ({ ...FORMATS, ...codeFormats(ASSIGNED_CODES) })[format](candidate, {}));

  test('takes no invisible character or unusual space, wherever it is', () => {
    const spoiled = [
      ...'\u200b\u200c\u200d\u200e\u200f\u202e\u2060\ufeff\ufe0f\u00ad\u3164\u2800\u00a0\u3000\t\n\u{e0041}',
    ].flatMap((mark) => Array.from({ length: text.length + 1 }, (_, at) => text.slice(0, at) + mark + text.slice(at)));
    expect(passing(spoiled)).toEqual([]);
  });

  test('takes nothing of the sentence around it', () => {
    const ended = [...'。、，！？،؟।…”»」）・™´١１😀', 'です'].map((end) => text + end);
    const wrapped = ['“”', '„“', '‘’', '«»', '「」', '（）', '＜＞'].flatMap(([open, close]) => [
      open + text + close,
      open + text,
    ]);
    expect(passing([...ended, ...wrapped])).toEqual([]);
  });
});

test.each([
  ['email', 'o’brien@example.com'],
  ['email', 'user۱۲@example.com'],
  ['email', 'ｔａｒｏ@example.com'],
  ['email', 'a@my–shop.example'],
  ['email', '"a\u00a0b"@example.com'],
  ['email', 'a@نمونه.ایران\u200c'],
  ['uri', 'https://example.com/a。'],
  ['uri', 'https://example.com/a”'],
  ['uri', 'https://example.com/a）'],
  ['uri', 'https://example.com/a\u200bb'],
  ['uri', 'https://example.com/?q=a\u200f'],
  ['uri', 'https://example.com。/a'],
  ['date', '2030-12-31\ufeff14:30'],
  ['date', '2030-12-31\u00a014:30'],
  ['iban', 'DE89370400440532013001'],
  ['iban', 'DE89-3704-0044-0532-0130-00'],
  ['iban', 'DE89  370400440532013000'],
  ['iban', 'DE89370400440532013000 '],
  ['iban', 'GB82 WEſT 1234 5698 7654 32'],
  ['iban', 'DE99120300000000202051'],
  ['bic', 'COBAZZFF'],
  ['country', 'UK'],
  ['country', 'ß'],
  ['currency', 'uſd'],
  ['currency', 'ABC'],
])('%s refuses %j', async (format, text) => {
  expect(await codesOf(format, text)).toEqual(['x format']);
});

test('countryCode gives the code in upper case, or nothing', () => {
  expect(['de', 'JP', 'ZZ', 'DEU', 'ıt', ''].map((text) => countryCode(text, ASSIGNED_CODES))).toEqual([
    'DE',
    'JP',
    ...Array(4).fill(undefined),
  ]);
});

describe.each([
  ['JP', ['100-0001', '1000001', '100 0001'], ['100001', '1000-001', '１００-０００１', '100ー0001', 'JP1000001']],
  ['DE', ['10115', '01067'], ['1067', '10-115', '10115 ', '10115.', '10115\u200f', '١٠١١٥']],
  ['IR', ['1314667890', '13146-67890'], ['13146', '131-4667890']],
  ['IN', ['110001', '110 001'], ['11 0001']],
  ['US', ['10001', '10001-1234', '100011234', '10001 1234'], ['1000', '100011']],
  ['GB', ['SW1A 1AA', 'sw1a1aa'], ['ZZZ', '12345', '123', 'SW1A\u00a01AA', 'SW1A\n1AA']],
  ['IE', ['D02 X285', 'd02x285'], ['D02 X_85']],
  ['PL', ['00-950', '00950'], ['009-50']],
  ['LT', ['LT-10115', '10115', 'lt10115', 'LT 10115'], ['LV-10115', '1011']],
  ['AZ', ['AZ1000', 'AZ 1000', '1000'], ['100']],
  ['AR', ['C1425DKF', '1425'], ['', '-', '?', '14--25', '14_25', '۱۴۲۵', '1'.repeat(13)]],
])('postalCode in %s', (country, valid, invalid) => {
  const passes = (text) => FORMATS.postalCode(text, {}, { country });
  test('takes what people write', () => expect(valid.filter(passes)).toEqual(valid));
  test('refuses the rest', () => expect(invalid.filter(passes)).toEqual([]));
});

test('postalCode fails without a country', () => {
  expect(FORMATS.postalCode('10115', {}, { country: undefined })).toBe(false);
});
