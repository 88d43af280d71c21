import type { Constraint } from '../model/model.js';
import { NO_BOUND } from '../scalars/foreignJson.js';
import type { Rule } from './rule.js';

/** The two times of a window over midnight, which is what `minTime` after `maxTime` means within one directive. */
export function timeWindowOf({ minTime, maxTime }: Constraint): { minTime: string; maxTime: string } | undefined {
  // A bound may leave out its seconds, so `09:00:00` must not count as later than `09:00`.
  const digitsOf = (time: string): string => time.replace(/\D/g, '').padEnd(15, '0');
  return minTime && maxTime && digitsOf(minTime) > digitsOf(maxTime) ? { minTime, maxTime } : undefined;
}

function boundRule(kind: 'dateBound' | 'timeBound', side: 'min' | 'max'): Rule<string> {
  return (text, { name, constraint, field }) => {
    const window = kind === 'timeBound' && timeWindowOf(constraint);
    // A window is one check, which `minTime` makes for both.
    if (window && side === 'max') return [];
    // A form may have been given another scalar than the server has, and then leaves the rule to the server.
    const bound = field.leaf?.traits[kind]?.(text, side) ?? NO_BOUND;
    const end = window && field.leaf?.traits[kind]?.(window.maxTime, 'max');
    const sign = side === 'min' ? 1 : -1;
    return {
      stage: 'value',
      ...(window && { keys: ['timeWindow'] }),
      test(value: unknown, { clock }) {
        if (sign * bound.compare(value, clock) >= 0 || (end && end.compare(value, clock) <= 0)) return undefined;
        return window || { [name]: bound.text(value, clock) };
      },
    };
  };
}

export const DATE_RULES = {
  minDate: boundRule('dateBound', 'min'),
  maxDate: boundRule('dateBound', 'max'),
  minTime: boundRule('timeBound', 'min'),
  maxTime: boundRule('timeBound', 'max'),
};
