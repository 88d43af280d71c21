// Finds and formats the values that a message suggests. Each value is first checked against the field's rules, because
// a user who follows the advice must not get another error.
import type { Check, Choice, Field, Rules, RequestScope, ParseSettings } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { NUMBER_KINDS, TEXT_KINDS } from '../rules/table/rule.js';
import type { Params } from '../text/reading.js';
import { budgetedSearch, cached, chargeCheck, OVER_BUDGET, type FieldContext } from './searchBudget.js';

interface FailedCheck {
  readonly check: Check<unknown>;
  readonly params: Params;
}

interface Example {
  readonly value: unknown;
  /** The value as the field's user would type it. */
  readonly text: string;
}

/** The first choices of `allowed` that pass the field's other rules too. */
interface AcceptedChoices {
  readonly choices: readonly Choice[];
  /** Whether the field may accept further choices. */
  readonly hasMore: boolean;
}

/** How many of the choices of `allowed` a message lists. */
export const MOST_CHOICES = 12;

/** Formats a rule's bound, which is canonical text, as the field's user would type it. */
export function writeBound(text: string, field: Field, parseSettings: ParseSettings, scope: RequestScope): string {
  return field.leaf?.traits.formatBound?.(text, optionsOf(field, parseSettings, scope)) ?? text;
}

/** Formats a value for its field. An Int or a Float is not localized, because it is sent as a JSON number. */
function write(value: unknown, { field, parseSettings, scope }: FieldContext): string {
  return field.leaf?.scalar?.format(value, optionsOf(field, parseSettings, scope)) ?? String(value);
}

/** Whether the field's choices were parsed into values. The choices of other fields are known only by their text. */
function hasParsedChoices({ leaf }: Field): boolean {
  return leaf !== undefined && (NUMBER_KINDS.includes(leaf.kind) || leaf.scalar?.parseCanonical !== undefined);
}

/** Formats a choice of `allowed` or `equals` as the field's user would type it. */
export function writeChoice(choice: Choice, target: FieldContext): string {
  return hasParsedChoices(target.field) ? cached(target, choice, () => write(choice.value, target)) : choice.text;
}

/** Lists the field's checks that a value fails. Custom rules and rules that involve siblings are not run. */
function failedChecks(value: unknown, target: FieldContext): FailedCheck[] {
  const { rules, scope, parseSettings } = target;
  chargeCheck(target);
  return rules.value.flatMap((check) => {
    const params = check.test(value, scope, parseSettings);
    return params ? { check, params } : [];
  });
}

/** Parses text as if the user had typed it, and lists the checks that it fails. Gives `undefined` if it is refused. */
export function failedChecksOfText(text: string, target: FieldContext): FailedCheck[] | undefined {
  const { field, parseSettings, scope } = target;
  const scalar = field.leaf?.scalar;
  try {
    if (!scalar) return failedChecks(text, target);
    const reading = scalar.parse(text, optionsOf(field, parseSettings, scope), scope.clock);
    return reading.ok ? failedChecks(reading.value, target) : undefined;
  } catch {
    // A `patternKey` throws if its pattern is missing. Validation may never have needed that pattern, and looking for
    // advice is no reason to fail the request.
    return undefined;
  }
}

/** Whether the field would accept this text from its user. */
export function accepts(text: string, target: FieldContext): boolean {
  return failedChecksOfText(text, target)?.length === 0;
}

/** Rules a choice out without formatting it and parsing the result, which takes several times as long. */
function failsAsCanonical({ text }: Choice, target: FieldContext): boolean {
  const { field, parseSettings, scope } = target;
  const reading = field.leaf?.scalar?.parseCanonical?.(text, optionsOf(field, parseSettings, scope));
  return reading?.ok === true && failedChecks(reading.value, target).length > 0;
}

function acceptsChoice(choice: Choice, target: FieldContext): boolean {
  const { leaf } = target.field;
  // The text of such a scalar's choice need not be its value, so the choice is checked only against other lists.
  if (leaf?.kind === 'opaque' || (leaf?.localized && !hasParsedChoices(target.field))) {
    const { rules, scope, parseSettings } = target;
    chargeCheck(target);
    return rules.value.every(({ choices, test }) => !choices || !test(choice.value, scope, parseSettings));
  }
  if (leaf && (leaf.scalar || TEXT_KINDS.includes(leaf.kind))) {
    return !failsAsCanonical(choice, target) && accepts(writeChoice(choice, target), target);
  }
  return failedChecks(choice.value, target).length === 0;
}

/** Finds as many accepted choices as a message lists. Over the budget, it gives one choice at most. */
export function acceptedChoices(target: FieldContext): AcceptedChoices | typeof OVER_BUDGET {
  const all = target.rules.value.find(({ choices }) => choices)?.choices;
  if (!all) return { choices: [], hasMore: false };
  const search = (): AcceptedChoices => {
    const choices: Choice[] = [];
    for (const choice of all) {
      if (!acceptsChoice(choice, target)) continue;
      if (choices.length === MOST_CHOICES) return { choices, hasMore: true };
      choices.push(choice);
    }
    return { choices, hasMore: false };
  };
  return budgetedSearch(target, 'choices', search, ({ choices: [first] }) =>
    first && accepts(writeChoice(first, target), target) ? { choices: [first], hasMore: all.length > 1 } : OVER_BUDGET,
  );
}

/** Tries another zone's or currency's example: first its text, and then its value in the present settings. */
function reuseExample(example: Example | undefined, target: FieldContext): Example | typeof OVER_BUDGET {
  if (!example) return OVER_BUDGET;
  if (accepts(example.text, target)) return example;
  const text = write(example.value, target);
  return text !== example.text && accepts(text, target) ? { value: example.value, text } : OVER_BUDGET;
}

/**
 * Finds a value that shows how to fill in the field, and that passes the field's rules if the scalar can find such a
 * value. Gives `undefined` for a type that has no examples.
 */
export function findExample(target: FieldContext): Example | undefined | typeof OVER_BUDGET {
  const { field, rules, parseSettings, scope } = target;
  const traits = field.leaf?.traits;
  if (!traits || (!traits.exampleFor && traits.example === undefined)) return undefined;
  const accepted = acceptedChoices(target);
  if (accepted === OVER_BUDGET) return accepted;
  const [choice] = accepted.choices;
  if (choice) return { value: choice.value, text: writeChoice(choice, target) };
  const search = (): Example | undefined => {
    const value =
      traits.exampleFor?.({
        options: optionsOf(field, parseSettings, scope),
        clock: scope.clock,
        constraints: rules.constraints,
        broken: (candidate) => failedChecks(candidate, target).map(({ params }) => params),
      }) ?? traits.example;
    return value === undefined ? undefined : { value, text: write(value, target) };
  };
  return budgetedSearch(target, 'example', search, (latest) => reuseExample(latest, target));
}

/** Returns the text of a field's example, if it has one. */
export function exampleOf(
  field: Field,
  rules: Rules,
  parseSettings: ParseSettings,
  scope: RequestScope,
): string | undefined {
  const example = findExample({ field, rules, parseSettings, scope });
  return example === OVER_BUDGET ? undefined : example?.text;
}
