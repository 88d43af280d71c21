import { patternWords, printedPeriods } from './intlWords.js';
import { nodeFor, type Lexicon } from './lexicon.js';
import { periodPrintedAt, PERIODS, widened, type DayPeriod, type PeriodKind } from './periods.js';
import { MINUTE_WORDS, TIME_WORDS, UNIVERSAL_WORDS, type TimeWordRole, type TimeWords } from './timeWords.js';

/** Everything that a word can mean. Its position in the text decides which meaning applies. */
export interface TimeWordMeaning {
  readonly roles: Set<TimeWordRole>;
  period?: DayPeriod;
  /** The minutes past the hour that a word such as "half" stands for. */
  minutes?: number;
  numeral?: number;
  /** The word's letters with their accents, if another accent would make it another word. */
  spellings?: string[];
}

export type TimeVocabulary = Lexicon<TimeWordMeaning>;

/** In Vietnamese, "2 giờ tối" is two in the evening and "2 giờ tới" is the next two hours. */
const ACCENTS_TELL_WORDS_APART = new Set(['vi']);

/** Whether a text that matched a word without regard to accents is that word. Accents may be missing, but not wrong. */
export function hasRightAccents({ spellings, period }: TimeWordMeaning, text: string): boolean {
  if (!spellings || !period) return true;
  const typed = [...lettersOf(text)];
  return spellings.some((spelling) => typed.every((letter, at) => letter <= 'z' || letter === spelling[at]));
}

function lettersOf(text: string): string {
  return text.normalize('NFC').toLowerCase().replace(/\P{L}/gu, '');
}

/**
 * Builds the vocabulary of a locale's times. Our tables decide which kind of period a word names, and the hours for
 * which `Intl` prints the word are added to that period.
 */
export function vocabularyOf(locale: string, language: string): TimeVocabulary {
  const vocabulary: TimeVocabulary = {};
  const meaningOf = (word: string): TimeWordMeaning => {
    const meaning = (nodeFor(vocabulary, word).entry ??= { roles: new Set() });
    if (ACCENTS_TELL_WORDS_APART.has(language)) (meaning.spellings ??= []).push(lettersOf(word));
    return meaning;
  };

  addWords(TIME_WORDS[language] ?? {}, meaningOf);
  addWords(UNIVERSAL_WORDS, meaningOf);
  // Spellings that differ only in case or dots are one word.
  const printed = new Map<TimeWordMeaning, number>();
  for (const [word, hours] of printedPeriods(locale)) {
    const meaning = meaningOf(word);
    printed.set(meaning, (printed.get(meaning) ?? 0) | hours);
  }
  for (const [meaning, hours] of printed) {
    meaning.period = widened(meaning.period ?? (hours === 0 ? PERIODS.noon : periodPrintedAt(hours)), hours);
  }
  for (const [word, role] of patternWords(locale)) meaningOf(word).roles.add(role);
  return vocabulary;
}

function addWords(words: TimeWords, meaningOf: (word: string) => TimeWordMeaning): void {
  for (const [key, list] of Object.entries(words)) {
    list.split(',').forEach((word, at) => {
      const meaning = meaningOf(word);
      if (key in PERIODS) meaning.period ??= PERIODS[key as PeriodKind];
      else if (key in MINUTE_WORDS) meaning.minutes = MINUTE_WORDS[key as keyof typeof MINUTE_WORDS];
      else if (key === 'numerals') meaning.numeral = at + 1;
      else meaning.roles.add(key as TimeWordRole);
    });
  }
}
