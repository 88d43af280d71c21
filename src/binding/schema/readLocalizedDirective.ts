import { getNamedType, getNullableType, isEnumType, isInputObjectType, isLeafType, isScalarType } from 'graphql';
import type { GraphQLInputObjectType, GraphQLType } from 'graphql';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import type { ObjectModel, ReadingOptions } from '../../rules/model/model.js';
import type { Scalar } from '../../rules/model/scalar.js';
import { BUILT_IN_SCALARS } from '../../rules/scalars/index.js';
import { ASSIGNED_CODES } from '../../rules/table/assignedCodes.js';
import { countryCode } from '../../rules/table/isoCodes.js';
import { DATE_STYLES, type DateStyle } from '../../text/date/dayWriter.js';
import { currencyCode } from '../../text/number/currencies.js';
import { isPadding, MOST_PADDING } from '../../text/number/numberWriter.js';
import { resolveTimeZone } from '../../text/resolveTimeZone.js';
import { mergedUse, usesOf, withDirective, type Annotated } from './directivesOf.js';
import { hasOwnParser, type Scalars } from './scalars.js';
import { schemaLocale } from './schemaLocale.js';

export interface LocalizedOptions extends ReadingOptions {
  readonly dateStyle?: DateStyle;
}

type Option = NonNullable<Scalar['localizedOptions']>[number];
type Side = 'input' | 'output';

interface Argument {
  readonly expected: string;
  /** Returns the value in its normal form, or `undefined` if it is invalid. */
  readonly read: (value: unknown) => unknown;
  /** The option that the type's scalar must list. */
  readonly needs?: Option;
  /** Whether the argument may also stand on this type, in order to apply to the values below it. */
  readonly reaches?: (type: GraphQLType) => boolean;
  readonly side?: Side;
  /** Whether it applies to text, in place of a localized scalar. */
  readonly isForText?: boolean;
}

const FLAG: Argument = { expected: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) };

const holdsObjects = (type: GraphQLType): boolean => !isLeafType(type);
const TEXT_FLAG: Argument = { ...FLAG, side: 'input', isForText: true, reaches: isInputObjectType };
const FOR_COUNTRY = { needs: 'country', side: 'input', isForText: true } as const;

const ARGUMENTS: Readonly<Record<string, Argument>> = {
  locale: { expected: 'a tag that Intl knows, such as "de-CH"', read: (tag) => schemaLocale(String(tag)) },
  canonical: { ...FLAG, side: 'input' },
  currency: {
    expected: 'an ISO 4217 code, such as "EUR"',
    read: (code) => currencyCode(String(code)),
    needs: 'currency',
    reaches: holdsObjects,
  },
  currencyField: { expected: "a sibling's name", read: String, needs: 'currency', reaches: holdsObjects },
  money: { ...FLAG, needs: 'currency' },
  timeZone: {
    expected: 'the name of a time zone, such as "Europe/Berlin"',
    read: (name) => resolveTimeZone(String(name)),
    needs: 'timeZone',
    reaches: holdsObjects,
  },
  timeZoneField: { expected: "a sibling's name", read: String, needs: 'timeZone', reaches: isInputObjectType },
  country: {
    ...FOR_COUNTRY,
    expected: 'an ISO 3166 code, such as "DE"',
    read: (code) => countryCode(String(code), ASSIGNED_CODES),
  },
  countryField: { ...FOR_COUNTRY, expected: "a sibling's name", read: String },
  normalize: TEXT_FLAG,
  trim: TEXT_FLAG,
  blankAsNull: TEXT_FLAG,
  remove: {
    expected: 'a string',
    read: (text) => (typeof text === 'string' ? text : undefined),
    side: 'input',
    isForText: true,
  },
  case: {
    expected: '"upper" or "lower"',
    read: (name) => ['upper', 'lower'].find((known) => known === name),
    side: 'input',
    isForText: true,
  },
  percent: { ...FLAG, needs: 'percent' },
  fourDigitYear: { ...FLAG, needs: 'fourDigitYear', side: 'input' },
  minFractionDigits: {
    expected: `a whole number from 0 to ${MOST_PADDING}`,
    read: (count) => (isPadding(count) ? count : undefined),
    needs: 'minFractionDigits',
    side: 'output',
  },
  dateStyle: {
    expected: `one of ${DATE_STYLES.join(', ')}`,
    read: (dateStyle) => DATE_STYLES.find((known) => known === dateStyle),
    needs: 'dateStyle',
    side: 'output',
  },
};

function scalarsWith(option: Option): string {
  const names = Object.entries(BUILT_IN_SCALARS).filter(([, { scalar }]) => scalar.localizedOptions?.includes(option));
  const others = `scalars that list "${option}" in their localizedOptions`;
  return names.length > 0 ? `${names.map(([name]) => name).join(' and ')}, and to ${others}` : others;
}

interface Sibling {
  readonly name: string;
  readonly type: GraphQLType;
}

export interface LocalizedSite {
  readonly coordinate: string;
  readonly side: Side;
  readonly type: GraphQLType;
  /** The field or argument, after those of its interfaces. */
  readonly elements: readonly Annotated[];
  readonly siblings: readonly Sibling[] | Readonly<Record<string, Sibling>>;
}

