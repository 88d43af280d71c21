import { isBlank } from '../characters.js';
import { refuse, type Reading } from '../reading.js';
import type { Temporal } from '../temporal.js';
import type { Conventions } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { dayWriter } from './dayWriter.js';
import { diagnose, isVague } from './diagnose.js';
import { withoutMidnight } from './midnight.js';
import type { Today } from './placeYear.js';
import { plainDateOf } from './plainDateOf.js';
import { isAmbiguity, readDay, type Outcome } from './readDay.js';

/** `readDay` for callers outside: it limits the text, and gives a PlainDate or a refusal fit for a message. */
export function readDate(
  text: string,
  conventions: Conventions,
  textLength: number,
  today: Today,
  midnight = true,
): Reading<Temporal.PlainDate, DateCode> {
  if (text.length > textLength) return refuse('tooLong', { textLength });
  if (isBlank(text)) return refuse('required');
  const trimmed = text.trim();
  const outcome = (midnight ? readDayOrMidnight : readDay)(trimmed, conventions, today);
  if (typeof outcome === 'number') return { ok: true, value: plainDateOf(outcome) };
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
