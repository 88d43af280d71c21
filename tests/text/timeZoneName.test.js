import { requireTimeZone, resolveTimeZone } from '../../src/text/resolveTimeZone.js';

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
