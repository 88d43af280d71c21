import { refuse, type Reading } from '../reading.js';
import { isAlsoMultiplier, MOST_UNITS, NO_AFFIX, type Affix, type AffixReader } from './affixes.js';
import { ambiguity } from './ambiguity.js';
import { joinDigits, LARGEST_EXPONENT } from './canonical.js';
import { diagnose, wrongSeparator } from './diagnose.js';
import type { Field } from './field.js';
import { addRun, canBeDecimal, isWhole, type Runs } from './grouping.js';
import { COMMA, DOT } from './marks.js';
import { scanMultiples } from './multiples.js';
import type { NumberCode } from './numberCode.js';
import { ASCII_ZERO, scanDigits, type Digits } from './scanDigits.js';
import { mayBeThousands, standsInForDecimal, standsInForGroup } from './wrongMark.js';

/** Reads text as people write it in the field's locale, to plain canonical text. */
export function readLocaleText(text: string, field: Field, affixes: AffixReader): Reading<string, NumberCode> {
  const digits = scanDigits(text, field.conventions);
  if (digits === undefined) return diagnose(text, field);
  const prefix = digits.start === 0 ? NO_AFFIX : affixes.prefix(text.slice(0, digits.start));
  if (prefix === undefined) return diagnose(text, field);
  const suffix = digits.end === text.length ? NO_AFFIX : affixes.suffix(text.slice(digits.end));
  if (suffix !== undefined) return interpret(prefix, digits, suffix, field);

  const multiplied = field.percent ? undefined : scanMultiples(text, digits, field.conventions);
  if (multiplied === undefined) return diagnose(text, field);
  const rest = text.slice(multiplied.end);
  const lastSuffix = affixes.suffix(rest);
  // The multiples are not at fault, so they are left out of the search for the cause.
  if (lastSuffix === undefined) return diagnose(text.slice(0, digits.end) + rest, field);
  // In `.5 lakh` the mark belongs to digits that have been multiplied already.
  if (prefix.mark !== undefined || prefix.form === 'looseDot') return wrongSeparator(field);
  return interpret(prefix, multiplied, lastSuffix, field);
}

function interpret(prefix: Affix, digits: Digits, suffix: Affix, field: Field): Reading<string, NumberCode> {
  const { runs, exponent } = digits;
  const { conventions } = field;
  if (digits.mixed || (suffix.cents !== undefined && digits.system !== ASCII_ZERO)) return refuse('numberDigits');
  if (exponent !== undefined) {
    const allowed = field.currency === undefined && Math.abs(exponent) <= LARGEST_EXPONENT;
    if (!allowed || suffix.mark !== undefined) return refuse('numberExponent');
  }
  const unitCount = prefix.units.length + suffix.units.length;
  if (unitCount > 1 && !unitsAgree([...prefix.units, ...suffix.units], field)) return refuse('invalidNumber');
  if (unitCount > 1 && suffix.units.some(isAlsoMultiplier)) return refuse('numberWord');
  const negative = isNegative(prefix, suffix, field);
  if (negative === undefined) return refuse('numberSign');

  if (prefix.mark !== undefined) {
    if (runs.mark !== undefined || suffix.cents !== undefined) return wrongSeparator(field);
    const fraction = runs.tail;
    runs.tail = '';
    addRun(runs, prefix.mark, fraction, conventions);
  }
  if (suffix.mark !== undefined) {
    const closesCents = suffix.form === 'noCents' && conventions.dashAfterCents && hasCents(runs);
    if (!closesCents) addRun(runs, suffix.mark, suffix.cents ?? '', conventions);
  }

  const { head, tail, mark, markCount } = runs;
  // Before an exponent a lone dot or comma is some program's decimal mark, and never grouping: `1.234E3`.
  const isMantissa = exponent !== undefined && markCount === 1 && (mark === DOT || mark === COMMA);
  const isInteger = isWhole(runs) && !isMantissa;
  // A mark between a symbol and the digits, as in `USD,50`, is more likely punctuation than the wrong decimal mark.
  const isDecimal = canBeDecimal(runs, conventions)
    ? !(isInteger && standsInForGroup(digits, field))
    : standsInForDecimal(digits, conventions) && (head !== '' || prefix.units.length === 0);
  if (!isInteger && !isDecimal) return wrongSeparator(field);
  // Bank statements print `1.234,56+`, but `18+` and `$9.99+` are bounds.
  if (suffix.signs === '+' && (field.currency === undefined || !hasCents(runs) || prefix.units.length > 0)) {
    return refuse('numberRange');
  }

  const shift = (exponent ?? 0) - (field.percent ? 2 : 0);
  const value = isDecimal ? joinDigits(negative, head, tail, shift) : joinDigits(negative, head + tail, '', shift);

  if (isDecimal && (isInteger || (!field.threeDecimals && mayBeThousands(head, tail, conventions)))) {
    return ambiguity(value, joinDigits(negative, head + tail, '', shift), field);
  }
  if (prefix.form === 'looseDot' && markCount === 0 && value !== '0') {
    return ambiguity(joinDigits(negative, '', tail, shift), value, field);
  }
  const dashMayBeNoSign =
    prefix.form === 'noUnits' ||
    suffix.form === 'looseDash' ||
    (conventions.closingDash && suffix.signs === '-' && !isDecimal);
  if (dashMayBeNoSign && value.startsWith('-')) return ambiguity(value, value.slice(1), field);
  return { ok: true, value };
}

function hasCents({ mark, tail }: Runs): boolean {
  return mark !== undefined && tail.length === 2;
}

function unitsAgree(units: readonly string[], field: Field): boolean {
  return !field.percent && units.length <= MOST_UNITS && new Set(units).size === units.length;
}

/** `undefined` if the signs do not add up to one. */
function isNegative(prefix: Affix, suffix: Affix, field: Field): boolean | undefined {
  if (prefix.signs === '(') return field.currency !== undefined && suffix.signs === ')' ? true : undefined;
  // A dash after a bare decimal mark stands for no cents, or is a slip.
  if (suffix.signs !== '' && (prefix.signs !== '' || suffix.mark !== undefined)) return undefined;
  const sign = prefix.signs || suffix.signs;
  if (sign === '' || sign === '+') return false;
  return sign === '-' ? true : undefined;
}
