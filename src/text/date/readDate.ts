import { isBlank } from '../characters.js';
import { refuse, TEXT_LENGTH, type Refusal } from '../reading.js';
import type { DateConventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { Day } from './day.js';
import { dayWriter } from './dayWriter.js';
import { diagnose, isVague } from './diagnose.js';
import { withoutMidnight } from './midnight.js';
import type { Today } from './resolveYear.js';
import { isAmbiguity, readDay, type DayResult, type DayShortcut } from './readDay.js';

export interface ReadDateOptions {
  textLength?: number | undefined;
  /**
   * Set this to `false` to refuse a time of zero as well. That suits a caller that has already taken the time out of
   * the text.
   */
  midnight?: boolean | undefined;
}

/**
 * Parses a date for callers outside this folder. Beyond what `readDay` does, it limits the text's length, accepts a
 * time of zero, and turns every failure into a refusal that a message can be built from.
 */
export function readDate(
  text: string,
  conventions: DateConventions,
  today: Today,
  { textLength = TEXT_LENGTH, midnight = true }: ReadDateOptions,
  shortcut?: DayShortcut,
): Day | Refusal<DateCode> {
  if (text.length > textLength) return refuse('tooLong', { textLength });
  const trimmed = text.trim();
  const result =
    shortcut?.(trimmed, conventions) ?? (midnight ? readDayOrMidnight : readDay)(trimmed, conventions, today);
  if (typeof result === 'number') return result;
  if (isBlank(text)) return refuse('required');
  if (!isAmbiguity(result)) return isVague(result) ? diagnose(trimmed, result) : result;
  const write = dayWriter(conventions, 'LONG', { calendar: result.calendar });
  return refuse('ambiguousDate', { first: write(result.days[0]), second: write(result.days[1]) });
}

/**
 * Parses a date that may have a time of zero. We look for the time only if the text fails as it stands, so other dates
 * pay nothing for it.
 */
function readDayOrMidnight(text: string, conventions: DateConventions, today: Today): DayResult {
  const result = readDay(text, conventions, today);
  const date = isVague(result) ? withoutMidnight(text, conventions) : undefined;
  return date === undefined ? result : readDay(date, conventions, today);
}
