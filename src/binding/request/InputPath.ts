// Derives the keys of `extensions.validation` from the type of an operation's variables. This file holds only types.
//
// The number of paths multiplies with each name, and the compiler's time grows with the square of that number. So a tuple
// `Left` counts how many more names are checked. Five names of a generated filter would take minutes, and two take none.
type MostNames = [1, 1, 1, 1, 1];
type MostNamesInRecursion = [1, 1];

/** GraphQL lets one item stand for a list, so a generated list is `Line[] | Line`. Its paths always have an index. */
type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** The union of the types of an object's members. A member that is `any` or `unknown` would swallow the others. */
type MembersOf<Value> = { [Name in keyof Value]-?: unknown extends Value[Name] ? never : Value[Name] }[keyof Value];

/** A scalar that is mapped to a class, such as `Date` or `File`, has methods. A JSON scalar has any keys. */
type IsScalar<Value> = string extends keyof Value
  ? true
  : [Extract<MembersOf<Value>, CallableFunction>] extends [never]
    ? false
    : true;

type HasSameKeys<Member, Value> = Member extends readonly (infer Item)[]
  ? HasSameKeys<Item, Value>
  : [keyof Member, keyof Value] extends [keyof Value, keyof Member]
    ? true
    : false;

/** Lowers the count at a type that contains itself, as a filter with `AND` does. */
type LeftIn<Value, Left> = Left extends [...MostNamesInRecursion, ...1[]]
  ? true extends HasSameKeys<MembersOf<Value>, Value>
    ? MostNamesInRecursion
    : Left
  : Left;

/** The paths at and below one value. */
type PathsAt<Value, At extends string, Left> =
  | At
  | (unknown extends Value
      ? never
      : [ItemOf<Value>] extends [never]
        ? PathsInside<NonNullable<Value>, `${At}.`, Left>
        : PathsAt<ItemOf<Value>, `${At}.${number}`, Left>);

/** The paths of an input object's fields. It distributes over a union, which is what a `@oneOf` input becomes. */
type PathsInside<Value, Prefix extends string, Left> = Value extends string | number | boolean | bigint
  ? never
  : IsScalar<Value> extends true
    ? never
    : LeftIn<Value, Left> extends [1, ...infer Rest]
      ? { [Name in keyof Value & string]: PathsAt<Value[Name], `${Prefix}${Name}`, Rest> }[keyof Value & string]
      : `${Prefix}${string}`;

/**
 * The dotted paths into a field's arguments, such as `input.lines.0.price`, and `""` for the arguments as a whole. The
 * first five names of a path are checked, but only two inside a type that contains itself. Anything may follow them.
 *
 * A path starts with the argument's name. An operation's variables can stand for the arguments if they have the same
 * names. Otherwise, write the type out: `{ input: Variables['order'] }`.
 *
 * @example
 * const path: InputPath<CreateOrderMutationVariables> = 'input.lines.0.price';
 */
export type InputPath<Variables> = unknown extends Variables ? string : '' | PathsInside<Variables, '', MostNames>;
