// A scalar parses and formats by one locale. This file teaches any scalar, an application's own included, what to do
// when the locale is only a guess or is `canonical`. `LocaleMode` describes the modes.
import { shortestText } from '../../text/number/canonical.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import { unambiguousText } from '../../text/number/unambiguousText.js';
import { MAY_BE_GROUPED } from '../../text/number/wrongMark.js';
import { refuse, type Reading } from '../../text/reading.js';
import { CANONICAL } from '../../text/resolveLocale.js';
import {
  isForProgram,
  type Clock,
  type Scalar,
  type ScalarOptions,
  type ScalarOptionsWithMode,
} from '../model/scalar.js';
import { compareNumbers, Digits } from './numbers.js';
import { perOptions } from './perOptions.js';

/** Between them, these read a lone dot or comma in both ways, and a numeric date in both orders. */
export const MARKS_AND_ORDERS = ['en-US', 'de-DE'];
/** These count years from another start, so that `31/12/2568` is not taken for a Gregorian date. */
export const CALENDARS = ['th-TH', 'fa-IR'];
/** Matches an ISO date whose year may belong to one of those calendars, such as `2568-03-04` and `1403-01-02`. */
const OTHER_CALENDARS_YEAR = /^(?:2[4-6]|1[2-4])\d\d-/;

const MEMBERS = Object.keys({
  parse: 0,
  format: 0,
  example: 0,
  exampleFor: 0,
  compare: 0,
  localizedOptions: 0,
  parseCanonical: 0,
  formatCanonical: 0,
  parseOther: 0,
  dateBound: 0,
  timeBound: 0,
  formatBound: 0,
  formatInFull: 0,
  numeric: 0,
  weight: 0,
  toDecimal: 0,
} satisfies Record<keyof Scalar, 0>) as (keyof Scalar)[];

