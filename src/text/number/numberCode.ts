/**
 * The causes for which a text is refused as a number. docs/reference/numbers.md gives the parameters of each.
 *
 * @example
 * const reading = parseNumber(text, { locale });
 * const code: NumberCode | undefined = reading.ok ? undefined : reading.code;
 */
export type NumberCode =
  | 'required'
  | 'tooLong'
  | 'unknownLocale'
  | 'invalidNumber'
  | 'ambiguousNumber'
  | 'numberSeparator'
  | 'numberSign'
  | 'numberRange'
  | 'numberFraction'
  | 'numberTime'
  | 'numberWord'
  | 'numberExponent'
  | 'numberDigits'
  | 'numberHiddenCharacter'
  | 'notFiniteNumber'
  | 'hexadecimalNumber'
  | 'inexactNumber'
  | 'wrongCurrency'
  | 'unexpectedCurrency'
  | 'unexpectedPercent';
