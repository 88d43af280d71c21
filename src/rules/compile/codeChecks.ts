import { cut } from '../../basics/cut.js';
import { isBlank } from '../../text/characters.js';
import { currencyCode } from '../../text/number/currencies.js';
import type { Params } from '../../text/reading.js';
import type { Constraint } from '../model/model.js';
import { nameOf, valueOf, type Check, type Field, type Values, type WalkSettings } from '../model/plan.js';
import { countryCode } from '../table/isoCodes.js';
import type { Formats } from '../table/rule.js';

interface CodeKind {
  readonly option: 'currencyField' | 'timeZoneField' | 'countryField';
  readonly code: string;
  readonly resolve: (text: string, settings: WalkSettings) => string | undefined;
  readonly paramsOf?: (text: string) => Params;
}

const CODES: readonly CodeKind[] = [
  { option: 'currencyField', code: 'unknownCurrency', resolve: currencyCode },
  {
    option: 'timeZoneField',
    code: 'unknownTimeZone',
    resolve: (text, { resolveTimeZone }) => resolveTimeZone(text),
    paramsOf: (text) => ({ zone: cut(text) }),
  },
  { option: 'countryField', code: 'unknownCountry', resolve: (text, { isoCodes }) => countryCode(text, isoCodes) },
];

/**
 * Returns the checks for a field that a sibling names as its `currencyField`, `timeZoneField` or `countryField`. The
 * field must hold a valid code. If it is optional, it may be blank as long as the siblings that depend on it are empty too.
 */
export function codeChecks(
  field: Field,
  constraints: readonly Constraint[],
  formats: Formats,
): Record<'value' | 'sibling', Check<unknown>[]> | undefined {
  const { parent, name, leaf, nonNull } = field;
  const checks = { value: [] as Check<unknown>[], sibling: [] as Check<unknown>[] };
  const isLeftBlank = (value: unknown): value is string => !nonNull[0] && typeof value === 'string' && isBlank(value);
  for (const { option, code, resolve, paramsOf = () => ({}) } of CODES) {
    const dependents = parent.dependents.filter(({ model }) => model.localized[option] === name);
    if (dependents.length === 0 && !(option === 'currencyField' && parent.currencyField === name)) continue;
    // A `money` field reports for itself that its currency is blank, also from inside another object.
    const reliant = dependents.filter(
      ({ object, model }) => option !== 'currencyField' || !(object ?? model.localized.money),
    );
    // The built-in format reports the same mistake, and once is enough.
    const hasFormat = constraints.some(({ format }) => format === 'country' && !formats.own.includes(format));
    if (option === 'countryField' && hasFormat) continue;
    const keys = [`${code}_name`, code];
    checks.value.push({
      code,
      keys,
      test(value, { settings }) {
        const text = nameOf(value, leaf) ?? '';
        return resolve(text, settings) || isLeftBlank(value) ? undefined : paramsOf(text);
      },
    });
    checks.sibling.push({
      code,
      keys,
      test(values) {
        const value = valueOf(values as Values, field);
        const isNeeded = (): boolean => reliant.some((other) => valueOf(values as Values, other) != null);
        return isLeftBlank(value) && isNeeded() ? paramsOf(value) : undefined;
      },
    });
  }
  return checks.value.length > 0 ? checks : undefined;
}
