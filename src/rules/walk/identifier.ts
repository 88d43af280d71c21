import { valueOf, type Field, type Identify, type Values } from '../model/plan.js';
import { isDecimal } from '../scalars/numbers.js';

/** Longer texts are replaced by a number, so that a value's text does not grow with all that is nested in it. */
const LONGEST = 80;

/** What another scalar's value is made of, or `undefined` if nothing tells it from others, as with a file upload. */
function partsOf(value: object): [key: string, part: unknown][] | undefined {
  if (isDecimal(value)) return [['Decimal', value.toString()]];
  if ('toJSON' in value && typeof value.toJSON === 'function') return [['JSON', value.toJSON()]];
  if (Array.isArray(value)) return [...Object.entries(value), ['length', value.length]];
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
  return isPlain || (entries.length > 0 && !('then' in value)) ? entries : undefined;
}

/** Tells equal values from others: `1,50` equals `1,5`, and null what is omitted. Each object is looked into once. */
export function identifier(): Identify {
  const numbers = new Map<string, string>();
  const known = new Map<unknown, string>();
  let count = 0;

  function shortened(text: string): string {
    let short = numbers.get(text);
    if (short === undefined) numbers.set(text, (short = `#${count++}`));
    return short;
  }

  /** The text of a container. Only a long one is worth remembering. */
  function settle(value: unknown, text: string): string {
    if (text.length <= LONGEST && !text.includes('#')) return text;
    const short = shortened(text);
    known.set(value, short);
    return short;
  }

  function ofPrimitive(value: unknown): string {
    if (typeof value === 'string') return value.length > LONGEST ? `s${shortened(value)}` : JSON.stringify(value);
    return typeof value === 'function' || typeof value === 'symbol' ? `#${count++}` : String(value);
  }

  /** A client can nest JSON deeper than the stack goes, so this does not recurse. */
  function ofData(root: unknown): string {
    const open: { value: unknown; parts: [string, unknown][]; text: string }[] = [];
    const entered = new Set<unknown>();
    let next = root;
    for (;;) {
      let text = typeof next === 'object' && next !== null ? known.get(next) : ofPrimitive(next);
      const parts = text === undefined && !entered.has(next) ? partsOf(next as object) : undefined;
      if (parts) {
        entered.add(next);
        open.push({ value: next, parts, text: Array.isArray(next) ? '[' : '{' });
      }
      text ??= parts ? '' : `#${count++}`;
      let top = open.at(-1);
      for (; top?.parts.length === 0; top = open.at(-1)) {
        open.pop();
        entered.delete(top.value);
        text = settle(top.value, `${top.text}${text}}`);
      }
      if (!top) return text;
      const [key, part] = top.parts.pop() as [string, unknown];
      top.text += `${text},${JSON.stringify(key)}:`;
      next = part;
    }
  }

  return function identify(value: unknown, field: Field, level: number): string {
    if (value == null) return '';
    const { object, leaf, nonNull } = field;
    const isList = level < nonNull.length - 1 && Array.isArray(value);
    if (!isList && !object) {
      if (leaf?.traits.formatCanonical) return ofPrimitive(leaf.traits.formatCanonical(value));
      return typeof value === 'object' && !leaf?.nameOf ? ofData(value) : ofPrimitive(leaf?.nameOf?.(value) ?? value);
    }
    const remembered = known.get(value);
    if (remembered !== undefined) return remembered;
    const parts = isList
      ? value.map((item) => identify(item, field, level + 1))
      : (object?.fields ?? []).map((inner) => identify(valueOf(value as Values, inner), inner, 0));
    return settle(value, `(${parts.length}:${parts.join()})`);
  };
}
