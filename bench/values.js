import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { NumberParser } from '@internationalized/number';
import Globalize from 'globalize';
import { DateTime } from 'luxon';
import { parseDate, parseDecimal, parseNumber } from '../dist/node/text/index.js';
import { parseDateTime, parseTime } from '../dist/node/time/index.js';
import { cycle, numbers, printTable, race, time, times } from './measure.js';

const require = createRequire(import.meta.url);
const BATCH = 1000;
const options = { locale: 'de-DE' };

function globalize() {
  const supplemental = ['likelySubtags', 'numberingSystems', 'timeData', 'weekData'];
  Globalize.load(
    ...supplemental.map((name) => require(`cldr-core/supplemental/${name}.json`)),
    require('cldr-numbers-full/main/de/numbers.json'),
    require('cldr-dates-full/main/de/ca-gregorian.json'),
    require('cldr-dates-full/main/de/timeZoneNames.json'),
  );
  return Globalize('de');
}

function luxon(format, zone = 'utc') {
  const parser = DateTime.buildFormatParser(format, options);
  const settings = { ...options, zone };
  return (text) => DateTime.fromFormatParser(text, parser, settings).isValid;
}

/** Each reader gives something truthy for a text that it has read. */
async function compare(label, texts, readers) {
  const contenders = Object.entries(readers).map(([name, read]) => {
    const next = cycle(texts);
    const batch = () => {
      for (let count = 0; count < BATCH; count++) assert(read(next()));
    };
    return [name, batch];
  });
  const { ours, ...others } = await race(Object.fromEntries(contenders), 21);
  const rivals = Object.entries(others).map(([name, batch]) => `${name} ${time(batch / BATCH)}`);
  return [label, time(ours / BATCH), rivals.join(', '), times(Math.min(...Object.values(others)) / ours)];
}

export async function benchValues() {
  const german = globalize();
  const next = numbers();
  // Text from a request is flat in memory, as JSON.parse makes it.
  const sample = (make) => JSON.parse(JSON.stringify(Array.from({ length: 100_000 }, make)));
  const money = new Intl.NumberFormat('de-DE', { minimumFractionDigits: 2 });
  const amounts = sample(() => money.format((1 + next(9_999_999)) / 100));
  const dates = (dateStyle, days) => {
    const format = new Intl.DateTimeFormat('de-DE', { dateStyle, timeZone: 'UTC' });
    return sample(() => format.format(Date.UTC(2027, 0, 1 + next(days))));
  };
  const parser = new NumberParser('de-DE');
  const numberRivals = { Globalize: german.numberParser(), '@internationalized/number': (text) => parser.parse(text) };
  const dateReaders = (date, format) => ({
    ours: (text) => parseDate(text, options).ok,
    Globalize: german.dateParser({ date }),
    luxon: luxon(format),
  });
  const inBerlin = { ...options, timeZone: 'Europe/Berlin' };
  // From 06:00 on, since we refuse the times that clock changes skip or repeat.
  const clockTimes = (styles) => {
    const format = new Intl.DateTimeFormat('de-DE', { ...styles, timeZone: 'UTC' });
    return sample(() => format.format(Date.UTC(2027, 0, 1 + next(3650), 6 + next(18), next(60), next(60))));
  };
  const timeReaders = (parse, format, zone) => ({
    ours: (text) => parse(text, inBerlin).ok,
    'luxon `fromFormat`': (text) => DateTime.fromFormat(text, format, { ...options, zone }).isValid,
    'luxon with a built parser': luxon(format, zone),
  });
  printTable(
    'One value in de-DE',
    ['Value', 'Ours', 'Others', 'Against the fastest'],
    [
      await compare('`parseNumber`', amounts, { ours: (text) => parseNumber(text, options).ok, ...numberRivals }),
      await compare('`parseDecimal`', amounts, { ours: (text) => parseDecimal(text, options).ok, ...numberRivals }),
      await compare('`parseDate`, numeric', dates('medium', 3650), dateReaders('medium', 'd.M.yyyy')),
      await compare('`parseDate`, month name', dates('long', 3650), dateReaders('long', 'd. MMMM yyyy')),
      await compare('`parseDate`, days not seen before', dates('medium', 2_000_000), dateReaders('medium', 'd.M.yyyy')),
      await compare('`parseTime`', clockTimes({ timeStyle: 'short' }), timeReaders(parseTime, 'HH:mm', 'utc')),
      await compare(
        '`parseTime`, with seconds',
        clockTimes({ timeStyle: 'medium' }),
        timeReaders(parseTime, 'HH:mm:ss', 'utc'),
      ),
      await compare(
        '`parseDateTime`',
        clockTimes({ dateStyle: 'medium', timeStyle: 'short' }),
        timeReaders(parseDateTime, 'dd.MM.yyyy, HH:mm', inBerlin.timeZone),
      ),
    ],
  );
}
