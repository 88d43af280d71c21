import { valueOf, type Field, type Style, type Values } from '../model/plan.js';
import type { Budget } from './Ledger.js';
import type { Outcome, Spot } from './outcome.js';

/** All that decides what a value is read as. */
interface Way {
  readonly field: Field;
  readonly style: Style;
  readonly level: number;
  readonly depth: number;
  readonly thorough: unknown;
  readonly budget: Budget;
}

interface Use {
  readonly outcome: Outcome<unknown>;
  /** The object that held the variable when it was read. */
  readonly owner: Spot;
}

interface Entry extends Use {
  /** An input object's own values at that time. A wrapper may write to it, which our copy of it would hide. */
  readonly held: readonly unknown[];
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
  private readonly uses = new Map<unknown, Map<string, Entry> | undefined>();

  constructor(values: object) {
    for (const value of Object.values(values)) {
      if (isLong(value) || (typeof value === 'object' && value !== null)) this.uses.set(value, undefined);
    }
  }

  has(value: unknown): boolean {
    return this.uses.has(value);
  }

  read(variable: unknown, { field, style, level, depth, thorough, budget }: Way, read: () => Use): Use {
    const { locale, unknownLocale, canonical, currency, timeZone } = style;
    const place = `${field.coordinate} ${level} ${depth} ${typeof thorough}`;
    const key = `${place} ${locale} ${unknownLocale ? 0 : 1}${canonical ? 1 : 0} ${currency ?? ''} ${timeZone ?? ''}`;
    const uses = this.uses.get(variable) ?? new Map<string, Entry>();
    const known = uses.get(key);
    const fields = level === field.nonNull.length - 1 ? field.object?.fields : undefined;
    const held = fields?.map((inner) => valueOf(variable as Values, inner)) ?? [];
    if (known && (known.outcome.value === variable || held.every((value, at) => value === known.held[at])))
      return known;
    const { left } = budget;
    const use = { ...read(), held };
    if (uses.size >= ORDINARY_WAYS) budget.left -= (left - budget.left) * SURCHARGE;
    this.uses.set(variable, uses.set(key, use));
    return use;
  }
}
