// Resolvers and wrappers that write to their arguments, for the cases of randomOperations.js.
import { Kind, parse, responsePathAsArray } from 'graphql';
import { randomFrom } from './randomOperations.js';

const ROWS = [0, 1, 2];

/** Whether these fields hold a localized scalar or a rule, at any depth. */
function holdsChecks(fields, seen = new Set()) {
  if (!fields || seen.has(fields)) return false;
  seen.add(fields);
  return fields.some(({ isChecked, type }) => isChecked || holdsChecks((type.item ?? type).fields, seen));
}

const isJsonDefault = (value, { leaf }) => leaf?.type === 'Json' && value.b !== undefined;

/** What the library should make of a value: a private copy, in which each localized text has its meaning. */
function readByHand(value, type) {
  if (value == null) return value;
  if (type.item) return value.map((item) => readByHand(item, type.item));
  if (type.leaf?.meanings) return type.leaf.meanings[value.sent ?? value];
  if (type.leaf && !isJsonDefault(value, type)) return value;
  const copy = Object.assign(Object.create(Object.getPrototypeOf(value)), value);
  for (const { name, type: inner } of type.fields ?? []) if (name in copy) copy[name] = readByHand(copy[name], inner);
  return copy;
}

/** Spoils every input object, list and JSON default in a value. `node` is what stands for the value in the document. */
function spoil(value, type, node, sparesVariables) {
  if (value == null || (sparesVariables && node?.kind === Kind.VARIABLE)) return;
  if (type.item) {
    value.forEach((item, at) => spoil(item, type.item, node?.values?.[at], sparesVariables));
    value.fill(null).push(null);
  } else if (type.fields) {
    for (const { name, type: inner } of type.fields) {
      const written = (node?.fields ?? node?.arguments)?.find((field) => field.name.value === name);
      spoil(value[name], inner, written?.value, sparesVariables);
      value[name] = null;
    }
  } else if (isJsonDefault(value, type)) {
    value.b++;
  }
}

/**
 * Makes a few changes that fit the types, at any depth. It never writes into a default, which graphql-js hands to a
 * wrapper itself. Few writes are better than many, since a write near the top would hide one that goes unnoticed below.
 */
function writeAtRandom(args, fields, seedText) {
  const { chance, pick } = randomFrom(
    [...seedText].reduce((hash, c) => Math.imul(hash ^ c.charCodeAt(0), 16777619), 1),
  );
  const fresh = (type) => (type.item ? [] : type.leaf ? pick(type.leaf.good) : null);
  function write(value, type) {
    if (value == null || type.leaf) return;
    if (type.item) {
      for (const item of value) write(item, type.item);
      if (chance(15)) value[Math.max(0, value.length - pick([0, 1]))] = fresh(type.item);
      else if (chance(10)) value.pop();
      return;
    }
    for (const { name, type: inner, hasDefault } of type.fields) {
      if (!hasDefault) write(value[name], inner);
      if (chance(inner.leaf ? 20 : 3)) value[name] = fresh(inner);
      else if (!inner.nonNull && chance(3)) delete value[name];
    }
  }
  write(args, { fields });
}

/** A root field's rows come in a later turn than those of the alias before it, however long either has had to wait. */
async function rowsInTurn(alias, below) {
  for (let turn = 0; turn <= Number(alias.slice(1)); turn++) await new Promise(setImmediate);
  return ROWS.map((id) => ({ id, below }));
}

/**
 * Sends a case twice to one schema, and gives a `snapshot` of what each resolver was given before it wrote to that.
 * `byHand` is for the reference, a schema without the library. `waits` says that a field may have to wait to be read.
 */
export async function runWithWrites(executor, schema, given, { snapshot, byHand, wrappersWrite, waits }) {
  const seen = {};
  const rowsRun = Object.fromEntries(given.calls.map(({ alias }) => [alias, 0]));
  const keyOf = ({ request }, { path }) => [request, ...responsePathAsArray(path)].join('.');

  function resolver(args, context, info) {
    const { fieldName, fieldNodes, path } = info;
    const fields = given.args[fieldName];
    const isChecked = holdsChecks(fields);
    const own = byHand && isChecked ? readByHand(args, { fields }) : args;
    seen[keyOf(context, info)] = snapshot(own);
    // The rows of one field may share a variable, so only the last of them to run writes to it.
    const sparesVariables = path.prev !== undefined && ++rowsRun[path.key] % ROWS.length > 0;
    if (isChecked) spoil(own, { fields }, fieldNodes[0], sparesVariables);
    // Other fields share their variables as under graphql-js, so who sees such a write depends on who has waited.
    else if (!waits) writeAtRandom(own, fields, `resolver ${keyOf(context, info)}`);
    return path.prev ? 1 : rowsInTurn(path.key, resolver);
  }

  const types = [schema.getMutationType() ?? schema.getQueryType(), schema.getType('Row')];
  for (const field of wrappersWrite ? types.flatMap((type) => Object.values(type.getFields())) : []) {
    const { resolve = (source, ...rest) => resolver(...rest) } = field;
    field.resolve = (source, args, context, info) => {
      writeAtRandom(args, given.args[field.name], `wrapper ${keyOf(context, info)}`);
      return resolve(source, args, context, info);
    };
  }

  const document = parse(given.source);
  const rootValue = { m0: resolver, m1: resolver, bare: resolver };
  for (const request of ['first', 'second']) {
    const variableValues = JSON.parse(JSON.stringify(given.variables));
    const contextValue = { locale: 'de-DE', request };
    expect((await executor({ schema, document, rootValue, variableValues, contextValue })).errors).toBeUndefined();
  }
  return seen;
}
