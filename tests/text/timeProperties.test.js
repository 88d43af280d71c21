import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { Temporal } from '../../src/text/temporal.js';
import { formatDateTime, formatTime } from '../../src/text/time/formatTime.js';
import { instantsAt } from '../../src/text/time/zone/offsets.js';
import { outcomeOf as dateOutcome } from './dateOutcome.js';
import { locales } from './locales.js';
import { dateTimeOutcome, timeOutcome } from './timeOutcome.js';

const STYLES = ['NUMERIC', 'MEDIUM', 'LONG', 'FULL', 'ISO'];
const INTL_STYLES = ['short', 'medium', 'long', 'full'];
const CLOCKS = ['h12', 'h23'];
const ZONES =
  `America/New_York America/St_Johns America/Sao_Paulo Europe/London Europe/Berlin Europe/Dublin Africa/Casablanca
  Africa/Monrovia Asia/Tehran Asia/Kolkata Asia/Kathmandu Asia/Tokyo Australia/Lord_Howe Pacific/Apia UTC`.split(/\s+/);

/** Locales where a time that Intl prints may be refused, with the code and the reason. No other may be. */
const REFUSED_TIMES = {
  am: ['hoursFromDawn', 'its words for the time of day come with hours from dawn'],
  ti: ['hoursFromDawn', 'the same'],
  sw: ['hoursFromDawn', 'the same'],
  ja: ['ambiguousTime', '午前12時 and 午後12時 are disputed'],
  ar: ['ambiguousTime', '12 in the evening is noon or midnight'],
  fil: ['ambiguousTime', "CLDR's night begins at 16:00, so 4 is in it twice"],
  yo: ['incompleteTime', 'CLDR prints minutes with one digit'],
  oc: ['invalidTime', 'CLDR mixes separators: 2h30:15'],
  blo: ['invalidTime', 'AM and PM begin with a digit'],
  tok: ['invalidTime', 'CLDR puts # before the hour'],
};

/** The same for a date with a time, where the date and the time are each read alone. */
const REFUSED_DATE_TIMES = {
  'zh-Hans-HK': 'CLDR puts no space between the offset and the hour',
  'zh-SG': 'the same',
  te: "CLDR joins a case ending to the zone's name",
  dz: 'the longer styles have a word before the minutes and a colon after them',
  'shn-TH': 'CLDR joins the date and the time with a word of its own for this region and calendar',
};

/** Each locale gets other values, and the same ones on every run. */
function sampleFor(locale, numRuns, arbitrary) {
  const seed = [...locale].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, 7);
  return fc.sample(arbitrary, { seed, numRuns, unbiased: true });
}

const secondsIn = (first, last) => fc.integer({ min: Date.parse(first) / 1000, max: Date.parse(last) / 1000 });
const instantAt = (seconds) => Temporal.Instant.fromEpochMilliseconds(seconds * 1000);

const anyInstant = fc
  .tuple(
    fc.oneof(secondsIn('1850', '2100'), secondsIn('0001', '9999'), fc.integer({ min: -8e12, max: 8e12 })),
    fc.constantFrom('minute', 'second', 'millisecond', 'nanosecond'),
    fc.nat(999_999_999),
  )
  .map(([seconds, smallestUnit, nanoseconds]) => instantAt(seconds).add({ nanoseconds }).round({ smallestUnit }));

function expectReadsBack(instant, options) {
  const text = formatDateTime(instant, options);
  expect([text, dateTimeOutcome(text, { ...options, fourDigitYear: true })]).toEqual([text, String(instant)]);
}

/** In a 12-hour locale, the 24-hour clock's 9:30 or 10시 cannot be told from the other clock's. */
function isExcused(code, locale, { hourCycle }, hour) {
  const isBareHour = hourCycle === 'h23' && hour <= 12 && code === 'ambiguousTime';
  return isBareHour || code === REFUSED_TIMES[locale.split('-')[0]]?.[0];
}

function faultInIntlTime(locale, options, seconds) {
  const text = new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(seconds * 1000);
  const time = instantAt(seconds).toZonedDateTimeISO('UTC').toPlainTime();
  const outcome = timeOutcome(text, { locale });
  return outcome === String(time) || isExcused(outcome, locale, options, time.hour) ? undefined : `${text}: ${outcome}`;
}

function faultInIntlDateTime(locale, options, instant) {
  const { timeZone, dateStyle } = options;
  const print = (style) => new Intl.DateTimeFormat(locale, style).format(instant.epochMilliseconds);
  const text = print(options);
  const outcome = dateTimeOutcome(text, { locale, timeZone });
  if (outcome.endsWith('Z')) return outcome === String(instant) ? undefined : `${text}: ${outcome}`;
  if (locale in REFUSED_DATE_TIMES || isExcused(outcome, locale, options, instant.toZonedDateTimeISO(timeZone).hour)) {
    return undefined;
  }
  // The date tests name the dates that are refused. Given a clock, V8 may also make up a pattern for the date.
  const date = print({ timeZone, dateStyle });
  return text.includes(date) && /^\d/.test(dateOutcome(locale, date)) ? `${text}: ${outcome}` : undefined;
}

