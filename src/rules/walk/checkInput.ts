import { cut } from '../../basics/cut.js';
import { isBlank } from '../../text/characters.js';
import type { Params, Refusal } from '../../text/reading.js';
import { NO_RULES } from '../compile/compileRules.js';
import type { Pin } from '../model/model.js';
import { UNREAD, valueOf } from '../model/plan.js';
import type { Check, Field, Finding, InputObject, Rules, Scope, Style, Values } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { optionsOf, rootStyle, styleOf } from '../model/styleOf.js';
import { TEXT_KINDS } from '../table/rule.js';
import { Ledger, type Budget } from './Ledger.js';
import type { Outcome, Spot } from './outcome.js';
import { readLocalized } from './readLocalized.js';
import { MISFIT, Rejected, Sent, unwrap, type Misfit } from './sent.js';
import { siblingStyle } from './siblingStyle.js';
import { isLong, type Variables } from './Variables.js';

export interface CheckOptions {
  readonly scope: Scope;
  readonly maxIssues: number;
  readonly budget: Budget;
  /** What an enclosing output field has pinned. */
  readonly pin?: Pin | undefined;
  /**
   * Has every field visited, and not only those that the schema makes busy. It holds the rules that replace the
   * compiled ones, and is empty for what `coerceSent` gave. With `types`, no text is read and no rule applies.
   */
  readonly thorough?: ReadonlyMap<Field | InputObject, Rules> | 'types' | undefined;
  readonly variables?: Variables | undefined;
  /** For a localized value that an executor hands over with no `Sent` around it. */
  readonly adopt?: (given: unknown) => Sent;
  /** Is told how to make each value again that a resolver could change. */
  readonly remakers?: WeakMap<object, () => unknown> | undefined;
}

/** Reads and checks a field's coerced arguments in one pass. It never changes the objects that it is given. */
export function checkInput(plan: InputObject, args: Values, options: CheckOptions): Outcome {
  const { scope, budget, pin } = options;
  const style = rootStyle(scope, pin);
  const walk = new Walk(options, options.variables, 0);
  const outcome = walk.ledger.close(walk.object(plan, args, undefined, style));
  return budget.left < 0 ? { ...outcome, findings: [tooManyValues(budget, style)], truncated: true } : outcome;
}

export function tooManyValues({ limit }: Budget, style: Style): Finding {
  return { code: 'tooManyValues', params: { values: limit }, path: [], style };
}

/** The kinds in which blank text stays text. */
const BLANKABLE = [...TEXT_KINDS, 'opaque'];

/** Blank text means null for a localized scalar. */
function isNothing(sent: unknown, { leaf }: Field): boolean {
  return sent == null || (leaf?.localized === true && typeof sent === 'string' && isBlank(sent));
}

/** Executors give some objects no prototype, so that a field named `constructor` can be absent. */
export function copyOf(values: Values): Values {
  return Object.getPrototypeOf(values) === null ? Object.assign(Object.create(null), values) : { ...values };
}

function remakerOf(value: object, how: Parameters<typeof readLocalized>): () => unknown {
  return () => {
    const reading = readLocalized(...how);
    return reading.ok ? reading.value : value;
  };
}

type Cause = Omit<Check, 'test'>;
type At = Pick<Finding, 'field' | 'rules' | 'style'>;

class Walk {
  readonly ledger: Ledger;

  constructor(
    private readonly options: CheckOptions,
    private readonly variables: Variables | undefined,
    private depth: number,
  ) {
    this.ledger = new Ledger(options.maxIssues, options.budget);
  }

  object(object: InputObject, sent: Values, holder: Field | undefined, style: Style): Values {
    const { ledger } = this;
    const { thorough, scope } = this.options;
    const room = scope.settings.depth - this.depth;
    const spot = { field: holder as Field, rules: NO_RULES, style, values: sent };
    let related = false;
    for (const field of object.fields) {
      if (ledger.stopped) return spot.values;
      if (!field.busy && !thorough && (field.object?.height ?? 0) <= room) continue;
      const rules = thorough ? this.rulesOf(field) : field.rules;
      related ||= rules.sibling.length > 0 || rules.enclosing.length > 0;
      spot.field = field;
      spot.rules = rules;
      spot.style = field.isStyled ? styleOf(field, style) : style;
      const given = valueOf(sent, field);
      ledger.path.push(field.name);
      const value = this.field(given, spot, sent);
      ledger.path.pop();
      if (value === given) continue;
      if (spot.values === sent) spot.values = copyOf(sent);
      if (value === undefined) Reflect.deleteProperty(spot.values, field.name);
      else spot.values[field.name] = value;
    }
    if (thorough && MISFIT in sent) this.reportMisfit(sent[MISFIT] as Misfit, object, { field: holder, style });
    if (related) this.checkRelations(object, sent, spot.values, { field: holder, style });
    return spot.values;
  }

  private rulesOf(target: Field | InputObject): Rules {
    const { thorough } = this.options;
    return thorough === 'types' ? NO_RULES : (thorough?.get(target) ?? target.rules);
  }

