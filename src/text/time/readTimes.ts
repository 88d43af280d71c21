import { refuse, type Refusal } from '../reading.js';
import { clockAt } from './clock.js';
import type { Conventions } from './conventions.js';
import { diagnoseTime } from './diagnose.js';
import { scan } from './scan.js';
import { settleClock, type Times } from './settleClock.js';
import type { TimeCode } from './timeCode.js';

/** The one reader of a time that stands alone. */
export function readTimes(text: string, conventions: Conventions): Times | Refusal<TimeCode> {
  const tokens = scan(text, conventions.vocabulary);
  for (let at = 0; at < tokens.length; at++) {
    const clock = clockAt(tokens, at);
    if (clock?.from !== 0 || clock.to !== tokens.length) continue;
    const times = settleClock(clock, conventions);
    const isOtherText = 'code' in times && (times.code === 'invalidTime' || times.code === 'incompleteTime');
    return isOtherText ? refuse(diagnoseTime(text, tokens) ?? times.code) : times;
  }
  return refuse(diagnoseTime(text, tokens) ?? 'invalidTime');
}
