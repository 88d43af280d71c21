// The walk as a server runs it. A request can have one value read many times, through aliases, rows and defaults, so this
// adds to Walk.ts a budget for those repeats, and a cache by which a field's rows share the reading of a variable. It also
// collects the calls of custom rules, and writes the values of `asText` fields as canonical text.
import { warnOnce } from '../../basics/schemaMistake.js';
import type { LocaleOverride } from '../model/model.js';
import { rootParseSettings } from '../model/parseSettings.js';
import { PARSE_FAILED, valueOf } from '../model/plan.js';
import type { Field, InputObject, Leaf, ParseSettings, Rules, Values } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import type { Budget } from './Budget.js';
import type { RawValue } from './RawValue.js';
import { readSpecified } from './readSpecified.js';
import { isLongText, type SharedValues } from './SharedValues.js';
import { isPlainData, snapshotOf } from './snapshot.js';
import type { FieldCursor, PendingRule, ValidationResult } from './ValidationResult.js';
import { stillHolds, type VariableReading } from './VariableReading.js';
import { isChecked, Walk, type IssueContext, type WalkOptions } from './Walk.js';

export interface ValidateOptions extends WalkOptions {
  readonly budget: Budget;
  /** The locale or zone that an output field above has set. */
  readonly localeOverride?: LocaleOverride | undefined;
  readonly shared?: SharedValues | undefined;
  /** Whether an earlier row has read this field's arguments, so that all of this walk is a repeat. */
  readonly isRepeat?: boolean | undefined;
  /** What earlier rows made of the field's variables, in the order in which the walk meets them. It is updated. */
  readonly variableReadings?: VariableReading[] | undefined;
  /** Whether the previous row had equal arguments, so that its variables' values and its custom rules' results hold. */
  readonly isEqualRow?: boolean | undefined;
  readonly documentLength?: number | undefined;
}

/** Parses and checks a field's arguments. */
export function validateInput(plan: InputObject, args: Values, options: ValidateOptions): ValidationResult {
  const walk = new ServerWalk(options);
  const { value, issues, truncated, complete } = walk.run(
    plan,
    args,
    rootParseSettings(options.scope, options.localeOverride),
  );
  return { value, issues, pending: walk.pending, truncated, complete };
}

/**
 * Whether a value is plain data that its scalar passes through unchanged, and so may be copied. The result of a real
 * parser is never copied, because the application may compare it by identity.
 */
function isJson(value: unknown, leaf: Leaf | undefined): boolean {
  const reading = leaf?.kind === 'opaque' && isPlainData(value) && readSpecified(value, leaf);
  return reading && reading.ok && reading.value === value;
}

function warnAboutAssumedLocale(): void {
  const problem =
    'A request to this subgraph named no locale, so its text was read by defaultLocale. A gateway drops the locale ' +
    'unless it is told to forward it, and a German "1.500" then becomes 1.5. Forward Accept-Language, and set requireLocale: true.';
  warnOnce('LOCALIZED_INPUT_GATEWAY', 'Option requireLocale', problem);
}

class ServerWalk extends Walk<ValidateOptions> {
  readonly pending: PendingRule[] = [];
  // These two counts only grow. To learn what happened inside a variable, the walk compares them before and after it.
  /** The values that have custom rules, whether or not those are going to run. */
  private customRules = 0;
  private addedDigits = 0;
  private variablesMet = 0;
  /** Whether the value at hand has been read before in this execution. */
  private isRepeat = this.options.isRepeat ?? false;
  /** Whether the value at hand may be a default in the schema, or lie inside one. */
  private mayBeDefault = false;
  /** Whether the value at hand lies inside a variable, so that it need not be looked for among the variables. */
  private isInVariable = false;

  protected override object(
    object: InputObject,
    sent: Values,
    holder: Field | undefined,
    outer: ParseSettings,
  ): Values {
    const values = super.object(object, sent, holder, outer);
    for (const field of this.collector.isStopped ? [] : object.textFields) {
      if (valueOf(values, field) != null) values[field.name] = this.asText(values[field.name], field, 0);
    }
    return values;
  }

  /** Writes a value that has passed its field's rules as canonical text. A list is copied, since rows may share it. */
  private asText(value: unknown, field: Field, level: number): unknown {
    if (value == null || value === PARSE_FAILED) return value;
    if (level === field.nonNull.length - 1) return field.leaf?.scalar?.formatCanonical?.(value);
    if (this.options.isRepeat) this.options.budget.chargeRewriting((value as unknown[]).length);
    return (value as unknown[]).map((item) => this.asText(item, field, level + 1));
  }

