import { checkTranslations } from 'graphql-localized-input';
import { field } from '../support/execute.js';

function problems(args, options, languages = ['ja'], strict = true) {
  return checkTranslations(field(args, options).schema, { languages, strict }).map(
    ({ language, problem, namespace, key }) => `${language} ${problem} ${namespace}:${key}`,
  );
}

test('a language with no catalog at all misses its labels, but only under strict', () => {
  const args = 'postalCode: String @constraint(minLength: 5)';
  expect(problems(args, {})).toEqual(['ja missingLabel labels:Query.f.postalCode']);
  expect(problems(args, {}, ['ja'], false)).toEqual([]);
});

test('the values of an input enum need labels, unless they are codes', () => {
  const types = 'enum Speed { NEXT_DAY, SLOW } enum Currency { EUR, USD } enum Unsent { OPEN }';
  const labels = { a: 'あ', b: 'い', Speed: { SLOW: '普通' }, 'Currency.EUR': 'ユーロ', 'Unsent.OPEN': '未処理' };
  expect(problems('a: [Speed], b: Currency', { types, resources: { ja: { labels } } })).toEqual([
    'ja missingLabel labels:Speed.NEXT_DAY',
  ]);
});

test("the application's rules and formats need a message", () => {
  const args = `a: String @constraint(rule: "free", format: "sku") @constraint(format: "email")
    @constraint(rule: "other", message: "required")`;
  const options = { rules: { free: () => true, other: () => true }, formats: { sku: () => true } };
  expect(problems(args, { ...options, resources: { ja: { labels: { a: 'あ' } } } })).toEqual([
    'ja missingMessage validation:free',
    'ja missingMessage validation:format_sku',
  ]);
});

test('a literal text is reported until the language has a text under it', () => {
  const args = 'a: Int @display(label: "Net price") @constraint(min: 1, message: "Too small.")';
  expect(problems(args, {})).toEqual(['ja literalText validation:Too small.', 'ja literalText labels:Net price']);
  const ja = { labels: { 'Net price': '価格' }, validation: { 'Too small.': '小さすぎます。' } };
  expect(problems(args, { resources: { ja } })).toEqual([]);
});

test('a text that another language has is reported once', () => {
  expect(problems('a: Int', { resources: { en: { labels: { a: 'A' } } } })).toEqual(['ja missingKey labels:Query.f.a']);
});

test('an empty text is missing', () => {
  expect(problems('a: Int', { resources: { ja: { labels: { a: '' } } } })).toEqual([
    'ja missingLabel labels:Query.f.a',
  ]);
});

test('an unused label is reported for the catalog that holds it, and a nested one is in use', () => {
  const ja = { labels: { a: '$t(shop)の$t(labels:item)', shop: '店', item: '品', 'Query.f.gone': '旧' } };
  expect(problems('a: Int', { resources: { ja } }, ['ja-JP', 'ja'])).toEqual(['ja unusedKey labels:Query.f.gone']);
});

test("a message is unused if neither the library, the schema nor the default language's catalog has its key", () => {
  const validation = { emailTaken: 'x', minLenght: 'x', notBlank: 'x', ambiguousDate_single: 'x', maxItems_other: 'x' };
  const ja = { labels: { a: 'あ' }, validation };
  expect(problems('a: Int', { resources: { ja, en: { validation: { emailTaken: 'Taken.' } } } })).toEqual([
    'ja unusedKey validation:minLenght',
  ]);
  expect(problems('a: Int', { resources: { ja } })).toEqual([]);
});

test("an operator's members need no labels of their own", () => {
  const options = { types: 'input Ops { set: Int, add: Int }', operators: { Ops: ['set'] } };
  expect(problems('a: Ops', options)).toEqual(['ja missingLabel labels:Query.f.a']);
});

test('a field whose name ends like a plural form has an ordinary label', () => {
  const args = 'reason: String, reason_other: String';
  expect(
    problems(args, { resources: { de: { labels: { reason: 'Grund', reason_other: 'Anderer' } } } }, ['de']),
  ).toEqual([]);
  expect(problems(args, { resources: { de: { labels: { reason_other: 'Anderer' } } } }, ['de'])).toEqual([
    'de missingLabel labels:Query.f.reason',
  ]);
});
