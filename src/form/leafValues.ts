// Reading and writing one scalar's value at its place in a form.
import type { RequestScope } from '../rules/model/plan.js';
import type { Scalar } from '../rules/model/scalar.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { readLocalized } from '../rules/walk/readLocalized.js';
import { RawValue } from '../rules/walk/RawValue.js';
import { plainText } from '../text/number/canonical.js';
import type { Reading } from '../text/reading.js';
import { jsonOf, type LeafPosition } from './mapLeaves.js';

/** What the server makes of this JSON value. With `default`, text is taken as canonical. */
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

/** Whether the server reads this JSON value as that one. */
export function parsesAs(
  sent: unknown,
  wanted: unknown,
  scalar: Scalar,
  position: LeafPosition,
  scope: RequestScope,
): boolean {
  const reading = parseAt(sent, scalar, position, scope);
  return reading.ok && scalar.compare?.(reading.value, wanted) === 0;
}

/** The digits of a bigint, or of an object such as a Decimal, whose JSON is text that would be read by locale. */
export function exactDigits(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  const json = typeof value === 'object' ? jsonOf(value) : undefined;
  return typeof json === 'string' ? plainText(json) : undefined;
}
