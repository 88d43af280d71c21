import { PARSE_FAILED, valueOf, type Field, type RequestScope, type Values } from '../model/plan.js';
import { NUMBER_KINDS, paramsOf, TEXT_KINDS, type Rule } from './rule.js';

/** Returns a key that two fields share if their values can be compared. */
export function familyOf({ leaf, object, nonNull }: Field): string {
  const kind = leaf && [NUMBER_KINDS, TEXT_KINDS].find((kinds) => kinds.includes(leaf.kind));
  const isBuiltIn = leaf?.localized && leaf.kind !== 'custom';
  return `${kind ?? (isBuiltIn ? leaf.kind : (leaf ?? object)?.name)} ${nonNull.length}`;
}

/** How a field's values are ordered against a sibling's. Another library's scalar may hold numbers or Dates. */
export function orderOf(field: Field, other: Field): ((a: unknown, b: unknown) => number) | undefined {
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
  return (name, site) => {
    const { field, object } = site;
    const other = object.byName.get(name) as Field;
    const same = site.name === 'sameAs';
    // Two values of one foreign scalar can be equal without having an order.
    const isForeign = field.leaf?.kind === 'opaque' && familyOf(field) === familyOf(other);
    const compare = same && isForeign ? undefined : orderOf(field, other);
    // A form may lack an application's scalar, or have one without `compare`, and then leaves the order to the server.
    if (!compare && !same) return [];
    const params = paramsOf(name, site);
    const { dateBound, timeBound } = field.leaf?.scalar ?? {};
    return {
      stage: 'sibling',
      others: [other],
      keys: dateBound || timeBound ? [`${site.name}_date`, site.name] : [site.name],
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
  };
}

export const SIBLING_RULES = {
  sameAs: siblingRule((order) => order === 0),
  lessThan: siblingRule((order) => order < 0),
  greaterThan: siblingRule((order) => order > 0),
  atMost: siblingRule((order) => order <= 0),
  atLeast: siblingRule((order) => order >= 0),
};
