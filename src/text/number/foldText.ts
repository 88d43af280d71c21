import { DIRECTION_MARKS } from '../characters.js';
import { DASHES, PLUSES } from './marks.js';

const INVISIBLE = new RegExp(`[${DIRECTION_MARKS}\\u200b-\\u200d\\u2060\\ufeff]`, 'g');
// NFKC is applied only to these fullwidth and small forms. On other text it is unsafe: it makes `10²` into 102.
const WIDE = /[\uff01-\uff5e\uffe0-\uffe6\ufe69\ufe6a]/g;
const DASH = new RegExp(`[${DASHES}]`, 'g');
const PLUS = new RegExp(`[${PLUSES}]`, 'g');
/** Matches more accents in a row than any word has. We cut them, because `normalize` sorts them in quadratic time. */
const PILED_ACCENTS = /(\p{M}{8})\p{M}+/gu;
const PRINTABLE_ASCII = /^[!-~]*$/;

/**
 * Normalizes the text around a number so that it can be compared. The result is in lower case, has ASCII signs and
 * single spaces, and has no harmless invisible characters.
 */
export function foldText(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return lowerCase(text);
  const plain = text
    .replace(INVISIBLE, '')
    .replace(WIDE, (wide) => wide.normalize('NFKC'))
    .replace(DASH, '-')
    .replace(PLUS, '+')
    .replace(/\p{Zs}+/gu, ' ')
    .replaceAll('\u066a', '%')
    .replaceAll('\u0970', '.'); // The Devanagari abbreviation sign.
  return lowerCase(plain)
    .replace(/i\u0307|\u0131/g, 'i') // Turkish has two of each i.
    .replace(PILED_ACCENTS, '$1')
    .normalize('NFC');
}

/** Share prices are quoted in `GBp`, which is pence. It becomes its synonym GBX, or lower case would make it pounds. */
function lowerCase(text: string): string {
  return text.replaceAll('GBp', 'GBX').toLowerCase();
}
