// Parses numbers that are written with multiples, such as `2億3,500万` and `1.85 crore`.
//
// - A large multiple is 万 or 億, or lakh or crore.
// - A small multiple is 十, 百, 千 or "thousand". It may stand before a large one, as in `3千万`.
// - A term is a number with the multiples after it. The value of the text is the sum of its terms.
import { joinDigits } from './canonical.js';
import type { NumberConventions } from './conventions.js';
import { foldText } from './foldText.js';
import { addRun, canBeDecimal, firstRun, isWhole } from './grouping.js';
import { ALWAYS_DECIMAL } from './marks.js';
import { scanDigits, type ScannedNumber } from './scanDigits.js';
import { couldBeGrouped } from './wrongMark.js';

/** The words for multiples in one part of the world. */
interface MultipleWords {
  /** The powers of ten of its two large multiples. */
  readonly large: readonly [lower: number, upper: number];
  /** The words for each power of ten, separated by spaces and spelled as `foldText` returns them. */
  readonly words: Readonly<Record<number, string>>;
}

/** `兆` is left out, since it is a million in some places and a million million in others. */
const EAST_ASIAN: MultipleWords = {
  large: [4, 8],
  words: { 1: '十 십', 2: '百 백', 3: '千 仟 천', 4: '万 萬 만', 8: '億 亿 억' },
};

/** `L` and `Cr` are left out, since they are also litres and credit. */
const SOUTH_ASIAN: MultipleWords = {
  large: [5, 7],
  words: {
    3: 'thousand हज़ार हजार হাজার ہزار',
    5: 'lakh lakhs lac lacs लाख লাখ লক্ষ لاکھ લાખ ਲੱਖ ଲକ୍ଷ லட்சம் இலட்சம் లక్ష లక్షలు లక్షల ಲಕ್ಷ ലക്ഷം ලක්ෂ',
    7: 'crore crores करोड़ करोड कोटी কোটি کروڑ કરોડ ਕਰੋੜ କୋଟି கோடி కోటి కోట్లు కోట్ల ಕೋಟಿ കോടി කෝටි',
  },
};

const WORD = /\p{Zs}?([\p{sc=Han}\p{sc=Hangul}]|[\p{L}\p{M}]{1,12})/uy;
const NEXT_TERM = /^\p{Zs}?\p{Nd}/u;
/** A number has at most four terms (thousands to ones) for each of the two large multiples, and four for the rest. */
const MOST_TERMS = 12;

/** A number with its multiples. `small` and `large` are powers of ten, and 0 if the term has no such multiple. */
interface MultipleTerm {
  readonly whole: string;
  readonly fraction: string;
  readonly small: number;
  readonly large: number;
  /** Whether the Chinese 零 follows, which says that places are skipped: `1万零50` is 10050. */
  readonly skips: boolean;
  readonly end: number;
}

/**
 * Scans a number with multiples that starts with the digits `first`, and returns it as if it had been written in full.
 * Returns `undefined` if it has no multiple, or no single exact value.
 */
export function scanMultiples(
  text: string,
  first: ScannedNumber,
  conventions: NumberConventions,
): ScannedNumber | undefined {
  const multiples = conventions.myriads ? EAST_ASIAN : conventions.lakh ? SOUTH_ASIAN : undefined;
  if (multiples === undefined) return undefined;
  const terms: MultipleTerm[] = [];
  let end = first.start;
  let mixed = false;
  while (terms.length < MOST_TERMS && NEXT_TERM.test(text.slice(end))) {
    const digits = scanDigits(text, conventions, end);
    const term = digits && termOf(text, digits, multiples, conventions);
    if (digits === undefined || term === undefined) return undefined;
    mixed ||= digits.mixed || digits.system !== first.system;
    terms.push(term);
    end = term.end;
    if (term.small + term.large === 0) break;
  }
  // `5千円` is how an amount is written, but `5 thousand` is a number in words.
  const hasMultiple = terms.some(({ small, large }) => large > 0 || (small > 0 && conventions.myriads));
  const value = hasMultiple && !endsUnclearly(terms, multiples) ? sumOf(terms, conventions) : undefined;
  if (value === undefined) return undefined;

  const [whole = '', fraction] = value.split('.');
  const runs = firstRun(whole);
  if (fraction !== undefined) addRun(runs, ALWAYS_DECIMAL, fraction, conventions);
  return { ...first, end, runs, mixed };
}

function termOf(
  text: string,
  digits: ScannedNumber,
  multiples: MultipleWords,
  conventions: NumberConventions,
): MultipleTerm | undefined {
  const { runs } = digits;
  const isInteger = isWhole(runs);
  if (isInteger === canBeDecimal(runs, conventions) || digits.exponent !== undefined) return undefined;

  let { end } = digits;
  const take = (isLarge: boolean): number => {
    WORD.lastIndex = end;
    const word = foldText(WORD.exec(text)?.[1] ?? '');
    const [power] = Object.entries(multiples.words).find(([, words]) => words.split(' ').includes(word)) ?? [];
    if (power === undefined || multiples.large.includes(Number(power)) !== isLarge) return 0;
    end = WORD.lastIndex;
    return Number(power);
  };
  const small = take(false);
  const large = take(true);
  const [whole, fraction] = isInteger ? [runs.head + runs.tail, ''] : [runs.head, runs.tail];
  // We refuse `1.500万円`, which is more likely 1,500万円 with the wrong mark than 1.5万円 with two needless zeros.
  if (conventions.cents !== undefined && couldBeGrouped(whole, fraction) && fraction.endsWith('0')) return undefined;
  const skips = small + large > 0 && /^零\p{Nd}/u.test(text.slice(end, end + 2));
  return { whole, fraction, small, large, skips, end: skips ? end + 1 : end };
}

/**
 * Whether the number may have lost its last multiple, as it does in speech. `1억 5000` nearly always means 1억 5000만, and
 * not 100,005,000.
 */
function endsUnclearly(terms: readonly MultipleTerm[], { large: [, upper] }: MultipleWords): boolean {
  return terms.at(-1)?.large === 0 && terms.findLast(({ large }) => large > 0)?.large === upper;
}

/** Adds up the terms as plain canonical text. Returns `undefined` unless each fits below the multiple before it. */
function sumOf(terms: readonly MultipleTerm[], { shortestRest }: NumberConventions): string | undefined {
  let digits = '';
  let power = 0;
  for (const [index, { whole, small }] of terms.entries()) {
    const above = power;
    power = small + (terms.slice(index).find(({ large }) => large > 0)?.large ?? 0);
    const before = terms[index - 1];
    if (before !== undefined) {
      const room = (before.large || above) - power;
      // A short rest is refused, because `4万7` is 47000 in speech and 40007 by place value. `1億7万` is clear, since the
      // 7 has a multiple of its own.
      const isRest = small === 0 && (power === 0 || before.large === 0);
      const fewest = isRest && !before.skips ? Math.min(room, shortestRest) : 1;
      if (before.fraction !== '' || whole.length > room || whole.length < fewest) return undefined;
    }
    digits += whole.padStart(above - power, '0');
  }
  return joinDigits(false, digits, terms.at(-1)?.fraction ?? '', power);
}
