/** What one control holds. It outlives the control, which is made again for each locale. */
export interface Entry {
  text: string;
  /** Whether its mistakes show. They do once the person has left it, until it is right. */
  checked: boolean;
  /** Mistakes that the form's own check cannot find, such as the server's. They go with the next edit. */
  notes: readonly string[];
}

/** The entries of one line, or of the order's details, by field. */
export type Row = Record<string, Entry>;

export interface Entries {
  readonly details: Row;
  readonly lines: Row[];
}

/** Everything that a reload must not lose. */
export interface Draft {
  /** The locale that the entries were typed in. */
  locale: string;
  entries: Entries;
  /** What "Undo" brings back, with the latest last. */
  earlier: Entries[];
  /** The server stores at most one order for this key. */
  key: string;
  /** The order's number, from its confirmation until the next edit. */
  placed?: string | undefined;
  /** The number of an order that was placed without the latest edits. */
  placedEarlier?: string | undefined;
}

type Texts = Record<string, string | undefined>;

/** An `OrderInput`, as controls hold it. */
export interface OrderValues {
  readonly lines: readonly Texts[];
}

export function entryOf(text = ''): Entry {
  return { text, checked: text !== '', notes: [] };
}

export function entriesOf({ lines, ...details }: OrderValues): Entries {
  const rowOf = (texts: Texts): Row =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, entryOf(text)]));
  return { details: rowOf(details), lines: lines.map(rowOf) };
}

/** Blanks are left out, so that values with mistakes can be sent too. */
export function valuesOf({ details, lines }: Entries): OrderValues {
  const textsOf = (row: Row): Texts =>
    Object.fromEntries(Object.entries(row).map(([name, { text }]) => [name, text || undefined]));
  return { ...textsOf(details), lines: lines.map(textsOf) };
}

export function emptyDraft(locale: string): Draft {
  return { locale, entries: { details: {}, lines: [{}] }, earlier: [], key: crypto.randomUUID() };
}

/** Each tab has its own `sessionStorage`, and so its own order. Change this name when `Draft` changes. */
const STORAGE_KEY = 'order-draft-1';

export function saveDraft(draft: Draft): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
  } catch {
    // The storage is blocked or full. The form works without it.
  }
}

export function savedDraft(): Draft | undefined {
  try {
    const draft: Draft = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '');
    const { details, lines } = draft.entries;
    // The reload has left the control that was being typed in.
    for (const entry of [details, ...lines].flatMap(Object.values)) entry.checked ||= entry.text !== '';
    return draft;
  } catch {
    return undefined;
  }
}
