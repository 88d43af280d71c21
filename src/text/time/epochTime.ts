import { Temporal } from '../temporal.js';

/**
 * An instant as plain numbers. Writing uses this and not `Temporal.Instant`, because constructing one of those costs
 * more than the rest of the work.
 */
export interface EpochTime {
  /** Whole milliseconds since 1970, rounded down. */
  readonly milliseconds: number;
  /** The nanoseconds after that millisecond, from 0 to 999,999. */
  readonly extraNanoseconds: number;
}

const NANOSECONDS_PER_MILLISECOND = 1_000_000n;

export function epochTimeOf(epochNanoseconds: bigint): EpochTime {
  const milliseconds = Number(epochNanoseconds / NANOSECONDS_PER_MILLISECOND);
  const rest = Number(epochNanoseconds % NANOSECONDS_PER_MILLISECOND);
  // Division of bigints rounds towards zero, which is upwards before 1970.
  return rest < 0
    ? { milliseconds: milliseconds - 1, extraNanoseconds: rest + 1e6 }
    : { milliseconds, extraNanoseconds: rest };
}

/** Makes a value from whole seconds since 1970 and the nanoseconds after that second. */
export function zonedDateTimeOf(instant: number, nanosecond: number, timeZone: string): Temporal.ZonedDateTime {
  return new Temporal.ZonedDateTime(BigInt(instant) * 1_000_000_000n + BigInt(nanosecond), timeZone);
}
