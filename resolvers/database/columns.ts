// Column types for the values that the library gives a resolver. Each value travels to and from the database as text,
// so no amount passes through a double, and no date passes through the host's time zone.
import { customType } from 'drizzle-orm/pg-core';
import { Decimal, Temporal } from 'graphql-localized-input';

/** PostgreSQL keeps microseconds. It would round a finer fraction, and so turn 23:59:59.9999999 into 24:00. */
const TO_MICROSECONDS = { smallestUnit: 'microsecond', roundingMode: 'trunc' } as const;

export const decimal = customType<{ data: Decimal; driverData: string; config: { precision: number; scale: number } }>({
  dataType: (config) => (config ? `numeric(${config.precision}, ${config.scale})` : 'numeric'),
  toDriver: (value) => value.toFixed(),
  fromDriver: (text) => new Decimal(text),
});

export const plainDate = customType<{ data: Temporal.PlainDate; driverData: string }>({
  dataType: () => 'date',
  toDriver: (value) => value.toString(),
  fromDriver: (text) => Temporal.PlainDate.from(text),
});

export const plainTime = customType<{ data: Temporal.PlainTime; driverData: string }>({
  dataType: () => 'time',
  toDriver: (value) => value.toString(TO_MICROSECONDS),
  fromDriver: (text) => Temporal.PlainTime.from(text),
});

export const instant = customType<{ data: Temporal.Instant; driverData: string }>({
  dataType: () => 'timestamp with time zone',
  toDriver: (value) => value.toString(TO_MICROSECONDS),
  fromDriver: (text) => Temporal.Instant.from(text),
});
