/** What one control holds. It outlives the control, which is made again for each locale. */
export interface Entry {
  text: string;
  /** Whether its mistakes show. They do once the person has left it, until it is right. */
  checked: boolean;
  /** The mistakes that only the server could find. */
  fromServer: readonly string[];
}

/** The entries of one line, or of the order's details, by field. */
export type Row = Record<string, Entry>;

export interface Draft {
  readonly details: Row;
  readonly lines: Row[];
}

type Texts = Record<string, string | undefined>;

/** The arguments of `createOrder`, as controls hold them. */
export interface OrderValues {
  readonly input: { readonly lines: readonly Texts[] };
}

export function entryOf(text = ''): Entry {
  return { text, checked: false, fromServer: [] };
}

export function draftOf({ input: { lines, ...details } }: OrderValues): Draft {
  const rowOf = (texts: Texts): Row =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, entryOf(text)]));
  return { details: rowOf(details), lines: lines.map(rowOf) };
}

/** Blanks are left out, so that values with mistakes can be sent too. */
export function valuesOf({ details, lines }: Draft): OrderValues {
  const textsOf = (row: Row): Texts =>
    Object.fromEntries(Object.entries(row).map(([name, { text }]) => [name, text || undefined]));
  return { input: { ...textsOf(details), lines: lines.map(textsOf) } };
}
