/** A set of the hours 0 to 23, with one bit for each. */
export type HourSet = number;

/** A part of the day that a word names, such as the evening. */
export interface DayPeriod {
  /**
   * The hours that the word can mean, in order of preference. The first set is the period itself, and later sets reach
   * further.
   */
  readonly tiers: readonly HourSet[];
  /** The hour that the word means when it stands alone. */
  readonly alone?: number;
  /** Whether the word is English AM or PM, which every locale accepts. */
  readonly english?: boolean;
  /** Set if 12 with this word is noon to some people and midnight to others. `inSpeech` exempts times with a colon. */
  readonly disputesTwelve?: 'always' | 'inSpeech';
  /** Whether the word counts only after 12. After another number it may be a unit, as Spanish "m" is. */
  readonly needsTwelve?: boolean;
  /** The hours, as written, that may belong to the night before a date as well as to the night after it. */
  readonly eitherNight?: HourSet;
}

/** Returns the hours from `first` to `last`, both included. The range may pass midnight. */
function hours(first: number, last = first): HourSet {
  return (1 << first) | (first === last ? 0 : hours((first + 1) % 24, last));
}

export function holds(set: HourSet, hour: number): boolean {
  return ((set >> (hour % 24)) & 1) === 1;
}

const AM = hours(0, 11);
const PM = hours(12, 23);
const MIDDAY = [hours(11, 14), hours(10, 17)];
const SMALL_HOURS = hours(0, 12);

// Each kind of period has its own range of hours, and the ranges overlap. CLDR's periods do not overlap, so they do not
// fit speech: "2 Uhr morgens" is long before CLDR's morning, and would be nearer to it as 14:00 than as 02:00.
export const PERIODS = {
  am: { tiers: [AM] },
  pm: { tiers: [PM] },
  englishAm: { tiers: [AM], english: true },
  englishPm: { tiers: [PM], english: true },
  disputedAm: { tiers: [AM], disputesTwelve: 'always' },
  disputedPm: { tiers: [PM], disputesTwelve: 'always' },
  disputedAmInSpeech: { tiers: [AM], disputesTwelve: 'inSpeech' },
  dawn: { tiers: [hours(0, 8)] },
  morning: { tiers: [hours(1, 11), hours(0, 12)] },
  noon: { tiers: MIDDAY, alone: 12 },
  midday: { tiers: MIDDAY },
  afternoon: { tiers: [hours(12, 21)] },
  evening: { tiers: [hours(15, 0)], eitherNight: hours(0) | hours(12) },
  /** For a word that covers both the evening and the night that follows it. */
  eveningOrNight: { tiers: [hours(18, 4), hours(17, 5)], eitherNight: SMALL_HOURS },
  /**
   * For the night in languages that have another word for the evening. Its early hours belong to the date beside it.
   */
  night: { tiers: [hours(19, 6)], eitherNight: hours(12) },
  lateNight: { tiers: [hours(21, 5)], eitherNight: SMALL_HOURS },
  /** Thai leaves the number out of the first hour of the afternoon, and of the evening. */
  thirteen: { tiers: [hours(13)], alone: 13 },
  nineteen: { tiers: [hours(19)], alone: 19 },
  midnight: { tiers: [hours(23, 3)], eitherNight: SMALL_HOURS, alone: 0 },
  twelveNoon: { tiers: [hours(12)], needsTwelve: true },
  twelveMidnight: { tiers: [hours(0)], needsTwelve: true, eitherNight: hours(12) },
  /** For a word that may be AM or PM, and may be something else. */
  either: { tiers: [AM | PM] },
} as const satisfies Record<string, DayPeriod>;

export type PeriodKind = keyof typeof PERIODS;

/**
 * Classifies the words that only `Intl` knows. A word has the first kind whose hours include all those for which it is
 * printed.
 */
const KINDS: readonly (readonly [HourSet, PeriodKind])[] = [
  [hours(3, 11), 'morning'],
  [hours(10, 14), 'midday'],
  [hours(12, 19), 'afternoon'],
  [hours(16, 23), 'evening'],
  [hours(21, 6), 'night'],
  [hours(18, 5), 'eveningOrNight'],
  [AM, 'am'],
];

/** Returns the period of a word that only `Intl` knows, given the hours for which it is printed. */
export function periodPrintedAt(printed: HourSet): DayPeriod {
  const kind = KINDS.find(([all]) => (printed & ~all) === 0)?.[1];
  return kind ? PERIODS[kind] : { tiers: [printed] };
}

/** Returns a copy of the period that also includes these hours. */
export function widened(period: DayPeriod, more: HourSet): DayPeriod {
  return { ...period, tiers: period.tiers.map((tier) => tier | more) };
}

/**
 * Returns the candidates that lie in the period, or else those nearest to it. It returns none if all are far from it.
 */
export function nearestIn({ tiers }: DayPeriod, candidates: readonly number[]): readonly number[] {
  const tier = tiers.find((each) => candidates.some((hour) => holds(each, hour))) ?? 0;
  return candidates.filter((hour) => holds(tier, hour));
}
