import fc from 'fast-check';
import { formatDate, parseDate } from 'graphql-localized-input/text';
import { now, outcomeOf } from './dateOutcome.js';
import { locales } from './locales.js';

const STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'];

/** Locales whose styles in digits may be refused as ambiguous, and why. No other style of any locale may be. */
const DISPUTED = {
  'es-US': 'CLDR puts the day first, and the country the month',
  'es-PA': 'CLDR puts the month first, and other systems the day',
  'es-PR': 'CLDR puts the month first, and other systems the day',
  xh: 'CLDR puts the month first, and other systems the day',
  zu: 'CLDR puts the month first, and other systems the day',
  mt: "CLDR's own patterns disagree",
  so: "CLDR's own patterns disagree",
  sbp: "CLDR's own patterns disagree",
  'ks-Deva': "CLDR's own patterns disagree",
  'vai-Latn': "CLDR's own patterns disagree",
  om: 'CLDR releases disagree',
  or: 'CLDR releases disagree',
  ti: 'CLDR releases disagree',
  'sd-Deva': 'CLDR releases disagree',
};

const isInDigits = (locale, dateStyle) => dateStyle === 'short' || (dateStyle === 'medium' && /^es-P[AR]/.test(locale));

function daysBetween(first, last) {
  const [min, max] = [first, last].map((iso) => Date.parse(iso) / 86_400_000);
  return fc.integer({ min, max }).map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
}

/** Each locale gets other days, and the same ones on every run. */
function assertFor(locale, numRuns, arbitrary, check) {
  const seed = [...locale].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 7);
  fc.assert(fc.property(arbitrary, check), { seed, numRuns, unbiased: true });
}

function assertReadsBack(locale, numRuns, from = '1700-01-01') {
  assertFor(locale, numRuns, daysBetween(from, '2300-12-31'), (iso) => {
    const outcomes = STYLES.map((dateStyle) => formatDate(iso, { locale, dateStyle })).map((text) =>
      outcomeOf(locale, text, { fourDigitYear: true }),
    );
    expect(outcomes).toEqual(STYLES.map(() => iso));
  });
}

const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 20 }),
  fc
    .array(fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...'134 ./-年(\ud800', '2025', 'Mar')))
    .map((pieces) => pieces.join('')),
);

test('the list of locales covers the languages that Intl knows', () => {
  expect(locales.filter((locale) => !locale.includes('-')).length).toBeGreaterThan(200);
});

describe.each(locales)('%s', (locale) => {
  test('what we write reads back in every style', () => assertReadsBack(locale, 8));

  test('what Intl prints reads back in every style, unless the order is disputed', () => {
    const printers = ['short', 'medium', 'long', 'full'].map((dateStyle) => ({
      format: new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
      refusals: isInDigits(locale, dateStyle) && locale in DISPUTED ? ['ambiguousDate'] : [],
    }));
    // These years are within the window of two-digit years in every calendar.
    assertFor(locale, 18, daysBetween('1950-01-01', '2044-12-31'), (iso) => {
      // Thai prints these years with the digits 16 to 36, which may also be a Gregorian year near 2026.
      const isThaiDoubt = (text) => locale === 'th' && iso >= '1973' && iso < '1994' && /\/\d\d$/.test(text);
      const faults = printers
        .map(({ format, refusals }) => ({ text: format.format(new Date(iso)), allowed: [iso, ...refusals] }))
        .filter(
          ({ text, allowed }) => !(isThaiDoubt(text) ? ['shortYear'] : allowed).includes(outcomeOf(locale, text)),
        );
      expect(faults).toEqual([]);
    });
  });

  test('digits with the year last are read, or refused with two spellings that are read as both dates', () => {
    const { ok, value, code, params } = parseDate('03/04/2025', { locale, now });
    const dates = ok ? [value.toString()] : [params.first, params.second].map((text) => outcomeOf(locale, text));
    expect(['2025-03-04', '2025-04-03']).toEqual(expect.arrayContaining(dates));
    expect(new Set(dates).size).toBe(code === 'ambiguousDate' ? 2 : 1);
  });

  test('eight digits are read as the same digits with slashes are, and so are commas unless they are disputed', () => {
    // From 2013 on no year ends in a month's number, so the digits have one place for the year in every locale.
    assertFor(locale, 4, daysBetween('2013-01-01', '2059-12-31'), (iso) => {
      const [year, month, day] = iso.split('-');
      for (const fields of [
        [year, month, day],
        [day, month, year],
        [month, day, year],
      ]) {
        const outcome = outcomeOf(locale, fields.join('/'));
        if (outcome.startsWith('noSuch')) continue;
        expect(outcomeOf(locale, fields.join(''))).toBe(outcome);
        const disputed = locale.startsWith('en') ? ['ambiguousDate'] : [];
        expect([outcome, ...disputed]).toContain(outcomeOf(locale, fields.join(',')));
      }
    });
  });

  test('midnight after what we write is that day, and any other time is refused', () => {
    const cases = fc.tuple(
      daysBetween('1900-01-01', '2059-12-31'),
      fc.constantFrom(...STYLES),
      fc.constantFrom(' 0:00', ', 00:00:00', ' 00:00:00.000Z', ' 12:00 AM'),
      fc.constantFrom(' 10:00', ' 00:00:01', ' 00:00+01:00', ' 12:00', ' 12:00 PM'),
    );
    assertFor(locale, 4, cases, ([iso, dateStyle, midnight, time]) => {
      const text = formatDate(iso, { locale, dateStyle });
      expect([outcomeOf(locale, text + midnight), outcomeOf(locale, text + time)]).toEqual([iso, 'dateWithTime']);
    });
  });

  test('no text makes the reader throw', () => {
    assertFor(locale, 15, anyText, (text) => typeof parseDate(text, { locale, now }).ok === 'boolean');
  });
});

test.each([
  ['persian', '1872-01-01'],
  ['islamic', '1840-01-01'],
  ['islamic-umalqura', '1840-01-01'],
  ['indian', '1801-01-01'],
  ['coptic', '1801-01-01'],
])('any day that Intl prints in the %s calendar is read as that day', (calendar, from) => {
  const locale = `en-u-ca-${calendar}`;
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
  assertFor(locale, 400, daysBetween(from, '2070-12-31'), (iso) => {
    expect(outcomeOf(locale, format.format(new Date(iso)))).toBe(iso);
  });
});

// Galician has patterns in these calendars on which V8 aborts if it is asked for their parts.
describe.each(['en', 'ar', 'ja', 'gl'])('%s with a calendar in the tag', (language) => {
  test.each(Intl.supportedValuesOf('calendar'))('what we write in %s reads back', (calendar) => {
    // An earlier ISO year could be a Coptic, Ethiopic or Indian one, and is refused as ambiguous.
    assertReadsBack(`${language}-u-ca-${calendar}`, 8, '1800-01-01');
  });
});
