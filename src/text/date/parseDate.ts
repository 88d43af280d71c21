import { refuse, TEXT_LENGTH, type Reading } from '../reading.js';
import { resolveLocale } from '../resolveLocale.js';
import type { Temporal } from '../temporal.js';
import { conventionsOf } from './conventions.js';
import type { DateCode } from './dateCode.js';
import { dayAt } from './day.js';
import { readingOf } from './plainDateOf.js';
import { readDate } from './readDate.js';

export type { DateCode };

export interface ParseDateOptions {
  /** A language tag, such as `de-CH` or `ja-JP-u-ca-japanese`. */
  locale: string;
  /** Refuse two-digit years. */
  fourDigitYear?: boolean | undefined;
  /** The clock that two-digit years are counted from, read in UTC. */
  now?: (() => Date) | undefined;
  /** The longest text that is read. 256 by default. */
  textLength?: number | undefined;
}

/** Reads a date as people write it in a locale, or names the cause of its refusal. No text makes it throw. */
export function parseDate(text: string, options: ParseDateOptions): Reading<Temporal.PlainDate, DateCode> {
  const { fourDigitYear, now, textLength = TEXT_LENGTH } = options;
  const locale = resolveLocale(options.locale);
  if (locale === undefined) return refuse('unknownLocale', { locale: options.locale });
  const today = fourDigitYear ? undefined : () => dayAt(now ? now().getTime() : Date.now());
  return readingOf(readDate(text, conventionsOf(locale), textLength, today));
}
