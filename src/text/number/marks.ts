import { SPACES } from '../characters.js';

/** These constants are the classes of characters that stand between digits. They index `NumberConventions.roles`. */
export const DOT = 0;
export const COMMA = 1;
export const SPACE = 2;
export const APOSTROPHE = 3;
/** This class and the next hold the marks that have the same role in every locale, such as the Arabic `٫` and `٬`. */
export const ALWAYS_DECIMAL = 4;
const ALWAYS_GROUP = 5;

export type Mark = 0 | 1 | 2 | 3 | 4 | 5;

const CHARACTERS: readonly (readonly [Mark, string])[] = [
  // Fullwidth and small forms, and what Chinese and Japanese input methods give for the dot key.
  [DOT, '.\uff0e\ufe52\u2024\u3002\uff61'],
  // Fullwidth and small forms, and the commas of Arabic and Adlam keyboards.
  [COMMA, ',\uff0c\ufe50\u060c\u2e41'],
  [SPACE, SPACES],
  // What autocorrection, dead keys and fullwidth input make of an apostrophe.
  [APOSTROPHE, "'\u2019\u2018\u02bc\u00b4`\uff07"],
  [ALWAYS_DECIMAL, '\u066b'],
  [ALWAYS_GROUP, '\u066c'],
];

const MARKS = new Map(
  CHARACTERS.flatMap(([mark, characters]) => [...characters].map((one) => [one.charCodeAt(0), mark] as const)),
);

/** Returns the class of the character with this char code, or `undefined` if it is not a mark. */
export function markOf(code: number): Mark | undefined {
  return code === 0x2e ? DOT : code === 0x2c ? COMMA : MARKS.get(code);
}

/** Hyphens, dashes and minus signs with their small, raised and fullwidth forms, for use in a character class. */
export const DASHES = '\\-\\u2010-\\u2015\\u207b\\u208b\\u2212\\u2796\\ufe58\\ufe63\\uff0d';
export const PLUSES = '+\\u207a\\u208a\\u2795\\ufb29\\ufe62\\uff0b';
