import { fieldAt, type Rule } from './rule.js';

const BOUNDS = {
  dateBound: {
    types: 'dates',
    form: 'date. Write it as "2030-01-31", "today" or "today-P18Y", or for a date-time also as "now+PT2H"',
  },
  timeBound: { types: 'times and date-times', form: 'time. Write it as "09:00" or "17:30"' },
};

/** A bound that the field's scalar reads and compares. */
function boundRule(kind: keyof typeof BOUNDS, side: 'min' | 'max'): Rule<string> {
  return {
    argument: 'text',
    compile(text, site) {
      const { name, fail } = site;
      const { leaf, model } = fieldAt(site);
      const { types, form } = BOUNDS[kind];
      if (!leaf?.traits[kind]) fail(`${name} applies to ${types}, not to ${model.type}. Remove it or change the type.`);
      const bound = leaf?.traits[kind]?.(text, side) ?? fail(`${name} "${text}" is no ${form}.`);
      const sign = side === 'min' ? 1 : -1;
      return {
        stage: 'value',
        test: (value: unknown, { clock }) =>
          sign * bound.compare(value, clock) >= 0 ? undefined : { [name]: bound.text(value, clock) },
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
