import { compilePattern } from '../../src/basics/compilePattern.js';

test.each([
  [String.raw`^\p{L}+$`, 'Müller', 'p{L}'],
  [String.raw`^[^\p{Cc}]+$`, 'cap', 'a\nb'],
  [String.raw`^\P{L}$`, '1', 'P{L}'],
  [String.raw`^\u{1F600}$`, '😀', 'u'],
  [String.raw`^\\\p{L}$`, '\\ü', '\\p{L}'],
  [String.raw`^[\p{L}\'\-\ ]+\_\-\.$`, "d'Ávila-Ruiz y_-.", 'a,_-.'],
])('%s is a Unicode pattern', (source, good, bad) => {
  const pattern = compilePattern(source);
  expect([pattern.test(good), pattern.test(bad)]).toEqual([true, false]);
});

test.each([String.raw`^\\p{2}$`, String.raw`^[\w-.]+\@x$`, String.raw`^\u00e4.$`, String.raw`\{`])(
  '%s is compiled as it stands',
  (source) => expect(compilePattern(source)).toEqual(new RegExp(source)),
);

test('an unknown property does not compile', () => {
  expect(() => compilePattern(String.raw`\p{Letters}`)).toThrow(/Invalid property name/);
});