describe.each(locales)('%s', (locale) => {
  test('what we write reads back', () => {
    const zone = fc.constantFrom(...ZONES, undefined);
    for (const [instant, timeZone, dateStyle] of sampleFor(
      locale,
      3,
      fc.tuple(anyInstant, zone, fc.constantFrom(...STYLES)),
    )) {
      expectReadsBack(instant, { locale, timeZone, dateStyle });
      const time = instant.toZonedDateTimeISO('UTC').toPlainTime();
      expect(timeOutcome(formatTime(time, { locale }), { locale })).toBe(String(time));
    }
  });

  test('a time that Intl prints reads back, or is a named exception', () => {
    const styles = CLOCKS.flatMap((hourCycle) => ['short', 'medium'].map((timeStyle) => ({ timeStyle, hourCycle })));
    styles.push({ hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod: 'long' });
    const minutes = sampleFor(locale, styles.length, fc.nat(1439));
    expect(styles.flatMap((style, at) => faultInIntlTime(locale, style, minutes[at] * 60) ?? [])).toEqual([]);
  });

  test('so does a date with a time', () => {
    // The middle of a month, in which these zones' clocks have stood still.
    const day = fc.constantFrom('2024-01-17', '2025-07-16', '2026-12-15').map((iso) => Date.parse(iso) / 1000);
    const [zone, style] = [ZONES, INTL_STYLES].map((choices) => fc.constantFrom(...choices));
    const samples = sampleFor(locale, CLOCKS.length, fc.tuple(day, fc.nat(1439), zone, style, style));
    const faults = samples.flatMap(([start, minutes, timeZone, dateStyle, timeStyle], at) => {
      const instant = instantAt(instantsAt(timeZone, start + minutes * 60)[0]);
      return faultInIntlDateTime(locale, { timeZone, dateStyle, timeStyle, hourCycle: CLOCKS[at] }, instant) ?? [];
    });
    expect(faults).toEqual([]);
  });
});

describe.each(ZONES.filter((zone) => zone !== 'UTC'))('around the clock changes of %s', (timeZone) => {
  const changes = sampleFor(timeZone, 5, secondsIn('1890', '2060')).map((seconds) => {
    const time = instantAt(seconds).toZonedDateTimeISO(timeZone);
    return time.getTimeZoneTransition('previous') ?? time.getTimeZoneTransition('next');
  });
  const STEPS = [-3601, -3600, -1800, -1, 0, 1, 1799, 3599, 3600];

  test('what we write reads back', () => {
    for (const change of changes) {
      for (const seconds of STEPS) expectReadsBack(change.toInstant().add({ seconds }), { locale: 'en-US', timeZone });
    }
  });

  test('a wall-clock time is read as Temporal reads it, and refused where Temporal has a choice', () => {
    for (const wall of changes.flatMap((change) => STEPS.map((seconds) => change.toPlainDateTime().add({ seconds })))) {
      const [earlier, later] = ['earlier', 'later'].map((disambiguation) =>
        wall.toZonedDateTime(timeZone, { disambiguation }),
      );
      const refusal = earlier.toPlainDateTime().equals(wall) ? 'repeatedTime' : 'skippedTime';
      const outcome = earlier.equals(later) ? String(earlier.toInstant()) : refusal;
      expect([wall, dateTimeOutcome(String(wall), { locale: 'de', timeZone })]).toEqual([wall, outcome]);
    }
  });
});

describe('in a process of its own', () => {
  const run = (program, env) => {
    const contents = `
      import { readFileSync } from 'node:fs';
      import { formatDateTime, formatTime } from './src/text/time/formatTime.ts';
      import { parseDateTime, parseTime } from './src/text/time/parseTime.ts';
      ${program}`;
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      platform: 'node',
      write: false,
    }).outputFiles;
    return JSON.parse(execFileSync(process.execPath, ['-'], { input: text, env, encoding: 'utf8' }));
  };

  test('results do not depend on the time zone or the language of the host', () => {
    const program = `
      const cases = (name) => readFileSync('tests/text/cases/' + name, 'utf8').trim().split('\\n').map((line) => JSON.parse(line));
      const both = (parse, format) => (each) => {
        const reading = parse(each.input, each);
        return [reading, reading.ok && format(reading.value, each)];
      };
      console.log(JSON.stringify([
        ...cases('times.jsonl').map(both(parseTime, formatTime)),
        ...cases('datetimes.jsonl').map(both(parseDateTime, formatDateTime)),
        parseDateTime('2025-03-04T14:30', { locale: 'en' }).code,
        formatDateTime(new Date(0), { locale: 'en' }),
      ]));`;
    const under = (TZ, LANG) => run(program, { TZ, LANG, LC_ALL: LANG });
    const plain = under('UTC', 'C');
    expect(plain.slice(-2)).toEqual(['missingTimeZone', '1970-01-01T00:00:00Z']);
    expect(under('Pacific/Apia', 'tr_TR.UTF-8')).toEqual(plain);
  });

  test('no clock, calendar or digits in a tag abort the process', () => {
    // Galician has a pattern on which V8 aborts. The fuzzer tries the other languages.
    const failures = run(`
      const extensions = [
        ...['h11', 'h12', 'h23', 'h24'].map((clock) => 'hc-' + clock),
        ...Intl.supportedValuesOf('calendar').map((calendar) => 'ca-' + calendar + '-hc-h24'),
        ...Intl.supportedValuesOf('numberingSystem').map((digits) => 'nu-' + digits),
      ];
      const failures = extensions.map((extension) => 'gl-u-' + extension).filter((locale) => {
        const options = { locale, timeZone: 'Europe/Madrid', dateStyle: 'FULL' };
        parseDateTime('1/2/2025 14:30 CET', options);
        const instant = parseDateTime(formatDateTime('2025-10-26T00:30:15.5Z', options), options).value?.toInstant();
        const time = parseTime(formatTime('00:30:15.5', options), options).value;
        return [instant, time].join(' ') !== '2025-10-26T00:30:15.5Z 00:30:15.5';
      });
      console.log(JSON.stringify(failures));`);
    expect(failures).toEqual([]);
  });
});
