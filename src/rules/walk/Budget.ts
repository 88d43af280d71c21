// A short request can ask for much work: a thousand aliases can each be given one long variable. The budget bounds that
// work. This file holds the weights, except for that of long blank text in ValueBudget.ts, which a form needs too.
// docs/reference/limits.md lists them for users.
import { MOST_VALUES, type LeafKind } from '../model/model.js';
import type { ParseSettings } from '../model/plan.js';
import type { Scalar } from '../model/scalar.js';
import type { FieldCursor } from './ValidationResult.js';
import { BLANK_CHARACTERS, ValueBudget } from './ValueBudget.js';

/** What one call of a custom rule counts as, in values. A waiting rule takes more memory than a value does. */
const CUSTOM_RULE = 5;

// The weights of repeated work follow. One unit is about the time or the memory that it takes to read a Decimal.

/** Reading a value of each kind, and each character of its text. Other kinds are checked but not parsed. */
const PARSING: Partial<Record<LeafKind, readonly [value: number, character: number]>> = {
  decimal: [0, 1 / 8],
  number: [0, 1 / 8],
  date: [0, 1 / 3],
  custom: [4, 1 / 2],
};
const CHECKED_CHARACTER = 1 / 32;
const CLEANED_CHARACTER = 1 / 4;
const FORMAT = 8;
const GUESSED_TIME = 200;
/** Finding out why a text cannot be read takes far longer than reading a good one. */
const FAILED_CHARACTER = 4;
/** A list's item or an object's field that is only copied or passed over. */
const SLOT = 1 / 16;
/** A field that an input object holds, which takes memory in each copy. */
const PRESENT_FIELD = 1 / 8;
const COPIED_CONTAINER = 1 / 2;
const COMPARED_CONTAINER = 1 / 6;
const COMPARED_VALUE = 1 / 64;
/** The executor's own work for one row of a field is worth this much, so a row with small arguments is free. */
const ROW_CREDIT = 16;
/** A number such as `1e999` is long once it is written out, and each alias in the document may ask for it back. */
const LONG_EXPONENT = 32;
const DIGIT_PER_DOCUMENT_CHARACTER = 1 / 250;

/** The weight of reading one value again, without the values inside it. */
function weightOf(value: unknown, { field, rules }: FieldCursor, isChecked: boolean): number {
  if (Array.isArray(value) && field.nonNull.length > 1) return 1 + value.length * SLOT;
  if (value != null && field.object) {
    return 1 + field.object.fields.length * SLOT + Object.keys(value).length * PRESENT_FIELD;
  }
  if (value == null || !isChecked) return SLOT;
  const [parsing, character] = PARSING[field.leaf?.kind as LeafKind] ?? [0, CHECKED_CHARACTER];
  const format = rules.value.some(({ code }) => code === 'format') ? FORMAT : 0;
  return Math.max(1, parsing + format + (typeof value === 'string' ? value.length * character : 0));
}

/**
 * The work that an execution may still do. Its second account, `repeats`, is charged when a value is read again for
 * another alias or row, so that those do not use up a limit that the application chose with its honest inputs in mind.
 */
export class Budget extends ValueBudget {
  repeats = Math.max(this.limit, MOST_VALUES);

  override get isExceeded(): boolean {
    return this.values < 0 || this.repeats < 0;
  }

  override get exceededLimit(): number {
    return this.values < 0 ? this.limit : Math.max(this.limit, MOST_VALUES);
  }

  chargeRepeat(value: unknown, cursor: FieldCursor, isChecked: boolean): void {
    this.repeats -= weightOf(value, cursor, isChecked);
  }

  chargeRepeatedSearch(text: string): void {
    this.repeats -= Math.floor(text.length / BLANK_CHARACTERS);
  }

  /**
   * Charges a parser that is slow even the first time: the one for phone numbers, or that for date-times when it has to
   * try a text in several locales. ISO text is the same in all of them, and is tried once.
   */
  chargeSlowParser(text: unknown, scalar: Scalar, { localeMode }: ParseSettings): void {
    const isTriedOften =
      localeMode === 'guessed' && scalar.timeBound && typeof text === 'string' && !/^\d{4}-/.test(text);
    this.repeats -= scalar.weight ?? (isTriedOften ? GUESSED_TIME : 0);
  }

  chargeRepeatedCleaning(text: string): void {
    this.repeats -= 1 + text.length * CLEANED_CHARACTER;
  }

  chargeRepeatedFailure(text: unknown): void {
    if (typeof text === 'string') this.repeats -= Math.min(text.length, BLANK_CHARACTERS) * FAILED_CHARACTER;
  }

  /** A rule deep inside an input counts more, because each call gets its own copy of the path. */
  chargeCustomRule(pathLength: number): void {
    this.values -= CUSTOM_RULE + (pathLength >> 3);
  }

  chargeLongNumber(digits: number, documentLength: number): void {
    if (digits > LONG_EXPONENT) this.repeats -= digits * documentLength * DIGIT_PER_DOCUMENT_CHARACTER;
  }

  /** Charges a list that another row gets as canonical text, for which each value is written again. */
  chargeRewriting(size: number): void {
    this.repeats -= size;
  }

  chargeCopy(size: number): void {
    this.repeats -= COPIED_CONTAINER + size * SLOT;
  }

  chargeComparison(size: number): void {
    this.repeats -= COMPARED_CONTAINER + size * COMPARED_VALUE;
  }

  creditRow(): void {
    if (!this.isExceeded) this.repeats += ROW_CREDIT;
  }
}
