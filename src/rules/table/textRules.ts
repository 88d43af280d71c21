import { compileIfPossible } from '../../basics/compilePattern.js';
import { isPromise } from '../../basics/maybePromise.js';
import type { RequestScope, ParseSettings, Values } from '../model/plan.js';
import { paramsOf, type CompiledCheck, type Rule, type RuleSite } from './rule.js';

type Passes = (text: string, scope: RequestScope, parseSettings: ParseSettings, parent?: () => Values) => boolean;

function textOf(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : undefined;
}

function textRule<Value extends string | number | boolean>(
  compile: (argument: Value, site: RuleSite) => Passes,
  wording?: (argument: Value) => Partial<CompiledCheck>,
): (argument: Value, site: RuleSite) => CompiledCheck {
  return (argument, site) => {
    const passes = compile(argument, site);
    const params = paramsOf(argument, site);
    return {
      stage: 'value',
      test(value: unknown, scope, parseSettings, parent) {
        // An application's scalar may hold anything. A URL or a Date is checked by its JSON text, and a value without
        // such text fails.
        const text = typeof value === 'string' ? value : textOf(value);
        return typeof text === 'string' && passes(text, scope, parseSettings, parent) ? undefined : params;
      },
      ...wording?.(argument),
    };
  };
}

function patternOf(source: string): Passes {
  const pattern = compileIfPossible(source);
  return (text) => pattern.test(text);
}

function compileFormat(name: string, site: RuleSite): Passes {
  const format = site.formats.byName.get(name);
  return (text, _, { locale, country }, parent) => {
    let result;
    try {
      result = format?.(text, site.constraint, {
        locale,
        country,
        // The siblings are read only for a format that asks for them, which few do.
        get parent() {
          return parent?.() ?? {};
        },
      });
    } catch {
      return false;
    }
    if (isPromise(result)) {
      result.then(undefined, () => undefined);
      const problem = `The format "${name}" returned a promise. Formats are synchronous: use the option rules.`;
      throw new Error(`${site.field.coordinate}: ${problem}`);
    }
    // `null` fails too, because `match` and `exec` return it when nothing matches.
    return result !== false && result !== null;
  };
}

// A character takes one to four UTF-16 units, with its variation selector, so most texts need no counting.
const MOST_UNITS = 4;
const CHARACTER = /\P{Variation_Selector}\p{Variation_Selector}?|./gsu;

/**
 * Counts code points. A variation selector is not counted, since it only picks the shape of the character before it, as
 * in ❤️ or in the 葛 of a Japanese name.
 */
function lengthOf(text: string): number {
  return text.replace(CHARACTER, ' ').length;
}

/**
 * Matches a visible character. That excludes the joiners, the soft hyphen, the Hangul filler and the blank Braille
 * pattern, which people use to get past such a rule.
 */
const VISIBLE = /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]/u;

const anyFormat = textRule<string>(compileFormat, (name) => ({ keys: [`format_${name}`, 'format'] }));

/** The built-in `postalCode` needs a country, and says so if the sibling that should hold it is empty. */
const format: Rule<string> = (name, site) => {
  const check = anyFormat(name, site);
  if (name !== 'postalCode' || site.formats.own.includes(name)) return check;
  return [
    { ...check, test: (value, scope, settings) => (settings.country ? check.test(value, scope, settings) : undefined) },
    { stage: 'value', code: 'missingCountry', test: (_, __, settings) => (settings.country ? undefined : {}) },
  ];
};

export const TEXT_RULES = {
  notBlank: textRule<true>(
    () => (text) => VISIBLE.test(text),
    () => ({ keys: ['notBlank', 'notNull'] }),
  ),
  minLength: textRule<number>(
    (min) => (text) => text.length >= min * MOST_UNITS || lengthOf(text) >= min,
    (count) => ({ count }),
  ),
  maxLength: textRule<number>(
    (max) => (text) => text.length <= max || (text.length <= max * MOST_UNITS && lengthOf(text) <= max),
    (count) => ({ count }),
  ),
  startsWith: textRule<string>((start) => (text) => text.startsWith(start)),
  endsWith: textRule<string>((end) => (text) => text.endsWith(end)),
  contains: textRule<string>((part) => (text) => text.includes(part)),
  notContains: textRule<string>((part) => (text) => part === '' || !text.includes(part)),
  pattern: textRule<string>(patternOf),
  patternKey: textRule<string>(
    (key) => (text, scope, parseSettings) => scope.pattern(key, parseSettings.locale).test(text),
    () => ({ keys: ['patternKey', 'pattern'] }),
  ),
  format,
};