  private field(given: unknown, spot: Spot, siblings: Values): unknown {
    const { field, rules } = spot;
    // Each use of a variable is searched for a visible character again.
    if (field.isDependent && given instanceof Sent && isLong(given.unread)) this.ledger.spend(given.unread.length >> 8);
    if (field.isDependent && !isNothing(unwrap(given), field)) {
      const style = siblingStyle(field, siblings, spot.style, this.options.scope);
      if (!style) return this.skip();
      spot.style = style;
    }
    if (rules.presence.length === 0) return this.value(given, spot, 0);
    const sent = unwrap(given);
    const isText = typeof sent === 'string' && field.nonNull.length === 1 && BLANKABLE.includes(field.leaf?.kind ?? '');
    if (isText && !(given instanceof Rejected && given.refusal)) this.test(rules.presence, sent, sent, spot);
    const value = this.value(given, spot, 0);
    if (value == null) this.test(rules.presence, value, sent, spot);
    return value;
  }

  /** `level` counts the lists around the value. */
  private value(given: unknown, spot: Spot, level: number): unknown {
    return this.variables?.has(given)
      ? this.variable(given, spot, level, this.variables)
      : this.read(given, spot, level);
  }

  private variable(given: unknown, spot: Spot, level: number, variables: Variables): unknown {
    const { ledger, depth, options } = this;
    // Rules on its siblings may look at a long text again for each use.
    if (isLong(given)) ledger.spend(given.length >> 8);
    const way = {
      field: spot.field,
      style: spot.style,
      level,
      depth,
      thorough: options.thorough,
      budget: options.budget,
    };
    const { outcome, owner } = variables.read(given, way, () => {
      const walk = new Walk(options, undefined, depth);
      const outcome = walk.ledger.close(walk.read(given, spot, level));
      walk.ledger.refund();
      return { outcome, owner: spot };
    });
    ledger.absorb(outcome, spot, (rule) => rule.owner === owner);
    return outcome.value;
  }

  private read(given: unknown, spot: Spot, level: number): unknown {
    const { ledger } = this;
    const { leaf, object, nonNull } = spot.field;
    const isItem = level === nonNull.length - 1;
    const localized = isItem && leaf?.localized === true;
    const { thorough, adopt } = this.options;
    if (thorough && given instanceof Rejected) {
      return given.refusal ? this.refuse(given.refusal, given.unread, spot) : this.skip();
    }
    let sent = given;
    if (given instanceof Sent) sent = given.unread;
    else if (localized && given != null) sent = unwrap((given = adopt?.(given) ?? new Sent(given, 'client')));
    if (localized && sent != null && thorough === 'types') return this.skip();
    if (sent == null || (isItem && isNothing(sent, spot.field))) {
      if (level > 0) ledger.spend(1);
      const chosen = level === 0 && spot.field.parent.oneOf && sent !== undefined;
      if (nonNull[level] || chosen) return this.refuse({ code: 'required', params: {} }, sent, spot);
      return sent === undefined ? undefined : null;
    }
    if (!isItem) return this.list(given, spot, level);

    ledger.spend(1);
    const unread = ledger.unread;
    let value = given;
    if (object) value = this.nested(object, given as Values, spot);
    else if (localized) value = leaf.scalar ? this.localized(given as Sent, leaf.scalar, spot) : this.skip();
    const { rules } = spot;
    if (rules === NO_RULES || (ledger.unread !== unread && value === UNREAD)) return value;
    this.test(rules.value, value, sent, spot);
    if (rules.custom.length > 0 && ledger.unread === unread) this.defer(rules, value, sent, spot);
    return value;
  }

  private list(given: unknown, spot: Spot, level: number): readonly unknown[] {
    const { ledger } = this;
    // A wrapper around the resolver may pass a single value, as a client may.
    const items: readonly unknown[] = Array.isArray(given) ? given : [given];
    const position = ledger.findings.length;
    let values: unknown[] | undefined;
    let partial: number[] | undefined;
    let index = 0;
    if (items.length === 0) ledger.spend(1);
    for (; index < items.length && !ledger.stopped; index++) {
      const { unread } = ledger;
      const item = items[index];
      ledger.path.push(index);
      const value = this.value(item ?? null, spot, level + 1);
      ledger.path.pop();
      if (value !== item) (values ??= items.slice())[index] = value;
      if (ledger.unread !== unread) (partial ??= []).push(index);
    }
    if (level === 0 && spot.rules.list.length > 0) {
      // A half-read item equals no other, and the items that were not reached still count.
      const whole = partial || ledger.stopped ? (values ?? items).slice() : (values ?? (items as unknown[]));
      if (ledger.stopped) whole.fill(UNREAD, Math.max(0, index - 1));
      for (const at of partial ?? []) whole[at] = UNREAD;
      // The list's own mistakes go first, so that "too many items" survives a truncated report.
      const later = ledger.findings.splice(position);
      this.test(spot.rules.list, whole, undefined, spot);
      for (const finding of later) ledger.add(finding);
    }
    return values ?? items;
  }

