// An input type has one description, but it can be used in many places, and each place may pass it another currency or
// another way of cleaning text. This file finds what all the uses of a type agree on.
import type { Plans } from '../../../rules/compile/compilePlans.js';
import type { Field, InputObject } from '../../../rules/model/plan.js';

/**
 * Passes a setting down from every field's arguments. `below` gives the setting inside a field, from the one around it.
 * An object gets `undefined` if its uses disagree, or if nothing uses it. Each object is visited at most twice.
 */
export function agreedSettings<Setting extends string | boolean>(
  plans: Plans,
  atRoot: Setting,
  below: (field: Field, outer: Setting | undefined) => Setting | undefined,
): ReadonlyMap<InputObject, Setting | undefined> {
  const settings = new Map<InputObject, Setting | undefined>();
  const pending = Array.from(plans.arguments.values(), (list): [InputObject, Setting | undefined] => [list, atRoot]);
  for (const [object, given] of pending) {
    const isKnown = settings.has(object);
    if (isKnown && [given, undefined].includes(settings.get(object))) continue;
    const setting = isKnown ? undefined : given;
    settings.set(object, setting);
    for (const field of object.fields) if (field.object) pending.push([field.object, below(field, setting)]);
  }
  return settings;
}
