import fc from 'fast-check';
import { cleanText } from '../../src/text/cleanText.js';

describe('normalize', () => {
  test.each([
    ['１００－０００１', '100-0001'],
    ['１００ー０００１', '100-0001'],
    ['1ｰ2−3–4‐5', '1-2-3-4-5'],
    ['۱۳۱۴۵\u200f-٦٧८९𝟘', '13145-67890'],
    ['1\u200e–\u200b2', '1-2'],
    ['ｔａｒｏ＠ｅｘａｍｐｌｅ．ｊｐ', 'taro@example.jp'],
    ['山田\u3000太郎\u00a0様', '山田 太郎 様'],
    ['Mu\u0308ller', 'Müller'],
    ['ｅ\u200b\u0301', 'é'],
    ['\ufeff\u202d+49\u202c', '+49'],
  ])('makes %j into %j', (text, expected) => {
    expect(cleanText(text, { normalize: true })).toBe(expected);
  });

  test.each([
    '12 m² ½ ①',
    'コーヒー 1ー',
    'Köln–Bonn',
    '10〜20',
    'علی\u200cرضا',
    '👩\u200d👧 ❤️',
    ' a\tb\n',
    '\u202e123',
    `x${'\u0301\u0323'.repeat(30)}`,
  ])('keeps %j', (text) => {
    expect(cleanText(text, { normalize: true })).toBe(text);
  });
});

test.each([
  [{}, ' Ｅ\u0301\u200f ', ' Ｅ\u0301\u200f '],
  [{ normalize: false, trim: false, remove: '' }, ' １ ', ' １ '],
  [{ trim: true }, '\u200f\u3000 a \u200b b\u200c\r\n\u200e', 'a \u200b b'],
  [{ trim: true }, ' \u200d\u200b ', ''],
  [{ trim: true }, 'a\u200d', 'a'],
  [{ trim: true }, 'അവന്\u200d ', 'അവന്\u200d'],
  [{ trim: true }, '❤️ ', '❤️'],
  [{ remove: '^a-c]\\.' }, '^abc-]\\.d', 'bd'],
  [{ remove: '😀' }, '😀😁', '😁'],
  [{ remove: '-' }, 'e-\u0301', 'e\u0301'],
  [{ remove: '-', normalize: true }, 'e-\u0301', 'é'],
  [{ remove: ' ', normalize: true }, '1 – 2', '1-2'],
  [{ remove: ' -', normalize: true }, '１\u3000–\u3000２', '12'],
  [{ remove: '.', trim: true }, '. a .', 'a'],
  [{ case: 'upper' }, 'straße i', 'STRASSE I'],
  [{ case: 'lower' }, 'I ΟΔΟΣ', 'i οδος'],
  [{ case: 'upper', normalize: true }, '\u0390', '\u03aa\u0301'],
  [{ case: 'upper', remove: 'X' }, 'axX', 'A'],
])('%j makes %j into %j', (options, text, expected) => {
  expect(cleanText(text, options)).toBe(expected);
});

const COMBINATIONS = [false, true].flatMap((normalize) =>
  [false, true].flatMap((trim) =>
    [undefined, 'upper', 'lower'].flatMap((letterCase) =>
      [undefined, ' ', ' -', 'S1\u0301', 'éÉ가😀-'].map((remove) => ({ normalize, trim, case: letterCase, remove })),
    ),
  ),
);
const PIECES = [
  ...'eEsSiIjJ1 -–ー１۲ｅ－ßŉǰΐΣςİıᾳÅ\u0958\u1100\u1161\u11a8\n\u3000\u200b\u200d\u200f\u0301\u0323\u030c\u0344\u0345\u0f73',
  '\ud83d',
  '\ude00',
];
const run = fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(1, 1, 1, 1, 2, 14, 29, 31));
const texts = fc.oneof(
  { weight: 4, arbitrary: fc.array(run).map((runs) => runs.map(([piece, count]) => piece.repeat(count)).join('')) },
  fc.string({ unit: 'binary' }),
);

function forEveryCombination(assert) {
  const property = fc.property(texts, (text) => {
    for (const options of COMBINATIONS) assert(cleanText(text, options), options);
  });
  fc.assert(property, { seed: 19, numRuns: 300 });
}

test('cleaning twice gives what cleaning once gave', () => {
  forEveryCombination((once, options) => expect(cleanText(once, options)).toBe(once));
});

test('no character of remove is left', () => {
  forEveryCombination((once, { remove = '' }) => expect([...remove].filter((one) => once.includes(one))).toEqual([]));
});

describe('the work is linear', () => {
  afterEach(() => jest.restoreAllMocks());

  /** Counts the characters that are normalized, and a run of marks by its square, which is what sorting it costs. */
  function workFor(text, options) {
    const { normalize } = String.prototype;
    let work = 0;
    jest.spyOn(String.prototype, 'normalize').mockImplementation(function (form) {
      work += (this.match(/\p{M}+/gu) ?? []).reduce((sum, { length }) => sum + length ** 2, this.length);
      return normalize.call(this, form);
    });
    const cleaned = cleanText(text, options);
    jest.restoreAllMocks();
    expect(cleanText(cleaned, options)).toBe(cleaned);
    return work;
  }

  test.each([
    ['piled marks', (n) => `a${'\u0301'.repeat(n)}${'\u0323'.repeat(n)}`],
    ['marks that removal brings together', (n) => `a${'\u0301-\u200b\u0323-'.repeat(n)}`],
    ['inner spaces', (n) => `ä${' '.repeat(n)}b`],
    ['letters that compose one pair at a time', (n) => '\u1100'.repeat(n) + '\u1161'.repeat(n)],
    ['nested surrogate pairs', (n) => `${'\ud83d'.repeat(n)}-${'\ude00'.repeat(n)}`],
  ])('for %s', (_, textOf) => {
    const text = textOf(5000);
    const work = workFor(text, { normalize: true, remove: '-가😀', case: 'upper', trim: true });
    expect(work).toBeLessThan(40 * text.length);
  });
});
