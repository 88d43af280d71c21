// Random schemas, with random operations for them. The same seed gives the same case.

/**
 * Each leaf type with the directives and defaults that it may have, values that fit it, and variables that do not. For
 * a localized type, `meanings` has what a resolver gets for the default and for each value that de-DE can read.
 */
const PLAIN = [
  { type: 'Int', good: [1, 2, 7, 40], wrong: ['3', 1.5], defaults: ['2'], rules: ['min: 2', 'multipleOf: 2'] },
  {
    type: 'String',
    good: ['ab', 'abc', ' ', 'x'.repeat(300)],
    wrong: [5],
    defaults: ['"abc"'],
    rules: ['required: true', 'maxLength: 3'],
  },
  { type: 'ID', good: ['a', 4], wrong: [true], defaults: ['"a"'], rules: ['maxLength: 1'] },
  { type: 'Size', good: ['S', 'M'], wrong: ['XL'], defaults: ['M'], rules: ['required: true'] },
  { type: 'Json', good: [{ a: [1] }, 'text', ' ', 3], wrong: [], defaults: ['{ b: 1 }'], rules: ['required: true'] },
  {
    type: 'Instant',
    good: ['2030-01-01T10:00:00Z', '2031-01-01T00:00:00Z'],
    wrong: [],
    defaults: ['"2032-01-01T10:30:00Z"'],
    rules: [],
  },
];
const LOCALIZED = [
  {
    type: 'Decimal',
    good: ['1,5', '1.234,5', '1,50', 3, '', '1.234'],
    wrong: [true],
    defaults: ['"2.500"'],
    rules: ['min: 2', 'required: true'],
    meanings: { '1,5': 'Decimal 1.5', '1.234,5': 'Decimal 1234.5', 3: 'Decimal 3', '2.500': 'Decimal 2.5' },
  },
  {
    type: 'LocalizedNumber',
    good: ['2.500', '2,5', 4, ' ', '2.5'],
    wrong: [{}],
    defaults: ['1.250'],
    rules: ['max: 3'],
    meanings: { '2.500': 2500, '2,5': 2.5, 4: 4, 1.25: 1.25 },
  },
  {
    type: 'LocalizedDate',
    good: ['4.3.2031', '2020-01-01', '31.2.2031'],
    wrong: [7],
    defaults: ['"2040-03-04"'],
    rules: ['minDate: "today"'],
    meanings: {
      '4.3.2031': 'PlainDate 2031-03-04',
      '2020-01-01': 'PlainDate 2020-01-01',
      '2040-03-04': 'PlainDate 2040-03-04',
    },
  },
  {
    type: 'Word',
    good: ['eins', 'zwei', 'drei?'],
    wrong: [7],
    defaults: ['"vier"'],
    rules: ['required: true'],
    meanings: { eins: { word: 'eins' }, zwei: { word: 'zwei' }, vier: { word: 'vier' } },
  },
];
const READABLE = LOCALIZED.map((leaf) => ({ ...leaf, good: leaf.good.filter((sent) => sent in leaf.meanings) }));

export function randomFrom(seed) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  const times = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, at) => make(at));
  return { times, chance: (percent) => below(100) < percent, pick: (items) => items[below(items.length)] };
}

const textOf = (type) =>
  (type.item ? `[${textOf(type.item)}]` : (type.leaf?.type ?? type.name)) + (type.nonNull ? '!' : '');

/**
 * `localized` adds our scalars, `rules` our constraints, and `wrong` variables that do not fit their types. With
 * `valid`, all text can be read, the only rules are ones that pass, and the operation may be a query. Gives the SDL, an
 * operation with several root fields, and what each of those and each field below them is sent. `args` describes the
 * arguments of each field.
 */
