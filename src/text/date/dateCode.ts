/**
 * The causes for which a text is refused as a date. docs/reference/dates.md gives the parameters of each.
 *
 * @example
 * const reading = parseDate(text, { locale });
 * const code: DateCode | undefined = reading.ok ? undefined : reading.code;
 */
export type DateCode =
  | 'required'
  | 'tooLong'
  | 'unknownLocale'
  | 'invalidDate'
  | 'ambiguousDate'
  | 'ambiguousYear'
  | 'unknownDateWord'
  | 'noSuchMonth'
  | 'noSuchDay'
  | 'invalidYear'
  | 'shortYear'
  | 'missingYear'
  | 'missingDay'
  | 'wrongWeekday'
  | 'dateBeforeEra'
  | 'dateWithTime'
  | 'dateRange'
  | 'unseparatedDate';
