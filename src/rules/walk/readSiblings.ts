import { cleaned } from '../model/cleaning.js';
import { optionsOf, parseSettingsOf } from '../model/parseSettings.js';
import { valueOf, type InputObject, type ParseSettings, type RequestScope, type Values } from '../model/plan.js';
import { InvalidValue, toRawValue, unwrap } from './RawValue.js';
import { readLocalized } from './readLocalized.js';
import { withSiblingCodes } from './withSiblingCodes.js';

/**
 * The `parent` that a format is given. A format runs before the walk has reached the later fields, so this reads the
 * object's scalars and enums for itself. Lists, input objects and values that cannot be parsed are left out.
 */
export function readSiblings(object: InputObject, sent: Values, outer: ParseSettings, scope: RequestScope): Values {
  const entries = object.fields.flatMap((field): [string, unknown][] => {
    const { name, leaf, nonNull } = field;
    const given = valueOf(sent, field);
    if (!leaf || nonNull.length > 1 || given === undefined || given instanceof InvalidValue) return [];
    if (!leaf.localized || unwrap(given) === null) return [[name, cleaned(unwrap(given), field, outer)]];
    const settings = withSiblingCodes(field, sent, parseSettingsOf(field, outer), outer, scope);
    if (!settings || !leaf.scalar) return [];
    const reading = readLocalized(toRawValue(given), leaf.scalar, optionsOf(field, settings, scope), settings, scope);
    return reading.ok ? [[name, reading.value]] : [];
  });
  return Object.fromEntries(entries);
}
