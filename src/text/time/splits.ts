import { clockAt, type Clock } from './clock.js';
import { hasRole, isNumber, linksNumbers, type Token } from './scan.js';
import { offsetFrom, type Offset } from './zone/claims.js';

/** A time in a text, with the offset that follows it. */
export interface Span {
  readonly clock: Clock;
  readonly offset: Offset | undefined;
}

/** One way to part a text into a time and what should be a date. */
export interface Split extends Span {
  readonly date: string;
}

/** Marks that join a date and a time. Azerbaijani has the slash, Nepali the colon, and Basque the brackets. */
const JOINTS = new Set([',', '-', '/', ':', '@', '|', '·', '•', '_', ';']);
/** More are never one date and one time, and each costs a reading of the date. */
const MOST_SPANS = 4;

/** Everything that has the form of a time, from left to right. "04.03.25" has it too. */
export function spansIn(tokens: readonly Token[]): Span[] {
  const spans: Span[] = [];
  for (let at = 0; at < tokens.length && spans.length <= MOST_SPANS; at++) {
    const clock = clockAt(tokens, at, { withDate: true });
    // "4.3.2025" is no time with a mistake in it.
    if (!clock || (clock.malformed && clock.separator === '.' && clock.second !== undefined)) continue;
    if (!standsApart(tokens, at, clock)) continue;
    const offset = offsetAfter(tokens, clock.to);
    const runsOn = !offset && linksNumbers(tokens, clock.afterNumbers) && !isJoint(tokens, clock.afterNumbers, clock);
    if (runsOn && clock.separator !== ':') continue;
    spans.push({ clock, offset });
    const hourOnly = clock.separator === 'word' && tokens[clock.afterNumbers - 1]?.spaced;
    const shorter = hourOnly && clock.from === 0 ? clockAt(tokens, at, { withDate: true, hourOnly }) : undefined;
    if (shorter) spans.splice(-1, 0, { clock: shorter, offset: undefined });
    at = (offset?.to ?? clock.afterNumbers) - 1;
  }
  return spans;
}

/** Whether the hour is no part of a date's run of numbers, and the name for an hour has no hour before it. */
function standsApart(tokens: readonly Token[], at: number, clock: Clock): boolean {
  const before = tokens[at - 1];
  if (clock.hourDigits === 0) return !(before?.value === 12 && before.spaced);
  if (isNumber(before) && !tokens[at]?.spaced) return false;
  // SAS and web servers' logs put a colon after the year: "04MAR2025:14:30:00".
  if (before?.mark === ':' && tokens[at - 2]?.digits === 4 && clock.second !== undefined) return true;
  return !linksNumbers(tokens, at - 1) || isJoint(tokens, at - 1, clock);
}

/** A mark between two numbers can part a date from a time only if it is none of the time's own. */
function isJoint(tokens: readonly Token[], at: number, { separator }: Clock): boolean {
  const mark = tokens[at]?.mark ?? '';
  return (separator === ':' || (separator !== undefined && mark !== '/')) && mark !== ':' && JOINTS.has(mark);
}

/** A sign that touches its number, and begins no date: in "14:30 -04-03-2025" it is a joint. */
function offsetAfter(tokens: readonly Token[], at: number): Offset | undefined {
  const offset = tokens[at + 1]?.spaced ? undefined : offsetFrom(tokens, at);
  // After a flight's time, +1 is the next day.
  if (offset?.to === at + 2 && tokens[at + 1]?.digits === 1) return undefined;
  const next = offset && tokens[offset.to];
  if (!next || next.mark === ',') return offset;
  return next.spaced && !(offset.isClockLike && offset.to === at + 2) ? offset : undefined;
}

/** The ways to read the text as a date and a time. The date usually leads, so the last time comes first. */
export function splitsOf(text: string, tokens: readonly Token[]): Split[] {
  const spans = spansIn(tokens);
  const splits: Split[] = [];
  for (const span of spans.length > MOST_SPANS ? [] : spans) {
    const date = dateBeside(text, tokens, span);
    if (date !== undefined) splits.unshift({ clock: span.clock, offset: span.offset, date });
  }
  return splits;
}

function dateBeside(text: string, tokens: readonly Token[], { clock, offset }: Span): string | undefined {
  let [from, to] = [clock.from, offset?.to ?? clock.to];
  if (tokens[from - 1]?.mark === '(' && tokens[to]?.mark === ')') [from, to] = [from - 1, to + 1];
  const afterTime = to;
  while (isBetween(tokens[from - 1])) from--;
  while (isBetween(tokens[to])) to++;
  const [last, next] = [tokens[from - 1], tokens[to]];
  // A dash before the date's start or after the time's end leaves a range open.
  if ((!last && tokens[0]?.mark === '-') || (!next && tokens[afterTime]?.mark === '-')) return undefined;
  if ((tokens[from]?.mark === '-' || tokens[from]?.mark === '/') && mayBeHour(tokens, from - 1)) return undefined;

  const [before, after] = [text.slice(0, last?.end ?? 0), text.slice(next?.start ?? text.length)];
  if (!last || !next) return before + after;
  // Unix puts the year last: "Tue Mar 4 14:30:00 2025".
  return next.digits === 4 && to === tokens.length - 1 && clock.second !== undefined ? `${before} ${after}` : undefined;
}

/** A zone may have stood between the time and a word of its own: "11:05 pm IST बजे". */
function isBetween(token: Token | undefined): boolean {
  return JOINTS.has(token?.mark ?? '') || hasRole(token, 'filler');
}

/** "4 March 10-11 am" is no day in 2010. */
export function mayBeHour(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at];
  // With the year first, the date's last number is its day.
  const isDay = tokens[0]?.digits === 4 && tokens.slice(0, at).filter(isNumber).length < 3;
  return isNumber(token) && token.spaced && token.value <= 24 && !isDay;
}
