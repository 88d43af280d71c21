import type { InputErrorExtensions, InputPath } from 'graphql-localized-input';

// These have the shapes that GraphQL Code Generator gives.
type Maybe<Value> = Value | null | undefined;
type Exact<Value extends Record<string, unknown>> = { [Key in keyof Value]: Value[Key] };
type Line = { price: string | number; note?: Maybe<string>; tags?: Maybe<Maybe<string>[]> };
type Payment = { card: { number: string }; iban?: never } | { card?: never; iban: string };
type Order = {
  lines: Line[];
  grid?: Maybe<Maybe<Maybe<Line>[]>[]>;
  address?: Maybe<{ zip: string; unmapped?: unknown }>;
  payment: Payment;
  speed: 'SLOW' | 'FAST';
  due: Date;
  upload: File;
  json: Record<string, unknown>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- older generators type an unmapped scalar so
  anything: any;
};
type Variables = Exact<{ input: Order; extra?: Maybe<Line[] | Line> }>;

export const right: InputPath<Variables>[] = [
  '',
  'input',
  'input.lines',
  'input.lines.12',
  'input.lines.0.price',
  'input.lines.0.tags.3',
  'input.grid.0.1.note',
  'input.address.zip',
  'input.address.unmapped',
  'input.payment.card.number',
  'input.payment.iban',
  'input.anything',
  'input.due',
  'extra.0.price',
];

export const wrong: InputPath<Variables>[] = [
  // @ts-expect-error A name is misspelt.
  'input.lines.0.prize',
  // @ts-expect-error The argument's name is missing.
  'lines.0.price',
  // @ts-expect-error The index is missing.
  'input.lines.price',
  // @ts-expect-error A single item that is sent for a list has an index too.
  'extra.price',
  // @ts-expect-error One of two indices is missing.
  'input.grid.0.note',
  // @ts-expect-error An object has no index.
  'input.address.0',
  // @ts-expect-error An enum has no fields.
  'input.speed.length',
  // @ts-expect-error A scalar that is mapped to a class has no fields.
  'input.upload.name',
  // @ts-expect-error A JSON scalar has no fields.
  'input.json.a',
  // @ts-expect-error An unmapped scalar has no fields.
  'input.anything.a',
];

type Filter = { and?: Maybe<Filter[]>; or?: Maybe<Filter[]>; not?: Maybe<Filter>; name?: Maybe<{ equals?: string }> };

export const recursive: InputPath<{ where: Filter }>[] = [
  'where.and.0.or.1.name.equals',
  'where.not.not.not.not.not.and.0.name.equals',
  // @ts-expect-error Two names are checked inside a recursive type.
  'where.and.0.nmae',
  // @ts-expect-error That holds for its other members too.
  'where.name.equal',
];

// A generated filter, as Prisma has them, with 30 columns and 10 relations that lead back to it.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Operators = { [Name in 'equals' | 'gt' | 'gte' | 'lt' | 'lte']?: string } & { in?: string[]; not?: Operators };
type Where = { [Name in `column${1 | 2 | 3}${Digit}`]?: Operators } & {
  [Name in `relation${Digit}`]?: { some?: Where; every?: Where; none?: Where };
} & { AND?: Where[]; OR?: Where[]; NOT?: Where[] };

export const generated: InputPath<{ where: Where }>[] = [
  'where.relation3.some.column21.in.0',
  // @ts-expect-error There is no such column.
  'where.AND.0.column41',
];

// Generated inputs for nested writes lead back to each other only through further types.
type Create = { [Name in `column${1 | 2}${Digit}`]?: string } & {
  [Name in `relation${0 | 1 | 2 | 3 | 4}`]?: { create?: Create[]; connect?: Where[] };
};

export const nested: InputPath<{ data: Create }>[] = [
  'data.relation1.create.0.relation2.create.1.column10',
  // @ts-expect-error The first five names are checked.
  'data.relation1.create.0.relation2.craete',
];

// @ts-expect-error An operation with no variables has only the empty path.
export const none: InputPath<Exact<{ [key: string]: never }>> = 'input';

declare const typed: InputErrorExtensions<Variables>;
declare const index: number;
export const messages: readonly string[] | undefined = typed.validation[`input.lines.${index}.price`];
// @ts-expect-error A name is misspelt.
export const misspelt = typed.validation['input.address.zipp'];
// @ts-expect-error A path may have no messages.
export const first = typed.validation['input.address.zip'][0];

// Two aliases of one field have an error each, whose paths start with the argument's name.
declare const aliased: InputErrorExtensions<{ input: Exact<{ first: Order; second: Order }>['second'] }>;
export const ofSecond = aliased.validation['input.speed'];
// @ts-expect-error The variable's name is no part of the path.
export const byVariable = aliased.validation['second.speed'];
