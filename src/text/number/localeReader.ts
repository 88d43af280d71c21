import { boundedCache } from '../boundedCache.js';
import { refuse, type Reading } from '../reading.js';
import { NO_AFFIX, readPrefix, readSuffix, type Affix } from './affixes.js';
import { ambiguity } from './ambiguity.js';
import { joinDigits, LARGEST_EXPONENT } from './canonical.js';
import { diagnose, wrongSeparator } from './diagnose.js';
import type { Field } from './field.js';
import { isGrouping } from './grouping.js';
import type { NumberCode } from './numberCode.js';
import { scanDigits, type Digits } from './scanDigits.js';

/** A field sees the same few signs and symbols again and again. */
const AFFIXES_KEPT = 32;

/** Reads text as people write it in the field's locale, to plain canonical text. */
export function localeReader(field: Field): (text: string) => Reading<string, NumberCode> {
  const prefixes = boundedCache<Affix | undefined>(AFFIXES_KEPT);
  const suffixes = boundedCache<Affix | undefined>(AFFIXES_KEPT);
  const toPrefix = (text: string): Affix | undefined => readPrefix(text, field);
  const toSuffix = (text: string): Affix | undefined => readSuffix(text, field);

  return (text) => {
    const digits = scanDigits(text, field.conventions.otherDecimal);
    if (digits === undefined) return diagnose(text, field);
    const prefix = digits.start === 0 ? NO_AFFIX : prefixes(text.slice(0, digits.start), toPrefix);
    const suffix = digits.end === text.length ? NO_AFFIX : suffixes(text.slice(digits.end), toSuffix);
    if (prefix === undefined || suffix === undefined) return diagnose(text, field);
    return interpret(prefix, digits, suffix, field);
  };
}

function interpret(prefix: Affix, digits: Digits, suffix: Affix, field: Field): Reading<string, NumberCode> {
  const { runs, marks, exponent } = digits;
  const { conventions } = field;
  if (digits.mixed) return refuse('numberDigits');
  if (exponent !== undefined) {
    const allowed = field.currency === undefined && Math.abs(exponent) <= LARGEST_EXPONENT;
    if (!allowed || suffix.mark !== undefined) return refuse('numberExponent');
  }
  if (!unitsAgree(prefix.units, suffix.units, field)) return refuse('invalidNumber');
  const negative = isNegative(prefix, suffix, marks.length > 0, field);
  if (negative === undefined) return refuse('numberSign');

  if (prefix.mark !== undefined) {
    runs.unshift('');
    marks.unshift(prefix.mark);
  }
  if (suffix.mark !== undefined) {
    runs.push('');
    marks.push(suffix.mark);
  }

  // Only the last mark can be the decimal one. A number with an exponent is never grouped.
  const count = marks.length;
  const last = count === 0 ? undefined : marks[count - 1];
  const mayGroup = exponent === undefined;
  const isInteger = count === 0 || (mayGroup && isGrouping(runs, marks, count, conventions));
  const isDecimal =
    last !== undefined &&
    conventions.roles[last] !== 'group' &&
    (count === 1 || (mayGroup && marks[count - 2] !== last && isGrouping(runs, marks, count - 1, conventions)));
  if (!isInteger && !isDecimal) return wrongSeparator(field);

  let whole = '';
  for (let index = 0; index < (isDecimal ? count : count + 1); index++) whole += runs[index];
  const fraction = isDecimal ? (runs[count] ?? '') : '';
  const shift = (exponent ?? 0) - (field.percent ? 2 : 0);
  const value = joinDigits(negative, whole, fraction, shift);

  if (isInteger && isDecimal) return ambiguity(value, joinDigits(negative, whole + fraction, '', shift), field);
  if (prefix.form === 'looseDot' && count === 0 && value !== '0') {
    return ambiguity(joinDigits(negative, '', whole, shift), value, field);
  }
  const dashMayBeNoSign = prefix.form === 'noUnits' || (conventions.closingDash && suffix.signs === '-' && !isDecimal);
  if (dashMayBeNoSign && value.startsWith('-')) return ambiguity(value, value.slice(1), field);
  return { ok: true, value };
}

/** One unit, or two different names of the currency, as in `$12 USD`. */
function unitsAgree(before: readonly string[], after: readonly string[], field: Field): boolean {
  const count = before.length + after.length;
  return count < 2 || (count === 2 && !field.percent && new Set([...before, ...after]).size === 2);
}

/** `undefined` if the signs do not add up to one. */
function isNegative(prefix: Affix, suffix: Affix, hasMarks: boolean, field: Field): boolean | undefined {
  const money = field.currency !== undefined;
  if (suffix.signs === '')
    return prefix.signs === '' || prefix.signs === '+' ? false : prefix.signs === '-' || undefined;
  if (prefix.signs === '(') return (money && suffix.signs === ')') || undefined;
  // A dash after a bare decimal mark stands for no cents, or is a slip.
  if (prefix.signs !== '' || suffix.mark !== undefined) return undefined;
  // Bank statements print `1.234,56+`, but `18+` is a bound.
  if (suffix.signs === '+') return money && hasMarks ? false : undefined;
  return suffix.signs === '-' || undefined;
}
