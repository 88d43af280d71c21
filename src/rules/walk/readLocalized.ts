import { Decimal } from 'decimal.js';
import { dateReader } from '../../text/date/dateReader.js';
import { readIsoDate } from '../../text/date/isoDate.js';
import { isSameEverywhere, plainText, SAFE_DIGITS, toDouble } from '../../text/number/canonical.js';
import { decimalOf } from '../../text/number/decimalOf.js';
import { numberReader } from '../../text/number/numberReader.js';
import { refuse, type Reading } from '../../text/reading.js';
import { Temporal } from '../../text/temporal.js';
import type { Carried } from './Carried.js';
import type { Field, Scope, Style } from '../model/plan.js';

export interface ReadingSettings {
  readonly textLength: number;
  /** The locale of an SDL default of an application's scalar. */
  readonly defaultLocale: string;
  /** Set in a subgraph, since a gateway reprints number literals through a double. */
  readonly lossyLiterals: boolean;
}

/** Whether this number is certainly the one that was written before JSON made a double of it. */
export function survivesJson(number: Decimal): boolean {
  return number.isInteger() ? number.abs().lte(Number.MAX_SAFE_INTEGER) : number.precision() <= SAFE_DIGITS;
}

function fromDigits(digits: string, field: Field): Reading<unknown> {
  return field.leaf?.kind === 'decimal' ? { ok: true, value: decimalOf(digits) } : toDouble(digits);
}

/** A number is never read by locale. */
function readExact(text: string, field: Field, lossy: boolean): Reading<unknown> {
  const digits = plainText(text);
  if (digits === undefined) return refuse(/\de[+-]?\d+$/i.test(text) ? 'numberExponent' : 'invalidNumber');
  const reading = fromDigits(digits, field);
  const doubtful = lossy && reading.ok && reading.value instanceof Decimal && !survivesJson(reading.value);
  return doubtful ? refuse('inexactJsonNumber') : reading;
}

/** The reader of a field's text in one style. */
function textReader(field: Field, style: Style, textLength: number): NonNullable<Field['reader']>['read'] {
  const { locale, unknownLocale, currency } = style;
  const { kind, scalar } = field.leaf ?? {};
  const { percent, fourDigitYear } = field.model.localized;
  const canonical = kind === 'decimal' && style.canonical;
  if (unknownLocale !== undefined) {
    return (text) => {
      if (canonical && !percent && isSameEverywhere(text)) return readExact(text, field, false);
      const date = kind === 'date' ? readIsoDate(text) : undefined;
      return date?.ok ? date : refuse('unknownLocale', { locale: unknownLocale });
    };
  }
  if (scalar) return (text) => scalar.parse(text, { locale });
  if (kind === 'date') return dateReader({ locale, fourDigitYear, textLength });
  const read = numberReader({ locale, currency, percent, canonical, textLength });
  return (text) => {
    const digits = read(text);
    return digits.ok ? fromDigits(digits.value, field) : digits;
  };
}

function readText(text: string, field: Field, style: Style, scope: Scope, textLength: number): Reading<unknown> {
  let { reader } = field;
  if (
    !reader ||
    reader.style.locale !== style.locale ||
    reader.style.unknownLocale !== style.unknownLocale ||
    reader.style.canonical !== style.canonical ||
    reader.style.currency !== style.currency
  ) {
    reader = field.reader = { style, read: textReader(field, style, textLength) };
  }
  return reader.read(text, scope.today);
}

/** Reads what was sent for one of the localized scalars. It is neither null nor blank. */
export function readLocalized(
  sent: unknown,
  origin: Carried['origin'],
  field: Field,
  style: Style,
  scope: Scope,
  { textLength, defaultLocale, lossyLiterals }: ReadingSettings,
): Reading<unknown> {
  const { kind, scalar } = field.leaf ?? {};
  if (typeof sent === 'string') {
    if (sent.length > textLength) return refuse('tooLong', { textLength });
    if (origin === 'client') return readText(sent, field, style, scope, textLength);
  }
  if (kind === 'custom') {
    const isDefault = scalar && origin === 'default' && typeof sent === 'string';
    return isDefault ? scalar.parse(sent, { locale: defaultLocale }) : refuse('invalidString');
  }
  if (kind === 'date') {
    if (origin === 'default' && typeof sent === 'string') return readIsoDate(sent);
    return sent instanceof Temporal.PlainDate ? readIsoDate(sent.toString()) : refuse('invalidDate');
  }
  if (typeof sent === 'number') {
    // Adding 0 turns -0 into 0.
    if (kind === 'number' && Number.isFinite(sent)) return { ok: true, value: sent + 0 };
    return readExact(String(sent), field, origin !== 'default');
  }
  if (typeof sent === 'string') return readExact(sent, field, lossyLiterals && origin === 'literal');
  // A wrapper around the resolver, or a page's own code, may pass values that are exact already.
  const exact = typeof sent === 'bigint' || sent instanceof Decimal;
  return exact ? readExact(sent.toString(), field, false) : refuse('invalidNumber');
}