/** A copy of the scalar that also goes by the `localeMode` in its options. The scalar itself never sees that option. */
export function withLocaleModes(given: Scalar): Scalar {
  // The methods are bound, because an application's scalar may be an instance of a class with private fields.
  const members = MEMBERS.map((name) => [
    name,
    typeof given[name] === 'function' ? given[name].bind(given) : given[name],
  ]);
  const scalar = withNumberDefaults(Object.fromEntries(members) as Scalar);
  const { formatBound, formatCanonical, numeric } = scalar;
  const isDateOrTime = Boolean(scalar.dateBound ?? scalar.timeBound);

  /** The options for the guessed locale first, and then for the locales that would read a text in another way. */
  const probesFor = perOptions((options): ScalarOptions[] => {
    const locales = new Set([options.locale, ...MARKS_AND_ORDERS, ...(scalar.dateBound ? CALENDARS : [])]);
    // A year of two digits may be Buddhist, or may stand where another locale has the day.
    return Array.from(locales, (locale) => ({
      ...options,
      locale,
      ...('fourDigitYear' in options && { fourDigitYear: true }),
    }));
  });

  /** A text that two values share exactly when they are equal. */
  function keyOf(value: unknown, options: ScalarOptions): string {
    const text = formatCanonical?.(value) ?? scalar.format(value, options);
    return numeric ? shortestText(text) : text;
  }

  /** Gives the one value that these readings agree on, or else the refusal for the text's two meanings. */
  function agreeOn(
    readings: readonly Reading<unknown>[],
    options: ScalarOptions,
    spell: (value: unknown) => string,
  ): Reading<unknown> | undefined {
    const values = new Map(
      readings.flatMap((reading) => (reading.ok ? [[keyOf(reading.value, options), reading.value]] : [])),
    );
    const [first, second] = values.values();
    if (values.size < 2) return readings.find(({ ok }) => ok);
    const code = numeric ? 'ambiguousNumber' : scalar.dateBound ? 'ambiguousDate' : scalar.timeBound && 'ambiguousTime';
    if (!code || !formatCanonical) return refuse('unknownLocale', { locale: '' });
    return refuse(code, { first: spell(first), second: spell(second) });
  }

  /** Parses by one locale. If the locale itself finds the text ambiguous, this gives both of its meanings. */
  function meaningsIn(options: ScalarOptions, text: string, clock: Clock | undefined): Reading<unknown>[] {
    const reading = scalar.parse(text, options, clock);
    if (reading.ok || !reading.code.startsWith('ambiguous')) return [reading];
    const spellings = [reading.params.first, reading.params.second].filter((own) => typeof own === 'string');
    return [reading, ...spellings.map((own) => scalar.parse(own, options, clock))];
  }

  function parseGuessed(text: string, options: ScalarOptions, clock: Clock | undefined): Reading<unknown> {
    const canonical = numeric ? undefined : scalar.parseCanonical?.(text, options);
    // Canonical text has one meaning, unless it is a number such as the `1.500` of a weight.
    if (canonical?.ok && !MAY_BE_GROUPED.test(text)) {
      // A guess must not read more than the locale would if it were named.
      return isDateOrTime && OTHER_CALENDARS_YEAR.test(text) ? scalar.parse(text, options, clock) : canonical;
    }
    const readings = probesFor(options).flatMap((probe) => meaningsIn(probe, text, clock));
    if (canonical) readings.push(canonical);
    // In a cell for an `Int`, "1.500" still has two meanings, although the field could take only one of them.
    const fraction = readings.find((reading) => !reading.ok && reading.code === 'invalidInt');
    if (fraction) return fraction;
    return agreeOn(readings, options, (value) => formatGuessed(value, options)) ?? (readings[0] as Reading<unknown>);
  }

  /** Writes by the guessed locale only what a reader in any other locale would take for the same value. */
  function formatGuessed(value: unknown, options: ScalarOptions): string {
    const hasMonthName = options.dateStyle === 'LONG' || options.dateStyle === 'FULL';
    const text = scalar.format(value, 'dateStyle' in options && !hasMonthName ? inIso(options) : options);
    if (!numeric && !MAY_BE_GROUPED.test(text)) return text;
    const key = keyOf(value, options);
    const isOther = (reading: Reading<unknown>): boolean => reading.ok && keyOf(reading.value, options) !== key;
    if (!probesFor(options).some((probe) => meaningsIn(probe, text, undefined).some(isOther))) return text;
    if (numeric) return unambiguousText(key, options);
    // In the text of an application's scalar, we drop the mark if it groups digits, and otherwise add a decimal.
    const ungrouped = text.replace(MAY_BE_GROUPED, '$1$2');
    return isOther(scalar.parse(ungrouped, options)) ? text.replace(MAY_BE_GROUPED, '$&0') : ungrouped;
  }

  function parseCanonical(text: string, options: ScalarOptions): Reading<unknown> {
    return scalar.parseCanonical?.(text, options) ?? refuse('unknownLocale', { locale: CANONICAL });
  }

  function parseEither(text: string, options: ScalarOptions, clock: Clock | undefined): Reading<unknown> {
    const readings = [...meaningsIn(options, text, clock), parseCanonical(text, options)];
    const spell = (value: unknown): string =>
      numeric ? unambiguousText(keyOf(value, options), options) : keyOf(value, options);
    return agreeOn(readings, options, spell) ?? (readings[0] as Reading<unknown>);
  }

  return {
    ...scalar,
    parse(text, options: ScalarOptionsWithMode, clock) {
      const mode = options.localeMode;
      if (mode === undefined) return scalar.parse(text, options, clock);
      const parse = { assumed: scalar.parse, guessed: parseGuessed, canonical: parseCanonical, either: parseEither };
      return parse[mode](text, withoutMode(options), clock);
    },
    format(value, options: ScalarOptionsWithMode) {
      const mode = options.localeMode;
      if (mode === undefined) return scalar.format(value, options);
      if (mode === 'guessed') return formatGuessed(value, withoutMode(options));
      return isForProgram(mode) && formatCanonical
        ? formatCanonical(value)
        : scalar.format(value, withoutMode(options));
    },
    ...(formatBound && {
      formatBound(text, options: ScalarOptionsWithMode) {
        const mode = options.localeMode;
        if (mode === undefined || mode === 'assumed') return formatBound(text, withoutMode(options));
        if (isForProgram(mode)) return text;
        return numeric ? formatGuessed(text, withoutMode(options)) : formatBound(text, inIso(withoutMode(options)));
      },
    }),
  };
}

/** A scalar that has `toDecimal` is ordered by that number, and its bounds are written as numbers, unless it says otherwise. */
function withNumberDefaults(scalar: Scalar): Scalar {
  const { toDecimal } = scalar;
  if (!toDecimal) return scalar;
  const numberOf = (value: unknown): Digits => new Digits(String(toDecimal(value)));
  const { compare = (a, b) => compareNumbers(numberOf(a), numberOf(b)) } = scalar;
  const { formatBound = (digits, { locale }) => numberWriter({ locale })(digits) } = scalar;
  return { ...scalar, compare, formatBound };
}

const inIso = perOptions((options): ScalarOptions => ({ ...options, dateStyle: 'ISO' }));

const withoutMode = perOptions((options): ScalarOptions => {
  const own: { -readonly [Name in keyof ScalarOptionsWithMode]: ScalarOptionsWithMode[Name] } = { ...options };
  delete own.localeMode;
  return own;
});
