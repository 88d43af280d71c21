// What a text says of its zone. A mention is blanked out where it stands, so that the rest is a date and a time.
import { hasRole, isNumber, linksNumbers, type TimeToken } from '../scan.js';
import { matchAt, type Lexicon } from '../words/lexicon.js';
import type { ZoneName } from './zoneNames.js';

export interface StatedZone {
  readonly offset?: number | undefined;
  /** The offset is `Z`, which gives the instant and says nothing of local time. */
  readonly isInstant?: boolean;
  /** The offset may as well be the end of a range: "09:00-10:00". */
  readonly mayBeRange?: boolean;
  /** An IANA name that has been through `resolveTimeZone`. */
  readonly timeZone?: string | undefined;
  /** A name of the user's zone, with its text. */
  readonly name?: ZoneName & { readonly text: string };
}

export interface WrittenOffset {
  readonly offset: number;
  /** The first token that is not part of it. */
  readonly to: number;
  /** It has the shape of a dash and a time. */
  readonly isClockLike: boolean;
}

export interface ZoneMention<Value> {
  readonly value: Value;
  readonly start: number;
  readonly end: number;
}

/** No zone has been farther from UTC. */
const MOST_HOURS = 15;
/** RFC 9557's annotations. A calendar changes nothing, since the digits are ISO's in any case. */
const BRACKETED = /\[!?(\w[\w+-]*\/[\w/+-]+|UTC|[+-]\d\d:?\d\d)\]$/i;
const CALENDAR = /\[!?u-ca=[a-z\d-]{1,30}\]$/;
const UNBRACKETED =
  /[ (]((?:Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific)\/[\w/+-]+)\)?$/;
const LONGEST_ANNOTATION = 70;

/** The text without the IANA name at its end, and that name. */
export function splitZoneId(whole: string): { readonly text: string; readonly id: string | undefined } {
  const text = whole.endsWith(']') ? whole.replace(CALENDAR, '') : whole;
  const match = (text.endsWith(']') ? BRACKETED : UNBRACKETED).exec(text.slice(-LONGEST_ANNOTATION));
  return { text: match ? text.slice(0, -match[0].length).trimEnd() : text, id: match?.[1] };
}

/** "+9", "-0500", "+05:30" or "-00:44:30", with its sign at `at`. */
export function offsetFrom(tokens: readonly TimeToken[], at: number): WrittenOffset | undefined {
  const [sign, first] = [tokens[at]?.mark, tokens[at + 1]];
  if ((sign !== '+' && sign !== '-') || !isNumber(first) || first.digits > 4) return undefined;
  const parts = first.digits > 2 ? [Math.floor(first.value / 100), first.value % 100] : [first.value];
  let to = at + 2;
  for (; parts.length < 3 && linksNumbers(tokens, to) && /[:.]/.test(tokens[to]?.mark ?? ''); to += 2) {
    const { value, digits } = tokens[to + 1] as TimeToken;
    // "UTC+5.50" is five and a half hours.
    if (digits !== 2 || (tokens[to]?.mark === '.' && [25, 50, 75].includes(value))) return undefined;
    parts.push(value);
  }
  const [hours = 0, minutes = 0, seconds] = parts;
  // Only the end of a range has zero seconds.
  if (hours > MOST_HOURS || minutes > 59 || (seconds ?? 0) > 59 || seconds === 0) return undefined;
  const size = hours * 3600 + minutes * 60 + (seconds ?? 0);
  return { offset: sign === '+' ? size : 0 - size, to, isClockLike: sign === '-' && first.digits <= 2 };
}

/** "UTC", "GMT+9", "+03:00 GMT", and the locale's word with an offset. Alone, that word may be a zone's name. */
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

/** The longest name of the zone in the text. Two letters count only as capitals: ET is not French "et". */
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

/** The text with a comma for the mention and its brackets. A space would join numbers that stood apart. */
export function blankOut(text: string, { start, end }: ZoneMention<unknown>): string {
  const before = text.slice(0, start).replace(/[([（][\u200e\u200f]?$/, '');
  const after = text.slice(end).replace(/^[.\u200e\u200f]?[)\]）]{0,2}/, '');
  const parts = [before.trimEnd().replace(/,$/, ''), after.trimStart()];
  return parts.filter((part) => /[^\u200e\u200f]/.test(part)).join(' , ');
}