export function randomCase(seed, { localized, rules, wrong, valid }) {
  const { times, chance, pick } = randomFrom(Math.imul(seed + 1, 2654435761));
  // A form lacks the parser of Instant, and so leaves it to the server whether such items repeat.
  const unique = rules && chance(60);
  const plain = PLAIN.filter(({ type }) => !unique || type !== 'Instant');
  const ours = valid ? READABLE : [...LOCALIZED, ...LOCALIZED];
  const leaves = localized ? [...plain, ...ours] : plain;
  const inputs = { A: [], B: [{ name: 'n', type: { leaf: PLAIN[0] }, optional: true, sdl: 'n: Int' }] };

  function defaultOf(type, depth = 0) {
    // An input type may require a list of itself.
    if (type.item?.fields && depth > 2) return '[]';
    if (type.item) return `[${times(1, rules ? 1 : 2, () => defaultOf(type.item, depth + 1))}]`;
    if (type.leaf) return pick(type.leaf.defaults);
    const given = type.fields.filter(({ optional }) => !optional || (depth < 3 && chance(50)));
    return `{${given.map(({ name, type: inner }) => `${name}: ${defaultOf(inner, depth + 1)}`)}}`;
  }

  /** `owner` is the input type that gets these fields. It may hold itself, but not in a default. */
  function fields(objects, owner) {
    return times(1, 3, (at) => {
      const leaf = chance(60) ? pick(leaves) : undefined;
      const name = leaf ? undefined : pick(objects);
      const named = leaf ? { leaf, nonNull: chance(20) } : { name, fields: inputs[name] };
      const type = chance(30) ? { item: named, nonNull: chance(20) } : named;
      // A random object would break the rules of its fields, and so the schema would not start.
      const mayHaveDefault = leaf || (!rules && name !== owner);
      const fallback = mayHaveDefault && chance(25) ? ` = ${defaultOf(type)}` : '';
      const choices = [
        ...(fallback ? [] : (leaf?.rules ?? [])),
        ...(type.item ? [unique ? 'uniqueItems: true' : 'minItems: 1', 'maxItems: 2'] : []),
      ];
      let rule = rules && choices.length > 0 && chance(35) ? ` @constraint(${pick(choices)})` : '';
      if (valid && chance(15)) rule = ` @constraint(${type.item && chance(50) ? 'maxItems: 100' : 'rule: "passes"'})`;
      const pin = localized && !valid && chance(8) ? ' @localized(locale: "de-AT")' : '';
      return {
        name: `f${at}`,
        type,
        optional: !type.nonNull || fallback,
        hasDefault: fallback !== '',
        isChecked: rule !== '' || leaf?.meanings !== undefined,
        sdl: `f${at}: ${textOf(type)}${fallback}${rule}${pin}`,
      };
    });
  }
  inputs.B.push(...fields(['B'], 'B'));
  inputs.A.push(...fields(['A', 'B'], 'A'));
  const args = { m0: fields(['A', 'B']), m1: fields(['A', 'B']), bare: [], below: fields(['A', 'B']) };
  const rootType = valid && chance(50) ? 'Query' : 'Mutation';
  const list = (own) => own.map(({ sdl }) => sdl).join(' ');
  const sdl = `
    scalar Json scalar Instant ${localized ? 'scalar Word' : ''} enum Size { S M }
    input A { ${list(inputs.A)} } input B { ${list(inputs.B)} }
    type Row { below(${list(args.below)}): Int } ${rootType === 'Query' ? '' : 'type Query { a: Int }'}
    type ${rootType} { m0(${list(args.m0)}): [Row] m1(${list(args.m1)}): [Row] bare: [Row] }`;

  const variables = [];

  /** A value as JSON and as it stands in the document. */
  function value(type, depth, inVariable) {
    if (!inVariable && chance(30)) {
      const known = variables.filter((variable) => variable.type === textOf(type));
      const variable = known.length > 0 && chance(60) ? pick(known) : declare(type, depth);
      return { json: variable.json, text: `$${variable.name}` };
    }
    if (inVariable && wrong && type.leaf?.wrong.length > 0 && chance(15)) return { json: pick(type.leaf.wrong) };
    if ((!type.nonNull || (inVariable && wrong)) && (chance(8) || (depth > 3 && !type.leaf)))
      return { json: null, text: 'null' };
    if (type.item) {
      const items = times(0, depth > 3 ? 0 : 3, () => value(type.item, depth + 1, inVariable));
      return { json: items.map(({ json }) => json), text: `[${items.map(({ text }) => text)}]` };
    }
    if (type.name) {
      const { json, text } = object(type.fields, depth + 1, inVariable);
      return { json, text: `{${text}}` };
    }
    const json = pick(type.leaf.good);
    return { json, text: type.leaf.type === 'Size' ? json : JSON.stringify(json).replace(/"(\w+)":/g, '$1:') };
  }

  function declare(type, depth) {
    const asDefault = chance(20) && !wrong;
    const { json, text } = value(type, depth, true);
    const variable = {
      name: `v${variables.length}`,
      type: textOf(type),
      json,
      fallback: asDefault ? ` = ${text}` : '',
    };
    variables.push(variable);
    return variable;
  }

  function object(own, depth, inVariable) {
    const given = own.filter(({ optional }) => !optional || chance(75));
    const values = given.map(({ name, type }) => [name, value(type, depth, inVariable)]);
    return {
      json: Object.fromEntries(values.map(([name, { json }]) => [name, json])),
      text: values.map(([name, { text }]) => `${name}: ${text}`).join(' '),
    };
  }

  const calls = [];
  const fragments = [];
  function call(alias, name, selection = '') {
    const { json, text } = object(args[name], 0, false);
    calls.push({ alias, coordinate: `${name === 'below' ? 'Row' : rootType}.${name}`, json });
    const field = `${alias}: ${name}${text && `(${text})`} ${selection}`;
    if (chance(70)) return field;
    fragments.push(`fragment F${alias} on ${name === 'below' ? 'Row' : rootType} { ${field} }`);
    return `...F${alias}`;
  }
  const roots = times(2, 3, (at) => {
    const below = chance(valid ? 80 : 50) ? call(`b${at}`, 'below') : '';
    return call(`r${at}`, pick(valid ? ['m0', 'm1', 'bare'] : ['m0', 'm1']), `{ __typename ${below} }`);
  });
  const declared = variables.map(({ name, type, fallback }) => `$${name}: ${type}${fallback}`).join(' ');
  return {
    sdl,
    source: `${rootType.toLowerCase()} ${declared && `(${declared})`} { ${roots.join(' ')} } ${fragments.join(' ')}`,
    variables: Object.fromEntries(variables.filter(({ fallback }) => !fallback).map(({ name, json }) => [name, json])),
    calls,
    args,
  };
}
