// Names the cause in a date-time that has been refused. Nothing here makes a text acceptable.
import { refuse, type Reading, type Refusal } from '../reading.js';
import { hasRange, isVague, looksLikeZone } from './diagnose.js';
import { isNumber, type Token } from './scan.js';
import { spansIn } from './splits.js';
import type { DateTimeCode } from './timeCode.js';

const LONGEST_QUOTE = 40;
/** What the date reader says of a text that has more in it than a date. */
const INEXACT: readonly DateTimeCode[] = ['invalidDate', 'unknownDateWord', 'dateWithTime', 'dateRange', 'required'];

export function unknownZone(text: string): Refusal<'unknownTimeZone'> {
  const letters = [...text];
  const zone = letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : text;
  return refuse('unknownTimeZone', { zone });
}

/** `found` is what the reader found wrong, if it could part the text into a date and a time. */
export function diagnoseDateTime(
  text: string,
  tokens: readonly Token[],
  found: Refusal<DateTimeCode> | undefined,
  readDate: (text: string) => Reading<unknown, DateTimeCode>,
): Refusal<DateTimeCode> {
  if (found?.code === 'required') return refuse('incompleteDateTime');
  const span = spansIn(tokens).at(-1);
  // "04.03.25" has the form of a time, but alone it is a date.
  if (span?.clock.separator !== ':' && readDate(text).ok) return refuse('incompleteDateTime');
  if (found && !INEXACT.includes(found.code)) return found;
  if (!span) return withoutTime(text, tokens, readDate);

  const { clock, offset } = span;
  const tail = text.slice(tokens[offset?.to ?? clock.to]?.start ?? text.length).replace(/^[,( []+|[)\]]$/g, '');
  // Two numbers and a dash or "to", on either side of the time.
  if (hasRange(tokens.slice(Math.max(clock.from - 2, 0), clock.to + 2))) {
    const isJoint = tokens[clock.from - 1]?.mark === '-' && (tokens[clock.from - 2]?.digits ?? 0) > 2;
    if (!isJoint) return refuse('timeRange');
  }
  if (spansIn(tokens).length > 1 && hasRange(tokens.slice(spansIn(tokens).at(-2)?.clock.from)))
    return refuse('timeRange');
  if (isVague(tokens.slice(Math.max(clock.from - 1, 0), clock.to + 1))) return refuse('vagueTime');
  if (looksLikeZone(tail) || /^(?:UTC|GMT)? ?\+\d/.test(tail)) return unknownZone(tail);
  return found && found.code !== 'dateWithTime' ? found : refuse('invalidTime');
}

/** A date with a lone number or a part of the day after it, or a date that is wrong in itself. */
function withoutTime(
  text: string,
  tokens: readonly Token[],
  readDate: (text: string) => Reading<unknown, DateTimeCode>,
): Refusal<DateTimeCode> {
  const last = tokens.at(-1);
  if (last?.meaning?.period) return refuse('vagueTime');
  if (isNumber(last) && readDate(text.slice(0, last.start)).ok) return refuse('incompleteTime');
  const reading = readDate(text);
  return reading.ok || INEXACT.includes(reading.code) ? refuse('incompleteDateTime') : reading;
}
