import { PARSE_FAILED, valueOf, type Field, type RequestScope, type Values } from '../model/plan.js';
import { fieldAt, NUMBER_KINDS, siblingAt, TEXT_KINDS, type Rule } from './rule.js';

/** Returns a key that two fields share if their values can be compared. */
function familyOf({ leaf, object, nonNull }: Field): string {
  const kind = leaf && [NUMBER_KINDS, TEXT_KINDS].find((kinds) => kinds.includes(leaf.kind));
  const isBuiltIn = leaf?.localized && leaf.kind !== 'custom';
  return `${kind ?? (isBuiltIn ? leaf.kind : (leaf ?? object)?.name)} ${nonNull.length}`;
}

/** How a field's values are ordered against a sibling's. Another library's scalar may hold numbers or Dates. */
function orderOf(field: Field, other: Field): ((a: unknown, b: unknown) => number) | undefined {
  const both = [field, other];
  if (both.some(({ nonNull }) => nonNull.length > 1)) return undefined;
  const foreign = both.find(({ leaf }) => leaf?.kind === 'opaque');
  const comparable = foreign
    ? both.every(({ leaf }) => leaf && [...NUMBER_KINDS, 'opaque'].includes(leaf.kind))
    : familyOf(field) === familyOf(other);
  const traits = (foreign ?? field).leaf?.traits;
  return comparable ? traits?.compare?.bind(traits) : undefined;
}

function siblingRule(holds: (order: number) => boolean): Rule<string> {
  return {
    argument: 'text',
    compile(name, site) {
      const field = fieldAt(site);
      const other = siblingAt(site, name);
      const same = site.name === 'sameAs';
      const alike = familyOf(field) === familyOf(other);
      // Two values of one foreign scalar can be equal without having an order.
      const compare = same && alike && field.leaf?.kind === 'opaque' ? undefined : orderOf(field, other);
      if (!compare && !(same && alike)) {
        return site.fail(
          `${site.name} cannot compare ${field.model.type} with "${name}" (${other.model.type}). ` +
            (same ? 'Give both the same type.' : 'Use two numbers, two dates, or a scalar that has compare.'),
        );
      }
      const params = { [site.name]: name };
      return {
        stage: 'sibling',
        others: [other],
        keys:
          field.leaf?.scalar?.dateBound || field.leaf?.scalar?.timeBound
            ? [`${site.name}_date`, site.name]
            : [site.name],
        test(values: Values, { identify }: RequestScope) {
          const [own, theirs] = [valueOf(values, field), valueOf(values, other)];
          if (own == null || own === PARSE_FAILED || theirs === PARSE_FAILED) return undefined;
          // A missing sibling cannot be ordered, so those rules pass. `sameAs` fails, unless this field is empty too.
          if (theirs == null) return same && own !== '' ? params : undefined;
          if (compare) return holds(compare(own, theirs)) ? undefined : params;
          const ids = [identify(own, field, 0), identify(theirs, other, 0)];
          return ids.includes(undefined) || ids[0] === ids[1] ? undefined : params;
        },
      };
    },
  };
}

export const SIBLING_RULES = {
  sameAs: siblingRule((order) => order === 0),
  lessThan: siblingRule((order) => order < 0),
  greaterThan: siblingRule((order) => order > 0),
  atMost: siblingRule((order) => order <= 0),
  atLeast: siblingRule((order) => order >= 0),
};
