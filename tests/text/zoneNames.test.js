// Zones with the same seasons share the names of those seasons, and listed zones are not resolved. These pin both to Intl.
import { parseDateTime } from 'graphql-localized-input/time';
import { knownTimeZone } from '../../src/text/knownTimeZone.js';
import { Temporal } from '../../src/text/temporal.js';

const ZONES = Intl.supportedValuesOf('timeZone');
const SUMMER = Date.UTC(2035, 6, 15);

function nameOf(locale, timeZone, timeZoneName) {
  const parts = new Intl.DateTimeFormat(locale, { hour: 'numeric', timeZone, timeZoneName }).formatToParts(SUMMER);
  return parts.find(({ type }) => type === 'timeZoneName').value;
}

test('every zone reads the names that Intl prints for it', () => {
  const locale = 'de-DE';
  const refused = ZONES.flatMap((timeZone) =>
    ['short', 'long']
      .map((style) => `15.07.2035 13:30 ${nameOf(locale, timeZone, style)}`)
      .filter((text) => !parseDateTime(text, { locale, timeZone }).ok)
      .map((text) => `${timeZone} ${text}`),
  );
  expect(refused).toEqual([]);
});

test.each([
  ['de-DE', 'Africa/Johannesburg', 'Mitteleuropäische Sommerzeit'],
  ['fr-FR', 'Europe/Paris', 'Mitteleuropäische Sommerzeit'],
])('in %s, %s does not read "%s", even after Berlin has in German', (locale, timeZone, name) => {
  const text = `2035-07-15 13:30 ${name}`;
  expect(parseDateTime(text, { locale: 'de-DE', timeZone: 'Europe/Berlin' }).ok).toBe(true);
  expect(parseDateTime(text, { locale, timeZone }).code).toBe('invalidTime');
});

test('a listed zone is known, and is spelled as Temporal spells it', () => {
  const resolved = ZONES.map((name) => new Temporal.ZonedDateTime(0n, knownTimeZone(name)).timeZoneId);
  expect(resolved).toEqual(ZONES);
});
