// This is an entry point of its own, so that a form can import /time without graphql.
/* eslint-disable no-restricted-imports */
import type { GraphQLScalarType } from 'graphql';
import { codeFirstScalar } from '../binding/schema/scalars.js';
/* eslint-enable no-restricted-imports */
import type { Temporal } from '../text/temporal.js';
import { localizedDateTime } from './localizedDateTime.js';
import { localizedTime } from './localizedTime.js';

/**
 * The scalar `LocalizedTime` for a code-first schema. It needs no entry in the option `scalars`.
 *
 * @example
 * const args = { opensAt: { type: GraphQLLocalizedTime } };
 */
export const GraphQLLocalizedTime: GraphQLScalarType<Temporal.PlainTime, string> = codeFirstScalar(
  'LocalizedTime',
  "A time of day. Send text as the request's locale writes it, or HH:MM. Responses hold text in the request's locale.",
  localizedTime,
);

/**
 * The scalar `LocalizedDateTime` for a code-first schema. It needs no entry in the option `scalars`.
 *
 * @example
 * const args = { startsAt: { type: GraphQLLocalizedDateTime } };
 */
export const GraphQLLocalizedDateTime: GraphQLScalarType<Temporal.ZonedDateTime, string> = codeFirstScalar(
  'LocalizedDateTime',
  "A date with a time. Send text as the request's locale writes it, or ISO 8601. Text without an offset is in the user's time zone.",
  localizedDateTime,
);
