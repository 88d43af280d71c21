import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { Decimal, describeInputs, localizeSchema } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { localizedDateTime, localizedTime } from 'graphql-localized-input/time';
import { multiplesOf } from '../../src/rules/scalars/multiples.js';
import { execute, field, schemaOf } from '../support/execute.js';
import { codesOf } from '../support/servers.js';

const Plate = { parse: (text) => ({ ok: true, value: text.toUpperCase() }), format: String };
const scalars = { Plate, LocalizedTime: localizedTime, LocalizedDateTime: localizedDateTime };
const types = `scalar Plate scalar LocalizedTime scalar LocalizedDateTime scalar JSON
  enum Size { SMALL MEDIUM LARGE } input Pair { a: Int, b: Decimal }`;
const context = { locale: 'de-DE', language: 'en', timeZone: 'Europe/Berlin' };
const OMITTED = undefined;

/** Checks values on the server and in a form, which must agree. */
function checker(args, options = {}) {
  const { schema, send } = field(args, { types, scalars, ...options });
  const form = createForm(describeInputs(schema, { context }), 'Query.f', { scalars });
  return async (values) => {
    const result = await send(values, context);
    expect(form.check(values).issues).toEqual(result.issues);
    return result;
  };
}

describe.each(['the schema', 'dynamicRules'])('from %s', (origin) => {
  test.each([
    ['Boolean', { accepted: true }, [true], [false, null, OMITTED]],
    ['Boolean = false', { accepted: true }, [true], [false, null, OMITTED]],
    ['String', { notNull: true }, ['a', '', OMITTED], [null]],
    ['Decimal', { notNull: true }, ['0', OMITTED], [null, '', ' ']],
    ['Int = 5', { notNull: true }, [0, OMITTED], [null]],
    ['[Decimal]', { notNull: true }, [[], [null, ''], OMITTED], [null]],
    ['Pair', { notNull: true }, [{}, OMITTED], [null]],
    [
      'String',
      { notBlank: true },
      [' a', '❤️', null, OMITTED],
      ['', ' \n', '\u200b\u200d', '\u3164', '\u2800\u00ad\0'],
    ],
    ['[[ID]]', { notBlank: true }, [[['a', null], []]], [[['a', ' ']]]],
    ['String', { allowed: ['a', ''] }, ['a', '', null, OMITTED], ['A', 'a ']],
    ['ID', { allowed: ['7'] }, ['7', 7], ['07']],
    ['[Size]', { allowed: ['SMALL', 'LARGE'] }, [['LARGE', null, 'SMALL']], [['SMALL', 'MEDIUM']]],
    ['Boolean', { allowed: ['false'] }, [false], [true]],
    ['Int', { allowed: ['0', '1e3'] }, [0, 1000], [1]],
    ['Float', { allowed: ['0.10', '0'] }, [0.1, -0], [0.1000000000000001, 1e308]],
    ['Decimal', { allowed: ['1.5', '9007199254740993'] }, ['1,50', '9007199254740993'], ['15', '9007199254740992']],
    ['LocalizedNumber @localized(percent: true)', { allowed: ['0.19'] }, ['19 %'], ['0,19 %']],
    [
      'LocalizedDate',
      { allowed: ['2031-03-04', '2030-01-01', '2032-01-01'] },
      ['4.3.2031', '1.1.2030', '1.1.2032'],
      ['3.4.2031', '1.1.2020', '1.1.2040'],
    ],
    ['LocalizedTime', { allowed: ['09:30'] }, ['9:30 Uhr'], ['21:30']],
    ['LocalizedDateTime', { allowed: ['2031-03-04T08:00Z'] }, ['4.3.2031 09:00'], ['4.3.2031 08:00']],
    ['Plate', { allowed: ['AB'] }, ['ab'], ['ba']],
    ['JSON', { allowed: ['a', '[object Object]'] }, ['a'], [['a'], {}, { toString: 'a' }]],
    ['Decimal @localized(currency: "JPY")', { currencyDigits: true }, ['5', '5,0'], ['5,5']],
    ['LocalizedNumber @localized(currency: "HUF")', { currencyDigits: true }, ['5,25'], ['5,2555']],
    ['Decimal @localized(currency: "KWD")', { currencyDigits: true }, ['1,125'], ['1,1255']],
    ['String', { pattern: '^\\p{L}+$' }, ['Müller', '𠮷田'], ['p{L}']],
    ['String', { pattern: '^[^\\p{Cc}]+$' }, ['cap'], ['a\nb']],
    ['String', { pattern: '^[\\w-.]+\\@$' }, ['a-b@'], ['ü@']],
    ['String', { maxLength: 1 }, ['葛\u{e0100}', '𠮷\u{e0100}', '∩\ufe00'], ['葛\u{e0100}\u{e0100}']],
    ['String', { minLength: 2 }, ['葛\u{e0100}城'], ['葛\u{e0100}', '𠮷\u{e0100}']],
    [
      'String',
      { format: 'email' },
      ['"a b"@example.com', 'jörg@example.com'],
      ['"a\r\nBcc: b"@example.com', '"a\x01"@example.com', 'a\u2028b@example.com', '"@example.com', '\ud800@a.com'],
    ],
    ['String', { format: 'uri' }, ['https://example.com/ü'], ['https://example.com/\0', 'https://example.com/\x85']],
    [
      'String',
      { format: 'date' },
      ['2023-W01-1', '2020-W53', '2023-01-01T24:00', '2023-01-01T23:59:59+01:00'],
      ['2023-W00-1', '2023W00', '2023-W53-1', '2023-366', '2023-01-01\n10:00', '2023-01-01T30', '2023-01-01T24:00,5'],
    ],
    ['[Pair]', { uniqueItems: true }, [[{ a: 1 }, { a: 1, b: '0' }]], [[{ a: 1 }, { a: 1, b: '' }]]],
    ['[Pair]', { uniqueItems: true }, [[{ a: 1 }, { b: '1' }]], [[{ a: null }, {}]]],
  ])('%s with %j', async (type, constraint, good, bad) => {
    const [[code, argument]] = Object.entries(constraint);
    const check =
      origin === 'the schema'
        ? checker(`x: ${type} @constraint(${code}: ${JSON.stringify(argument)})`)
        : checker(`x: ${type}`, { dynamicRules: () => ({ 'Query.f.x': constraint }) });
    const verdict = async (x) => {
      const { issues, message } = await check(x === OMITTED ? {} : { x });
      return [x, issues?.map((issue) => issue.code) ?? message];
    };
    for (const x of good) expect(await verdict(x)).toEqual([x, undefined]);
    for (const x of bad) expect(await verdict(x)).toEqual([x, [code]]);
  });
});

