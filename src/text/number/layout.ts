/**
 * How `Intl` lays out a number. We learn it once from samples and then write numbers ourselves, because `Intl` rounds
 * long numbers and is slow.
 */
export interface NumberLayout {
  readonly positive: readonly [prefix: string, suffix: string];
  readonly negative: readonly [prefix: string, suffix: string];
  readonly decimal: string;
  readonly group: string;
  /** The size of the group next to the decimal mark. `otherGroups` is the size of the groups before it. */
  readonly lastGroup: number;
  readonly otherGroups: number;
  /** The length of the shortest whole number that is grouped. */
  readonly groupFrom: number;
  /** The locale's digits from 0 to 9, or `undefined` if it uses ASCII digits. */
  readonly digits: readonly string[] | undefined;
  /** The currency's usual number of decimals, or 0 without a currency. */
  readonly fractionDigits: number;
}

const NUMERIC = new Set(['integer', 'group', 'decimal', 'fraction']);

export function layoutOf(locale: string, options: Intl.NumberFormatOptions): NumberLayout {
  const format = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 });
  const scale = options.style === 'percent' ? 100 : 1;
  const partsOf = (value: number): Intl.NumberFormatPart[] => format.formatToParts(value / scale);
  const sample = partsOf(-9876543210);
  const valuesOf = (type: string): string[] => sample.flatMap((part) => (part.type === type ? [part.value] : []));
  const isGrouped = (length: number): boolean => partsOf(10 ** (length - 1)).some(({ type }) => type === 'group');
  const groups = valuesOf('integer').map((group) => [...group]);
  const digits = groups.flat().reverse();
  return {
    positive: affixesOf(partsOf(1)),
    negative: affixesOf(sample),
    decimal: valuesOf('decimal')[0] ?? '.',
    group: valuesOf('group')[0] ?? '',
    lastGroup: groups.at(-1)?.length ?? 3,
    otherGroups: groups.at(-2)?.length ?? 3,
    groupFrom: [4, 5, 6, 7].find(isGrouped) ?? Infinity,
    digits: digits[0] === '0' ? undefined : digits,
    fractionDigits: new Intl.NumberFormat(locale, options).resolvedOptions().minimumFractionDigits ?? 0,
  };
}

function affixesOf(parts: readonly Intl.NumberFormatPart[]): [string, string] {
  const numeric = parts.map(({ type }) => NUMERIC.has(type));
  const values = parts.map(({ value }) => value);
  return [values.slice(0, numeric.indexOf(true)).join(''), values.slice(numeric.lastIndexOf(true) + 1).join('')];
}
