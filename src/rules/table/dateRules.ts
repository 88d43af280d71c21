import type { Constraint } from '../model/model.js';
import type { Bound } from '../model/scalar.js';
import { fieldAt, type Rule, type RuleSite } from './rule.js';

const BOUNDS = {
  dateBound: {
    types: 'dates',
    form: 'date. Write it as "2030-01-31", "today" or "today-P18Y", or for a date-time also as "now+PT2H"',
  },
  timeBound: { types: 'times and date-times', form: 'time. Write it as "09:00" or "17:30"' },
};

/** The two times of a window over midnight, which is what `minTime` after `maxTime` means within one directive. */
export function timeWindowOf({ minTime, maxTime }: Constraint): { minTime: string; maxTime: string } | undefined {
  // A bound may leave out its seconds, so `09:00:00` must not count as later than `09:00`.
  const digitsOf = (time: string): string => time.replace(/\D/g, '').padEnd(15, '0');
  return minTime && maxTime && digitsOf(minTime) > digitsOf(maxTime) ? { minTime, maxTime } : undefined;
}

/** Has the field's scalar compile a bound. */
function boundAt(site: RuleSite, kind: keyof typeof BOUNDS, text: string, side: 'min' | 'max'): Bound {
  const { name, fail } = site;
  const { leaf, model } = fieldAt(site);
  const { types, form } = BOUNDS[kind];
  if (!leaf?.traits[kind]) fail(`${name} applies to ${types}, not to ${model.type}. Remove it or change the type.`);
  return leaf?.traits[kind]?.(text, side) ?? fail(`${name} "${text}" is no ${form}.`);
}

function boundRule(kind: keyof typeof BOUNDS, side: 'min' | 'max'): Rule<string> {
  return {
    argument: 'text',
    compile(text, site) {
      const bound = boundAt(site, kind, text, side);
      const window = kind === 'timeBound' && timeWindowOf(site.constraint);
      // A window is one check, which `minTime` makes for both.
      if (window && side === 'max') return [];
      const end = window && boundAt({ ...site, name: 'maxTime' }, kind, window.maxTime, 'max');
      const sign = side === 'min' ? 1 : -1;
      return {
        stage: 'value',
        ...(window && { keys: ['timeWindow'] }),
        test(value: unknown, { clock }) {
          if (sign * bound.compare(value, clock) >= 0 || (end && end.compare(value, clock) <= 0)) return undefined;
          return window || { [site.name]: bound.text(value, clock) };
        },
      };
    },
  };
}

export const DATE_RULES = {
  minDate: boundRule('dateBound', 'min'),
  maxDate: boundRule('dateBound', 'max'),
  minTime: boundRule('timeBound', 'min'),
  maxTime: boundRule('timeBound', 'max'),
};
