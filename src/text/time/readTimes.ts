import { refuse, type Refusal } from '../reading.js';
import { writtenTimeAt } from './writtenTime.js';
import type { TimeConventions } from './conventions.js';
import { diagnoseTime, IN_WORDS, isInWords } from './diagnoseTime.js';
import { isNumber, scan } from './scan.js';
import { resolveTime, type PossibleTimes } from './resolveTime.js';
import type { TimeCode } from './timeCode.js';

/**
 * Reads a time that has no date. All parsing of times alone goes through here, and so does the check of what we write.
 */
export function readTimes(text: string, conventions: TimeConventions): PossibleTimes | Refusal<TimeCode> {
  const tokens = scan(text, conventions.vocabulary);
  for (let at = 0; at < tokens.length; at++) {
    const writtenTime = writtenTimeAt(tokens, at, { numberPad: tokens.length === 1 });
    if (writtenTime?.from !== 0 || writtenTime.to !== tokens.length) continue;
    const times = resolveTime(writtenTime, conventions);
    const isOtherText = 'code' in times && (times.code === 'invalidTime' || times.code === 'incompleteTime');
    return isOtherText ? refuse(diagnoseTime(text, tokens) ?? times.code) : times;
  }
  return refuse(
    diagnoseTime(text, tokens) ?? 'invalidTime',
    !tokens.some(isNumber) && isInWords(tokens) ? IN_WORDS : {},
  );
}
