import { isBlank } from '../../text/characters.js';
import type { Params, Reading } from '../../text/reading.js';
import { Carried, Coerced, MISSING, revive, unwrap } from './Carried.js';
import { isLocalized } from '../compile/compilePlans.js';
import { NO_RULES } from '../compile/compileRules.js';
import type { PendingRule } from './customRules.js';
import { cut } from '../../basics/cut.js';
import { UNREAD } from '../model/plan.js';
import type { Check, Field, Finding, InputObject, Leaf, Rules, Scope, Style, Values } from '../model/plan.js';
import { readBuiltIn } from './readBuiltIn.js';
import { readLocalized, type ReadingSettings } from './readLocalized.js';
import { rootStyle, siblingCurrency, styleOf } from '../model/styleOf.js';
import { TEXT_KINDS } from '../table/rule.js';
import { valueOf } from '../model/valueOf.js';

export interface CheckOptions {
  readonly scope: Scope;
  readonly settings: ReadingSettings & { readonly depth: number };
  readonly maxIssues: number;
  /** Whether graphql-js has coerced the values. If not, their types are checked and defaults are filled in. */
  readonly coerced: boolean;
  /** `reading` applies no rules. `types` does not read localized text either. */
  readonly only?: 'reading' | 'types' | undefined;
  /** The locale that an enclosing output field has pinned. */
  readonly pinned?: string | undefined;
  /** Rules that replace the compiled ones for this request. */
  readonly overrides?: ReadonlyMap<Field | InputObject, Rules> | undefined;
}

export interface Outcome {
  /** What a resolver may be given, if there are no findings. */
  readonly values: Values;
  readonly findings: Finding[];
  readonly truncated: boolean;
  /** Whether every value was read. */
  readonly complete: boolean;
  /** The custom rules that are still to run. */
  readonly pending: PendingRule[];
}

/** Reads and checks a field's arguments in one pass. It never changes the objects that it is given. */
export function checkInput(plan: InputObject, args: Values, options: CheckOptions): Outcome {
  const walk = new Walk(options);
  const values = walk.object(plan, args, undefined, rootStyle(options.scope, options.pinned));
  const { findings, truncated, pending, unread } = walk;
  return { values, findings, truncated, pending, complete: unread === 0 };
}

/** The kinds in which blank text stays text. */
const BLANKABLE = [...TEXT_KINDS, 'opaque'];

class Walk {
  readonly findings: Finding[] = [];
  readonly pending: PendingRule[] = [];
  truncated = false;
  private readonly path: (string | number)[] = [];
  private depth = 0;
  /** Counts the values that could not be read, so that a container can tell whether all of it was. */
  unread = 0;
  private inDefault = false;

  constructor(private readonly options: CheckOptions) {}

  object(object: InputObject, sent: Values, holder: Field | undefined, style: Style): Values {
    const { coerced, overrides, settings } = this.options;
    const values: Values = coerced ? { ...sent } : {};
    let related = false;
    for (const field of object.fields) {
      if (this.truncated) return values;
      const shallow = this.depth + (field.object?.height ?? 0) <= settings.depth;
      if (coerced && !field.busy && !overrides && shallow) continue;
      const rules = this.rulesOf(field);
      related ||= rules.sibling.length > 0 || rules.enclosing.length > 0;
      this.path.push(field.name);
      const value = this.field(field, rules, sent, values, style);
      this.path.pop();
      if (value !== undefined) values[field.name] = value;
    }
    if (!coerced) this.checkKeys(object, sent, holder, style);
    if (related) this.checkRelations(object, sent, values, holder, style);
    return values;
  }

  private rulesOf(target: Field | InputObject): Rules {
    const { only, overrides } = this.options;
    return only ? NO_RULES : (overrides?.get(target) ?? target.rules);
  }

