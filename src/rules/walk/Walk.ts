// The walk: one pass over a field's coerced arguments, which parses localized text and applies the built-in rules.
// It never changes what it is given. Every input object and list in its result is a copy, so a resolver that writes to
// its arguments reaches no other call. A browser's form uses it as it is, and validateInput.ts adds what a server needs.
import { cut } from '../../basics/cut.js';
import { isBlank } from '../../text/characters.js';
import type { Params, Refusal } from '../../text/reading.js';
import { NO_RULES } from '../compile/compileRules.js';
import { cleaned, cleaningOf } from '../model/cleaning.js';
import { optionsOf, parseSettingsOf } from '../model/parseSettings.js';
import { PARSE_FAILED, valueOf } from '../model/plan.js';
import type { Check, Field, InputObject, ParseSettings, RawIssue, RequestScope } from '../model/plan.js';
import type { RuleOverrides, Rules, Values } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import { TEXT_KINDS } from '../table/rule.js';
import type { ValueBudget } from './ValueBudget.js';
import { IssueCollector } from './IssueCollector.js';
import { InvalidValue, SHAPE_ERRORS, toRawValue, unwrap, type RawValue, type ShapeErrors } from './RawValue.js';
import { readLocalized } from './readLocalized.js';
import { readSiblings } from './readSiblings.js';
import { copyOf } from './snapshot.js';
import type { FieldCursor, ValidationResult } from './ValidationResult.js';
import { withOwnCurrency, withSiblingCodes } from './withSiblingCodes.js';

export interface WalkOptions {
  readonly scope: RequestScope;
  readonly maxIssues: number;
  readonly budget: ValueBudget;
  /**
   * By default, an executor has coerced the arguments, so their types are right. With `lenient` they come from
   * `coerceLeniently`, and wrong types are reported too. With `types` only those are, and no text is parsed.
   */
  readonly mode?: 'lenient' | 'types' | undefined;
  /** A tenant's rules, which replace the compiled ones. */
  readonly overrides?: RuleOverrides | undefined;
}

/** The kinds of leaf in which blank text stays text. */
const KEEPS_BLANK_TEXT = [...TEXT_KINDS, 'opaque'];

/** Whether a value is null or omitted. For a localized scalar, blank text means null too. */
function isMissing(sent: unknown, { leaf }: Field): boolean {
  return sent == null || (leaf?.localized === true && typeof sent === 'string' && isBlank(sent));
}

/** Whether anything in or below the field is parsed or checked. */
export function isChecked({ field, rules }: FieldCursor): boolean {
  return field.needsValidation || rules !== NO_RULES;
}

/** The field that an issue is about, and how that field is read. */
export type IssueContext = Pick<RawIssue, 'field' | 'rules' | 'parseSettings'>;

// In the methods below, `given` is a value as the executor hands it over, which may be a `RawValue`, and `sent` is what
// is inside it. `level` counts the lists around a value.
export class Walk<Options extends WalkOptions = WalkOptions> {
  protected readonly collector: IssueCollector;
  private depth = 0;

  constructor(protected readonly options: Options) {
    this.collector = new IssueCollector(options.maxIssues, options.budget);
  }

  /** Parses and checks a field's arguments. A walk runs only once. */
  run(plan: InputObject, args: Values, parseSettings: ParseSettings): Omit<ValidationResult, 'pending'> {
    const { budget } = this.options;
    const value = this.object(plan, args, undefined, parseSettings);
    const { failures, isStopped } = this.collector;
    const issues = budget.isExceeded
      ? [{ code: 'tooManyValues', params: { values: budget.exceededLimit }, path: [], parseSettings }]
      : this.collector.issues;
    return { value, issues, truncated: isStopped, complete: failures === 0 && !isStopped };
  }

