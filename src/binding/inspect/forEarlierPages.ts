// A page that was built with release 0.1 or 0.2 of `/form` may be given today's description. It knows nothing of cleaned
// text, of `money` or of the newer rules, so it would throw on some fields and refuse good values in others. Such a page
// is therefore shown less: `type`, `constraints` and `localized` hold only what it judges rightly, and it leaves the rest
// to the server. Wherever that is less than the whole, the whole is under the key `full`, which today's `/form` reads.
import type { FieldDescription, LeafDescription, ObjectDescription } from '../../messages/description.js';
import { namedType } from '../../rules/compile/compilePlans.js';
import type { Constraint, ReadingOptions } from '../../rules/model/model.js';
import type { Field, Format, InputObject } from '../../rules/model/plan.js';
import { timeWindowOf } from '../../rules/table/dateRules.js';
import type { FieldUses } from './FieldUses.js';

const EARLIER_FORMATS = ['email', 'uri', 'uuid', 'ipv4', 'ipv6', 'byte', 'date', 'date-time'];
/** An earlier page may always see these. They are messages, or rules for which it refuses only what the server does. */
const ALWAYS_KEPT = 'required notNull atLeastOneOf minItems maxItems message invalidMessage requiredMessage'.split(' ');
/** The rules that name other fields. */
const RELATIONS = ['requiredWith', 'requiredIf', 'allOrNone', 'sameAs', 'lessThan', 'greaterThan', 'atMost', 'atLeast'];

/**
 * The type that an earlier page is told for a cleaned field that holds a currency's code or a zone's name. The page
 * would check such a field even without a rule, but it checks no scalar whose parser it lacks.
 */
export const CLEANED_CODE = { name: 'String@cleaned', type: { kind: 'opaque', hasParser: true } as LeafDescription };

export interface EarlierPageContext {
  readonly uses: FieldUses;
  /** The option `formats`. */
  readonly formats: Readonly<Record<string, Format>>;
}

function hasCountry({ model: { localized, holder }, leaf }: Field): boolean {
  const mayInherit = holder !== undefined && leaf?.scalar?.localizedOptions?.includes('country') === true;
  return mayInherit || (localized.country ?? localized.countryField) !== undefined;
}

/** Whether an earlier page lacks the currency or the country that the field's scalar needs. */
function isUnreadable(field: Field, uses: FieldUses): boolean {
  const { money, currencyField } = field.model.localized;
  if (money) return currencyField === undefined && uses.fixedCurrencyOf(field) === undefined;
  return field.leaf?.kind === 'custom' && hasCountry(field);
}

/** Whether an earlier page could have another value for the field than the server's rules get. */
function hasOtherValue(field: Field | undefined, uses: FieldUses): boolean {
  return Boolean(field && (uses.isCleaned(field) || isUnreadable(field, uses) || field.leaf?.scalar?.toDecimal));
}

function earlierConstraint(
  constraint: Constraint,
  target: Field | InputObject,
  { uses, formats }: EarlierPageContext,
): Constraint {
  const field = 'parent' in target ? target : undefined;
  const scopes = 'parent' in target ? [target.parent, target.object] : [target];
  const namesOtherValue = (names: unknown): boolean =>
    [names].flat().some((name) => scopes.some((object) => hasOtherValue(object?.byName.get(String(name)), uses)));

  function isKept([name, argument]: [string, unknown]): boolean {
    if (ALWAYS_KEPT.includes(name)) return true;
    if (hasOtherValue(field, uses)) return false;
    if (name === 'equals') return !namesOtherValue(constraint.requiredIf);
    if (RELATIONS.includes(name)) return !namesOtherValue(argument);
    if (name === 'minTime' || name === 'maxTime') return !timeWindowOf(constraint);
    if (name !== 'format') return true;
    const own = Object.hasOwn(formats, String(argument)) ? formats[String(argument)] : undefined;
    // An earlier page does not pass a format its third parameter.
    return own ? own.length < 3 && !(field && hasCountry(field)) : EARLIER_FORMATS.includes(String(argument));
  }
  return Object.fromEntries(Object.entries(constraint).filter(isKept));
}

function earlierLocalized(localized: ReadingOptions, field: Field, uses: FieldUses): ReadingOptions {
  // The page would give the currency of an object to every number below it, and not only to `money`.
  if (field.object) return { ...localized, currency: undefined, currencyField: undefined };
  // The page skips a field if its `currencyField` holds no currency code. The field's own value is no such code, so
  // naming the field itself makes the page leave it to the server.
  if (isUnreadable(field, uses)) return { ...localized, currencyField: field.name };
  // The page reads canonical text as en-US, where a percentage is not its fraction.
  if (localized.percent && uses.isCanonical(field)) return { ...localized, percent: undefined };
  return localized.money ? { ...localized, currency: uses.fixedCurrencyOf(field) } : localized;
}

function earlierField(described: FieldDescription, field: Field, context: EarlierPageContext): FieldDescription {
  const { type, constraints, localized } = described;
  const holdsCode = field.parent.dependents.some(({ model }) =>
    [model.localized.currencyField, model.localized.timeZoneField].includes(field.name),
  );
  const isCleanedCode = holdsCode && context.uses.isCleaned(field);
  return withEarlier(described, {
    type: isCleanedCode ? type.replace(namedType(type), CLEANED_CODE.name) : type,
    constraints: constraints.map((constraint) => earlierConstraint(constraint, field, context)),
    localized: earlierLocalized(localized, field, context.uses),
  });
}

/** Replaces parts of a description, and keeps under `full` those that this changes. */
function withEarlier<Described extends object>(described: Described, earlier: Partial<Described>): Described {
  const changed = Object.entries(described).filter(
    ([key, value]) => key in earlier && JSON.stringify(value) !== JSON.stringify(earlier[key as keyof Described]),
  );
  return changed.length > 0 ? { ...described, ...earlier, full: Object.fromEntries(changed) } : described;
}

/** Returns an object's description in the shape that pages of all releases can take. */
export function forEarlierPages(
  described: ObjectDescription,
  object: InputObject,
  context: EarlierPageContext,
): ObjectDescription {
  const fields = described.fields.map((field) => earlierField(field, object.byName.get(field.name) as Field, context));
  const constraints = described.constraints.map((constraint) => earlierConstraint(constraint, object, context));
  return withEarlier<ObjectDescription>({ ...described, fields }, { constraints });
}