  private field(field: Field, rules: Rules, sent: Values, parent: Values, outer: Style): unknown {
    const { coerced } = this.options;
    const { defaultValue, localized } = field.model;
    const given = valueOf(sent, field);
    let style = styleOf(field, outer);
    if (localized.currencyField !== undefined && given != null) {
      const currency = siblingCurrency(field, sent, coerced);
      if (currency === null) return this.skip();
      style = styleOf(field, outer, currency);
    }
    if (rules.presence.length > 0 && typeof given === 'string' && field.leaf && BLANKABLE.includes(field.leaf.kind)) {
      this.test(rules.presence, given, given, field, style);
    }

    const wasInDefault = this.inDefault;
    const useDefault = given === undefined && !coerced && defaultValue !== undefined;
    this.inDefault ||= useDefault;
    const value = this.value(useDefault ? defaultValue : given, field, rules, 0, parent, style);
    this.inDefault = wasInDefault;

    if (value == null) this.test(rules.presence, value, unwrap(given), field, style);
    return value;
  }

  private value(given: unknown, field: Field, rules: Rules, level: number, parent: Values, style: Style): unknown {
    const { leaf, object, nonNull } = field;
    const isItem = level === nonNull.length - 1;
    const localized = isItem && isLocalized(leaf?.kind);
    if (localized && this.options.coerced) given = revive(given);
    const sent = unwrap(given);
    const blank = localized && typeof sent === 'string' && isBlank(sent);
    if (typeof sent === 'string' ? blank : sent == null || sent === MISSING) {
      const chosen = level === 0 && field.parent.oneOf && sent !== undefined;
      if (!nonNull[level] && !chosen && sent !== MISSING) return blank ? null : sent;
      const message = rules.presence[0]?.message ?? rules.requiredMessage;
      return this.refuse({ code: 'required', message }, {}, field, style, sent);
    }
    if (!isItem) return this.list(given, field, rules, level, parent, style);

    const unread = this.unread;
    const value = object
      ? this.nested(object, sent, field, rules, parent, style)
      : this.leaf(leaf as Leaf, given, sent, field, rules, style);
    if (rules === NO_RULES || (this.unread !== unread && value === UNREAD)) return value;
    this.test(rules.value, value, sent, field, style);
    if (this.unread === unread) this.defer(rules, value, sent, field, parent, style);
    return value;
  }

  private list(given: unknown, field: Field, rules: Rules, level: number, parent: Values, style: Style): unknown[] {
    // GraphQL takes a single value as a list of one.
    const items: readonly unknown[] = Array.isArray(given) ? given : [given];
    const values: unknown[] = [];
    const position = this.findings.length;
    let partial: number[] | undefined;
    for (let index = 0; index < items.length && !this.truncated; index++) {
      const unread = this.unread;
      this.path.push(index);
      values.push(this.value(items[index] ?? null, field, rules, level + 1, parent, style));
      this.path.pop();
      if (this.unread !== unread) (partial ??= []).push(index);
    }
    if (level === 0 && rules.list.length > 0) {
      // A half-read item equals no other, and the items that were not reached still count.
      const whole = partial || this.truncated ? Array.from(items, (_, index) => values[index]) : values;
      for (const index of partial ?? []) whole[index] = UNREAD;
      // The list's own mistakes go first, so that "too many items" survives a truncated report.
      const later = this.findings.splice(position);
      this.test(rules.list, whole, undefined, field, style);
      for (const finding of later) this.add(finding);
    }
    return values;
  }

  private nested(
    object: InputObject,
    sent: unknown,
    field: Field,
    rules: Rules,
    parent: Values,
    style: Style,
  ): unknown {
    const { depth } = this.options.settings;
    if (typeof sent !== 'object' || Array.isArray(sent)) {
      return this.refuse({ code: 'invalidObject', message: rules.invalidMessage }, {}, field, style, sent);
    }
    if (this.depth >= depth) return this.refuse({ code: 'tooDeep' }, { depth }, field, style);
    const unread = this.unread;
    this.depth++;
    const values = this.object(object, sent as Values, field, style);
    this.depth--;
    const own = this.rulesOf(object);
    if (!this.truncated) this.test(own.value, values, undefined, field, style);
    if (this.unread === unread) this.defer(own, values, undefined, field, parent, style);
    return values;
  }

