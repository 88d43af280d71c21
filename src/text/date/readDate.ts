import { isBlank } from '../characters.js';
import { refuse, type Refusal } from '../reading.js';
import type { Conventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import type { Day } from './day.js';
import { dayWriter } from './dayWriter.js';
import { diagnose, isVague } from './diagnose.js';
import { withoutMidnight } from './midnight.js';
import type { Today } from './placeYear.js';
import { isAmbiguity, readDay, type Outcome } from './readDay.js';

/** `readDay` for callers outside: it limits the text, and gives a day or a refusal fit for a message. */
export function readDate(
  text: string,
  conventions: Conventions,
  textLength: number,
  today: Today,
  midnight = true,
): Day | Refusal<DateCode> {
  if (text.length > textLength) return refuse('tooLong', { textLength });
  if (isBlank(text)) return refuse('required');
  const trimmed = text.trim();
  const outcome = (midnight ? readDayOrMidnight : readDay)(trimmed, conventions, today);
  if (typeof outcome === 'number') return outcome;
  if (!isAmbiguity(outcome)) return isVague(outcome) ? diagnose(trimmed, outcome) : outcome;
  const write = dayWriter(conventions, 'LONG', outcome.calendar);
  return refuse('ambiguousDate', { first: write(outcome.days[0]), second: write(outcome.days[1]) });
}

/** A time is looked for only in text that is no date as it stands, so other dates pay nothing for it. */
function readDayOrMidnight(text: string, conventions: Conventions, today: Today): Outcome {
  const outcome = readDay(text, conventions, today);
  const date = isVague(outcome) ? withoutMidnight(text, conventions) : undefined;
  return date === undefined ? outcome : readDay(date, conventions, today);
}
