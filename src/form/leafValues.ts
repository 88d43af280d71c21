// Parses a single scalar value of a form as the server would parse it at the same position.
import type { RequestScope } from '../rules/model/plan.js';
import type { Scalar } from '../rules/model/scalar.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { readLocalized } from '../rules/walk/readLocalized.js';
import { RawValue } from '../rules/walk/RawValue.js';
import { plainText } from '../text/number/canonical.js';
import type { Reading } from '../text/reading.js';
import { jsonOf, type LeafPosition } from './mapLeaves.js';

/** Parses a JSON value as the server would. With the origin `default`, text is parsed as canonical text. */
export function parseAt(
  sent: unknown,
  scalar: Scalar,
  { field, parseSettings }: LeafPosition,
  scope: RequestScope,
  origin: RawValue['origin'] = 'client',
): Reading<unknown> {
  return readLocalized(
    new RawValue(sent, origin),
    scalar,
    optionsOf(field, parseSettings, scope),
    parseSettings,
    scope,
  );
}

/** Whether the server would parse the JSON value `sent` to the value `wanted`. */
export function parsesAs(
  sent: unknown,
  wanted: unknown,
  scalar: Scalar,
  position: LeafPosition,
  scope: RequestScope,
): boolean {
  const reading = parseAt(sent, scalar, position, scope);
  if (!reading.ok) return false;
  if (scalar.compare) return scalar.compare(reading.value, wanted) === 0;
  const options = optionsOf(position.field, position.parseSettings, scope);
  const textOf = (value: unknown): string => scalar.formatCanonical?.(value) ?? scalar.format(value, options);
  return textOf(reading.value) === textOf(wanted);
}

/**
 * Returns the canonical digits of a bigint, or of an object such as a Decimal whose JSON is a number's text. Callers
 * need to recognize these values, because the server would parse that text by the user's locale.
 */
export function exactDigits(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  const json = typeof value === 'object' ? jsonOf(value) : undefined;
  return typeof json === 'string' ? plainText(json) : undefined;
}
