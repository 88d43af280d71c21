import { cut } from '../basics/cut.js';
import type { Finding, Scope, Style } from '../rules/model/plan.js';
import { boundedCache } from '../basics/boundedCache.js';
import { isDecimal } from '../rules/scalars/numbers.js';
import { dateWriter } from '../text/date/dateWriter.js';
import { toPlainDate } from '../text/date/isoDate.js';
import { plainText } from '../text/number/canonical.js';
import { numberWriter } from '../text/number/numberWriter.js';
import { Temporal } from '../text/temporal.js';
import type { Placeholders, Shown, Wording } from './wording.js';
import { exampleOf, writeBound } from './writeValue.js';

/** What every message of a field may use, beside its rule's parameters. */
export const COMMON_PLACEHOLDERS = ['label', 'value', 'example', 'count', 'other', 'fields'];

const BOUNDS = new Set(['min', 'max', 'exclusiveMin', 'exclusiveMax', 'multipleOf']);
const DATE_BOUNDS = new Set(['minDate', 'maxDate', 'minTime', 'maxTime']);
/** Years are not grouped. */
const UNGROUPED = /year$/i;
/** Rules that name alternatives, and not fields that go together. */
const ALTERNATIVES = new Set(['requiredWith', 'atLeastOneOf', 'oneOf']);

const listFormats = boundedCache<Intl.ListFormat>(200);

function writeDate(date: Temporal.PlainDate, { locale }: Style): string {
  return dateWriter({ locale })(date);
}

/** Only a Date at midnight UTC is a day. Any other would need the user's zone. */
function showInstant(date: Date, style: Style): string {
  const text = String(date.toJSON());
  return text.endsWith('T00:00:00.000Z') ? writeDate(toPlainDate(date), style) : text;
}

function showParam(name: string, value: unknown, { field, style, custom }: Finding, scope: Scope): Shown | undefined {
  if (value === undefined) return undefined;
  if (!custom && field && (BOUNDS.has(name) || DATE_BOUNDS.has(name))) {
    return {
      text: writeBound(String(value), field, style, scope),
      number: BOUNDS.has(name) ? Number(value) : undefined,
    };
  }
  if (value instanceof Temporal.PlainDate) return { text: writeDate(value.withCalendar('iso8601'), style) };
  if (value instanceof Date) return { text: showInstant(value, style) };
  const isNumber = typeof value === 'number' || typeof value === 'bigint' || isDecimal(value);
  const digits = isNumber ? plainText(value.toString()) : undefined;
  if (digits === undefined) return { text: Array.isArray(value) ? value.join(', ') : String(value) };
  const grouping =
    !UNGROUPED.test(name) && !(field?.leaf?.scalar?.numeric?.canonicalOutput && /^-?\d{4,6}$/.test(digits));
  return { text: numberWriter({ locale: style.locale, grouping })(digits), number: Number(digits) };
}

/** The values that a finding's message can show. Numbers and dates are in the locale that the field is read in. */
export function placeholdersFor(finding: Finding, wording: Wording, scope: Scope): Placeholders {
  const { code, field, style, params, sent, others, count, path } = finding;
  return (name) => {
    if (others && (name === 'other' || name === 'fields' || name === code)) {
      const type = ALTERNATIVES.has(code) ? 'disjunction' : 'conjunction';
      const list = listFormats(
        `${wording.language} ${type}`,
        () => new Intl.ListFormat([wording.language, 'en'], { type }),
      );
      return { text: list.format(others.map((other) => wording.label(other))) };
    }
    const [first = name, ...below] = name.split('.');
    if (Object.hasOwn(params, first)) {
      return showParam(
        name,
        below.reduce((outer, key) => Object(outer)[key], params[first]),
        finding,
        scope,
      );
    }
    switch (name) {
      case 'label':
        return { text: field ? wording.label(field) : String(path.at(-1) ?? '') };
      case 'value':
        return { text: ['string', 'number', 'boolean', 'bigint'].includes(typeof sent) ? cut(String(sent)) : '' };
      case 'example':
        return { text: (field && exampleOf(field, finding.rules ?? field.rules, style, scope)) ?? '' };
      case 'count':
        return showParam(name, count, finding, scope);
      default:
        return undefined;
    }
  };
}
