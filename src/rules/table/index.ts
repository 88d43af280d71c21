import { allowed } from './choices.js';
import { DATE_RULES } from './dateRules.js';
import { LIST_RULES } from './listRules.js';
import { NUMBER_RULES } from './numberRules.js';
import { PRESENCE_RULES } from './presenceRules.js';
import type { Rule } from './rule.js';
import { SIBLING_RULES } from './siblingRules.js';
import { TEXT_RULES } from './textRules.js';

/** Every built-in rule, by its argument's name, in the order in which a value's mistakes are reported. */
export const RULES = {
  ...PRESENCE_RULES,
  ...TEXT_RULES,
  ...NUMBER_RULES,
  ...DATE_RULES,
  allowed,
  ...LIST_RULES,
  ...SIBLING_RULES,
} satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;
