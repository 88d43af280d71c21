import { parse, type DocumentNode } from 'graphql';

const SDL = /* GraphQL */ `
  """
  An exact decimal number. Send text as the request's locale writes it, canonical text such as "-1234.5", or a number.
  Canonical text is refused where the locale gives it a second meaning, such as "1.234" in German or "0.12" as a
  percentage, and a field may turn it off. A program should therefore name the locale "canonical".
  Responses hold canonical text.
  """
  scalar Decimal

  """
  A number. Send text as the request's locale writes it, or a number. It does not take canonical text beside the
  locale's, so in German "1.5" is refused and "1.500" is 1500. Responses hold text in the request's locale.
  """
  scalar LocalizedNumber

  "A calendar date. Send text as the request's locale writes it, or YYYY-MM-DD. Responses hold text in the request's locale."
  scalar LocalizedDate

  "How a LocalizedDate is written."
  enum LocalizedDateStyle {
    NUMERIC
    MEDIUM
    LONG
    FULL
    ISO
  }

  "Rules for an input. On a scalar they cover all its uses. On an output field they are not enforced."
  directive @constraint(
    "Text, and each item of a list, has a visible character."
    notBlank: Boolean
    minLength: Int
    maxLength: Int
    startsWith: String
    endsWith: String
    contains: String
    notContains: String
    "A regular expression, unanchored. It has no flags, but is Unicode if it holds a Unicode escape or property."
    pattern: String
    "The catalog key of a pattern that follows the request's locale."
    patternKey: String
    "email, uri, uuid, ipv4, ipv6, byte, date, date-time, iban, bic, country, currency, postalCode, or a name from the option formats."
    format: String
    min: Float
    max: Float
    exclusiveMin: Float
    exclusiveMax: Float
    multipleOf: Float
    integer: Boolean
    maxFractionDigits: Int
    maxDigits: Int
    "No more fraction digits than the currency of @localized has."
    currencyDigits: Boolean
    "YYYY-MM-DD, today, or today with a period: today-P18Y. For a date-time also now, or now+PT2H."
    minDate: String
    "YYYY-MM-DD, today, or today with a period: today+P30D. For a date-time also now, or now+PT2H."
    maxDate: String
    "HH:MM, for a time or for the wall-clock time of a date-time."
    minTime: String
    "HH:MM, as for minTime. If it is earlier than minTime, the two make a window over midnight."
    maxTime: String
    minItems: Int
    maxItems: Int
    uniqueItems: Boolean
    "No two items of a list of input objects agree in these fields."
    uniqueBy: [String!]
    "One of these: enum names, canonical numbers, ISO dates or text."
    allowed: [String!]
    "Null, omitted and blank values fail."
    required: Boolean
    "A Boolean must be true. Null and omitted fail too."
    accepted: Boolean
    "May be omitted, but not null, nor blank where blank means null."
    notNull: Boolean
    "Required when any of these siblings is filled or true."
    requiredWith: [String!]
    "Required when this sibling holds one of the values in equals."
    requiredIf: String
    equals: [String!]
    sameAs: String
    lessThan: String
    greaterThan: String
    atMost: String
    atLeast: String
    atLeastOneOf: [String!]
    allOrNone: [String!]
    "A name from the option rules."
    rule: String
    "For the rules of this directive: a catalog key, else literal text."
    message: String
    "For a value that cannot be read: a catalog key, else literal text."
    invalidMessage: String
    "For a missing value: a catalog key, else literal text."
    requiredMessage: String
    "The same as message."
    errorMessage: String
    "Ignored."
    uniqueTypeName: String
  ) repeatable on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | INPUT_OBJECT | SCALAR | FIELD_DEFINITION

  "How a number, a date or a text is read and written. On a type it covers all its uses."
  directive @localized(
    "Replaces the request's locale, here and below."
    locale: String
    "An IANA name that replaces the user's time zone, here and below."
    timeZone: String
    "The sibling that holds the time zone's name."
    timeZoneField: String
    "With false, a Decimal here or below takes locale text only."
    canonical: Boolean
    "An ISO 4217 code. On an object, it is the currency of the money fields below."
    currency: String
    "The sibling that holds the currency's code. On an input type, it is one of the type's own fields."
    currencyField: String
    "This number is money, in the nearest currency above it or else in that of the option currency."
    money: Boolean
    "12.5 % is 0.125."
    percent: Boolean
    "Refuses two-digit years."
    fourDigitYear: Boolean
    "Pads output. It is never rounded."
    minFractionDigits: Int
    dateStyle: LocalizedDateStyle
    "Composes letters, makes digits and fullwidth forms ASCII, and drops invisible marks. It holds for each String below."
    normalize: Boolean
    "Drops whitespace at both ends. It holds for each String below."
    trim: Boolean
    "Blank text is null, or is refused where the type is non-null. It holds for each String below."
    blankAsNull: Boolean
    "The characters to drop from a text."
    remove: String
    "upper or lower."
    case: String
    "The ISO 3166 code of the country that a postal code or a phone number belongs to."
    country: String
    "The sibling that holds the country's code."
    countryField: String
  ) on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | INPUT_OBJECT | SCALAR | FIELD_DEFINITION

  "How messages and forms show an input. Each text is a key in the labels catalog, else literal text."
  directive @display(
    label: String
    hint: String
    placeholder: String
    group: String
    order: Int
  ) on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION

  "Picks the request's language from { de, fr }, or from the parent's name_de and name_fr."
  directive @multilingual on FIELD_DEFINITION
`;

/**
 * The definitions of the scalars and directives, to merge with the application's SDL.
 *
 * @example
 * const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }));
 */
export const typeDefs: DocumentNode = parse(SDL, { noLocation: true });
