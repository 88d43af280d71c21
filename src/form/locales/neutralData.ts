// What a form reads and writes by if it has neither the server's conventions nor data of its own.
import type { DescribedDates } from '../../text/date/conventionTypes.js';
import { centsOf, currencyDigits } from '../../text/number/currencies.js';
import type { DescribedNotation } from '../../text/number/conventionTypes.js';

/** These have no patterns, so every date is written as ISO. */
export const ISO_DATES: DescribedDates = {
  habits: { shortParts: [] },
  calendars: ['gregory'],
  digits: [],
  longParts: [],
  longMonths: [],
  words: [],
  clockWords: { amBefore: [], amAfter: [], small: [] },
};

/** Treats both marks as disputed, so it reads `1,5` and `1.234,5` but not `1.500`, and writes `1500` and `1.2340`. */
export function neutralNotation(percent: boolean | undefined): DescribedNotation {
  const suffix = percent ? '%' : '';
  return {
    conventions: {
      roles: ['undecided', 'undecided', 'group', 'group', 'decimal', 'group'],
      disputed: true,
      cents: undefined,
      decimal: '.',
      writtenDecimal: '.',
      ownMarks: [],
      lakh: false,
      myriads: false,
      shortestRest: 3,
      millionsApostrophe: false,
      triangleMinus: false,
      closingDash: false,
      dashAfterCents: false,
      dashForNoUnits: false,
    },
    layout: {
      positive: ['', suffix],
      negative: ['-', suffix],
      decimal: '.',
      group: '',
      lastGroup: 3,
      otherGroups: 3,
      groupFrom: Infinity,
      digits: undefined,
      fractionDigits: 0,
    },
    units: { keys: ['%'], dotted: [], trailing: false },
  };
}

/** Adapts a notation for money in general to a currency whose symbols are not known. Its code is its only unit. */
export function forCurrency({ conventions, layout }: DescribedNotation, currency: string): DescribedNotation {
  const withCode = (affixes: readonly string[]): [string, string] =>
    affixes.map((affix) => affix.replace(/XXX|¤/, currency)) as [string, string];
  return {
    conventions: { ...conventions, cents: centsOf(currency) },
    layout: {
      ...layout,
      positive: withCode(layout.positive),
      negative: withCode(layout.negative),
      fractionDigits: currencyDigits(currency),
    },
    units: { keys: [currency.toLowerCase()], dotted: [], trailing: false },
  };
}
