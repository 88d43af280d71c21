import { Lexer, Source, TokenKind } from 'graphql';
import { maxHeightOf } from '../../rules/model/maxHeightOf.js';
import type { InputObject } from '../../rules/model/plan.js';

/** The deepest nesting of lists that is followed. No real variable's type has this many. */
const MOST_LISTS = 20;

/** Whether a variable holds input objects more than `depth` deep. It looks no deeper than that. */
export function nestsBeyond(sent: unknown, object: InputObject, depth: number, lists = MOST_LISTS): boolean {
  if (typeof sent !== 'object' || sent === null || maxHeightOf(object) <= depth) return false;
  if (Array.isArray(sent)) {
    // Lists that nest deeper than the type does can be ignored, because graphql-js refuses them without recursing.
    return lists > 0 && sent.some((item) => nestsBeyond(item, object, depth, lists - 1));
  }
  return (
    depth === 0 ||
    object.fields.some(
      ({ name, object: below, nonNull }) =>
        below && nestsBeyond(Reflect.get(sent, name), below, depth - 1, nonNull.length - 1),
    )
  );
}

/**
 * The deepest nesting that a document may have. The parser recurses, and Node's stack holds about twice this many
 * levels.
 */
const PARSER_DEPTH = 1000;

/** Whether parsing this document could overflow the stack. */
export function overflowsParser(source: string): boolean {
  if (source.length <= PARSER_DEPTH || source.split(/[[{]/, PARSER_DEPTH + 1).length <= PARSER_DEPTH) return false;
  const lexer = new Lexer(new Source(source));
  let level = 0;
  try {
    for (let { kind } = lexer.advance(); kind !== TokenKind.EOF && level <= PARSER_DEPTH; { kind } = lexer.advance()) {
      if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) level++;
      else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) level--;
    }
  } catch {
    // The parser reports a syntax error.
  }
  return level > PARSER_DEPTH;
}

/** Whether coerced arguments hold input objects more than `depth` deep. */
export function isTooDeep(args: object, plan: InputObject, depth: number): boolean {
  // The argument list counts towards the height, and not towards the depth.
  return maxHeightOf(plan) > depth + 1 && heightOf(args, plan) > depth + 1;
}

/** Cached because many aliases can be given one variable. Otherwise the cost would be aliases times its size. */
const heights = new WeakMap<object, number>();

/** How many input objects are nested in a coerced value, itself included. */
function heightOf(value: unknown, object: InputObject): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (heights.has(value)) return heights.get(value) as number;
  let height = 0;
  if (Array.isArray(value)) {
    for (const item of value) height = Math.max(height, heightOf(item, object));
  } else {
    for (const { name, object: inner } of object.fields) {
      if (inner) height = Math.max(height, heightOf(Reflect.get(value, name), inner));
    }
    height++;
  }
  heights.set(value, height);
  return height;
}
