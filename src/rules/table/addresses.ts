// The formats `email` and `uri`. To allow for international addresses, validator.js takes nearly any character beyond
// ASCII. So it also takes what a copied address brings along from the text around it, which these checks refuse.
import isEmail from 'validator/lib/isEmail.js';
import isURL from 'validator/lib/isURL.js';
import { defaultExport } from './defaultExport.js';

/** Characters that nobody sees, and every space but the plain one. A line end would also split a header or a log. */
const INVISIBLE = /[\p{Cc}\p{DI}\u2800\ufff9-\ufffc]|[^\S ]/u;
/** The invisible characters that belong to a spelling: a joiner inside a word or an emoji, and a variation selector. */
const SPELLING = /([^\0-\u05ff])(?:\p{VS}\u200d?|\u200c|\u200d)(?=[^\0-\u05ff])|([\p{So}\p{Ideo}])\p{VS}/gu;
/**
 * What no mailbox or host has beyond ASCII: punctuation, digits and fullwidth forms. The exceptions are the marks that
 * IDNA allows inside Catalan, Hebrew, Tibetan and Japanese words (RFC 5892).
 */
const STRAY = /(?![ -~]|(?<=\p{L}\p{M}?)[·׳״་・]\p{L})[\p{P}\p{Nd}\p{Sk}\uff01-\uff5e]/u;
/** A top-level domain has no symbol, and is not partly Latin, as it is in `example.comです`. */
const STRAY_ENDING = /[\p{S}\p{No}]|[a-z](?![ -~]|\p{sc=Latin}|\p{M})./iu;
/** A path may hold any punctuation, but at its end this belongs to the sentence around the address. */
const SENTENCE_END = /(?![ -~])[\p{Term}\p{QMark}…]$|^[^（【《〈［]*[）】》〉］]$/u;
/** The user, the host and the port of a web address. */
const AUTHORITY = /^(?:[a-z]+:\/\/)?([^/?#]*)/i;
/** validator.js takes one quotation mark for a quoted name. */
const LONE_QUOTE = /^"@[^@]*$/;

function isAllVisible(text: string): boolean {
  return !INVISIBLE.test(text) || !INVISIBLE.test(text.replace(SPELLING, '$1$2'));
}

function isPlainAuthority(text: string): boolean {
  return !STRAY.test(text) && !STRAY_ENDING.test(text.slice(text.lastIndexOf('.')));
}

export function isEmailAddress(text: string): boolean {
  return defaultExport(isEmail)(text) && isAllVisible(text) && isPlainAuthority(text) && !LONE_QUOTE.test(text);
}

export function isWebAddress(text: string): boolean {
  return (
    defaultExport(isURL)(text) &&
    isAllVisible(text) &&
    isPlainAuthority(AUTHORITY.exec(text)?.[1] ?? '') &&
    !SENTENCE_END.test(text)
  );
}