test('notNull tells a null literal from a variable that is not given', async () => {
  const { run } = field('x: Int @constraint(notNull: true, requiredMessage: "Keep it")');
  expect(await run('query ($x: Int) { f(x: $x) }', {})).toEqual({ got: {} });
  expect((await run('{ f(x: null) }')).validation).toEqual({ x: ['Keep it'] });
});

describe('allowed', () => {
  const messageOf = async (type, x, options) => (await checker(`x: ${type}`, options)({ x })).issues.at(-1).message;

  test.each([
    ['Size @constraint(allowed: ["SMALL", "LARGE"])', 'MEDIUM', 'Small or Large'],
    ['Decimal @localized(percent: true) @constraint(allowed: ["0.07", "0.19"])', '5 %', '7\u00a0% or 19\u00a0%'],
    ['LocalizedDate @constraint(allowed: "2031-03-04")', '1.1.2031', '04.03.2031'],
    ['Int @constraint(allowed: ["1", "2", "3", "4"], min: 2)', 5, '2, 3, or 4'],
    ['String @constraint(allowed: ["a", "b", "c"]) @constraint(allowed: ["c", "d", "b"])', 'a', 'b or c'],
  ])('on %s lists what passes', async (type, x, list) => {
    expect(await messageOf(type, x)).toBe(`X: choose one of these: ${list}.`);
  });

  test.each([
    [Array.from({ length: 5000 }, (_, at) => String(at)), '0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, …'],
    [['a'.repeat(200), 'b'.repeat(200)], `${'a'.repeat(200)}, …`],
  ])('cuts a long list short', async (allowed, list) => {
    const dynamicRules = () => ({ 'Query.f.x': { allowed } });
    expect(await messageOf('String', '?', { dynamicRules })).toBe(`X: choose one of these: ${list}.`);
  });

  test("goes by an enum's names, whatever its internal values are", async () => {
    const sdl = 'enum E { A B C D } type Query { f(x: [E] @constraint(allowed: ["A", "C"])): Int }';
    const schema = schemaOf(sdl, {}, { E: { A: 0, B: 'A', C: { id: 3 }, D: { id: 3 } } });
    const result = await execute(schema, '{ f(x: [A, B, C, D]) }');
    expect(codesOf(result)).toEqual(['x.1 allowed', 'x.3 allowed']);
    expect(result.errors[0].extensions.issues[0].params).toEqual({ allowed: ['A', 'C'] });
  });

  test("lists the values of an enum that a tenant's list has too", async () => {
    const sdl = 'enum E { A B C } type Query { f(x: E @constraint(allowed: ["A", "B"])): Int }';
    const dynamicRules = () => ({ 'Query.f.x': { allowed: ['B', 'C'] } });
    const schema = schemaOf(sdl, { dynamicRules }, { E: { A: 'a', B: 'b', C: 'c' } });
    const { errors } = await execute(schema, '{ f(x: A) }', { context });
    expect(errors[0].extensions.validation).toEqual({ x: ['X: choose one of these: B.'] });
  });
});