  protected object(object: InputObject, sent: Values, holder: Field | undefined, outer: ParseSettings): Values {
    const parseSettings = withOwnCurrency(object, sent, outer);
    const { collector } = this;
    const { mode } = this.options;
    const values = copyOf(sent);
    const cursor = { field: holder as Field, rules: NO_RULES, parseSettings, outer: parseSettings, sent, values };
    const visitsAll = mode !== undefined || parseSettings.text !== undefined;
    let hasRelations = false;
    for (const field of object.fields) {
      if (collector.isStopped) return values;
      const rules = this.rulesOf(field);
      const given = valueOf(sent, field);
      if (!field.needsValidation && rules === NO_RULES && !visitsAll && typeof given !== 'object') continue;
      hasRelations ||= rules.sibling.length > 0 || rules.enclosing.length > 0;
      cursor.field = field;
      cursor.rules = rules;
      cursor.parseSettings = parseSettingsOf(field, parseSettings);
      collector.path.push(field.name);
      const value = this.field(given, cursor);
      collector.path.pop();
      if (value !== undefined) values[field.name] = value;
      else if (given !== undefined) Reflect.deleteProperty(values, field.name);
    }
    const context = { field: holder, parseSettings };
    if (mode && SHAPE_ERRORS in sent) this.reportShapeErrors(sent[SHAPE_ERRORS] as ShapeErrors, object, context);
    if (hasRelations && !collector.isStopped) this.checkRelations(object, sent, values, context);
    return values;
  }

  private rulesOf(target: Field | InputObject): Rules {
    const { mode, overrides } = this.options;
    return mode === 'types' ? NO_RULES : (overrides?.get(target) ?? target.rules);
  }

  /** Reads one field of an object, and applies the rules that ask for its presence. */
  private field(given: unknown, cursor: FieldCursor): unknown {
    const { field, rules } = cursor;
    if (!field.isDependent && rules.presence.length === 0) return this.value(given, cursor, 0);
    const sent = cleaned(unwrap(given), field, cursor.parseSettings);
    if (field.isDependent && !isMissing(sent, field)) {
      const parseSettings = withSiblingCodes(
        field,
        cursor.sent,
        cursor.parseSettings,
        cursor.outer,
        this.options.scope,
      );
      if (!parseSettings) return this.skip();
      cursor.parseSettings = parseSettings;
    }
    const isText =
      typeof sent === 'string' && field.nonNull.length === 1 && KEEPS_BLANK_TEXT.includes(field.leaf?.kind ?? '');
    if (isText && !(given instanceof InvalidValue && given.refusal)) this.test(rules.presence, sent, sent, cursor);
    const value = this.value(given, cursor, 0);
    if (value == null) this.test(rules.presence, value, sent, cursor);
    return value;
  }

  protected value(given: unknown, cursor: FieldCursor, level: number): unknown {
    const { field, rules } = cursor;
    const { leaf, object, nonNull } = field;
    if (given instanceof InvalidValue) {
      return given.refusal ? this.refuse(given.refusal, given.unread, cursor) : this.skip();
    }
    const isList = level < nonNull.length - 1;
    const raw = !isList && leaf?.localized && given != null ? toRawValue(given) : undefined;
    const sent = raw ? raw.unread : unwrap(given);
    if (raw && sent != null && this.options.mode === 'types') return this.skip();
    if (sent == null || (raw && isMissing(sent, field))) return this.missing(sent, cursor, level);
    if (isList) return this.list(given, cursor, level);

    this.charge(sent, cursor);
    const { failures } = this.collector;
    let value = typeof given === 'string' ? this.clean(given, cursor) : given;
    if (value === null) return this.missing(null, cursor, level);
    if (object) value = this.nested(object, given as Values, cursor);
    else if (raw) value = leaf?.scalar ? this.localized(raw, leaf.scalar, cursor) : this.skip();
    if (rules === NO_RULES || value === PARSE_FAILED) return value;
    // A message shows text as the rules saw it.
    const shown = typeof given === 'string' && !raw ? value : sent;
    this.test(rules.value, value, shown, cursor);
    if (this.collector.failures === failures) this.defer?.(rules, value, shown, cursor);
    return value;
  }

  private clean(text: string, { field, parseSettings }: FieldCursor): unknown {
    if (this.options.mode === 'types' || !cleaningOf(field, parseSettings)) return text;
    this.chargeCleaning(text);
    return cleaned(text, field, parseSettings);
  }

