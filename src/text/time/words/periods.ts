/** A set of the hours 0 to 23, one bit each. */
export type HourSet = number;

/** A part of the day, as a word names it. */
export interface DayPeriod {
  /** The hours that lie in it, and then those that lie ever less near. */
  readonly tiers: readonly HourSet[];
  /** The hour that the word means when it stands alone. */
  readonly alone?: number;
  /** It is AM or PM, as every locale may write them. */
  readonly english?: boolean;
  /** With it, 12 is noon to some and midnight to others. */
  readonly disputesTwelve?: 'always' | 'inSpeech';
  /** It stands in for AM or PM at 12, and beside another number may be a unit: Spanish "m". */
  readonly needsTwelve?: boolean;
  /** Beside a date, these hours as written may belong to the night before that day or to the night after it. */
  readonly eitherNight?: HourSet;
}

/** From the first to the last, both included, and through midnight if need be. */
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

// CLDR's periods part the day without overlap, and speech does not: "2 Uhr morgens" is long before CLDR's morning, and
// nearer to it as 14:00 than as 02:00. So each kind of period has its own reach.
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
  /** One word for the evening and for the night that follows it. */
  eveningOrNight: { tiers: [hours(18, 4), hours(17, 5)], eitherNight: SMALL_HOURS },
  /** In languages that have another word for the evening. Its small hours belong to their date. */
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

/** The first that holds all the hours for which `Intl` prints a word is that word's kind. */
const KINDS: readonly (readonly [HourSet, PeriodKind])[] = [
  [hours(3, 11), 'morning'],
  [hours(10, 14), 'midday'],
  [hours(12, 19), 'afternoon'],
  [hours(16, 23), 'evening'],
  [hours(21, 6), 'night'],
  [hours(18, 5), 'eveningOrNight'],
  [AM, 'am'],
];

/** The period of a word that only `Intl` knows, from the hours for which it prints it. */
export function periodPrintedAt(printed: HourSet): DayPeriod {
  const kind = KINDS.find(([all]) => (printed & ~all) === 0)?.[1];
  return kind ? PERIODS[kind] : { tiers: [printed] };
}

/** The period, with these hours in it too. */
export function widened(period: DayPeriod, more: HourSet): DayPeriod {
  return { ...period, tiers: period.tiers.map((tier) => tier | more) };
}

/** Those of the hours that lie in the period, or else nearest to it. None, if all are far from it. */
export function nearestIn({ tiers }: DayPeriod, candidates: readonly number[]): readonly number[] {
  const tier = tiers.find((each) => candidates.some((hour) => holds(each, hour))) ?? 0;
  return candidates.filter((hour) => holds(tier, hour));
}
