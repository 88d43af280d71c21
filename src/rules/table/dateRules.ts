import { dayKey } from '../../text/date/isoDate.js';
import type { Temporal } from '../../text/temporal.js';
import { dateBound } from '../scalars/dateBound.js';
import { expectKind, type Rule } from './rule.js';

function dateRule(holds: (order: number) => boolean): Rule<string> {
  return {
    argument: 'text',
    compile(text, site) {
      expectKind(site, ['date'], 'LocalizedDate');
      const resolve =
        dateBound(text) ??
        site.fail(`${site.name} "${text}" is no date. Write it as "2030-01-31", "today" or "today-P18Y".`);
      let bound: Temporal.PlainDate | undefined;
      let boundKey = 0;
      return {
        stage: 'value',
        test(date: Temporal.PlainDate, scope) {
          const current = resolve(scope.today);
          if (current !== bound) [bound, boundKey] = [current, dayKey(current)];
          return holds(dayKey(date) - boundKey) ? undefined : { [site.name]: current.toString() };
        },
      };
    },
  };
}

export const DATE_RULES = {
  minDate: dateRule((order) => order >= 0),
  maxDate: dateRule((order) => order <= 0),
};