  private leaf(leaf: Leaf, given: unknown, sent: unknown, field: Field, rules: Rules, style: Style): unknown {
    const { coerced, only, scope, settings } = this.options;
    let reading: Reading<unknown>;
    if (isLocalized(leaf.kind)) {
      if (only === 'types' || (leaf.kind === 'custom' && !leaf.scalar)) return this.skip();
      const origin = given instanceof Carried ? given.origin : this.inDefault ? 'default' : 'client';
      reading = readLocalized(sent, origin, field, style, scope, settings);
    } else if (coerced || given instanceof Coerced || (this.inDefault && leaf.kind === 'opaque')) {
      return sent;
    } else if (leaf.hasParser && !leaf.coerce) {
      // A browser lacks the parser, so it cannot know the value that the rules apply to.
      return this.skip();
    } else {
      reading = readBuiltIn(sent, leaf);
    }
    if (reading.ok) return reading.value;
    const { code, params } = reading;
    if (field.nonNull.at(-1) && typeof sent === 'string' && isBlank(sent)) {
      return this.refuse({ code: 'required', message: rules.requiredMessage }, {}, field, style, sent);
    }
    const message = code === 'unknownLocale' ? undefined : rules.invalidMessage;
    return this.refuse({ code, message, keys: [code, 'invalidValue'] }, params, field, style, sent);
  }

  private checkKeys(object: InputObject, sent: Values, holder: Field | undefined, style: Style): void {
    let chosen = 0;
    for (const key of Object.keys(sent)) {
      if (this.truncated) return;
      if (sent[key] === undefined) continue;
      if (object.byName.has(key)) {
        chosen++;
      } else {
        const name = cut(key);
        this.add({ code: 'unknownField', params: { name }, path: [...this.path, name], field: holder, style });
      }
    }
    if (object.oneOf && chosen !== 1) this.refuse({ code: 'oneOf', others: object.fields }, {}, holder, style);
  }

  private checkRelations(
    object: InputObject,
    sent: Values,
    values: Values,
    holder: Field | undefined,
    style: Style,
  ): void {
    const groups = new Map<string, Check<unknown>>();
    for (const field of object.fields) {
      const { sibling, enclosing } = this.rulesOf(field);
      this.path.push(field.name);
      this.test(sibling, values, unwrap(valueOf(sent, field)), field, styleOf(field, style));
      this.path.pop();
      // Each member of a group may repeat the group's rule.
      for (const check of enclosing) groups.set(`${check.code} ${check.others?.map(({ name }) => name).sort()}`, check);
    }
    this.test([...groups.values()], values, undefined, holder, style);
  }

  private test(
    checks: readonly Check<unknown>[],
    value: unknown,
    sent: unknown,
    field: Field | undefined,
    style: Style,
  ): void {
    let tooLong = false;
    for (const check of checks) {
      const { code } = check;
      // maxLength is what bounds the time that a pattern can take.
      if (tooLong && (code === 'pattern' || code === 'patternKey')) continue;
      if (style.unknownLocale !== undefined && code === 'patternKey') {
        this.report({ code: 'unknownLocale' }, { locale: style.unknownLocale }, field, style, sent);
        continue;
      }
      const params = check.test(value, this.options.scope, style);
      if (!params) continue;
      tooLong ||= code === 'maxLength';
      this.report(check, params, field, style, sent);
    }
  }

  private defer(rules: Rules, value: unknown, sent: unknown, field: Field, parent: Values, style: Style): void {
    for (const check of rules.custom) {
      this.pending.push({ check, value, sent, field, parent, style, path: [...this.path] });
    }
  }

  private skip(): typeof UNREAD {
    this.unread++;
    return UNREAD;
  }

  private refuse(...finding: Parameters<Walk['report']>): typeof UNREAD {
    this.report(...finding);
    return this.skip();
  }

  private report(
    check: Omit<Check, 'test'>,
    params: Params,
    field: Field | undefined,
    style: Style,
    sent?: unknown,
  ): void {
    const { code, keys, count, message, others } = check;
    this.add({ code, keys, count, message, others, params, path: [...this.path], field, style, sent });
  }

  private add(finding: Finding): void {
    if (this.findings.length < this.options.maxIssues) this.findings.push(finding);
    else this.truncated = true;
  }
}
