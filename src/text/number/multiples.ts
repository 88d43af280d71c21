import { joinDigits } from './canonical.js';
import type { Conventions } from './conventions.js';
import { foldText } from './foldText.js';
import { addRun, canBeDecimal, firstRun, isWhole } from './grouping.js';
import { ALWAYS_DECIMAL } from './marks.js';
import { scanDigits, type Digits } from './scanDigits.js';
import { couldBeGrouped } from './wrongMark.js';

/** The words for multiples in one part of the world. A large one may follow a small one, as in `3千万`. */
interface Multiples {
  /** The powers of ten of its two large multiples. */
  readonly large: readonly [lower: number, upper: number];
  /** By power of ten, as `foldText` spells them. */
  readonly words: Readonly<Record<number, string>>;
}

/** `兆` is left out, since it is a million in some places and a million million in others. */
const EAST_ASIAN: Multiples = {
  large: [4, 8],
  words: { 1: '十 십', 2: '百 백', 3: '千 仟 천', 4: '万 萬 만', 8: '億 亿 억' },
};

/** `L` and `Cr` are left out, since they are also litres and credit. */
const SOUTH_ASIAN: Multiples = {
  large: [5, 7],
  words: {
    3: 'thousand हज़ार हजार হাজার ہزار',
    5: 'lakh lakhs lac lacs लाख লাখ লক্ষ لاکھ લાખ ਲੱਖ ଲକ୍ଷ லட்சம் இலட்சம் లక్ష లక్షలు లక్షల ಲಕ್ಷ ലക്ഷം ලක්ෂ',
    7: 'crore crores करोड़ करोड कोटी কোটি کروڑ કરોડ ਕਰੋੜ କୋଟି கோடி కోటి కోట్లు కోట్ల ಕೋಟಿ കോടി කෝටි',
  },
};

const WORD = /\p{Zs}?([\p{sc=Han}\p{sc=Hangul}]|[\p{L}\p{M}]{1,12})/uy;
const NEXT_TERM = /^\p{Zs}?\p{Nd}/u;
/** Thousands, hundreds, tens and ones, for each large multiple and for what is left. */
const MOST_TERMS = 12;

/** Digits, and the powers of ten of the multiples after them; 0 for none. */
interface Term {
  readonly whole: string;
  readonly fraction: string;
  readonly small: number;
  readonly large: number;
  /** Chinese 零 follows, and says that places are skipped: `1万零50`. */
  readonly skips: boolean;
  readonly end: number;
}

/**
 * A number such as `2億3,500万` or `1.85 crore`, which starts with the digits `first`, as if it were written in full.
 * `undefined` if it has no multiple, or is not exact.
 */
export function scanMultiples(text: string, first: Digits, conventions: Conventions): Digits | undefined {
  const multiples = conventions.myriads ? EAST_ASIAN : conventions.lakh ? SOUTH_ASIAN : undefined;
  if (multiples === undefined) return undefined;
  const terms: Term[] = [];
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

function termOf(text: string, digits: Digits, multiples: Multiples, conventions: Conventions): Term | undefined {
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
  // `1.500万円` is more likely 1,500万円 in the wrong mark than a price with zeros to spare.
  if (conventions.cents !== undefined && couldBeGrouped(whole, fraction) && fraction.endsWith('0')) return undefined;
  const skips = small + large > 0 && /^零\p{Nd}/u.test(text.slice(end, end + 2));
  return { whole, fraction, small, large, skips, end: skips ? end + 1 : end };
}

/** Speech drops the last multiple: `1억 5000` is nearly always 1억 5000만, and not what its places say. */
function endsUnclearly(terms: readonly Term[], { large: [, upper] }: Multiples): boolean {
  return terms.at(-1)?.large === 0 && terms.findLast(({ large }) => large > 0)?.large === upper;
}

/** `undefined` unless each term fits below the multiple before it. */
function sumOf(terms: readonly Term[], { shortestRest }: Conventions): string | undefined {
  let digits = '';
  let power = 0;
  for (const [index, { whole, small }] of terms.entries()) {
    const above = power;
    power = small + (terms.slice(index).find(({ large }) => large > 0)?.large ?? 0);
    const before = terms[index - 1];
    if (before !== undefined) {
      const room = (before.large || above) - power;
      // `4万7` is 47000 in speech, and 40007 by place. In `1億7万` the 万 says which.
      const isRest = small === 0 && (power === 0 || before.large === 0);
      const fewest = isRest && !before.skips ? Math.min(room, shortestRest) : 1;
      if (before.fraction !== '' || whole.length > room || whole.length < fewest) return undefined;
    }
    digits += whole.padStart(above - power, '0');
  }
  return joinDigits(false, digits, terms.at(-1)?.fraction ?? '', power);
}
