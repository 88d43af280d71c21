// Turns a locale's way of writing numbers into JSON, which a server puts into a description.
import { numberConventionsOf } from './conventions.js';
import type { DescribedNotation, DescribedNumbers, NotationChanges } from './conventionTypes.js';
import { ANY_CURRENCY } from './currencies.js';
import { writtenLayout } from './numberWriter.js';
import { unitsOf } from './units.js';

export const PERCENT = '%';

/** Describes plain numbers, and the other notations that are named by `%` or a currency's code. */
export function describeNumbers(locale: string, names: readonly string[]): DescribedNumbers {
  const plain = describeNotation(locale, undefined, false);
  const others = names.map((name): [string, NotationChanges] => {
    const currency = name === PERCENT ? undefined : name;
    const { conventions, layout } = describeNotation(locale, currency, name === PERCENT);
    const units = name === ANY_CURRENCY ? undefined : unitsOf(locale, currency);
    return [
      name,
      {
        conventions: changes(plain.conventions, conventions),
        layout: changes(plain.layout, layout),
        units: units && { ...units, keys: [...units.keys], dotted: [...units.dotted] },
      },
    ];
  });
  return { plain, others: Object.fromEntries(others) };
}

function describeNotation(locale: string, currency: string | undefined, percent: boolean): DescribedNotation {
  const conventions = numberConventionsOf(locale, currency);
  const layout = writtenLayout({ locale, currency, percent });
  return {
    conventions: { ...conventions, ownMarks: [...conventions.ownMarks] },
    // JSON has no `undefined`, with which a currency could turn the locale's own digits off again.
    layout: { ...layout, digits: layout.digits ?? [] },
  };
}

function changes<Part extends object>(before: Part, after: Part): Partial<Part> {
  const differs = ([key, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(before[key as keyof Part]);
  return Object.fromEntries(Object.entries(after).filter(differs)) as Partial<Part>;
}
