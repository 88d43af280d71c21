// Finds the most helpful error code for a date-time that has been refused. Nothing here makes a text acceptable.
import { refuse, type Refusal } from '../reading.js';
import { writtenTimeAt } from './writtenTime.js';
import { IN_WORDS, isInWords, isRangeSign, isVague, looksLikeZone } from './diagnoseTime.js';
import { isNumber, type TimeToken } from './scan.js';
import { mayBeHour, timesIn, type TimeWithOffset } from './splitDateTime.js';
import type { DateTimeCode } from './timeCode.js';
import type { DateTimeContext } from './writtenDateTime.js';

const LONGEST_QUOTE = 40;
/**
 * The codes that the date reader gives when a text holds more than a date. They do not name the real cause, so we look
 * further.
 */
const INEXACT: readonly DateTimeCode[] = ['invalidDate', 'unknownDateWord', 'dateWithTime', 'dateRange', 'required'];

export function unknownZone(text: string): Refusal<'unknownTimeZone'> {
  const letters = [...text];
  const zone = letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : text;
  return refuse('unknownTimeZone', { zone });
}

/**
 * Chooses the refusal for a text. If the reader could split the text into a date and a time, `found` is the error that
 * it found in them.
 */
export function diagnoseDateTime(
  text: string,
  tokens: readonly TimeToken[],
  found: Refusal<DateTimeCode> | undefined,
  readDate: DateTimeContext['readDate'],
): Refusal<DateTimeCode> {
  if (found?.code === 'required') return refuse('incompleteDateTime');
  const candidates = timesIn(tokens);
  const candidate = candidates.at(-1);
  // "04.03.25" has the form of a time, but when it stands alone it is a date.
  if (candidate?.writtenTime.separator !== ':' && typeof readDate(text) === 'number')
    return refuse('incompleteDateTime');
  if (found && !INEXACT.includes(found.code)) return found;
  if (hasTimeRange(tokens, candidates)) return refuse('timeRange');
  if (!candidate) return withoutTime(text, tokens, readDate);

  const { from, to } = candidate.writtenTime;
  if (isVague(tokens.slice(Math.max(from - 1, 0), to + 1))) return refuse('vagueTime');
  const tail = text.slice(tokens[candidate.offset?.to ?? to]?.start ?? text.length).replace(/^[,( []+|[)\]]$/g, '');
  // If the time comes first, the date follows the zone, so only the next word can be the zone.
  const zone = from === 0 ? (tail.split(/[ ,)]/, 1)[0] ?? '') : tail;
  if (looksLikeZone(zone) || /^\+\d/.test(zone)) return unknownZone(zone);
  return found && found.code !== 'dateWithTime' ? found : refuse('invalidTime');
}

/**
 * Whether the text holds a range of times. Its dash or its word for "to" either follows a time, as in "14:30-16:00" and
 * "14:30-", or stands between a lone hour and a time, as in "2-3pm".
 */
function hasTimeRange(tokens: readonly TimeToken[], candidates: readonly TimeWithOffset[]): boolean {
  return tokens.some((token, at) => {
    if (!isRangeSign(token)) return false;
    const followsTime = candidates.some(({ writtenTime }) => writtenTime.afterNumbers <= at && at <= writtenTime.to);
    if (followsTime) return candidates.length > 1 || at >= tokens.length - 2 || tokens[at + 2]?.mark === ':';
    return mayBeHour(tokens, at - 1) && at + 1 < tokens.length && writtenTimeAt(tokens, at + 1) !== undefined;
  });
}

/**
 * Chooses the refusal for a text with no time in it. The date may be followed by a lone number or a part of the day, or
 * be wrong in itself.
 */
function withoutTime(
  text: string,
  tokens: readonly TimeToken[],
  readDate: DateTimeContext['readDate'],
): Refusal<DateTimeCode> {
  const last = tokens.at(-1);
  const params = isInWords(tokens.slice(tokens.findLastIndex(isNumber) + 1)) ? IN_WORDS : {};
  if (last?.meaning?.period) return refuse('vagueTime', params);
  if (isNumber(last) && typeof readDate(text.slice(0, last.start)) === 'number') return refuse('incompleteTime');
  const reading = readDate(text);
  return typeof reading === 'number' || INEXACT.includes(reading.code) ? refuse('incompleteDateTime', params) : reading;
}
