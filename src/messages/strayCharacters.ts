// Finds out whether a text fails a pattern or a format only because of characters that its writer can hardly notice.
import type { RawIssue } from '../rules/model/plan.js';
import { TEXT_KINDS } from '../rules/table/rule.js';
import { toAsciiForms } from '../text/cleanText.js';
import { chargeCheck, isOverBudget, type FieldContext } from './searchBudget.js';

/** The kinds of such characters. Each is the suffix of a message's key. */
export const STRAY_CHARACTERS = ['invisible', 'space', 'digits'] as const;
export type StrayCharacter = (typeof STRAY_CHARACTERS)[number];

/** The rules whose messages can name such a character as the cause. */
export const PATTERN_CODES = new Set(['pattern', 'patternKey', 'format']);

/** A line end can be seen, unless it is at the text's end, where it counts as a space. */
const INVISIBLE = /(?![\n\r])[\p{Cc}\p{DI}]/gu;
const SPACES = /\p{Zs}+/gu;
const OTHER_DIGIT = /(?!\d)\p{Nd}/u;

/** Lists ever more repaired texts, each with the kind of the last repair that it took. */
function repairsOf(text: string): (readonly [StrayCharacter, string])[] {
  const visible = text.replace(INVISIBLE, '');
  const spaced = [' ', ''].map((space) => visible.trim().replace(SPACES, space));
  const converted = OTHER_DIGIT.test(text) ? [visible, ...spaced].map(toAsciiForms) : [];
  return [
    ['invisible', visible],
    ...spaced.map((repaired) => ['space', repaired] as const),
    ...converted.map((repaired) => ['digits', repaired] as const),
  ];
}

/**
 * Returns the kind of character without which the issue's rule would pass. If several kinds are in the way, it returns
 * one of them. No repaired text has more characters than the one that the rule has already checked.
 */
export function strayCharacterIn(
  { code, params, sent, message }: RawIssue,
  target: FieldContext,
): StrayCharacter | undefined {
  const { field, rules, scope, parseSettings } = target;
  if (!PATTERN_CODES.has(code) || message !== undefined || !field.leaf || !TEXT_KINDS.includes(field.leaf.kind)) {
    return undefined;
  }
  if (typeof sent !== 'string' || sent.length > scope.settings.textLength || isOverBudget(target)) return undefined;
  // `maxLength` is what bounds the time that a pattern can take, so no pattern may be tried on a longer text.
  const isTooLong = rules.value.some((check) => check.code === 'maxLength' && check.test(sent, scope, parseSettings));
  if (isTooLong && code !== 'format') return undefined;

  function fails(text: string): boolean {
    chargeCheck(target);
    return rules.value.some(
      (check) => check.code === code && check.test(text, scope, parseSettings)?.[code] === params[code],
    );
  }

  const tried = new Set([sent]);
  try {
    for (const [kind, repaired] of repairsOf(sent)) {
      // A format gets no siblings here. If it has failed because of one, it passes even the text that was sent.
      if (!tried.has(repaired) && !fails(repaired)) return fails(sent) ? kind : undefined;
      tried.add(repaired);
    }
  } catch {
    // Another `patternKey` of the field may lack its pattern, and looking for advice is no reason to fail the request.
  }
  return undefined;
}
