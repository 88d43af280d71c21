import type { Inherited } from '../messages/description.js';
import type { Plans } from '../rules/compile/compilePlans.js';
import type { InputObject } from '../rules/model/plan.js';

/** What `@localized`, on an input type and above it, hands to its fields. `undefined` if that differs between uses. */
export function inheritedBy(type: InputObject, plans: Plans): Inherited | undefined {
  const seen = new Set<string>();
  const uses: Inherited[] = [];

  function visit(object: InputObject, outer: Inherited): void {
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
