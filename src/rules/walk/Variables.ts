import { valueOf, type Field, type ParseSettings, type Values } from '../model/plan.js';
import type { Budget } from './IssueCollector.js';
import type { ValidationResult, FieldCursor } from './ValidationResult.js';

/** All that decides what a value is read as. */
interface Way {
  readonly field: Field;
  readonly parseSettings: ParseSettings;
  readonly level: number;
  readonly depth: number;
  readonly thorough: unknown;
  readonly budget: Budget;
}

interface Use {
  readonly result: ValidationResult<unknown>;
  /** The object that held the variable when it was read. */
  readonly owner: FieldCursor;
}

interface Entry {
  readonly way: Way;
  readonly use: Use;
  /** An input object's own values at that time. A wrapper may write to it, which our copy of it would hide. */
  readonly held: readonly unknown[] | undefined;
}

/** A variable's readings, by their currency and zone. Only the schema limits how many share both. */
interface Readings {
  count: number;
  readonly byCodes: Map<string, Entry[]>;
}

function isSameWay(a: Way, b: Way): boolean {
  const [first, second] = [a.parseSettings, b.parseSettings];
  return (
    a.field === b.field &&
    a.level === b.level &&
    a.depth === b.depth &&
    a.thorough === b.thorough &&
    first.locale === second.locale &&
    first.unknownLocale === second.unknownLocale &&
    first.canonical === second.canonical
  );
}

/** A shorter text is checked again as fast as its result is found. */
export function isLong(value: unknown): value is string {
  return typeof value === 'string' && value.length > 256;
}

/** A client can have one variable read in hundreds of ways, one for each currency. Beyond a few, each counts more. */
const ORDINARY_WAYS = 4;
const SURCHARGE = 19;

/** The coerced variables of one execution. Each is read once for all the places that use it in the same way. */
export class Variables {
  private readonly readings = new Map<unknown, Readings | undefined>();

  constructor(values: object) {
    for (const value of Object.values(values)) {
      if (isLong(value) || (typeof value === 'object' && value !== null)) this.readings.set(value, undefined);
    }
  }

  has(value: unknown): boolean {
    return this.readings.has(value);
  }

  read(variable: unknown, way: Way, read: () => Use): Use {
    const { field, parseSettings, level, budget } = way;
    const codes =
      parseSettings.timeZone === undefined
        ? (parseSettings.currency ?? '')
        : `${parseSettings.currency} ${parseSettings.timeZone}`;
    const readings = this.readings.get(variable) ?? { count: 0, byCodes: new Map<string, Entry[]>() };
    const entries = readings.byCodes.get(codes) ?? [];
    const known = entries.find((entry) => isSameWay(entry.way, way));
    const fields = level === field.nonNull.length - 1 ? field.object?.fields : undefined;
    const held = fields?.map((inner) => valueOf(variable as Values, inner));
    const isStale = known?.use.result.value !== variable && held?.some((value, at) => value !== known?.held?.[at]);
    if (known && !isStale) return known.use;

    const { left } = budget;
    const use = read();
    if (readings.count >= ORDINARY_WAYS) budget.left -= (left - budget.left) * SURCHARGE;
    if (!known) readings.count++;
    entries[known ? entries.indexOf(known) : entries.length] = { way, use, held };
    readings.byCodes.set(codes, entries);
    this.readings.set(variable, readings);
    return use;
  }
}
