import type { Field, Rules, Scope, Style } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/styleOf.js';

/** A rule's bound, from canonical text, as the field's user would write it. */
export function writeBound(text: string, field: Field, style: Style, scope: Scope): string {
  return field.leaf?.traits.formatBound?.(text, optionsOf(field, style, scope)) ?? text;
}

/** A value that shows how to write the field and, if one can be found, meets its rules. */
export function exampleOf(field: Field, rules: Rules, style: Style, scope: Scope): string | undefined {
  if (!field.leaf) return undefined;
  const { traits, scalar } = field.leaf;
  const options = optionsOf(field, style, scope);
  const example =
    traits.exampleFor?.({
      options,
      clock: scope.clock,
      constraints: rules.constraints,
      broken: (value) => rules.value.map((check) => check.test(value, scope, style)).filter((params) => !!params),
    }) ?? traits.example;
  if (example === undefined) return undefined;
  // An Int or a Float is sent as a JSON number, so no locale's marks would be accepted.
  return scalar ? scalar.format(example, options) : String(example);
}
