import { CatalogWording } from '../../messages/CatalogWording.js';
import { report } from '../../messages/report.js';
import { checkInput, type CheckOptions } from '../../rules/walk/checkInput.js';
import { objectsOf, type Plans } from '../../rules/compile/compilePlans.js';
import type { Finding, Scope } from '../../rules/model/plan.js';
import { schemaMistake } from '../../basics/schemaMistake.js';
import { today } from '../../rules/scalars/today.js';

const ANYTHING = /(?:)/;

/** Whether a finding holds for every request: it needs neither the day nor a sibling of the default. */
function isCertain({ code, params, field, others, path }: Finding): boolean {
  if (code === 'minDate' || code === 'maxDate') {
    return field?.model.constraints.some((constraint) => constraint[code] === params[code]) ?? false;
  }
  return !others || path.length > 1;
}

/** Fails on a default that cannot be read, or that breaks a rule. */
export function checkDefaults(plans: Plans, settings: CheckOptions['settings']): void {
  const scope: Scope = { locale: 'en-US', today: () => today(new Date(), 'UTC'), pattern: () => ANYTHING };
  for (const field of objectsOf(plans).flatMap((object) => object.fields)) {
    const { defaultValue, localized } = field.model;
    if (!field.busy || defaultValue === undefined) continue;
    // A default is canonical, so it is the same in any currency.
    const siblings = localized.currencyField === undefined ? {} : { [localized.currencyField]: 'USD' };
    const alone = { ...field.parent, fields: [field], oneOf: false };
    const options = { scope, settings, maxIssues: Infinity, coerced: false };
    const finding = checkInput(alone, siblings, options).findings.find(isCertain);
    if (!finding) continue;
    const fix = finding.code.startsWith('invalid')
      ? 'A default is canonical in every locale: write numbers as "1234.5" and dates as "2030-12-31".'
      : report([finding], false, new CatalogWording('en', [], 'en'), scope).issues[0]?.message;
    const problem = `Its default ${JSON.stringify(defaultValue)} is refused (${finding.code}). ${fix}`;
    throw schemaMistake(field.coordinate, problem);
  }
}