  private missing(sent: unknown, cursor: FieldCursor, level: number): unknown {
    if (level > 0) this.charge(null, cursor);
    if (typeof sent === 'string') this.chargeBlank(sent);
    const isChosen = level === 0 && cursor.field.parent.oneOf && sent !== undefined;
    if (cursor.field.nonNull[level] || isChosen) return this.refuse({ code: 'required', params: {} }, sent, cursor);
    return sent === undefined ? undefined : null;
  }

  protected list(given: unknown, cursor: FieldCursor, level: number): readonly unknown[] {
    const { collector } = this;
    // A wrapper around the resolver may pass a single value, as a client may.
    const values: unknown[] = Array.isArray(given) ? given.slice() : [given];
    const issuesBefore = collector.issues.length;
    if (values.length === 0) this.charge(values, cursor);
    let index = 0;
    for (; index < values.length && !collector.isStopped; index++) {
      collector.path.push(index);
      values[index] = this.value(values[index] ?? null, cursor, level + 1);
      collector.path.pop();
    }
    if (level > 0 || cursor.rules.list.length === 0) return values;
    // The items that were not reached still count towards `maxItems`, but no rule may see them unparsed.
    if (collector.isStopped) values.fill(PARSE_FAILED, Math.max(0, index - 1));
    // The list's own issues go before those of its items, so that "too many items" survives a truncated report.
    const itemIssues = collector.issues.splice(issuesBefore);
    this.test(cursor.rules.list, values, undefined, cursor);
    for (const issue of itemIssues) collector.add(issue);
    for (const check of cursor.rules.list) if (check.failingItems) this.reportItems(check, values, cursor);
    return values;
  }

  /** Reports a list's rule on the items that break it, at the first field that the rule names. */
  private reportItems(check: Check<unknown>, items: readonly unknown[], cursor: FieldCursor): void {
    const { collector } = this;
    const field = check.others?.[0] as Field;
    for (const [index, params] of check.failingItems?.(items, this.options.scope) ?? []) {
      if (collector.isStopped) return;
      collector.path.push(index, field.name);
      this.report(check, params, undefined, { field, parseSettings: parseSettingsOf(field, cursor.parseSettings) });
      collector.path.length -= 2;
    }
  }

  private nested(object: InputObject, sent: Values, cursor: FieldCursor): unknown {
    const { collector } = this;
    const { depth } = this.options.scope.settings;
    if (typeof sent !== 'object' || Array.isArray(sent)) {
      return this.refuse({ code: 'invalidObject', params: {} }, sent, cursor);
    }
    if (this.depth >= depth) return this.refuse({ code: 'tooDeep', params: { depth } }, undefined, cursor);
    const { failures } = collector;
    this.depth++;
    const values = this.object(object, sent, cursor.field, cursor.parseSettings);
    this.depth--;
    // The fields that were not reached are still unparsed, and no rule may see them.
    if (collector.isStopped) return this.skip();
    const rules = this.rulesOf(object);
    if (rules === NO_RULES) return values;
    this.test(rules.value, values, undefined, cursor);
    if (collector.failures === failures) this.defer?.(rules, values, undefined, cursor);
    return values;
  }

  protected localized(raw: RawValue, scalar: Scalar, cursor: FieldCursor): unknown {
    const { scope } = this.options;
    const { field, parseSettings } = cursor;
    if (field.model.localized.money && !parseSettings.currency && raw.origin !== 'default') {
      return this.refuse({ code: 'unknownCurrency', params: {} }, raw.unread, cursor);
    }
    const reading = readLocalized(raw, scalar, optionsOf(field, parseSettings, scope), parseSettings, scope);
    if (!reading.ok) return this.refuse(reading, raw.unread, cursor);
    const digits = scalar.numeric?.addedDigits(reading.value, String(raw.unread).length) ?? 0;
    if (digits > 0) this.chargeDigits(digits);
    return reading.value;
  }

  /** Charges a value to the budget. A value that is only copied does not count towards `limits.values`. */
  protected charge(_value: unknown, cursor: FieldCursor): void {
    if (isChecked(cursor)) this.options.budget.chargeFirst();
  }