/** The checked arguments of `@localized` on a field or an argument, with those on its type. */
export function readLocalizedDirective(site: LocalizedSite, scalars: Scalars): LocalizedOptions {
  const { coordinate, side, type, elements } = site;
  const named = getNamedType(type);
  if (usesOf('localized', [named, ...elements]).length === 0) return {};
  const scalar = scalars.get(named.name)?.scalar;
  const own = mergedUse('localized', elements);
  const options: Record<string, unknown> = {};
  // An input type keeps its currency for itself, since its `currencyField` names one of its own fields.
  const ofType = Object.entries(mergedUse('localized', [named])).filter(
    ([name]) => isLeafType(named) || !name.startsWith('currency'),
  );
  for (const [name, value] of Object.entries({ ...Object.fromEntries(ofType), ...own })) {
    const fail = (problem: string): never => {
      throw schemaMistake(coordinate, `@localized(${name}:) ${problem}`);
    };
    const argument = ARGUMENTS[name] ?? fail(`does not exist. The arguments are: ${quoted(Object.keys(ARGUMENTS))}.`);
    if (argument.side && argument.side !== side) {
      // A scalar is used on both sides, so its directive may hold arguments for each.
      if (name in own) fail(`applies to ${argument.side} only. Remove it.`);
      // `minFractionDigits` is kept for input too, because output that is padded to three decimals must parse again.
      if (name !== 'minFractionDigits') continue;
    }
    const { needs, reaches, isForText } = argument;
    const applies =
      (needs && scalar?.localizedOptions?.includes(needs)) || reaches?.(named) || (isForText && isText(named, scalars));
    if ((needs ?? isForText) && !applies) {
      const types = [isForText && 'text', needs && scalarsWith(needs)].filter(Boolean).join(', and to ');
      fail(`applies to ${types}, not to ${String(type)}. Remove it or change the type.`);
    }
    options[name] = argument.read(value) ?? fail(`must be ${argument.expected}, not ${JSON.stringify(value)}.`);
  }
  assertConsistent(options, site, scalars);
  if (options.country ?? options.countryField) assertCountryIsUsed(site, scalars);
  return options;
}

/** A country on a scalar that has neither a parser nor a format means that its parser was forgotten. */
function assertCountryIsUsed({ coordinate, type, elements }: LocalizedSite, scalars: Scalars): void {
  const named = getNamedType(type);
  if (!isScalarType(named) || scalars.has(named.name) || hasOwnParser(named)) return;
  if (usesOf('constraint', [named, ...elements]).some(({ format }) => format)) return;
  const fix = `Pass the option scalars: { ${named.name}: localizedPhone }, or add @constraint(format:).`;
  throw schemaMistake(coordinate, `It has a country, but ${named.name} has no parser and takes any value. ${fix}`);
}

/** The checked `currency` and `currencyField` of an input type's own `@localized`. */
export function readTypeCurrency(
  type: GraphQLInputObjectType,
  scalars: Scalars,
): Pick<ObjectModel, 'currency' | 'currencyField'> {
  const { currency, currencyField } = mergedUse('localized', [type]);
  if ((currency ?? currencyField) === undefined) return {};
  const elements = [withDirective('localized', [{ currency, currencyField }])];
  const own = readLocalizedDirective(
    { coordinate: type.name, side: 'input', type, elements, siblings: type.getFields() },
    scalars,
  );
  return { currency: own.currency, currencyField: own.currencyField };
}

/** Whether a type is `String`, `ID` or another library's scalar, which may hold text. */
function isText(type: GraphQLType, scalars: Scalars): boolean {
  return isScalarType(type) && !scalars.has(type.name) && !['Int', 'Float', 'Boolean'].includes(type.name);
}

function assertConsistent(options: LocalizedOptions, { coordinate, siblings }: LocalizedSite, scalars: Scalars): void {
  const { currency, currencyField, percent, timeZone, timeZoneField, country, countryField } = options;
  if ([currency, currencyField, percent].filter(Boolean).length > 1) {
    throw schemaMistake(coordinate, '@localized takes only one of currency, currencyField and percent.');
  }
  if (options.money && percent) throw schemaMistake(coordinate, '@localized takes only one of money and percent.');
  if (timeZone && timeZoneField)
    throw schemaMistake(coordinate, '@localized takes only one of timeZone and timeZoneField.');
  if (country && countryField)
    throw schemaMistake(coordinate, '@localized takes only one of country and countryField.');
  for (const [option, wanted] of Object.entries({ currencyField, timeZoneField, countryField })) {
    if (wanted === undefined) continue;
    const holders = Object.values(siblings).filter(({ type }) => {
      const leaf = getNullableType(type);
      return isText(leaf, scalars) || isEnumType(leaf);
    });
    if (holders.some(({ name }) => name === wanted)) continue;
    const names = quoted(holders.map(({ name }) => name));
    throw schemaMistake(
      coordinate,
      `${option} names "${wanted}", which is no sibling that can hold a code. Those are: ${names}.`,
    );
  }
}
