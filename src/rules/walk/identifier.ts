import { PARSE_FAILED, valueOf, type Field, type Identify, type Values } from '../model/plan.js';
import { isDecimal } from '../scalars/numbers.js';

/** Longer texts are replaced by a number, so that a value's text does not grow with all that is nested in it. */
const LONGEST = 80;

/** An upload comes as a promise, a `File` or a stream. What those keep in their properties is not their content. */
const UPLOAD_METHODS = ['then', 'stream', 'pipe'];

/** An object whose parts are being looked at. */
interface Open {
  readonly value: object;
  readonly parts: readonly unknown[];
  at: number;
  text: string;
}

/**
 * Splits an object from another library's scalar into the parts to compare. Returns `undefined` if its content cannot
 * be compared, as with a file upload.
 */
function opened(value: object): Open | undefined {
  const of = (text: string, parts: readonly unknown[]): Open => ({ value, parts, at: 0, text });
  if (Array.isArray(value)) return of('[', value);
  if (isDecimal(value)) return of('Decimal[', [value.toString()]);
  if ('toJSON' in value && typeof value.toJSON === 'function') return of('JSON[', [value.toJSON()]);
  const keys = Object.keys(value).sort();
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  if (!isPlain && (keys.length === 0 || UPLOAD_METHODS.some((name) => name in value))) return undefined;
  return of(
    `${JSON.stringify(keys)}[`,
    keys.map((key) => Reflect.get(value, key)),
  );
}

/**
 * Creates an `Identify` function, for `uniqueItems` and `sameAs`. It compares parsed values, so `1,50` equals `1,5`,
 * and null equals an omitted field. It remembers the texts of large objects, so that each is visited once.
 */
export function identifier(): Identify {
  const numbers = new Map<string, string>();
  const known = new WeakMap<object, string | undefined>();
  let count = 0;

  function shortened(text: string): string {
    let short = numbers.get(text);
    if (short === undefined) numbers.set(text, (short = `#${count++}`));
    return short;
  }

  /**
   * Finishes the text of a list or an object. It is shortened and remembered only if it is long or holds a long string,
   * since a short text is cheap to build again.
   */
  function settle(value: object, text: string): string {
    if (text.length <= LONGEST && !text.includes('s#')) return text;
    const short = shortened(text);
    known.set(value, short);
    return short;
  }

  function ofPrimitive(value: unknown): string {
    if (typeof value === 'string') return value.length > LONGEST ? `s${shortened(value)}` : JSON.stringify(value);
    return typeof value === 'function' || typeof value === 'symbol' ? `#${count++}` : String(value);
  }

  /**
   * Returns the text of arbitrary data. It does not recurse, because a client can nest JSON deeper than the stack
   * allows.
   */
  function ofData(root: object): string {
    const open: Open[] = [{ value: root, parts: [root], at: 0, text: '' }];
    const entered = new Set<unknown>();
    for (;;) {
      const top = open.at(-1) as Open;
      if (top.at === top.parts.length) {
        open.pop();
        const outer = open.at(-1);
        if (!outer) return top.text;
        entered.delete(top.value);
        outer.text += `${settle(top.value, `${top.text}]`)},`;
        continue;
      }
      const part = top.parts[top.at++];
      const text = typeof part === 'object' && part !== null ? known.get(part) : ofPrimitive(part);
      // An object that holds itself has no end, and so no text.
      const inner = text === undefined && !entered.has(part) ? opened(part as object) : undefined;
      if (inner) {
        open.push(inner);
        entered.add(part);
      } else {
        top.text += `${text ?? `#${count++}`},`;
      }
    }
  }

  return function identify(value: unknown, field: Field, level: number): string | undefined {
    if (value == null) return '';
    if (value === PARSE_FAILED) return undefined;
    const { object, leaf, nonNull } = field;
    const isList = level < nonNull.length - 1 && Array.isArray(value);
    if (!isList && !object) {
      const isText = field.model.asText && typeof value === 'string';
      if (leaf?.traits.formatCanonical && !isText) return ofPrimitive(leaf.traits.formatCanonical(value));
      return typeof value === 'object' && !leaf?.nameOf ? ofData(value) : ofPrimitive(leaf?.nameOf?.(value) ?? value);
    }
    if (known.has(value)) return known.get(value);
    const parts = isList
      ? value.map((item) => identify(item, field, level + 1))
      : (object?.fields ?? []).map((inner) => identify(valueOf(value as Values, inner), inner, 0));
    if (!parts.includes(undefined)) return settle(value, `(${parts.length}:${parts.join()})`);
    known.set(value, undefined);
    return undefined;
  };
}
