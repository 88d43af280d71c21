import type { Inherited } from '../messages/description.js';
import type { Plans } from '../rules/compile/compilePlans.js';
import type { InputObject } from '../rules/model/plan.js';

/**
 * Returns the `@localized` arguments that an input type's fields inherit from the type and from the fields that lead to
 * it. Returns `undefined` if the description never uses the type, or uses it with different arguments.
 */
export function inheritedBy(type: InputObject, plans: Plans): Inherited | undefined {
  const seen = new Set<string>();
  const uses: Inherited[] = [];

  function visit(object: InputObject, outer: Inherited): void {
    // Input types can be recursive, so each type is visited only once with the same inherited arguments.
    if (seen.size === seen.add(JSON.stringify([object.name, outer])).size) return;
    if (object === type) uses.push(outer);
    for (const field of object.fields) {
      const { locale = outer.locale, canonical = outer.canonical, timeZone = outer.timeZone } = field.model.localized;
      if (field.object) visit(field.object, { locale, canonical, timeZone });
    }
  }

  for (const list of plans.arguments.values()) visit(list, { canonical: true });
  return uses.length === 1 ? uses[0] : undefined;
}
