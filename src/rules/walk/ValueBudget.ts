/** Searching this many characters of a text costs as much of the budget as reading one value. */
export const BLANK_CHARACTERS = 256;

/** The account of the application's `limits.values`, which is charged when a value is first read. A form has no other. */
export class ValueBudget {
  values: number;

  constructor(protected readonly limit: number) {
    this.values = limit;
  }

  get isExceeded(): boolean {
    return this.values < 0;
  }

  /** The size of the account that has run out, for the message. */
  get exceededLimit(): number {
    return this.limit;
  }

  /** Charges the first reading of a value. Of the lists, only an empty one counts, since the items of others do. */
  chargeFirst(): void {
    this.values--;
  }

  /** Charges a text that has to be searched to its end, because it is blank or is being cleaned. */
  chargeSearch(text: string): void {
    this.values -= Math.floor(text.length / BLANK_CHARACTERS);
  }

  /** Charges the digits that exponents add. Whoever gets the value may write them all out, so every use counts. */
  chargeDigits(digits: number): void {
    this.values -= digits;
  }
}
