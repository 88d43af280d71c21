import { boundedCache } from '../../basics/boundedCache.js';
import { localeDataOf } from '../localeData.js';
import { regionalLocaleOf } from '../regionalLocale.js';
import type { MarkRole, NumberConventions } from './conventionTypes.js';
import { centsOf, PAIRS_KEPT } from './currencies.js';
import * as quirks from './localeQuirks.js';
import { ALWAYS_DECIMAL, COMMA, DOT, markOf, type Mark } from './marks.js';

export type { NumberConventions };

/** The marks that `Intl` prints in one style, as char codes. */
interface PrintedMarks {
  readonly decimal: number;
  readonly group: number;
  readonly lakh: boolean;
}

/** The part of a locale's conventions that does not depend on the currency. */
interface LocaleMarks {
  readonly has: ReturnType<typeof quirks.quirksOf>;
  readonly plain: PrintedMarks;
  /** Whether the marks of plain numbers are disputed, and so those of every currency too. */
  readonly disputed: boolean;
  /** The decimal mark of the locale's own digits, if it differs from the one that goes with ASCII digits. */
  readonly nativeDecimal: string | undefined;
}

const localeMarks = boundedCache<LocaleMarks>(200);
const cache = boundedCache<NumberConventions>(PAIRS_KEPT);

/** Returns the conventions for amounts of a currency in a locale, or for other numbers if there is no currency. */
export function numberConventionsOf(locale: string, currency: string | undefined): NumberConventions {
  return cache(`${locale} ${currency}`, () => create(locale, currency));
}

function localeMarksOf(locale: string): LocaleMarks {
  const plain = printedMarks(locale, {});
  const { decimal } = printedMarks(locale, { numberingSystem: undefined });
  const nativeDecimal = decimal === plain.decimal ? undefined : String.fromCharCode(decimal);
  const has = quirks.quirksOf(locale);
  return { has, plain, nativeDecimal, disputed: has(quirks.DISPUTED) || regionDisagrees(locale, plain) };
}

/** Whether the locale is a language abroad whose region may use the other decimal mark, as in en-BR and pt-US. */
function regionDisagrees(locale: string, plain: PrintedMarks): boolean {
  const regional = regionalLocaleOf(locale);
  if (regional === undefined) return false;
  return printedMarks(regional, {}).decimal !== plain.decimal || quirks.quirksOf(regional)(quirks.DISPUTED);
}

function create(locale: string, currency: string | undefined): NumberConventions {
  const described = localeDataOf(locale)?.notation(currency)?.conventions;
  if (described) return { ...described, ownMarks: new Map(described.ownMarks) };
  const marks = localeMarks(locale, localeMarksOf);
  const { has, plain, nativeDecimal } = marks;
  const money = currency !== undefined;
  const styled = money ? printedMarks(locale, { style: 'currency', currency }) : plain;
  const disputed =
    marks.disputed ||
    (money && has(quirks.DISPUTED_IN_MONEY)) ||
    markOf(plain.decimal) === markOf(styled.group) ||
    markOf(plain.group) === markOf(styled.decimal);
  // People also type amounts with the marks of plain numbers, so a mark takes its role from either style.
  const roleOf = (mark: Mark): MarkRole => {
    if (disputed) return 'undecided';
    if (markOf(plain.decimal) === mark || markOf(styled.decimal) === mark) return 'decimal';
    return markOf(plain.group) === mark || markOf(styled.group) === mark ? 'group' : 'undecided';
  };
  const decimal = (markOf(styled.decimal) ?? markOf(plain.decimal)) === COMMA ? ',' : '.';
  const ownMarks = new Map<number, Mark>();
  if (markOf(styled.decimal) === undefined) ownMarks.set(styled.decimal, ALWAYS_DECIMAL);
  if (has(quirks.IDEOGRAPHIC_COMMA)) ownMarks.set(0x3001, COMMA).set(0xff64, COMMA);
  return {
    roles: [roleOf(DOT), roleOf(COMMA), 'group', 'group', 'decimal', 'group'],
    disputed,
    cents: money ? centsOf(currency) : undefined,
    decimal,
    writtenDecimal: nativeDecimal ?? String.fromCharCode(styled.decimal),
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

function printedMarks(locale: string, style: Intl.NumberFormatOptions): PrintedMarks {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', minimumFractionDigits: 1, ...style });
  const parts = format.formatToParts(123456789.5);
  const values = (type: string): string[] => parts.filter((part) => part.type === type).map((part) => part.value);
  return {
    decimal: (values('decimal')[0] ?? '.').charCodeAt(0),
    group: (values('group')[0] ?? ' ').charCodeAt(0),
    lakh: values('integer').join() === '12,34,56,789',
  };
}