  /** Reads a value, and keeps track of whether it is one that the executor hands to other fields too. */
  protected override value(given: unknown, cursor: FieldCursor, level: number): unknown {
    const { shared, variableReadings } = this.options;
    const isVariable = !this.isInVariable && shared?.isVariable(given);
    const hasDefault = level === 0 && cursor.field.defaultValue !== undefined && typeof given === 'object';
    if (!shared || !(isVariable || hasDefault)) return this.read(given, cursor, level);

    const { isRepeat, mayBeDefault, isInVariable } = this;
    this.isInVariable ||= isVariable === true;
    this.isRepeat ||= shared.isRepeat(given);
    this.mayBeDefault ||= hasDefault;
    const value =
      isVariable && variableReadings
        ? this.variable(given, cursor, level, variableReadings)
        : this.read(given, cursor, level);
    this.isRepeat = isRepeat;
    this.mayBeDefault = mayBeDefault;
    this.isInVariable = isInVariable;
    return value;
  }

  /** Gives the value that an earlier row made of a variable, or else reads the variable and keeps its value. */
  private variable(given: unknown, cursor: FieldCursor, level: number, readings: VariableReading[]): unknown {
    const { collector } = this;
    const { budget } = this.options;
    const position = this.variablesMet++;
    const known = readings[position];
    // A custom rule that has to run again needs its value and its path, which only a new reading gives.
    const needsReading = known?.hasCustomRules && !this.options.isEqualRow;
    if (known && known.variable === given && !needsReading && stillHolds(known, cursor, budget)) {
      if (known.addedDigits > 0) this.chargeDigits(known.addedDigits);
      return known.value;
    }
    const { customRules, addedDigits } = this;
    const { failures } = collector;
    const issues = collector.issues.length;
    const value = this.read(given, cursor, level);
    if (collector.issues.length > issues || collector.failures > failures || collector.isStopped) return value;
    readings[position] = {
      variable: given,
      field: cursor.field,
      parseSettings: cursor.parseSettings,
      snapshot: snapshotOf(given, budget),
      value,
      addedDigits: this.addedDigits - addedDigits,
      hasCustomRules: this.customRules > customRules,
    };
    return value;
  }

  /** Reads a value as `Walk` does. That passes a JSON scalar's value on as it is, so a default of the schema is copied first. */
  private read(given: unknown, cursor: FieldCursor, level: number): unknown {
    const { leaf, nonNull } = cursor.field;
    const needsCopy = this.mayBeDefault && level === nonNull.length - 1 && isJson(given, leaf);
    return super.value(needsCopy ? snapshotOf(given, this.options.budget) : given, cursor, level);
  }

  protected override list(given: unknown, cursor: FieldCursor, level: number): readonly unknown[] {
    // The first reading charges only an empty list. A repeat also pays for the copy of any other.
    const items = Array.isArray(given) ? given : [given];
    if (this.isRepeat && items.length > 0) this.charge(items, cursor);
    return super.list(items, cursor, level);
  }

  protected override localized(raw: RawValue, scalar: Scalar, cursor: FieldCursor): unknown {
    const { budget } = this.options;
    const isClientsText = raw.origin === 'client' && typeof raw.unread === 'string';
    if (cursor.parseSettings.localeMode === 'assumed' && isClientsText) warnAboutAssumedLocale();
    if (!scalar.numeric) budget.chargeSlowParser(raw.unread, scalar, cursor.parseSettings);
    const value = super.localized(raw, scalar, cursor);
    if (this.isRepeat && value === PARSE_FAILED) budget.chargeRepeatedFailure(raw.unread);
    return value;
  }

  protected override checkRelations(object: InputObject, sent: Values, values: Values, context: IssueContext): void {
    for (const field of object.fields) {
      const given = valueOf(sent, field);
      // A sibling's rule may search this text for a visible character, once for each alias that is given it.
      if (isLongText(given)) this.options.budget.chargeRepeatedSearch(given);
    }
    super.checkRelations(object, sent, values, context);
  }

  protected override charge(value: unknown, cursor: FieldCursor): void {
    if (this.isRepeat) this.options.budget.chargeRepeat(value, cursor, isChecked(cursor));
    else super.charge(value, cursor);
  }

  protected override chargeBlank(text: string): void {
    if (this.isRepeat) this.options.budget.chargeRepeatedSearch(text);
    else super.chargeBlank(text);
  }

  protected override chargeCleaning(text: string): void {
    if (this.isRepeat) this.options.budget.chargeRepeatedCleaning(text);
    else super.chargeCleaning(text);
  }

  protected override chargeDigits(digits: number): void {
    super.chargeDigits(digits);
    this.addedDigits += digits;
    this.options.budget.chargeLongNumber(digits, this.options.documentLength ?? 0);
  }

  /** Notes the custom rules of a value, which run after the walk. */
  protected override defer(
    rules: Rules,
    value: unknown,
    sent: unknown,
    { field, parseSettings, values }: FieldCursor,
  ): void {
    const { path } = this.collector;
    this.customRules += rules.custom.length;
    if (this.options.isEqualRow) return;
    for (const check of rules.custom) {
      this.pending.push({ check, value, sent, field, parent: values, parseSettings, path: [...path] });
      this.options.budget.chargeCustomRule(path.length);
    }
  }
}
