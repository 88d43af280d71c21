import { localizedTime } from 'graphql-localized-input/time';
import { schemaOf } from '../support/execute.js';

afterEach(() => jest.restoreAllMocks());

test.each(['country: "DE"', 'countryField: "in"'])('%s on a scalar with no parser stops the start', (country) => {
  const sdl = (rule) => `scalar Phone ${rule} type Query { q(in: String, p: Phone @localized(${country})): Int }`;
  expect(() => schemaOf(sdl(''))).toThrow('scalars: { Phone: localizedPhone }');
  expect(() => schemaOf(sdl('@constraint(format: "postalCode")'))).not.toThrow();
});

test('a time scalar that the option does not name is warned of', () => {
  const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const sdl = 'scalar LocalizedTime type Query { q(at: LocalizedTime): Int }';
  for (const LocalizedTime of [localizedTime, false]) schemaOf(sdl, { scalars: { LocalizedTime } });
  expect(warn).not.toHaveBeenCalled();
  schemaOf(sdl);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('scalars: { LocalizedTime: localizedTime }'), { code: 'LOCALIZED_INPUT_OPTION' }],
  ]);
});
