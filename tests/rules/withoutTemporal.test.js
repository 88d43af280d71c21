// A browser has no Temporal, so the rules work out days by themselves. These pin them to Temporal's results.
import fc from 'fast-check';
import { Temporal } from 'graphql-localized-input';
import { today } from '../../src/rules/scalars/clock.js';
import { dayBound } from '../../src/rules/scalars/dateBound.js';
import { FORMATS } from '../../src/rules/table/formats.js';
import { isoText } from '../../src/text/date/day.js';
import { knownTimeZone } from '../../src/text/knownTimeZone.js';

const instants = fc.date({ min: new Date('1980-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
const dateIn = (now, zone) => Temporal.Instant.fromEpochMilliseconds(+now).toZonedDateTimeISO(zone).toPlainDate();

test('a period is added to today', () => {
  const counts = fc.tuple(fc.nat(9999), fc.nat(30), fc.nat(9), fc.nat(999_999));
  const check = (now, day, sign, [years, months, weeks, days]) => {
    const date = dateIn(now, 'UTC').with({ day });
    const period = `${sign}P${years}Y${months}M${weeks}W${days}D`;
    expect(isoText(dayBound(`today${period}`)(() => date))).toBe(date.add(period).toString());
  };
  const lateDays = fc.integer({ min: 27, max: 31 });
  fc.assert(fc.property(instants, lateDays, fc.constantFrom('+', '-'), counts, check), { seed: 1, numRuns: 500 });
});

test('today is the date in a zone', () => {
  const zones = fc.constantFrom('UTC', 'Pacific/Kiritimati', 'America/Santiago', 'asia/kolkata', '+0530', '-11');
  const check = (now, zone) => expect(String(Temporal.PlainDate.from(today(now, zone)))).toBe(`${dateIn(now, zone)}`);
  fc.assert(fc.property(instants, zones, check), { seed: 1, numRuns: 200 });
});

test('week 53 and day 366 exist in the years that have them', () => {
  for (let year = 2080; year <= 2120; year++) {
    const { weekOfYear, inLeapYear } = new Temporal.PlainDate(year, 12, 28);
    expect([`${year}-W53`, `${year}-366`].map(FORMATS.date)).toEqual([weekOfYear === 53, inLeapYear]);
  }
});

test("of the names of three letters that Intl knows, IANA's are zones", () => {
  const names = 'ACT BST CET CST EET EST GMT HST IST JST MET MST PRC PST ROC ROK UCT UTC WET'.split(' ');
  expect(names.filter(knownTimeZone).join(' ')).toBe('CET EET EST GMT HST MET MST PRC ROC ROK UCT UTC WET');
});