describe('with currencyField', () => {
  const check = checker('c: String, x: Decimal @localized(currencyField: "c") @constraint(currencyDigits: true)');

  test.each([
    ['JPY', '1,5', 0, 'X must be a whole number.'],
    ['eur', '1,125', 2, 'X can have at most 2 decimal places.'],
    ['KWD', '1,1255', 3, 'X can have at most 3 decimal places.'],
    ['CLF', '1,12555', 4, 'X can have at most 4 decimal places.'],
  ])('currencyDigits follows %s', async (c, x, currencyDigits, message) => {
    const params = { currencyDigits, currency: c.toUpperCase() };
    expect((await check({ c, x })).issues).toEqual([{ path: ['x'], code: 'currencyDigits', params, message }]);
    expect((await check({ c, x: x.slice(0, -1).replace(/,$/, '') })).got).toBeDefined();
  });

  test.each([
    [{ x: '1,12555' }, undefined],
    [{ c: '', x: '' }, undefined],
    [{ c: ' ' }, undefined],
    [{ c: '', x: '5' }, ['c unknownCurrency']],
    [{ c: 'ßp', x: '5' }, ['c unknownCurrency']],
    [{ c: 'ıdr', x: '' }, ['c unknownCurrency']],
  ])('%j gives %j', async (values, codes) => {
    expect((await check(values)).codes).toEqual(codes);
  });

  test('a blank amount is null beside a blank currency, and missing if it is required', async () => {
    expect((await check({ c: '', x: '' })).got).toEqual({ c: '', x: null });
    const required = checker('c: String!, x: Decimal! @localized(currencyField: "c")');
    expect((await required({ c: '', x: '' })).codes).toEqual(['c unknownCurrency', 'x required']);
  });

  test('a default may suit only some currencies', () => {
    const args = 'c: String, x: Decimal = "1.125" @localized(currencyField: "c") @constraint(currencyDigits: true)';
    expect(() => field(args)).not.toThrow();
  });
});

test('a blank optional time zone is refused only if a time is read by it', async () => {
  const check = checker('z: String, x: LocalizedDateTime @localized(timeZoneField: "z")');
  expect((await check({ z: '', x: '' })).got).toEqual({ z: '', x: null });
  expect((await check({ z: '', x: '4.3.2031 09:00' })).validation).toEqual({
    z: ['Z: enter the name of a time zone, such as Europe/Berlin.'],
  });
});

test('multipleOf agrees with long division, at any exponent', () => {
  const Exact = Decimal.clone({ precision: 1000 });
  const digits = fc.oneof(fc.integer({ min: 1, max: 9999 }), fc.constantFrom(1, 3, 25, 64, 625, 4096));
  const number = (most) => fc.tuple(digits, fc.integer({ min: -most, max: most })).map((parts) => parts.join('e'));
  const verdicts = new Set();
  fc.assert(
    fc.property(
      number(4),
      fc.oneof(number(5), number(300), fc.constant('0')),
      fc.constantFrom('', '-'),
      (step, size, sign) => {
        const expected = new Exact(size).mod(step).isZero();
        const passes = multiplesOf(new Decimal(step));
        expect([passes(new Decimal(sign + size)), passes(Number(sign + size))]).toEqual([expected, expected]);
        verdicts.add(expected);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  expect([verdicts.size, multiplesOf(new Decimal(1))(Infinity)]).toEqual([2, false]);
});

test("an application's own definition of @constraint may lack these rules, or have them", async () => {
  const typeDefs = `directive @constraint(maxLength: Int, notBlank: Boolean) on ARGUMENT_DEFINITION
    type Query { f(a: String @constraint(notBlank: true, maxLength: 2), b: Boolean): Int }`;
  const dynamicRules = () => ({ 'Query.f.b': { accepted: true } });
  const schema = localizeSchema(makeExecutableSchema({ typeDefs }), { dynamicRules });
  expect(codesOf(await execute(schema, '{ f(a: " ") }'))).toEqual(['a notBlank', 'b accepted']);
});
