import { Decimal } from 'decimal.js';
import type { Field, Scope, Style } from '../rules/model/plan.js';
import { dateWriter } from '../text/date/dateWriter.js';
import { numberReader } from '../text/number/numberReader.js';
import { numberWriter } from '../text/number/numberWriter.js';
import { Temporal } from '../text/temporal.js';

/** A number as the field's user would write it, in a form that the field accepts. */
export function writeNumber(digits: string, field: Field | undefined, style: Style): string {
  const options = { locale: style.locale, currency: style.currency, percent: field?.model.localized.percent };
  const text = numberWriter(options)(digits);
  // A German Decimal refuses 1.000, which could be canonical text, so its messages say 1000.
  const canonical = field?.leaf?.kind === 'decimal' && style.canonical;
  const typeable = !canonical || numberReader({ ...options, canonical })(text).ok;
  return typeable ? text : numberWriter({ ...options, grouping: false })(digits);
}

export function writeDate(date: Temporal.PlainDate, { locale }: Style): string {
  return dateWriter({ locale })(date);
}

const NUMBERS = ['1234.56', '1234.5', '1234', '12.5', '12', '2.5', '2', '0.5'];
const PERCENTAGES = ['0.125', '0.12', '0.05'];

/** A value that shows how to write the field and, if one can be found, meets its rules. */
export function exampleOf(field: Field, style: Style, scope: Scope): string | undefined {
  const { leaf, model, rules } = field;
  const passes = (value: unknown): boolean => rules.value.every((check) => !check.test(value, scope, style));
  switch (leaf?.kind) {
    case 'int':
    case 'float':
    case 'decimal':
    case 'number': {
      const bounds = model.constraints.flatMap(({ min, max, multipleOf }) => [min, max, multipleOf]);
      const candidates = [...(model.localized.percent ? PERCENTAGES : NUMBERS), ...bounds]
        .flatMap((bound) => bound?.toString() ?? [])
        .filter((digits) => !digits.includes('.') || (leaf.kind !== 'int' && hasCents(style.currency)));
      const digits = candidates.find((candidate) => passes(new Decimal(candidate))) ?? candidates[0] ?? '1';
      // An Int or a Float is sent as a JSON number, so no locale's marks would be accepted.
      return leaf.kind === 'int' || leaf.kind === 'float' ? digits : writeNumber(digits, field, style);
    }
    case 'date': {
      // The 31st cannot be a month, so it shows the order.
      const lastDay = new Temporal.PlainDate(scope.today().year, 12, 31);
      const [bound] = rules.value.flatMap((check) => Object.values(check.test(lastDay, scope, style) ?? {}));
      if (bound === undefined) return writeDate(lastDay, style);
      const nearest = Temporal.PlainDate.from(String(bound));
      const candidates = [nearest.year, nearest.year - 1].map((year) => lastDay.with({ year }));
      return writeDate(candidates.find(passes) ?? nearest, style);
    }
    default:
      return leaf?.scalar?.example === undefined
        ? undefined
        : leaf.scalar.format(leaf.scalar.example, { locale: style.locale });
  }
}

function hasCents(currency: string | undefined): boolean {
  return !currency || numberWriter({ locale: 'en', currency })('1').includes('.');
}
