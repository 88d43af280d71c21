import { boundedCache } from '../../basics/boundedCache.js';
import { centsOf, PAIRS_KEPT } from './currencies.js';
import * as quirks from './localeQuirks.js';
import { ALWAYS_DECIMAL, COMMA, DOT, markOf, type Mark } from './marks.js';

/** An `open` mark has no role, or a disputed one: its place in the text must decide. */
export type Role = 'decimal' | 'group' | 'open';

/** How numbers, or amounts of one currency, are written in a locale. */
export interface Conventions {
  /** By `Mark`. */
  readonly roles: readonly Role[];
  readonly disputed: boolean;
  /** `undefined` outside money. */
  readonly cents: ReturnType<typeof centsOf> | undefined;
  /** The decimal mark that goes with ASCII digits. */
  readonly decimal: '.' | ',';
  /** The one that goes with the locale's own digits, which the writer prints. */
  readonly writtenDecimal: string;
  /** By char code, marks that other locales lack, as in Cape Verde's `12$50`. */
  readonly ownMarks: ReadonlyMap<number, Mark>;
  readonly lakh: boolean;
  readonly myriads: boolean;
  /** The fewest digits after the last multiple that can be taken by their place. */
  readonly shortestRest: number;
  readonly millionsApostrophe: boolean;
  readonly triangleMinus: boolean;
  readonly closingDash: boolean;
  readonly dashAfterCents: boolean;
  readonly dashForNoUnits: boolean;
}

interface Printed {
  readonly decimal: number;
  readonly group: number;
  readonly lakh: boolean;
}

/** What holds for all currencies of a locale. */
interface Habits {
  readonly has: ReturnType<typeof quirks.quirksOf>;
  readonly plain: Printed;
  /** The decimal mark, if the locale's own digits have another than ASCII ones. */
  readonly nativeDecimal: string | undefined;
}

const habits = boundedCache<Habits>(200);
const cache = boundedCache<Conventions>(PAIRS_KEPT);

export function conventionsOf(locale: string, currency: string | undefined): Conventions {
  return cache(`${locale} ${currency}`, () => create(locale, currency));
}

function habitsOf(locale: string): Habits {
  const plain = printed(locale, {});
  const { decimal } = printed(locale, { numberingSystem: undefined });
  const nativeDecimal = decimal === plain.decimal ? undefined : String.fromCharCode(decimal);
  return { has: quirks.quirksOf(locale), plain, nativeDecimal };
}

function create(locale: string, currency: string | undefined): Conventions {
  const { has, plain, nativeDecimal } = habits(locale, habitsOf);
  const money = currency !== undefined;
  const own = money ? printed(locale, { style: 'currency', currency }) : plain;
  const disputed =
    has(quirks.DISPUTED) ||
    (money && has(quirks.DISPUTED_IN_MONEY)) ||
    markOf(plain.decimal) === markOf(own.group) ||
    markOf(plain.group) === markOf(own.decimal);
  // People type amounts with the marks of plain numbers too, so both sets count.
  const roleOf = (mark: Mark): Role => {
    if (disputed) return 'open';
    if (markOf(plain.decimal) === mark || markOf(own.decimal) === mark) return 'decimal';
    return markOf(plain.group) === mark || markOf(own.group) === mark ? 'group' : 'open';
  };
  const decimal = (markOf(own.decimal) ?? markOf(plain.decimal)) === COMMA ? ',' : '.';
  const ownMarks = new Map<number, Mark>();
  if (markOf(own.decimal) === undefined) ownMarks.set(own.decimal, ALWAYS_DECIMAL);
  if (has(quirks.IDEOGRAPHIC_COMMA)) ownMarks.set(0x3001, COMMA).set(0xff64, COMMA);
  return {
    roles: [roleOf(DOT), roleOf(COMMA), 'group', 'group', 'decimal', 'group'],
    disputed,
    cents: money ? centsOf(currency) : undefined,
    decimal,
    writtenDecimal: nativeDecimal ?? String.fromCharCode(own.decimal),
    ownMarks,
    lakh: plain.lakh || has(quirks.LAKH) || (money && quirks.LAKH_CURRENCIES.includes(currency)),
    myriads: has(quirks.MYRIADS),
    shortestRest: has(quirks.TENS_AFTER_MULTIPLE) ? 2 : 3,
    millionsApostrophe: has(quirks.MILLIONS_APOSTROPHE),
    triangleMinus: has(quirks.TRIANGLE_MINUS),
    closingDash: money && has(quirks.CLOSING_DASH),
    dashAfterCents: has(quirks.DASH_AFTER_CENTS),
    dashForNoUnits: money && (roleOf(COMMA) !== 'group' || currency === 'CHF' || has(quirks.DASH_FOR_NO_UNITS)),
  };
}

function printed(locale: string, style: Intl.NumberFormatOptions): Printed {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', minimumFractionDigits: 1, ...style });
  const parts = format.formatToParts(123456789.5);
  const values = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  return {
    decimal: (values('decimal')[0] ?? '.').charCodeAt(0),
    group: (values('group')[0] ?? ' ').charCodeAt(0),
    lakh: values('integer').join() === '12,34,56,789',
  };
}