  private nested(object: InputObject, sent: Values, spot: Spot): unknown {
    const { ledger } = this;
    const { depth } = this.options.scope.settings;
    if (typeof sent !== 'object' || Array.isArray(sent)) {
      return this.refuse({ code: 'invalidObject', params: {} }, sent, spot);
    }
    if (this.depth >= depth) return this.refuse({ code: 'tooDeep', params: { depth } }, undefined, spot);
    const { unread } = ledger;
    this.depth++;
    const values = this.object(object, sent, spot.field, spot.style);
    this.depth--;
    // What was not reached is still as it was sent, and no rule may see that.
    if (ledger.stopped) return this.skip();
    const own = this.rulesOf(object);
    if (own === NO_RULES) return values;
    this.test(own.value, values, undefined, spot);
    if (ledger.unread === unread) this.defer(own, values, undefined, spot);
    return values;
  }

  private localized(sent: Sent, scalar: Scalar, { field, style, rules }: Spot): unknown {
    const { scope, remakers } = this.options;
    const options = optionsOf(field, style, scope);
    const reading = readLocalized(sent, scalar, options, style, scope);
    if (!reading.ok) return this.refuse(reading, sent.unread, { field, style, rules });
    const { value } = reading;
    if (scalar.numeric) {
      const added = scalar.numeric.addedDigits(value, String(sent.unread).length);
      if (added > 0) this.ledger.addDigits(added);
    } else if (remakers && typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
      remakers.set(value, remakerOf(value, [sent, scalar, options, style, scope]));
    }
    return value;
  }

  private reportMisfit({ unknownKeys, breaksOneOf }: Misfit, object: InputObject, at: At): void {
    const { ledger } = this;
    for (const key of unknownKeys) {
      if (ledger.stopped) return;
      const name = cut(key);
      ledger.add({ ...at, code: 'unknownField', params: { name }, path: [...ledger.path, name] });
    }
    if (!breaksOneOf) return;
    this.report({ code: 'oneOf', others: object.fields }, {}, undefined, at);
    this.skip();
  }

  private checkRelations(object: InputObject, sent: Values, values: Values, at: At): void {
    const { path, stopped } = this.ledger;
    if (stopped) return;
    const groups = new Map<string, Check<unknown>>();
    for (const field of object.fields) {
      const rules = this.rulesOf(field);
      const given = valueOf(sent, field);
      if (isLong(given)) this.ledger.spend(given.length >> 8);
      path.push(field.name);
      this.test(rules.sibling, values, unwrap(given), { field, rules, style: styleOf(field, at.style) });
      path.pop();
      // Each member of a group may repeat the group's rule.
      for (const check of rules.enclosing) {
        groups.set(`${check.code} ${check.others?.map(({ name }) => name).sort()}`, check);
      }
    }
    this.test([...groups.values()], values, undefined, at);
  }

  private test(checks: readonly Check<unknown>[], value: unknown, sent: unknown, at: At): void {
    const { style } = at;
    let tooLong = false;
    for (const check of checks) {
      const { code } = check;
      // maxLength is what bounds the time that a pattern can take.
      if (tooLong && (code === 'pattern' || code === 'patternKey')) continue;
      if (style.unknownLocale !== undefined && code === 'patternKey') {
        this.report({ code: 'unknownLocale' }, { locale: style.unknownLocale }, sent, at);
        continue;
      }
      const params = check.test(value, this.options.scope, style);
      if (!params) continue;
      tooLong ||= code === 'maxLength';
      this.report(check, params, sent, at);
    }
  }

  private defer(rules: Rules, value: unknown, sent: unknown, owner: Spot): void {
    const { field, style } = owner;
    for (const check of rules.custom) {
      this.ledger.defer({ check, value, sent, field, owner, style, path: [...this.ledger.path] });
    }
  }

  private skip(): typeof UNREAD {
    this.ledger.unread++;
    return UNREAD;
  }

  /** Reports a value that cannot be read, in the field's own wording where that fits the cause. */
  private refuse({ code, params }: Omit<Refusal, 'ok'>, sent: unknown, at: Omit<Spot, 'values'>): typeof UNREAD {
    const { presence, requiredMessage, invalidMessage } = at.rules;
    let message = code === 'unknownLocale' || code === 'tooDeep' ? undefined : invalidMessage;
    if (code === 'required') message = presence.find((check) => check.code === code)?.message ?? requiredMessage;
    this.report({ code, message, keys: [code, 'invalidValue'] }, params, sent, at);
    return this.skip();
  }

  private report({ code, keys, count, message, others, choices }: Cause, params: Params, sent: unknown, at: At): void {
    const { field, rules, style } = at;
    this.ledger.add({
      code,
      keys,
      count,
      message,
      others,
      choices,
      params,
      path: [...this.ledger.path],
      field,
      rules,
      style,
      sent,
    });
  }
}
