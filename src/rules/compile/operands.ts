// An operator type is a wrapper such as Prisma's `{ set }` or `{ gte }`, which the option `operators` names. The field
// whose type it is, is its holder. The members that the option lists are its operands.
import type { Constraint } from '../model/model.js';

/** What it takes to know which of a holder's rules suit an operand. */
export interface Operand {
  readonly isList: boolean;
  readonly isText: boolean;
}

const MESSAGES = ['message', 'invalidMessage', 'requiredMessage'];
/** These rules are about whether the holder is there, or about its siblings, and so stay with the holder. */
const OF_HOLDER =
  'required notNull requiredWith requiredIf equals atLeastOneOf allOrNone sameAs lessThan greaterThan atMost atLeast'.split(
    ' ',
  );
const OF_LISTS = ['minItems', 'maxItems', 'uniqueItems', 'uniqueBy'];

function only(constraint: Constraint, isKept: (name: string) => boolean): Constraint {
  return Object.fromEntries(Object.entries(constraint).filter(([name]) => isKept(name)));
}

/** Whether the rules for lists are about the holder. If no operand is a list either, they are a mistake there. */
export function keepsListRules(isHolderList: boolean, operands: readonly Operand[]): boolean {
  return isHolderList || !operands.some(({ isList }) => isList);
}

/** The part of a holder's constraint that is checked on the holder itself. */
export function forHolder(constraint: Constraint, keepsLists: boolean): Constraint {
  return only(constraint, (name) => [...MESSAGES, ...OF_HOLDER, ...(keepsLists ? OF_LISTS : [])].includes(name));
}

/** The part of a holder's constraint that is checked on one operand. */
export function forOperand(constraint: Constraint, { isList, isText }: Operand, keepsLists: boolean): Constraint {
  const passed = only(
    constraint,
    (name) => !OF_HOLDER.includes(name) && ((isList && !keepsLists) || !OF_LISTS.includes(name)),
  );
  // An operand may be left out in favour of another, but `{ set: null }` would empty a field that must stay filled.
  const { required, notNull } = constraint;
  return { ...passed, ...((required ?? notNull) && { notNull: true }), ...(required && isText && { notBlank: true }) };
}
