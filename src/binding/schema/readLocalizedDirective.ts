import { getNamedType, getNullableType, isEnumType, isScalarType, type GraphQLType } from 'graphql';
import type { LeafKind, ReadingOptions } from '../../rules/model/model.js';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { DATE_STYLES, type DateStyle } from '../../text/date/dayWriter.js';
import { currencyCode } from '../../text/number/currencies.js';
import { isPadding, MOST_PADDING } from '../../text/number/numberWriter.js';
import { resolveLocale } from '../../text/resolveLocale.js';
import { mergedUse, type Annotated } from './directivesOf.js';
import type { Scalars } from './scalars.js';

export interface LocalizedOptions extends ReadingOptions {
  readonly minFractionDigits?: number;
  readonly dateStyle?: DateStyle;
}

type Side = 'input' | 'output';

interface Argument {
  readonly expected: string;
  /** Gives the value in its normal form, or `undefined` if it is none. */
  readonly read: (value: unknown) => unknown;
  readonly kinds?: readonly LeafKind[];
  readonly side?: Side;
}

const NUMBERS: readonly LeafKind[] = ['decimal', 'number'];
const FLAG: Argument = { expected: 'true or false', read: (value) => (typeof value === 'boolean' ? value : undefined) };

const ARGUMENTS: Readonly<Record<string, Argument>> = {
  locale: { expected: 'a tag that Intl knows, such as "de-CH"', read: (tag) => resolveLocale(String(tag)) },
  canonical: { ...FLAG, side: 'input' },
  currency: {
    expected: 'an ISO 4217 code, such as "EUR"',
    read: (code) => currencyCode(String(code)),
    kinds: NUMBERS,
  },
  currencyField: { expected: "a sibling's name", read: String, kinds: NUMBERS },
  percent: { ...FLAG, kinds: NUMBERS },
  fourDigitYear: { ...FLAG, kinds: ['date'], side: 'input' },
  minFractionDigits: {
    expected: `a whole number from 0 to ${MOST_PADDING}`,
    read: (count) => (isPadding(count) ? count : undefined),
    kinds: NUMBERS,
    side: 'output',
  },
  dateStyle: {
    expected: `one of ${DATE_STYLES.join(', ')}`,
    read: (style) => DATE_STYLES.find((known) => known === style),
    kinds: ['date'],
    side: 'output',
  },
};

export interface LocalizedSite {
  readonly coordinate: string;
  readonly side: Side;
  readonly type: GraphQLType;
  /** The field or argument, after those of its interfaces. */
  readonly elements: readonly Annotated[];
  readonly siblings: readonly { readonly name: string; readonly type: GraphQLType }[];
}

/** The checked arguments of `@localized` on a field or an argument, with those on its type. */
export function readLocalizedDirective(site: LocalizedSite, scalars: Scalars): LocalizedOptions {
  const { coordinate, side, type, elements } = site;
  const named = getNamedType(type);
  const kind = scalars.get(named.name)?.kind ?? 'opaque';
  const own = mergedUse('localized', elements);
  const options: Record<string, unknown> = {};
  for (const [name, value] of Object.entries({ ...mergedUse('localized', [named]), ...own })) {
    const fail = (problem: string): never => {
      throw schemaMistake(coordinate, `@localized(${name}:) ${problem}`);
    };
    const argument = ARGUMENTS[name] ?? fail(`does not exist. The arguments are: ${quoted(Object.keys(ARGUMENTS))}.`);
    if (argument.side && argument.side !== side) {
      // A scalar is used on both sides, so its directive may hold arguments for each.
      if (name in own) fail(`applies to ${argument.side} only. Remove it.`);
      continue;
    }
    if (argument.kinds && !argument.kinds.includes(kind)) {
      const types = argument.kinds === NUMBERS ? 'Decimal and LocalizedNumber' : 'LocalizedDate';
      fail(`applies to ${types}, not to ${String(type)}. Remove it or change the type.`);
    }
    options[name] = argument.read(value) ?? fail(`must be ${argument.expected}, not ${JSON.stringify(value)}.`);
  }
  assertOneUnit(options, site, scalars);
  return options;
}

function assertOneUnit(options: LocalizedOptions, { coordinate, siblings }: LocalizedSite, scalars: Scalars): void {
  const { currency, currencyField, percent } = options;
  if ([currency, currencyField, percent].filter(Boolean).length > 1) {
    throw schemaMistake(coordinate, '@localized takes only one of currency, currencyField and percent.');
  }
  if (currencyField === undefined) return;
  const holders = siblings.filter(({ type }) => {
    const leaf = getNullableType(type);
    const isText = isScalarType(leaf) && !scalars.has(leaf.name) && !['Int', 'Float', 'Boolean'].includes(leaf.name);
    return isText || isEnumType(leaf);
  });
  if (!holders.some(({ name }) => name === currencyField)) {
    const names = quoted(holders.map(({ name }) => name));
    throw schemaMistake(
      coordinate,
      `currencyField names "${currencyField}", which is no sibling that can hold a code. Those are: ${names}.`,
    );
  }
}
