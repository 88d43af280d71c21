import { recordMistake, warnOnce } from '../../basics/schemaMistake.js';
import { CatalogWording } from '../../messages/CatalogWording.js';
import { report } from '../../messages/report.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { Field, RawIssue, WalkSettings, RequestScope } from '../../rules/model/plan.js';
import { isZoned } from '../../rules/model/scalar.js';
import { clockOf } from '../../rules/scalars/clock.js';
import { Budget } from '../../rules/walk/Budget.js';
import { validateInput } from '../../rules/walk/validateInput.js';
import { identifier } from '../../rules/walk/identifier.js';

const ANYTHING = /(?:)/;

/** Whether every request would get this issue. That is so unless it depends on the day, the time zone or a sibling. */
function isCertain({ code, params, field, others, path, parseSettings }: RawIssue): boolean {
  // A checkbox that must be accepted may default to `false` on purpose, and a sibling's currency is not known yet.
  if (
    code === 'accepted' ||
    (code === 'currencyDigits' && (field?.model.localized.currencyField ?? field?.model.localized.money))
  )
    return false;
  // Whether a postal code or a phone number is right depends on a country that only the request gives.
  if (field?.model.localized.countryField) return false;
  const isInAnyZone = parseSettings.timeZone === undefined || field?.model.localized.timeZoneField !== undefined;
  if (/^(min|max)(Date|Time)$/.test(code) && isZoned(field?.leaf?.scalar) && isInAnyZone) return false;
  if (code === 'minDate' || code === 'maxDate') {
    return field?.model.constraints.some((constraint) => constraint[code] === params[code]) ?? false;
  }
  return !others || path.length > 1 || others[0]?.parent === field?.object;
}

/**
 * Whether an issue stops the schema from starting. Two kinds only warn, because earlier releases started with them: a
 * broken group rule of the default itself, and an issue that only the parsed value of another library's scalar has.
 */
function isFatal({ field, path, others, code }: RawIssue, root: Field, scope: RequestScope): boolean {
  if (others && path.length === 1) return false;
  if (field?.leaf?.kind !== 'opaque') return true;
  return issuesOf(root, root.model.defaultValue, scope).some((other) => other.code === code);
}

function issuesOf(field: Field, value: unknown, scope: RequestScope): readonly RawIssue[] {
  const { currencyField, timeZoneField, countryField } = field.model.localized;
  // A default is canonical, so it is the same in any currency and any zone.
  const args = {
    [currencyField ?? '']: 'USD',
    [timeZoneField ?? '']: 'UTC',
    [countryField ?? '']: 'US',
    [field.name]: value,
  };
  const siblings = [...field.parent.byName].map(([name, other]) => [name, { ...other, leaf: undefined }] as const);
  const alone = {
    ...field.parent,
    fields: [] as Field[],
    byName: new Map(siblings),
    oneOf: false,
    currencyField: undefined,
  };
  alone.fields.push({ ...field, parent: alone, cachedOptions: undefined });
  return validateInput(alone, args, { scope, maxIssues: Infinity, budget: new Budget(Infinity) }).issues;
}

/** Fails on a default that cannot be read, or that breaks a rule. */
export function checkDefaults(plans: Plans, settings: WalkSettings): void {
  const scope: RequestScope = {
    settings,
    locale: 'en-US',
    timeZone: 'UTC',
    currency: 'USD',
    clock: clockOf(),
    identify: identifier(),
    pattern: () => ANYTHING,
  };
  for (const field of objectsOf(plans).flatMap((object) => object.fields)) {
    if (!field.needsValidation || field.defaultValue === undefined) continue;
    const issues = issuesOf(field, field.defaultValue, scope).filter(isCertain);
    const fatal = issues.find((issue) => isFatal(issue, field, scope));
    const issue = fatal ?? issues[0];
    if (!issue) continue;
    const fix = issue.code.startsWith('invalid')
      ? 'A default is canonical in every locale: write numbers as "1234.5" and dates as "2030-12-31".'
      : report([issue], false, new CatalogWording('en', [], 'en'), scope).issues[0]?.message;
    const shown = JSON.stringify(field.model.defaultValue, (_, part: unknown) =>
      typeof part === 'bigint' ? `${part}` : part,
    );
    const problem = `Its default ${shown} is refused (${issue.code}). ${fix}`;
    if (fatal) recordMistake(field.coordinate, problem);
    else warnOnce('LOCALIZED_INPUT_DEFAULT', field.coordinate, problem);
  }
}
