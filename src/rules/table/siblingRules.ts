import { dayKey } from '../../text/date/isoDate.js';
import type { Temporal } from '../../text/temporal.js';
import { identityOf } from './identityOf.js';
import { UNREAD, type Field, type Values } from '../model/plan.js';
import { valueOf } from '../model/valueOf.js';
import { toDecimal, type Numeric } from './numberRules.js';
import { fieldAt, NUMBER_KINDS, siblingAt, TEXT_KINDS, type Rule } from './rule.js';

type Compare = (a: never, b: never) => number;

/** Fields can be compared if this is the same for both. */
function familyOf({ leaf, object, nonNull }: Field): string {
  const kind = leaf && [NUMBER_KINDS, TEXT_KINDS].find((kinds) => kinds.includes(leaf.kind));
  return `${kind ?? (leaf?.kind === 'date' ? 'date' : (leaf ?? object)?.name)} ${nonNull.length}`;
}

function orderOf({ leaf, nonNull }: Field): Compare | undefined {
  if (!leaf || nonNull.length > 1) return undefined;
  if (NUMBER_KINDS.includes(leaf.kind)) return (a: Numeric, b: Numeric) => toDecimal(a).cmp(b);
  if (leaf.kind === 'date') return (a: Temporal.PlainDate, b: Temporal.PlainDate) => dayKey(a) - dayKey(b);
  // In a browser that was not given the scalar, its values are never read and so never compared.
  if (leaf.kind === 'custom' && !leaf.scalar) return () => 0;
  return leaf.scalar?.compare?.bind(leaf.scalar);
}

const difference: Compare = (a, b) => Number(identityOf(a) !== identityOf(b));

function siblingRule(holds: (order: number) => boolean): Rule<string> {
  return {
    argument: 'text',
    compile(name, site) {
      const field = fieldAt(site);
      const other = siblingAt(site, name);
      const same = site.name === 'sameAs';
      const compare = orderOf(field) ?? (same ? difference : undefined);
      if (!compare || familyOf(field) !== familyOf(other)) {
        return site.fail(
          `${site.name} cannot compare ${field.model.type} with "${name}" (${other.model.type}). ` +
            (same ? 'Give both the same type.' : 'Use two numbers, two dates, or a scalar that has compare.'),
        );
      }
      const params = { [site.name]: name };
      return {
        stage: 'sibling',
        others: [other],
        keys: field.leaf?.kind === 'date' ? [`${site.name}_date`, site.name] : [site.name],
        test(values: Values) {
          const [own, theirs] = [valueOf(values, field), valueOf(values, other)];
          if (own == null || own === UNREAD || theirs === UNREAD) return undefined;
          // Nothing is ordered against a missing value, but a confirmation of nothing is a mismatch.
          if (theirs == null) return same && own !== '' ? params : undefined;
          return holds(compare(own as never, theirs as never)) ? undefined : params;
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
