// Finds the most helpful error code for a time that has been refused. Nothing here makes a text acceptable.
import { hasRole, isNumber, linksNumbers, type TimeToken } from './scan.js';
import type { TimeCode } from './timeCode.js';

/**
 * Matches what looks like a zone: an abbreviation in capitals, an IANA name, or English words that end in "time". AM
 * and PM are never tested against it, because they are known words.
 */
const ZONE_NAME = /^(?:Z|\p{Lu}{2,5}|\p{Lu}+ST|[A-Z]\w+\/[\w/+-]+|(?:\w+ )+time)$/u;

const TIME_ROLES = ['hour', 'hourOrLength', 'beforeHour'] as const;

export function looksLikeZone(text: string): boolean {
  return ZONE_NAME.test(text.replace(/ Time$/, ' time'));
}

export function diagnoseTime(text: string, tokens: readonly TimeToken[]): TimeCode | undefined {
  const numbers = tokens.filter(isNumber);
  if (hasDate(text, tokens, numbers)) return 'timeWithDate';
  if (numbers.length > 0 && hasZone(text, tokens)) return 'timeWithZone';
  if (hasRange(tokens)) return 'timeRange';
  if (isVague(tokens) || (numbers.length === 0 && tokens.some(({ meaning }) => meaning?.period))) return 'vagueTime';
  // These are texts such as "2", "14,5" and "14 30".
  const isDigitsOnly = tokens.every((token) => isNumber(token) || token.mark === ',' || token.mark === ':');
  return isDigitsOnly && (numbers.length === 1 || numbers.length === 2) ? 'incompleteTime' : undefined;
}

/** The parameters of a refusal whose message should ask for digits. */
export const IN_WORDS = { inWords: true } as const;

/** Whether tokens without a number spell out a time: they have an unknown word and a time's word, as "seven pm" does. */
export function isInWords(tokens: readonly TimeToken[]): boolean {
  const isTimeWord = (token: TimeToken): boolean =>
    (token.meaning?.period ?? token.meaning?.minutes) !== undefined || TIME_ROLES.some((role) => hasRole(token, role));
  return tokens.some(({ meaning, mark }) => !meaning && !mark) && tokens.some(isTimeWord);
}

export function isVague(tokens: readonly TimeToken[]): boolean {
  return tokens.some((token) => hasRole(token, 'vague') || token.mark === '~');
}

/** Whether a dash or a word for "to" has a number somewhere on each side of it. */
function hasRange(tokens: readonly TimeToken[]): boolean {
  const between = tokens.slice(tokens.findIndex(isNumber) + 1, Math.max(tokens.findLastIndex(isNumber), 0));
  return between.some(isRangeSign);
}

export function isRangeSign(token: TimeToken): boolean {
  return token.mark === '-' || token.mark === '~' || hasRole(token, 'range');
}

function hasDate(text: string, tokens: readonly TimeToken[], numbers: readonly TimeToken[]): boolean {
  const isDateMark = (at: number): boolean => linksNumbers(tokens, at) && './-'.includes(tokens[at]?.mark ?? '');
  const hasThreeParts = tokens.some(
    ({ mark }, at) => isDateMark(at) && isDateMark(at + 2) && mark === tokens[at + 2]?.mark,
  );
  const hasYear = numbers.length > 2 && numbers.some(({ digits, value }) => digits === 4 && value > 1400);
  return hasThreeParts || hasYear || /\p{Nd}\/\p{Nd}|[年月년월]/u.test(text);
}

function hasZone(text: string, tokens: readonly TimeToken[]): boolean {
  if (tokens.some((token, at) => hasRole(token, 'utc') || (token.mark === '+' && at > 0))) return true;
  // After seconds, a dash begins an offset, unless what follows has seconds too.
  if (/:\d\d:\d\d(?:\.\d+)? ?-\d\d(?::?\d\d)?$/.test(text)) return true;
  const name = tokens.find(({ digits, meaning, mark }, at) => at > 0 && digits === 0 && !meaning && !mark);
  return name !== undefined && looksLikeZone(text.slice(name.start).replace(/[)\]]$/, ''));
}
