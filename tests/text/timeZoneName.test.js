import { requireTimeZone, resolveTimeZone } from '../../src/text/resolveTimeZone.js';
import { ABBREVIATIONS } from '../../src/text/time/zone/abbreviations.js';

test('every zone that Intl lists is found in any case', () => {
  const zones = Intl.supportedValuesOf('timeZone');
  expect(zones.map((zone) => resolveTimeZone(zone.toUpperCase()))).toEqual(zones);
});

test.each([
  [' europe/kyiv ', 'Europe/Kyiv'],
  ['Asia/Calcutta', 'Asia/Calcutta'],
  ['us/eastern', 'US/Eastern'],
  ['etc/gmt+5', 'Etc/GMT+5'],
  ['utc', 'UTC'],
  ['+0530', '+05:30'],
])('%j is the zone %s', (name, zone) => {
  expect(resolveTimeZone(name)).toBe(zone);
});

test.each([
  '',
  'Mars/Olympus',
  'IST',
  'PST',
  'Etc/Unknown',
  'SystemV/EST5',
  '+25:00',
  '2020-01-01T00:00Z',
  'Asia/\u212aolkata',
  '__proto__',
  `${' '.repeat(100)}UTC`,
])('%j is no zone', (name) => {
  expect(resolveTimeZone(name)).toBeUndefined();
  expect(() => requireTimeZone(name)).toThrow(/Unknown time zone/);
});

test('each listed abbreviation belongs to a name that Intl gives to some zone', () => {
  const names = Intl.supportedValuesOf('timeZone').flatMap((timeZone) =>
    [0, 6].map((month) => new Date(Date.UTC(2025, month)).toLocaleString('en', { timeZone, timeZoneName: 'long' })),
  );
  const isUsed = (key) => names.some((name) => new RegExp(`M ${key}( Standard| Summer)? Time$`).test(name));
  const unused = Object.keys(ABBREVIATIONS).filter((key) => !isUsed(key));
  // One of each pair is from another release of CLDR.
  expect(unused).toEqual([expect.stringMatching(/Türkiye|Turkey/), expect.stringMatching(/Taipei|Taiwan/)]);
});
