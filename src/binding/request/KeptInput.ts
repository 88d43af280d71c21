// An executor coerces a field's literals anew for each row, and graphql 16 its variables for each event. What has been
// read once is kept here, and is handed out again in objects that are shared exactly where the executor's are.
import { Decimal } from 'decimal.js';
import { valueOf, type Field, type InputObject, type Values } from '../../rules/model/plan.js';
import { copyOf } from '../../rules/walk/validateInput.js';
import { RawValue } from '../../rules/walk/RawValue.js';

interface Kept {
  /** The executor's value that it has last served, and what it gave for that. */
  sent: unknown;
  value: unknown;
  /** The executor's value that it has last differed from, which each alias of a variable brings again. */
  unlike?: object;
  /** A list's items or an object's fields, as they were before any resolver could change them. */
  readonly parts: readonly Kept[] | undefined;
  readonly object: InputObject | undefined;
  /** The fields that an object's parts belong to. An omitted one has none, since `{}` is short however wide its type. */
  readonly fields?: readonly Field[] | undefined;
  /** Makes another of a value that could be changed. */
  readonly remake: (() => unknown) | undefined;
}

export const DIFFERS = Symbol('differs');
/** Beyond this depth, JSON of the same content counts as different, and is only checked once more. */
const MOST_NESTING = 100;

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null;
}

/** The results for large JSON, since many literals can hold one variable. Neither of a pair keeps the other alive. */
const compared = new WeakMap<object, WeakMap<object, boolean>>();
/** So many values take longer to compare again than to remember. */
const LARGE = 50;

/** Whether two values of a scalar are certainly the same. */
function isSame(a: unknown, b: unknown, room = MOST_NESTING, tally = { values: 0 }): boolean {
  const before = tally.values++;
  if (a === b) return true;
  if (!isObject(a) || !isObject(b) || room === 0) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  const matches = (own: unknown, other: unknown): boolean => isSame(own, other, room - 1, tally);
  if (a instanceof RawValue) return a.origin === b.origin && matches(a.unread, b.unread);
  if (typeof a.toJSON === 'function' && typeof b.toJSON === 'function') return matches(a.toJSON(), b.toJSON());
  // An instance of a class may hold more than it shows.
  if (!Array.isArray(a) && prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  let same = compared.get(a)?.get(b);
  if (same !== undefined) return same;
  if (Array.isArray(a)) {
    same = a.length === b.length && a.every((item, at) => matches(item, b[at]));
  } else {
    const keys = Object.keys(a);
    tally.values += keys.length;
    same = keys.length === Object.keys(b).length && keys.every((key) => key in b && matches(a[key], b[key]));
  }
  if (tally.values - before > LARGE) compared.set(a, new WeakMap([[b, same]]));
  return same;
}

/** The arguments that one request has kept. A variable is kept once for all its uses. */
export class KeptInput {
  readonly remakers = new WeakMap<object, () => unknown>();
  private readonly byValue = new WeakMap<object, Kept>();

  /**
   * Gives the function that serves the same arguments again, or says that they are not the same. With `isFirst`, no
   * resolver has had the values yet.
   */
  keep(plan: InputObject, args: Values, values: Values): (args: Values, isFirst: boolean) => Values | typeof DIFFERS {
    const kept = this.keptObject(plan, args, values);
    return (next, isFirst) => serveFields(kept, next, isFirst);
  }

  private keptObject(object: InputObject, sent: Values, value: Values): Kept {
    const fields = object.fields.filter((field) => valueOf(sent, field) !== undefined);
    const parts = fields.map((field) => this.kept(valueOf(sent, field), valueOf(value, field), field, 0));
    return { sent, value, parts, object, fields, remake: undefined };
  }

  private kept(sent: unknown, value: unknown, field: Field, level: number): Kept {
    const isList = level < field.nonNull.length - 1;
    if (!isObject(sent) || !isObject(value) || (!isList && field.leaf?.localized)) {
      const remake = value instanceof Decimal ? () => new Decimal(value) : this.remakers.get(value as object);
      return { sent, value, parts: undefined, object: undefined, remake };
    }
    let kept = this.byValue.get(value);
    if (!kept) {
      const items: readonly unknown[] | undefined = isList && Array.isArray(sent) ? sent : undefined;
      const parts = items?.map((item, at) => this.kept(item, value[at], field, level + 1));
      if (!isList && field.object) kept = this.keptObject(field.object, sent, value);
      else kept = { sent, value, parts, object: undefined, remake: undefined };
      this.byValue.set(value, kept);
    }
    return kept;
  }
}

function serveFields({ object, fields, parts }: Kept, sent: Values, isFirst: boolean): Values | typeof DIFFERS {
  let values = sent;
  let at = 0;
  for (const field of object?.fields ?? []) {
    const given = valueOf(sent, field);
    const part = fields?.[at] === field ? parts?.[at++] : undefined;
    const value = part ? serve(part, given, isFirst) : given === undefined ? given : DIFFERS;
    if (value === DIFFERS) return value;
    if (value !== given) (values = values === sent ? copyOf(sent) : values)[field.name] = value;
  }
  return values;
}

function serveItems(parts: readonly Kept[], sent: readonly unknown[], isFirst: boolean): unknown {
  if (sent.length !== parts.length) return DIFFERS;
  const values = parts.map((part, at) => serve(part, sent[at], isFirst));
  if (values.includes(DIFFERS)) return DIFFERS;
  return values.every((value, at) => value === sent[at]) ? sent : values;
}

/** A wrapper may write to a variable's object for each row, which our copy of it would hide. */
function isRewritten({ sent, value, parts, object, fields }: Kept): boolean {
  let at = 0;
  const sentBefore = (field: Field): unknown => (fields?.[at] === field ? parts?.[at++]?.sent : undefined);
  return sent !== value && !!object?.fields.some((field) => valueOf(sent as Values, field) !== sentBefore(field));
}

function serve(kept: Kept, sent: unknown, isFirst: boolean): unknown {
  if (sent === kept.sent && !isRewritten(kept)) return kept.value;
  if (isObject(sent) && sent === kept.unlike) return DIFFERS;
  const { parts, object, remake } = kept;
  let value: unknown = DIFFERS;
  if (!parts) {
    if (isSame(kept.sent, sent)) value = kept.value === kept.sent ? sent : remake && !isFirst ? remake() : kept.value;
  } else if (isObject(sent) && Array.isArray(sent) === !object) {
    value = object ? serveFields(kept, sent, isFirst) : serveItems(parts, sent as unknown as unknown[], isFirst);
  }
  if (value !== DIFFERS) [kept.sent, kept.value] = [sent, value];
  else if (isObject(sent)) kept.unlike = sent;
  return value;
}
