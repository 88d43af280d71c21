/** A blank text is searched to its end, and so is one that is cleaned. Each counts as one value for so many characters. */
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

  chargeSearch(text: string): void {
    this.values -= Math.floor(text.length / BLANK_CHARACTERS);
  }

  /** Charges the digits that exponents add. Whoever gets the value may write them all out, so every use counts. */
  chargeDigits(digits: number): void {
    this.values -= digits;
  }
}
