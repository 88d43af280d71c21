import type { LocalizedScalar } from 'graphql-localized-input';
import { parseNumber } from 'graphql-localized-input/text';

export interface TimeOfDay {
  readonly hour: number;
  readonly minute: number;
}

/** Words, the hour, a separator with the minutes, and words: `午後2:30`, `2 pm`, `14h30`, `14.30 Uhr`. */
const TIME = /^(\P{Nd}*)(\p{Nd}{1,2})(?: ?[:.h] ?(\p{Nd}{2}))?(\P{Nd}*)$/u;
/** "O'clock" in German, French and Thai, which says nothing about the half of the day. */
const FILLER = /^(?:uhr|h|น)?$/;

const fold = (words: string): string => words.toLowerCase().replace(/[\s.\p{Cf}]/gu, '');
const instantOf = ({ hour, minute }: TimeOfDay): number => Date.UTC(2000, 0, 1, hour, minute);

function clock(locale: string, hourCycle?: 'h12'): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { hour: 'numeric', minute: '2-digit', timeZone: 'UTC', hourCycle });
}

/** What a clock prints beside the digits: `pm`, `午後`. */
function wordsAt(time: TimeOfDay, format: Intl.DateTimeFormat): string {
  const [, before = '', , , after = ''] = TIME.exec(format.format(instantOf(time))) ?? [];
  return fold(before + after);
}

function numberOf(digits: string, locale: string): number {
  const reading = parseNumber(digits, { locale });
  return reading.ok ? reading.value : Infinity;
}

export const localizedTime: LocalizedScalar<TimeOfDay> = {
  example: { hour: 14, minute: 30 },
  compare: (a, b) => instantOf(a) - instantOf(b),
  format: (time, { locale }) => clock(locale).format(instantOf(time)),

  parse(text, { locale }) {
    const invalid = { ok: false, code: 'invalidTime', params: {} } as const;
    const [, before = '', hours, minutes = '00', after = ''] = TIME.exec(text.trim()) ?? [];
    if (hours === undefined) return invalid;
    const [hour, minute] = [numberOf(hours, locale), numberOf(minutes, locale)];
    if (hour > 23 || minute > 59) return invalid;

    const words = fold(before + after);
    const halves = [hour % 12, (hour % 12) + 12].map((candidate) => ({ hour: candidate, minute }));
    const own = clock(locale);
    const has12Hours = own.resolvedOptions().hour12;
    if (FILLER.test(words) || (!has12Hours && words === wordsAt({ hour, minute }, own))) {
      // On a 12-hour clock 2:30 could be either half of the day, and 02:30 is not written.
      const ambiguous = has12Hours && hour > 0 && hour < 12 && numberOf([...hours][0] ?? '', locale) > 0;
      if (!ambiguous) return { ok: true, value: { hour, minute } };
      const [first = '', second = ''] = halves.map((time) => own.format(instantOf(time)));
      return { ok: false, code: 'ambiguousTime', params: { first, second } };
    }
    const clocks = [clock(locale, 'h12'), clock('en', 'h12')];
    const named = halves.filter((time) => clocks.some((format) => wordsAt(time, format) === words));
    return named[0] && named.length === 1 && hour <= 12 ? { ok: true, value: named[0] } : invalid;
  },
};
