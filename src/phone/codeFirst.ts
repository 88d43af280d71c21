// This is an entry point of its own, so that a form can import /phone without graphql.
/* eslint-disable no-restricted-imports */
import type { GraphQLScalarType } from 'graphql';
import { codeFirstScalar } from '../binding/schema/scalars.js';
/* eslint-enable no-restricted-imports */
import { localizedPhone } from './localizedPhone.js';

/**
 * The scalar `LocalizedPhone` for a code-first schema. It needs no entry in the option `scalars`.
 *
 * @example
 * const args = { mobile: { type: GraphQLLocalizedPhone } };
 */
export const GraphQLLocalizedPhone: GraphQLScalarType<string, string> = codeFirstScalar(
  'LocalizedPhone',
  'A phone number. Start it with + and the country code, unless the field has a country.',
  localizedPhone,
);
