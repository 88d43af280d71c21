/**
 * The characters for each digit from 0 to 9: the everyday ones, and the forgery-proof ones of cheques and contracts.
 */
const DIGITS = ['〇○◯零o', '一壹壱', '二两兩貳贰弐', '三參叁参', '四肆', '五伍', '六陸陆', '七柒', '八捌', '九玖'];
const COUNTERS = { 十: 'X', 拾: 'X', 廿: '2X', 卄: '2X', 卅: '3X', 百: 'C', 佰: 'C', 千: 'M', 仟: 'M' };

const SYMBOLS = new Map<string, string>([
  ...DIGITS.flatMap((forms, digit) => [...forms].map((form): [string, string] => [form, String(digit)])),
  ...Object.entries(COUNTERS),
]);
/**
 * Matches a numeral. 元 means the first year of an era or the first month of a year. The letter O is typed for 〇, but
 * never begins a numeral.
 */
const NUMERAL = new RegExp(`^(?!o)(?:[${[...SYMBOLS.keys()].join('')}]+|元(?=[年月]|$))`);
const COUNTED = /^(?:([1-9]?)M)?0?(?:([1-9]?)C)?0?(?:([1-9]?)X)?([1-9]?)$/;
/** Matches numerals that we refuse, because 一百一 is 110 in Chinese and 101 in Japanese. */
const DISPUTED = /[1-9]C[1-9]$/;

export interface HanNumeral {
  readonly value: number;
  readonly digits: number;
  readonly length: number;
}

/** Returns the number that a text begins with, whether it is written digit by digit (二〇二五) or with counters (三十一). */
export function leadingHanNumeral(text: string): HanNumeral | undefined {
  const numeral = NUMERAL.exec(text)?.[0];
  if (numeral === undefined) return undefined;
  const { length } = numeral;
  const symbols = [...numeral].map((character) => SYMBOLS.get(character) ?? '1').join('');
  if (/^\d+$/.test(symbols)) return { value: Number(symbols), digits: length, length };
  const places: (string | undefined)[] | undefined = COUNTED.exec(symbols)?.slice(1);
  if (places === undefined || DISPUTED.test(symbols)) return undefined;
  // A counter with no digit before it counts once.
  const value = Number(places.map((digit, place) => (digit === '' && place < 3 ? '1' : digit || '0')).join(''));
  return { value, digits: String(value).length, length };
}
