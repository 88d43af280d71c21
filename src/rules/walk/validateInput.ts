import { cut } from '../../basics/cut.js';
import { isBlank } from '../../text/characters.js';
import type { Params, Refusal } from '../../text/reading.js';
import { NO_RULES } from '../compile/compileRules.js';
import type { LocaleOverride } from '../model/model.js';
import { PARSE_FAILED, valueOf } from '../model/plan.js';
import type { Check, Field, RawIssue, InputObject, Rules, RequestScope, ParseSettings, Values } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { optionsOf, rootParseSettings, parseSettingsOf } from '../model/parseSettings.js';
import { TEXT_KINDS } from '../table/rule.js';
import { IssueCollector, type Budget } from './IssueCollector.js';
import type { ValidationResult, FieldCursor } from './ValidationResult.js';
import { readLocalized } from './readLocalized.js';
import { SHAPE_ERRORS, InvalidValue, RawValue, unwrap, type ShapeErrors } from './RawValue.js';
import { withSiblingCodes } from './withSiblingCodes.js';
import { isLong, type Variables } from './Variables.js';

export interface ValidateOptions {
  readonly scope: RequestScope;
  readonly maxIssues: number;
  readonly budget: Budget;
  /** What an enclosing output field has pinned. */
  readonly localeOverride?: LocaleOverride | undefined;
  /**
   * Has every field visited, and not only those that the schema makes busy. It holds the rules that replace the
   * compiled ones, and is empty for what `coerceSent` gave. With `types`, no text is read and no rule applies.
   */
  readonly thorough?: ReadonlyMap<Field | InputObject, Rules> | 'types' | undefined;
  readonly variables?: Variables | undefined;
  /** For a localized value that an executor hands over with no `Sent` around it. */
  readonly adopt?: (given: unknown) => RawValue;
  /** Is told how to make each value again that a resolver could change. */
  readonly remakers?: WeakMap<object, () => unknown> | undefined;
}

/** Reads and checks a field's coerced arguments in one pass. It never changes the objects that it is given. */
export function validateInput(plan: InputObject, args: Values, options: ValidateOptions): ValidationResult {
  const { scope, budget, localeOverride } = options;
  const parseSettings = rootParseSettings(scope, localeOverride);
  const walk = new Walk(options, options.variables, 0);
  const result = walk.collector.close(walk.object(plan, args, undefined, parseSettings));
  return budget.left < 0 ? { ...result, issues: [tooManyValues(budget, parseSettings)], truncated: true } : result;
}

