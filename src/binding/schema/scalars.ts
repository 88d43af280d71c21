import { Decimal } from 'decimal.js';
import { GraphQLScalarType, isScalarType, Kind, valueFromASTUntyped } from 'graphql';
import type { GraphQLNamedType, GraphQLSchema, ValueNode } from 'graphql';
import { Carried, unreadError } from '../../rules/walk/Carried.js';
import type { LocalizedScalar } from '../../rules/model/plan.js';
import { survivesJson } from '../../rules/walk/readLocalized.js';
import { quoted, schemaMistake } from '../../basics/schemaMistake.js';
import { readIsoDate, toPlainDate } from '../../text/date/isoDate.js';
import { plainText, toDouble } from '../../text/number/canonical.js';
import { canonicalOf } from '../output/canonicalOf.js';
import { Written } from '../output/Written.js';

export const BUILT_IN_SCALARS = { Decimal: 'decimal', LocalizedNumber: 'number', LocalizedDate: 'date' } as const;
export type BuiltInScalar = keyof typeof BUILT_IN_SCALARS;

export interface ScalarEntry {
  readonly kind: 'decimal' | 'number' | 'date' | 'custom';
  readonly scalar?: LocalizedScalar;
}

/** The localized scalars of one schema, by name. */
export type Scalars = ReadonlyMap<string, ScalarEntry>;

/** Marks our parser, whichever copy of the package made it. */
const CARRIES = Symbol.for('graphql-localized-input.carries');

const parseValue = Object.assign(
  (sent: unknown): Carried => (sent instanceof Carried ? sent : new Carried(sent, 'client')),
  { [CARRIES]: true },
);

function parseLiteral(node: ValueNode): Carried {
  const isNumber = node.kind === Kind.INT || node.kind === Kind.FLOAT;
  return isNumber ? new Carried(node.value, 'literal') : new Carried(valueFromASTUntyped(node), 'client');
}

/**
 * Introspection and `mapSchema` serialize defaults, and `mapSchema` parses them again as if a client had sent them. So
 * a default becomes what no locale reads otherwise: a number, if its digits allow.
 */
function serializeDefault({ unread, origin }: Carried, kind: ScalarEntry['kind']): unknown {
  if (typeof unread === 'string' && (kind === 'custom' || (kind === 'date' && readIsoDate(unread).ok))) return unread;
  const digits = typeof unread === 'string' || typeof unread === 'number' ? plainText(String(unread)) : undefined;
  if (digits === undefined || kind === 'date') throw unreadError();
  const exact = new Decimal(digits);
  if (!survivesJson(exact) || !exact.eq(exact.toNumber())) return digits;
  // No short default is ever parsed from text, so this is a client's "1.500".
  if (origin === 'client' && typeof unread === 'string') throw unreadError();
  return exact.toNumber();
}

function notLocalized(): never {
  throw new TypeError('This value has not been localized. Call localizeSchema after every step that sets resolvers.');
}

/** A resolver that was set after `localizeSchema` has no locale, so its values go out in a form that needs none. */
const SERIALIZERS: Record<ScalarEntry['kind'], (value: unknown) => unknown> = {
  decimal: canonicalOf,
  number(value) {
    const double = toDouble(canonicalOf(value));
    return double.ok ? double.value : notLocalized();
  },
  date: (value) => toPlainDate(value).toString(),
  custom: notLocalized,
};

export function carrierConfig(
  kind: ScalarEntry['kind'],
): Pick<GraphQLScalarType, 'serialize' | 'parseValue' | 'parseLiteral'> {
  const serialize = (value: unknown): unknown => {
    if (value instanceof Written) return value.text;
    return value instanceof Carried ? serializeDefault(value, kind) : SERIALIZERS[kind](value);
  };
  return { serialize, parseValue, parseLiteral };
}

/** The same scalar, carrying its input. */
export function asCarrier(type: GraphQLScalarType, { kind }: ScalarEntry): GraphQLScalarType {
  const { name, description, specifiedByURL, extensions, astNode, extensionASTNodes } = type;
  const identity = { name, description, specifiedByURL, extensions, astNode, extensionASTNodes };
  return new GraphQLScalarType({ ...identity, ...carrierConfig(kind) });
}

const BARE = new GraphQLScalarType({ name: 'Bare' });

export function isCarrier(type: GraphQLNamedType): boolean {
  return isScalarType(type) && CARRIES in type.parseValue;
}

export function hasOwnParser(type: GraphQLScalarType): boolean {
  return !isCarrier(type) && (type.parseValue !== BARE.parseValue || type.serialize !== BARE.serialize);
}

function entryOf(name: string, given: BuiltInScalar | LocalizedScalar): ScalarEntry {
  if (typeof given === 'string' && Object.hasOwn(BUILT_IN_SCALARS, given)) return { kind: BUILT_IN_SCALARS[given] };
  const scalar = given as LocalizedScalar | undefined;
  if (typeof scalar?.parse === 'function' && typeof scalar.format === 'function') return { kind: 'custom', scalar };
  const builtIn = quoted(Object.keys(BUILT_IN_SCALARS));
  throw schemaMistake(name, `In the option scalars, give it { parse, format } or one of ${builtIn}.`);
}

/** Finds the built-in scalars and those of the option `scalars`, and fails if one is taken. */
export function findScalars(
  schema: GraphQLSchema,
  option: Readonly<Record<string, BuiltInScalar | LocalizedScalar>>,
): Scalars {
  const scalars = new Map<string, ScalarEntry>();
  for (const [name, kind] of Object.entries(BUILT_IN_SCALARS)) {
    const type = schema.getType(name);
    if (!type || Object.hasOwn(option, name)) continue;
    if (isScalarType(type) && !hasOwnParser(type)) scalars.set(name, { kind });
    else if (!Object.values(option).includes(name as BuiltInScalar)) {
      throw schemaMistake(
        name,
        'The schema already has a type with this name and another parser. Remove that, or declare ours under another ' +
          `name and pass the option scalars: { My${name}: '${name}' }.`,
      );
    }
  }
  for (const [name, given] of Object.entries(option)) {
    scalars.set(name, entryOf(name, given));
    const type = schema.getType(name);
    if (!isScalarType(type)) throw schemaMistake(name, `The option scalars names it. Declare "scalar ${name}".`);
    if (hasOwnParser(type)) throw schemaMistake(name, 'The option scalars names it. Remove its other parser.');
  }
  return scalars;
}