  protected chargeBlank(text: string): void {
    this.options.budget.chargeSearch(text);
  }

  protected chargeCleaning(text: string): void {
    this.options.budget.chargeSearch(text);
  }

  protected chargeDigits(digits: number): void {
    this.options.budget.chargeDigits(digits);
  }

  /** Notes the custom rules of a value that could be parsed. Only a server has such rules. */
  protected defer?(rules: Rules, value: unknown, sent: unknown, cursor: FieldCursor): void;

  private reportShapeErrors(errors: ShapeErrors, object: InputObject, context: IssueContext): void {
    const { collector } = this;
    for (const key of errors.unknownKeys) {
      if (collector.isStopped) return;
      const name = cut(key);
      collector.add({ ...context, code: 'unknownField', params: { name }, path: [...collector.path, name] });
    }
    if (!errors.breaksOneOf) return;
    this.report({ code: 'oneOf', others: object.fields }, {}, undefined, context);
    this.skip();
  }

  /** Applies the rules that look at several fields of one object, once all of those have been read. */
  protected checkRelations(object: InputObject, sent: Values, values: Values, context: IssueContext): void {
    const { path } = this.collector;
    const groups = new Map<string, Check<unknown>>();
    for (const field of object.fields) {
      const rules = this.rulesOf(field);
      const parseSettings = parseSettingsOf(field, context.parseSettings);
      path.push(field.name);
      this.test(rules.sibling, values, unwrap(valueOf(sent, field)), { field, rules, parseSettings });
      path.pop();
      // Each member of a group may repeat the group's rule, which is reported only once.
      for (const check of rules.enclosing) {
        groups.set(`${check.code} ${check.others?.map(({ name }) => name).sort()}`, check);
      }
    }
    this.test([...groups.values()], values, undefined, context);
  }

  private test(checks: readonly Check<unknown>[], value: unknown, sent: unknown, context: IssueContext): void {
    const { parseSettings } = context;
    let isTooLong = false;
    for (const check of checks) {
      const { code } = check;
      // `maxLength` is what bounds the time that a pattern can take, so a longer text skips the pattern.
      if (isTooLong && (code === 'pattern' || code === 'patternKey')) continue;
      if (parseSettings.unknownLocale !== undefined && code === 'patternKey') {
        this.report({ code: 'unknownLocale' }, { locale: parseSettings.unknownLocale }, sent, context);
        continue;
      }
      const parent = code === 'format' ? () => this.parentOf(context as FieldCursor) : undefined;
      const params = check.test(value, this.options.scope, parseSettings, parent);
      if (!params) continue;
      isTooLong ||= code === 'maxLength';
      this.report(check, params, sent, context);
    }
  }

  private parentOf(cursor: FieldCursor): Values {
    return (cursor.siblings ??= readSiblings(cursor.field.parent, cursor.sent, cursor.outer, this.options.scope));
  }

  /** Gives up on a value without an issue of its own, because the cause is reported elsewhere. */
  private skip(): typeof PARSE_FAILED {
    this.collector.failures++;
    return PARSE_FAILED;
  }

  /** Reports a value that cannot be parsed, with the field's own message if that suits the cause. */
  private refuse({ code, params }: Omit<Refusal, 'ok'>, sent: unknown, cursor: FieldCursor): typeof PARSE_FAILED {
    const { presence, requiredMessage, invalidMessage } = cursor.rules;
    const isOutsideField = code === 'unknownLocale' || code === 'unknownCurrency' || code === 'tooDeep';
    let message = isOutsideField ? undefined : invalidMessage;
    if (code === 'required') message = presence.find((check) => check.code === code)?.message ?? requiredMessage;
    const keys = [
      ...(params.locale === '' || code === 'unknownCurrency' ? [`${code}_missing`] : []),
      code,
      'invalidValue',
    ];
    this.report({ code, message, keys }, params, sent, cursor);
    return this.skip();
  }

  private report(check: Omit<Check, 'test'>, params: Params, sent: unknown, context: IssueContext): void {
    const { field, rules, parseSettings } = context;
    this.collector.add({ params, path: [...this.collector.path], field, rules, parseSettings, sent, ...check });
  }
}
