// Finds what a text says about its zone. The reader removes each such mention, so that only a date and a time remain.
import { hasRole, isNumber, linksNumbers, type TimeToken } from '../scan.js';
import { matchAt, type Lexicon } from '../words/lexicon.js';
import type { ZoneName } from './zoneNames.js';

export interface StatedZone {
  readonly offset?: number | undefined;
  /** Whether the offset is `Z`, which gives the instant and says nothing about local time. */
  readonly isInstant?: boolean;
  /** Whether the offset may be the end of a range instead, as in "09:00-10:00". */
  readonly mayBeRange?: boolean;
  /** An IANA name that comes from `resolveTimeZone`. */
  readonly timeZone?: string | undefined;
  /** A name of the user's zone, with the text in which it was written. */
  readonly name?: ZoneName & { readonly text: string };
}

export interface WrittenOffset {
  readonly offset: number;
  /** The index of the first token after the offset. */
  readonly to: number;
  /** Whether the offset also looks like a dash and a time. */
  readonly isClockLike: boolean;
}

export interface ZoneMention<Value> {
  readonly value: Value;
  readonly start: number;
  readonly end: number;
}

/** No zone has been farther from UTC. */
const MOST_HOURS = 15;
/**
 * These two match the annotations of RFC 9557. A calendar is dropped, because the digits are an ISO date in any case.
 */
const BRACKETED = /\[!?(\w[\w+-]*\/[\w/+-]+|UTC|[+-]\d\d:?\d\d)\]$/i;
const CALENDAR = /\[!?u-ca=[a-z\d-]{1,30}\]$/;
const UNBRACKETED =
  /[ (]((?:Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific)\/[\w/+-]+)\)?$/;
const LONGEST_ANNOTATION = 70;

/** Splits off the IANA name at the end of a text, if there is one. */
export function splitZoneId(whole: string): { readonly text: string; readonly id: string | undefined } {
  const text = whole.endsWith(']') ? whole.replace(CALENDAR, '') : whole;
  const match = (text.endsWith(']') ? BRACKETED : UNBRACKETED).exec(text.slice(-LONGEST_ANNOTATION));
  return { text: match ? text.slice(0, -match[0].length).trimEnd() : text, id: match?.[1] };
}

/** Reads an offset whose sign is the token at `at`, such as "+9", "-0500", "+05:30" or "-00:44:30". */
export function offsetFrom(tokens: readonly TimeToken[], at: number): WrittenOffset | undefined {
  const [sign, first] = [tokens[at]?.mark, tokens[at + 1]];
  if ((sign !== '+' && sign !== '-') || !isNumber(first) || first.digits > 4) return undefined;
  const parts = first.digits > 2 ? [Math.floor(first.value / 100), first.value % 100] : [first.value];
  let to = at + 2;
  for (; parts.length < 3 && linksNumbers(tokens, to) && /[:.]/.test(tokens[to]?.mark ?? ''); to += 2) {
    const { value, digits } = tokens[to + 1] as TimeToken;
    // We refuse "UTC+5.50", because it means five and a half hours and not fifty minutes.
    if (digits !== 2 || (tokens[to]?.mark === '.' && [25, 50, 75].includes(value))) return undefined;
    parts.push(value);
  }
  const [hours = 0, minutes = 0, seconds] = parts;
  // An offset is never written with zero seconds, so such a text is the end of a range.
  if (hours > MOST_HOURS || minutes > 59 || (seconds ?? 0) > 59 || seconds === 0) return undefined;
  const size = hours * 3600 + minutes * 60 + (seconds ?? 0);
  return { offset: sign === '+' ? size : 0 - size, to, isClockLike: sign === '-' && first.digits <= 2 };
}

/**
 * Finds "UTC", "GMT+9", "+03:00 GMT", or the locale's word for UTC with an offset. The locale's word does not count
 * without an offset, because it may then be a zone's name.
 */
export function findUtc(text: string, tokens: readonly TimeToken[]): ZoneMention<number> | undefined {
  const at = tokens.findIndex((token) => hasRole(token, 'utc'));
  if (at < 0) return undefined;
  const { start, end } = tokens[at] as TimeToken;
  // Marathi prints "[GMT]+05:30".
  const after = offsetFrom(tokens, tokens[at + 1]?.mark === ')' ? at + 2 : at + 1);
  if (after && !/[/-]/.test(tokens[after.to]?.mark ?? '')) {
    return { value: after.offset, start, end: tokens[after.to - 1]?.end ?? end };
  }
  for (const sign of [at - 2, at - 4]) {
    // A sign stands apart from what precedes it and touches its number, unlike the dash in "9:00-10:00 GMT".
    const first = tokens[sign - 1]?.mark === '(' ? tokens[sign - 1] : tokens[sign];
    const before = first?.spaced && !tokens[sign + 1]?.spaced ? offsetFrom(tokens, sign) : undefined;
    if (first && before?.to === at) return { value: before.offset, start: first.start, end };
  }
  return /^(?:utc|gmt)/i.test(text.slice(start, end)) ? { value: 0, start, end } : undefined;
}

/**
 * Finds the longest name of the zone in the text. A name of two letters must be in capitals, so that French "et" is not
 * taken for ET.
 */
export function findName(
  text: string,
  tokens: readonly TimeToken[],
  names: Lexicon<ZoneName>,
): ZoneMention<ZoneName> | undefined {
  let found: ZoneMention<ZoneName> | undefined;
  for (const { start, mark } of tokens) {
    const match = mark ? undefined : matchAt(names, text, start);
    if (!match || match.end - start <= (found ? found.end - found.start : 0)) continue;
    if (match.end - start > 2 || !/\p{Ll}/u.test(text.slice(start, match.end)))
      found = { value: match.entry, start, end: match.end };
  }
  return found;
}

/**
 * Replaces a mention and its brackets with a comma. A space would not do, because it could join two numbers that stood
 * apart.
 */
export function blankOut(text: string, { start, end }: ZoneMention<unknown>): string {
  const before = text.slice(0, start).replace(/[([（][\u200e\u200f]?$/, '');
  const after = text.slice(end).replace(/^[.\u200e\u200f]?[)\]）]{0,2}/, '');
  const parts = [before.trimEnd().replace(/,$/, ''), after.trimStart()];
  return parts.filter((part) => /[^\u200e\u200f]/.test(part)).join(' , ');
}
