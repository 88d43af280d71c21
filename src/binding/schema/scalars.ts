// Makes the GraphQL types of the localized scalars. An executor gives a scalar no context, so these types defer
// parsing: they wrap what was sent in an `UnparsedInput`, which the walk later parses in the request's locale.

import { Decimal } from 'decimal.js';
import { GraphQLScalarType, isScalarType, Kind, valueFromASTUntyped } from 'graphql';
import type { GraphQLNamedType, GraphQLScalarTypeConfig, GraphQLSchema, ValueNode } from 'graphql';
import { orRecordMistake, quoted, schemaMistake, warnOnce } from '../../basics/schemaMistake.js';
import { isZoned, type LocalizedScalar, type Scalar } from '../../rules/model/scalar.js';
import { BUILT_IN_SCALARS, type BuiltInScalar, type ScalarEntry } from '../../rules/scalars/index.js';
import { digitsOf, survivesJson } from '../../rules/scalars/numbers.js';
import { toDouble } from '../../text/number/canonical.js';
import { FormattedOutput } from '../output/FormattedOutput.js';
import { UnparsedInput, unreadError } from './UnparsedInput.js';

/** In the option `scalars`: one of the application's, the built-in one that a name stands for, or `false` for none. */
export type ScalarOption = BuiltInScalar | LocalizedScalar | false;

/** The localized scalars of one schema, by name. */
export type Scalars = ReadonlyMap<string, ScalarEntry>;

/** Whether the user's time zone matters to any of them. */
export function hasZoned(scalars: Scalars): boolean {
  return [...scalars.values()].some(({ scalar }) => isZoned(scalar));
}

/** Marks our parser, whichever copy of the package made it. */
const DEFERS_PARSING = Symbol.for('graphql-localized-input.carries');

/**
 * Wraps a variable's value. A function counts as omitted, because graphql 16 finds the inherited `constructor` when a
 * variable omits a field of that name.
 */
const parseValue = Object.assign(
  (sent: unknown): UnparsedInput =>
    sent instanceof UnparsedInput ? sent : new UnparsedInput(typeof sent === 'function' ? undefined : sent, 'client'),
  { [DEFERS_PARSING]: true },
);

function parseLiteral(node: ValueNode): UnparsedInput {
  const isNumber = node.kind === Kind.INT || node.kind === Kind.FLOAT;
  return isNumber ? new UnparsedInput(node.value, 'literal') : new UnparsedInput(valueFromASTUntyped(node), 'client');
}

/**
 * Serializes a default, for introspection and for `mapSchema`. The latter parses it again as if a client had sent it,
 * so a numeric default becomes a number if a double holds it exactly. No locale can misread a number.
 */
function serializeDefault({ unread, origin }: UnparsedInput, scalar: Scalar): unknown {
  if (!scalar.numeric) {
    const isCanonical = (text: string): boolean =>
      scalar.parseCanonical?.(text, { locale: 'en', timeZone: 'UTC' }).ok ?? true;
    if (typeof unread === 'string' && isCanonical(unread)) return unread;
    throw unreadError();
  }
  const reading = digitsOf(unread);
  if (!reading.ok) throw unreadError();
  const digits = reading.value;
  const exact = new Decimal(digits);
  if (!survivesJson(exact) || !exact.eq(exact.toNumber())) return digits;
  // A default that fits a double was serialized as a number. This text is therefore a client's, such as "1.500", and
  // must not be taken as canonical.
  if (origin === 'client' && typeof unread === 'string') throw unreadError();
  return exact.toNumber();
}

function notLocalized(): never {
  throw new TypeError('This value has not been localized. Call localizeSchema after every step that sets resolvers.');
}

/** A resolver that was set after `localizeSchema` has no locale, so its values go out in a form that needs none. */
function serializeWithoutLocale(value: unknown, scalar: Scalar): unknown {
  const text = scalar.formatCanonical?.(value) ?? notLocalized();
  if (!scalar.numeric || scalar.numeric.canonicalOutput) return text;
  const double = toDouble(text);
  return double.ok ? double.value : notLocalized();
}

export function deferredParsingConfig(
  scalar: Scalar,
): Pick<GraphQLScalarType, 'serialize' | 'parseValue' | 'parseLiteral'> {
  const serialize = (value: unknown): unknown => {
    if (value instanceof FormattedOutput) return value.text;
    return value instanceof UnparsedInput ? serializeDefault(value, scalar) : serializeWithoutLocale(value, scalar);
  };
  return { serialize, parseValue, parseLiteral };
}

