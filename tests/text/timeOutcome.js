import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDateTime, parseTime } from '../../src/text/time/parseTime.js';
import { now } from './dateOutcome.js';

/** The ISO text of what was read, or the code of the refusal. */
export function timeOutcome(text, options) {
  const reading = parseTime(text, options);
  return reading.ok ? reading.value.toString() : reading.code;
}

/** The instant that was read, in UTC, or the code of the refusal. */
export function dateTimeOutcome(text, options) {
  const reading = parseDateTime(text, { now, ...options });
  return reading.ok ? reading.value.toInstant().toString() : reading.code;
}

/** The model-labelled cases in these files. */
export const casesIn = (...files) =>
  files.flatMap((file) =>
    readFileSync(join(__dirname, 'cases', file), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );

/** What a case expects of an outcome. A refusal's code is checked where the case names one. */
export const expected = ({ expect: value, code }) => value ?? code ?? expect.stringMatching(/^[a-z]+[A-Z]\w+$/);
