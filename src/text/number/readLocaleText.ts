// Parses a number as people write it in a locale. These terms are used throughout this folder:
//
// - A mark is a character between digits, such as a dot, a comma, a space or an apostrophe. Its role in a locale is
//   decimal, group or undecided.
// - A run is a sequence of digits with no mark in it. `1,234.5` has three runs.
// - An affix is the text before the first digit (the prefix) or after the last (the suffix).
// - A unit is a symbol or word for the field's currency, or for percent.
// - A multiple is a word such as 万 or "lakh" that multiplies the digits before it.
// - Canonical text is `-?digits(.digits)?(e±digits)?`. It is plain if it has no exponent.
//
// We scan the digits, parse the two affixes, and then decide whether the last mark is decimal or grouping. If the text
// does not have that shape, `diagnose` finds the cause.
import { refuse, type Reading } from '../reading.js';
import { isAlsoMultiplier, MOST_UNITS, NO_AFFIX, type Affix, type AffixReader } from './affixes.js';
import { refuseAsAmbiguous } from './ambiguity.js';
import { joinDigits, LARGEST_EXPONENT } from './canonical.js';
import { diagnose, refuseSeparator } from './diagnose.js';
import type { NumberField } from './numberField.js';
import { addRun, canBeDecimal, isWhole, type DigitRuns } from './grouping.js';
import { APOSTROPHE, COMMA, DOT } from './marks.js';
import { scanMultiples } from './multiples.js';
import type { NumberCode } from './numberCode.js';
import { ASCII_ZERO, scanDigits, type ScannedNumber } from './scanDigits.js';
import { mayBeThousands, standsInForDecimal, standsInForGroup } from './wrongMark.js';

/** Parses text in the field's locale, and returns its value as plain canonical text. */
export function readLocaleText(text: string, field: NumberField, affixes: AffixReader): Reading<string, NumberCode> {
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
  // The multiples were valid, so we leave them out of the text in which we look for the cause.
  if (lastSuffix === undefined) return diagnose(text.slice(0, digits.end) + rest, field);
  // A leading mark, as in `.5 lakh`, is refused. The digits have been multiplied already, so it is too late to apply
  // it.
  if (prefix.mark !== undefined || prefix.form === 'looseDot') return refuseSeparator(field);
  return interpret(prefix, multiplied, lastSuffix, field);
}

/** Combines the digits and their affixes into one value, or refuses them if they have no meaning or two. */
function interpret(
  prefix: Affix,
  digits: ScannedNumber,
  suffix: Affix,
  field: NumberField,
): Reading<string, NumberCode> {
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
    if (runs.mark !== undefined || suffix.cents !== undefined) return refuseSeparator(field);
    const fraction = runs.tail;
    runs.tail = '';
    addRun(runs, prefix.mark, fraction, conventions);
  }
  if (suffix.mark !== undefined) {
    const closesCents = suffix.form === 'noCents' && conventions.dashAfterCents && hasCents(runs);
    if (!closesCents) addRun(runs, suffix.mark, suffix.cents ?? '', conventions);
  }

  const { head, tail, mark, markCount } = runs;
  // Before an exponent, as in `1.234E3`, a lone dot or comma is some program's decimal mark and never grouping.
  const isMantissa = exponent !== undefined && markCount === 1 && (mark === DOT || mark === COMMA);
  const isInteger = isWhole(runs) && !isMantissa;
  // A mark between a symbol and the digits, as in `USD,50`, is more likely punctuation than the wrong decimal mark.
  const isDecimal = canBeDecimal(runs, conventions)
    ? !(isInteger && standsInForGroup(digits, field))
    : standsInForDecimal(digits, conventions) && (head !== '' || prefix.units.length === 0);
  if (!isInteger && !isDecimal)
    return mayBeFeetAndInches(runs, field) ? refuse('invalidNumber') : refuseSeparator(field);
  // A final plus is accepted only as bank statements print it (`1.234,56+`). In `18+` and `$9.99+` it means "or more".
  if (suffix.signs === '+' && (field.currency === undefined || !hasCents(runs) || prefix.units.length > 0)) {
    return refuse('numberRange');
  }

  const shift = (exponent ?? 0) - (field.percent ? 2 : 0);
  const value = isDecimal ? joinDigits(negative, head, tail, shift) : joinDigits(negative, head + tail, '', shift);

  if (isDecimal && (isInteger || (!field.threeDecimals && mayBeThousands(head, tail, conventions)))) {
    return refuseAsAmbiguous(value, joinDigits(negative, head + tail, '', shift), field);
  }
  if (prefix.form === 'looseDot' && markCount === 0 && value !== '0') {
    return refuseAsAmbiguous(joinDigits(negative, '', tail, shift), value, field);
  }
  const dashMayBeNoSign =
    prefix.form === 'noUnits' ||
    suffix.form === 'looseDash' ||
    (conventions.closingDash && suffix.signs === '-' && !isDecimal);
  if (dashMayBeNoSign && value.startsWith('-')) return refuseAsAmbiguous(value, value.slice(1), field);
  return { ok: true, value };
}

/**
 * Whether the digits look like `5'11`, which advice on the decimal mark would turn into 5.11 feet. Where the decimal
 * mark is a comma that advice is right, because people there type an apostrophe in its place.
 */
function mayBeFeetAndInches({ head, mark, tail }: DigitRuns, { currency, conventions }: NumberField): boolean {
  const hasShape = mark === APOSTROPHE && head.length === 1 && tail.length <= 2;
  return hasShape && currency === undefined && conventions.decimal === '.';
}

function hasCents({ mark, tail }: DigitRuns): boolean {
  return mark !== undefined && tail.length === 2;
}

function unitsAgree(units: readonly string[], field: NumberField): boolean {
  return !field.percent && units.length <= MOST_UNITS && new Set(units).size === units.length;
}

/** Whether the signs make the number negative. Returns `undefined` if they do not amount to a single sign. */
function isNegative(prefix: Affix, suffix: Affix, field: NumberField): boolean | undefined {
  if (prefix.signs === '(') return field.currency !== undefined && suffix.signs === ')' ? true : undefined;
  // A dash after a bare decimal mark (`12,-`) either stands for no cents or is a typo, so it is never a minus.
  if (suffix.signs !== '' && (prefix.signs !== '' || suffix.mark !== undefined)) return undefined;
  const sign = prefix.signs || suffix.signs;
  if (sign === '' || sign === '+') return false;
  return sign === '-' ? true : undefined;
}
