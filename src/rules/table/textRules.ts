import { compileLeniently } from '../../basics/compilePattern.js';
import { isPromise } from '../../basics/maybePromise.js';
import type { RequestScope, ParseSettings, Values } from '../model/plan.js';
import { quoted } from '../../basics/schemaMistake.js';
import { FORMATS } from './formats.js';
import {
  expectKind,
  fieldAt,
  TEXT_KINDS,
  type ArgumentKind,
  type CompiledCheck,
  type Rule,
  type RuleSite,
} from './rule.js';

type Passes = (text: string, scope: RequestScope, parseSettings: ParseSettings, parent?: () => Values) => boolean;

function textOf(value: unknown): unknown {
  const { toJSON } = Object(value) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : undefined;
}

function textRule<Value extends string | number | boolean>(
  argument: ArgumentKind,
  compile: (value: Value, site: RuleSite) => Passes,
  wording: (value: Value) => Partial<CompiledCheck> = () => ({}),
): Rule<Value> {
  return {
    argument,
    compile(value, site) {
      expectKind(site, [...TEXT_KINDS, 'opaque'], 'text');
      const passes = compile(value, site);
      const params = argument === 'flag' ? {} : { [site.name]: value };
      return {
        stage: 'value',
        test(value: unknown, scope, parseSettings, parent) {
          // An application's scalar may hold anything. A URL or a Date is checked by its JSON text, and a value without
          // such text fails.
          const text = typeof value === 'string' ? value : textOf(value);
          return typeof text === 'string' && passes(text, scope, parseSettings, parent) ? undefined : params;
        },
        ...wording(value),
      };
    },
  };
}

function patternOf(source: string, site: RuleSite): Passes {
  try {
    const pattern = compileLeniently(source, site.warn);
    return (text) => pattern.test(text);
  } catch (error) {
    return site.fail(`pattern is no regular expression (${(error as Error).message}). In SDL, write \\ as \\\\.`);
  }
}

function compileFormat(name: string, site: RuleSite): Passes {
  const format = site.formats.get(name);
  if (format === undefined) {
    site.fail(`Unknown format "${name}". Use one of ${quoted(site.formats.keys())}, or add it to the option formats.`);
  }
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
      site.fail(`The format "${name}" returned a promise. Formats are synchronous: use the option rules.`);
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

const anyFormat = textRule<string>('text', compileFormat, (name) => ({ keys: [`format_${name}`, 'format'] }));

/** The built-in `postalCode` needs a country, and says so if the sibling that should hold it is empty. */
const format: Rule<string> = {
  argument: 'text',
  compile(name, site) {
    const check = anyFormat.compile(name, site) as CompiledCheck;
    if (name !== 'postalCode' || site.formats.get(name) !== FORMATS.postalCode) return check;
    const { localized, holder } = fieldAt(site).model;
    if ((localized.country ?? localized.countryField ?? holder) === undefined) {
      site.fail('The format postalCode needs a country. Add @localized(country:) or @localized(countryField:).');
    }
    return [
      {
        ...check,
        test: (value, scope, settings) => (settings.country ? check.test(value, scope, settings) : undefined),
      },
      { stage: 'value', code: 'missingCountry', test: (_, __, settings) => (settings.country ? undefined : {}) },
    ];
  },
};

export const TEXT_RULES = {
  notBlank: textRule<true>(
    'flag',
    () => (text) => VISIBLE.test(text),
    () => ({ keys: ['notBlank', 'notNull'] }),
  ),
  minLength: textRule<number>(
    'count',
    (min) => (text) => text.length >= min * MOST_UNITS || lengthOf(text) >= min,
    (count) => ({ count }),
  ),
  maxLength: textRule<number>(
    'count',
    (max) => (text) => text.length <= max || (text.length <= max * MOST_UNITS && lengthOf(text) <= max),
    (count) => ({ count }),
  ),
  startsWith: textRule<string>('text', (start) => (text) => text.startsWith(start)),
  endsWith: textRule<string>('text', (end) => (text) => text.endsWith(end)),
  contains: textRule<string>('text', (part) => (text) => text.includes(part)),
  notContains: textRule<string>('text', (part) => (text) => part === '' || !text.includes(part)),
  pattern: textRule<string>('text', patternOf),
  patternKey: textRule<string>(
    'text',
    (key) => (text, scope, parseSettings) => scope.pattern(key, parseSettings.locale).test(text),
    () => ({ keys: ['patternKey', 'pattern'] }),
  ),
  format,
};