/** The key in `extensions` under which a code-first type holds its scalar. Schema builders copy it with the type. */
const OWN_SCALAR = 'localizedInputScalar';

/** Builds the type of a scalar that is not built in, such that `localizeSchema` finds it without the option `scalars`. */
export function codeFirstScalar<Value>(
  name: string,
  description: string,
  scalar: LocalizedScalar<Value>,
): GraphQLScalarType<Value, string> {
  const config = { name, description, extensions: { [OWN_SCALAR]: scalar }, ...deferredParsingConfig(scalar) };
  return new GraphQLScalarType(config as GraphQLScalarTypeConfig<Value, string>);
}

/**
 * Returns a copy of a localized scalar that wraps its input in an `UnparsedInput`. Other scalars are returned as they
 * are.
 */
export function withDeferredParsing(type: GraphQLScalarType, scalars: Scalars): GraphQLScalarType {
  const { name, description, specifiedByURL, extensions, astNode, extensionASTNodes } = type;
  const entry = scalars.get(name);
  const identity = { name, description, specifiedByURL, extensions, astNode, extensionASTNodes };
  return entry ? new GraphQLScalarType({ ...identity, ...deferredParsingConfig(entry.scalar) }) : type;
}

const BARE = new GraphQLScalarType({ name: 'Bare' });

export function defersParsing(type: GraphQLNamedType): boolean {
  return isScalarType(type) && DEFERS_PARSING in type.parseValue;
}

export function hasOwnParser(type: GraphQLScalarType): boolean {
  return !defersParsing(type) && (type.parseValue !== BARE.parseValue || type.serialize !== BARE.serialize);
}

function entryOf(name: string, given: BuiltInScalar | LocalizedScalar): ScalarEntry {
  if (typeof given === 'string' && Object.hasOwn(BUILT_IN_SCALARS, given)) return BUILT_IN_SCALARS[given];
  const scalar = given as LocalizedScalar | undefined;
  if (typeof scalar?.parse === 'function' && typeof scalar.format === 'function') return { kind: 'custom', scalar };
  const builtIn = quoted(Object.keys(BUILT_IN_SCALARS));
  throw schemaMistake(name, `In the option scalars, give it { parse, format }, false, or one of ${builtIn}.`);
}

/** Finds the built-in scalars, the code-first ones and those of the option `scalars`, and fails if one is taken. */
export function findScalars(schema: GraphQLSchema, option: Readonly<Record<string, ScalarOption>>): Scalars {
  const scalars = new Map<string, ScalarEntry>();
  function addBuiltIn(name: string, entry: ScalarEntry): void {
    const type = schema.getType(name);
    if (!type || Object.hasOwn(option, name)) return;
    if (isScalarType(type) && !hasOwnParser(type)) scalars.set(name, entry);
    else if (!Object.values(option).includes(name as BuiltInScalar)) {
      throw schemaMistake(
        name,
        `The schema already has a type with this name and another parser. Keep it with scalars: { ${name}: false }, ` +
          `replace it with scalars: { ${name}: '${name}' }, or declare ours under another name and pass the option scalars: { My${name}: '${name}' }.`,
      );
    }
  }
  // A scalar that the option names is replaced, even if it has a parser of its own, as an ORM's `Decimal` does.
  function addNamed(name: string, given: ScalarOption): void {
    if (given === false) return;
    scalars.set(name, entryOf(name, given));
    const type = schema.getType(name);
    if (!isScalarType(type)) throw schemaMistake(name, `The option scalars names it. Declare "scalar ${name}".`);
  }
  for (const [name, entry] of Object.entries(BUILT_IN_SCALARS))
    orRecordMistake(() => addBuiltIn(name, entry), undefined);
  const codeFirst = Object.values(schema.getTypeMap()).flatMap(({ name, extensions }) =>
    extensions?.[OWN_SCALAR] ? [[name, extensions[OWN_SCALAR] as LocalizedScalar] as const] : [],
  );
  for (const [name, given] of Object.entries({ ...Object.fromEntries(codeFirst), ...option }))
    orRecordMistake(() => addNamed(name, given), undefined);
  for (const name of ['LocalizedTime', 'LocalizedDateTime']) {
    const type = schema.getType(name);
    if (!isScalarType(type) || hasOwnParser(type) || scalars.has(name) || Object.hasOwn(option, name)) continue;
    const fix = `Import its parser from /time, and pass the option scalars: { ${name}: ${name.replace('L', 'l')} }.`;
    warnOnce('LOCALIZED_INPUT_OPTION', name, `This scalar has no parser, and takes any value. ${fix}`);
  }
  return scalars;
}