export function tooManyValues({ limit }: Budget, parseSettings: ParseSettings): RawIssue {
  return { code: 'tooManyValues', params: { values: limit }, path: [], parseSettings };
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
type IssueContext = Pick<RawIssue, 'field' | 'rules' | 'parseSettings'>;

class Walk {
  readonly collector: IssueCollector;

  constructor(
    private readonly options: ValidateOptions,
    private readonly variables: Variables | undefined,
    private depth: number,
  ) {
    this.collector = new IssueCollector(options.maxIssues, options.budget);
  }

  object(object: InputObject, sent: Values, holder: Field | undefined, parseSettings: ParseSettings): Values {
    const { collector } = this;
    const { thorough, scope } = this.options;
    const room = scope.settings.depth - this.depth;
    const cursor = { field: holder as Field, rules: NO_RULES, parseSettings, values: sent };
    let related = false;
    for (const field of object.fields) {
      if (collector.stopped) return cursor.values;
      if (!field.needsValidation && !thorough && (field.object?.height ?? 0) <= room) continue;
      const rules = thorough ? this.rulesOf(field) : field.rules;
      related ||= rules.sibling.length > 0 || rules.enclosing.length > 0;
      cursor.field = field;
      cursor.rules = rules;
      cursor.parseSettings = field.hasLocalizedDirective ? parseSettingsOf(field, parseSettings) : parseSettings;
      const given = valueOf(sent, field);
      collector.path.push(field.name);
      const value = this.field(given, cursor, sent);
      collector.path.pop();
      if (value === given) continue;
      if (cursor.values === sent) cursor.values = copyOf(sent);
      if (value === undefined) Reflect.deleteProperty(cursor.values, field.name);
      else cursor.values[field.name] = value;
    }
    if (thorough && SHAPE_ERRORS in sent)
      this.reportShapeErrors(sent[SHAPE_ERRORS] as ShapeErrors, object, { field: holder, parseSettings });
    if (related) this.checkRelations(object, sent, cursor.values, { field: holder, parseSettings });
    return cursor.values;
  }

  private rulesOf(target: Field | InputObject): Rules {
    const { thorough } = this.options;
    return thorough === 'types' ? NO_RULES : (thorough?.get(target) ?? target.rules);
  }

  private field(given: unknown, cursor: FieldCursor, siblings: Values): unknown {
    const { field, rules } = cursor;
    // Each use of a variable is searched for a visible character again.
    if (field.isDependent && given instanceof RawValue && isLong(given.unread))
      this.collector.spend(given.unread.length >> 8);
    if (field.isDependent && !isNothing(unwrap(given), field)) {
      const parseSettings = withSiblingCodes(field, siblings, cursor.parseSettings, this.options.scope);
      if (!parseSettings) return this.skip();
      cursor.parseSettings = parseSettings;
    }
    if (rules.presence.length === 0) return this.value(given, cursor, 0);
    const sent = unwrap(given);
    const isText = typeof sent === 'string' && field.nonNull.length === 1 && BLANKABLE.includes(field.leaf?.kind ?? '');
    if (isText && !(given instanceof InvalidValue && given.refusal)) this.test(rules.presence, sent, sent, cursor);
    const value = this.value(given, cursor, 0);
    if (value == null) this.test(rules.presence, value, sent, cursor);
    return value;
  }

  /** `level` counts the lists around the value. */
  private value(given: unknown, cursor: FieldCursor, level: number): unknown {
    return this.variables?.has(given)
      ? this.variable(given, cursor, level, this.variables)
      : this.read(given, cursor, level);
  }

  private variable(given: unknown, cursor: FieldCursor, level: number, variables: Variables): unknown {
    const { collector, depth, options } = this;
    // Rules on its siblings may look at a long text again for each use.
    if (isLong(given)) collector.spend(given.length >> 8);
    const way = {
      field: cursor.field,
      parseSettings: cursor.parseSettings,
      level,
      depth,
      thorough: options.thorough,
      budget: options.budget,
    };
    const { result, owner } = variables.read(given, way, () => {
      const walk = new Walk(options, undefined, depth);
      const result = walk.collector.close(walk.read(given, cursor, level));
      walk.collector.refund();
      return { result, owner: cursor };
    });
    collector.absorb(result, cursor, (rule) => rule.owner === owner);
    return result.value;
  }

  private read(given: unknown, cursor: FieldCursor, level: number): unknown {
    const { collector } = this;
    const { leaf, object, nonNull } = cursor.field;
    const isItem = level === nonNull.length - 1;
    const localized = isItem && leaf?.localized === true;
    const { thorough, adopt } = this.options;
    if (thorough && given instanceof InvalidValue) {
      return given.refusal ? this.refuse(given.refusal, given.unread, cursor) : this.skip();
    }
    let sent = given;
    if (given instanceof RawValue) sent = given.unread;
    else if (localized && given != null) sent = unwrap((given = adopt?.(given) ?? new RawValue(given, 'client')));
    if (localized && sent != null && thorough === 'types') return this.skip();
    if (sent == null || (isItem && isNothing(sent, cursor.field))) {
      if (level > 0) collector.spend(1);
      const chosen = level === 0 && cursor.field.parent.oneOf && sent !== undefined;
      if (nonNull[level] || chosen) return this.refuse({ code: 'required', params: {} }, sent, cursor);
      return sent === undefined ? undefined : null;
    }
    if (!isItem) return this.list(given, cursor, level);

    collector.spend(1);
    const unread = collector.unread;
    let value = given;
    if (object) value = this.nested(object, given as Values, cursor);
    else if (localized) value = leaf.scalar ? this.localized(given as RawValue, leaf.scalar, cursor) : this.skip();
    const { rules } = cursor;
    if (rules === NO_RULES || (collector.unread !== unread && value === PARSE_FAILED)) return value;
    this.test(rules.value, value, sent, cursor);
    if (rules.custom.length > 0 && collector.unread === unread) this.defer(rules, value, sent, cursor);
    return value;
  }

  private list(given: unknown, cursor: FieldCursor, level: number): readonly unknown[] {
    const { collector } = this;
    // A wrapper around the resolver may pass a single value, as a client may.
    const items: readonly unknown[] = Array.isArray(given) ? given : [given];
    const position = collector.issues.length;
    let values: unknown[] | undefined;
    let partial: number[] | undefined;
    let index = 0;
    if (items.length === 0) collector.spend(1);
    for (; index < items.length && !collector.stopped; index++) {
      const { unread } = collector;
      const item = items[index];
      collector.path.push(index);
      const value = this.value(item ?? null, cursor, level + 1);
      collector.path.pop();
      if (value !== item) (values ??= items.slice())[index] = value;
      if (collector.unread !== unread) (partial ??= []).push(index);
    }
    if (level === 0 && cursor.rules.list.length > 0) {
      // A half-read item equals no other, and the items that were not reached still count.
      const whole = partial || collector.stopped ? (values ?? items).slice() : (values ?? (items as unknown[]));
      if (collector.stopped) whole.fill(PARSE_FAILED, Math.max(0, index - 1));
      for (const at of partial ?? []) whole[at] = PARSE_FAILED;
      // The list's own mistakes go first, so that "too many items" survives a truncated report.
      const later = collector.issues.splice(position);
      this.test(cursor.rules.list, whole, undefined, cursor);
      for (const issue of later) collector.add(issue);
    }
    return values ?? items;
  }

  private nested(object: InputObject, sent: Values, cursor: FieldCursor): unknown {
    const { collector } = this;
    const { depth } = this.options.scope.settings;
    if (typeof sent !== 'object' || Array.isArray(sent)) {
      return this.refuse({ code: 'invalidObject', params: {} }, sent, cursor);
    }
    if (this.depth >= depth) return this.refuse({ code: 'tooDeep', params: { depth } }, undefined, cursor);
    const { unread } = collector;
    this.depth++;
    const values = this.object(object, sent, cursor.field, cursor.parseSettings);
    this.depth--;
    // What was not reached is still as it was sent, and no rule may see that.
    if (collector.stopped) return this.skip();
    const own = this.rulesOf(object);
    if (own === NO_RULES) return values;
    this.test(own.value, values, undefined, cursor);
    if (collector.unread === unread) this.defer(own, values, undefined, cursor);
    return values;
  }

  private localized(sent: RawValue, scalar: Scalar, { field, parseSettings, rules }: FieldCursor): unknown {
    const { scope, remakers } = this.options;
    const options = optionsOf(field, parseSettings, scope);
    const reading = readLocalized(sent, scalar, options, parseSettings, scope);
    if (!reading.ok) return this.refuse(reading, sent.unread, { field, parseSettings, rules });
    const { value } = reading;
    if (scalar.numeric) {
      const added = scalar.numeric.addedDigits(value, String(sent.unread).length);
      if (added > 0) this.collector.addDigits(added);
    } else if (remakers && typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
      remakers.set(value, remakerOf(value, [sent, scalar, options, parseSettings, scope]));
    }
    return value;
  }

  private reportShapeErrors({ unknownKeys, breaksOneOf }: ShapeErrors, object: InputObject, at: IssueContext): void {
    const { collector } = this;
    for (const key of unknownKeys) {
      if (collector.stopped) return;
      const name = cut(key);
      collector.add({ ...at, code: 'unknownField', params: { name }, path: [...collector.path, name] });
    }
    if (!breaksOneOf) return;
    this.report({ code: 'oneOf', others: object.fields }, {}, undefined, at);
    this.skip();
  }

  private checkRelations(object: InputObject, sent: Values, values: Values, at: IssueContext): void {
    const { path, stopped } = this.collector;
    if (stopped) return;
    const groups = new Map<string, Check<unknown>>();
    for (const field of object.fields) {
      const rules = this.rulesOf(field);
      const given = valueOf(sent, field);
      if (isLong(given)) this.collector.spend(given.length >> 8);
      path.push(field.name);
      this.test(rules.sibling, values, unwrap(given), {
        field,
        rules,
        parseSettings: parseSettingsOf(field, at.parseSettings),
      });
      path.pop();
      // Each member of a group may repeat the group's rule.
      for (const check of rules.enclosing) {
        groups.set(`${check.code} ${check.others?.map(({ name }) => name).sort()}`, check);
      }
    }
    this.test([...groups.values()], values, undefined, at);
  }

  private test(checks: readonly Check<unknown>[], value: unknown, sent: unknown, at: IssueContext): void {
    const { parseSettings } = at;
    let tooLong = false;
    for (const check of checks) {
      const { code } = check;
      // maxLength is what bounds the time that a pattern can take.
      if (tooLong && (code === 'pattern' || code === 'patternKey')) continue;
      if (parseSettings.unknownLocale !== undefined && code === 'patternKey') {
        this.report({ code: 'unknownLocale' }, { locale: parseSettings.unknownLocale }, sent, at);
        continue;
      }
      const params = check.test(value, this.options.scope, parseSettings);
      if (!params) continue;
      tooLong ||= code === 'maxLength';
      this.report(check, params, sent, at);
    }
  }

  private defer(rules: Rules, value: unknown, sent: unknown, owner: FieldCursor): void {
    const { field, parseSettings } = owner;
    for (const check of rules.custom) {
      this.collector.defer({ check, value, sent, field, owner, parseSettings, path: [...this.collector.path] });
    }
  }

  private skip(): typeof PARSE_FAILED {
    this.collector.unread++;
    return PARSE_FAILED;
  }

  /** Reports a value that cannot be read, in the field's own wording where that fits the cause. */
  private refuse(
    { code, params }: Omit<Refusal, 'ok'>,
    sent: unknown,
    at: Omit<FieldCursor, 'values'>,
  ): typeof PARSE_FAILED {
    const { presence, requiredMessage, invalidMessage } = at.rules;
    let message = code === 'unknownLocale' || code === 'tooDeep' ? undefined : invalidMessage;
    if (code === 'required') message = presence.find((check) => check.code === code)?.message ?? requiredMessage;
    this.report({ code, message, keys: [code, 'invalidValue'] }, params, sent, at);
    return this.skip();
  }

  private report(
    { code, keys, count, message, others, choices }: Cause,
    params: Params,
    sent: unknown,
    at: IssueContext,
  ): void {
    const { field, rules, parseSettings } = at;
    this.collector.add({
      code,
      keys,
      count,
      message,
      others,
      choices,
      params,
      path: [...this.collector.path],
      field,
      rules,
      parseSettings,
      sent,
    });
  }
}
