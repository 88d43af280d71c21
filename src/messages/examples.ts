// The values that a message offers. Each is tried on the field first, since advice must work when it is followed.
import type { Check, Choice, Field, Rules, RequestScope, ParseSettings } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { NUMBER_KINDS, TEXT_KINDS } from '../rules/table/rule.js';
import type { Params } from '../text/reading.js';

/** A field as one request reads it. */
export interface FieldContext {
  readonly field: Field;
  readonly rules: Rules;
  readonly parseSettings: ParseSettings;
  readonly scope: RequestScope;
}

interface FailedCheck {
  readonly check: Check<unknown>;
  readonly params: Params;
}

interface Example {
  readonly value: unknown;
  readonly text: string;
}

/** How many of the choices of `allowed` a message lists. */
export const MOST_CHOICES = 12;

/** A rule's bound, from canonical text, as the field's user would write it. */
export function writeBound(text: string, field: Field, parseSettings: ParseSettings, scope: RequestScope): string {
  return field.leaf?.traits.formatBound?.(text, optionsOf(field, parseSettings, scope)) ?? text;
}

/** An Int or a Float is sent as a JSON number, so no locale's marks would be accepted. */
function write(value: unknown, { field, parseSettings, scope }: Omit<FieldContext, 'rules'>): string {
  return field.leaf?.scalar?.format(value, optionsOf(field, parseSettings, scope)) ?? String(value);
}

/** Whether a choice has been read as a value, and is not only known by its text. */
function isRead({ leaf }: Field): boolean {
  return leaf !== undefined && (NUMBER_KINDS.includes(leaf.kind) || leaf.scalar?.parseCanonical !== undefined);
}

export function writeChoice({ text, value }: Choice, target: Omit<FieldContext, 'rules'>): string {
  return isRead(target.field) ? write(value, target) : text;
}

/** The rules that a value breaks by itself. Those on its siblings and the application's own are not known here. */
function failedChecks(value: unknown, { rules, scope, parseSettings }: FieldContext): FailedCheck[] {
  return rules.value.flatMap((check) => {
    const params = check.test(value, scope, parseSettings);
    return params ? { check, params } : [];
  });
}

/** The same for what a person would type, or `undefined` if that cannot be read. */
export function failedChecksOfText(text: string, target: FieldContext): FailedCheck[] | undefined {
  const { field, parseSettings, scope } = target;
  const scalar = field.leaf?.scalar;
  try {
    const reading = scalar?.parse(text, optionsOf(field, parseSettings, scope), scope.clock) ?? {
      ok: true,
      value: text,
    };
    return reading.ok ? failedChecks(reading.value, target) : undefined;
  } catch {
    // The check may have skipped a pattern that is missing. Looking for advice is no reason to fail on it.
    return undefined;
  }
}

export function accepts(text: string, target: FieldContext): boolean {
  return failedChecksOfText(text, target)?.length === 0;
}

function meetsRules(choice: Choice, target: FieldContext): boolean {
  const { leaf } = target.field;
  // Another scalar's text need not be its value, so only its other lists can be asked.
  if (leaf?.kind === 'opaque' || (leaf?.localized && !isRead(target.field))) {
    const { rules, scope, parseSettings } = target;
    return rules.value.every(({ choices, test }) => !choices || !test(choice.value, scope, parseSettings));
  }
  if (leaf && (leaf.scalar || TEXT_KINDS.includes(leaf.kind))) return accepts(writeChoice(choice, target), target);
  return failedChecks(choice.value, target).length === 0;
}

/** Does a search once for a field and a request, however many of the items in its list are wrong. */
function remembered<Found>(search: (target: FieldContext) => Found): (target: FieldContext) => Found {
  const byScope = new WeakMap<RequestScope, Map<Rules, Map<string, Found>>>();
  return (target) => {
    const { field, rules, parseSettings, scope } = target;
    const byRules = byScope.get(scope) ?? new Map<Rules, Map<string, Found>>();
    const found = byRules.get(rules) ?? new Map<string, Found>();
    byScope.set(scope, byRules.set(rules, found));
    const key = JSON.stringify([field.coordinate, parseSettings]);
    if (!found.has(key)) found.set(key, search(target));
    return found.get(key) as Found;
  };
}

/** The first choices of `allowed` that meet the field's other rules too. One more than are listed tells of the rest. */
export const acceptedChoices = remembered((target): readonly Choice[] => {
  const open: Choice[] = [];
  for (const choice of target.rules.value.find(({ choices }) => choices)?.choices ?? []) {
    if (meetsRules(choice, target)) open.push(choice);
    if (open.length > MOST_CHOICES) break;
  }
  return open;
});

/** A value that shows how to write the field and, if one can be found, meets its rules. */
export const findExample = remembered((target): Example | undefined => {
  const { field, rules, parseSettings, scope } = target;
  if (!field.leaf) return undefined;
  const { traits } = field.leaf;
  const [choice] = traits.exampleFor || traits.example !== undefined ? acceptedChoices(target) : [];
  if (choice) return { value: choice.value, text: writeChoice(choice, target) };
  const value =
    traits.exampleFor?.({
      options: optionsOf(field, parseSettings, scope),
      clock: scope.clock,
      constraints: rules.constraints,
      broken: (candidate) => failedChecks(candidate, target).map(({ params }) => params),
    }) ?? traits.example;
  return value === undefined ? undefined : { value, text: write(value, target) };
});

export function exampleOf(
  field: Field,
  rules: Rules,
  parseSettings: ParseSettings,
  scope: RequestScope,
): string | undefined {
  return findExample({ field, rules, parseSettings, scope })?.text;
}
