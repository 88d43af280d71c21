import type { RawIssue, InputObject, RequestScope, Values } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { exactDigits, readAt, readsAs } from './leafValues.js';
import { jsonOf, mapLeaves } from './mapLeaves.js';

/** Variables as the server will get them, and a finding for each number that JSON would not bring there unchanged. */
export function asSent(args: Values, plan: InputObject, scope: RequestScope): { sent: Values; issues: RawIssue[] } {
  const issues: RawIssue[] = [];
  const sent = mapLeaves(args, plan, scope, (value, place) => {
    const json = jsonOf(value);
    const scalar = place.field.leaf?.scalar;
    const digits = exactDigits(value);
    if (!scalar?.numeric || digits === undefined) return json;
    const [meant, read] = [readAt(digits, scalar, place, scope, 'default'), readAt(json, scalar, place, scope)];
    if (typeof json === 'bigint') {
      issues.push({ ...place, code: 'invalidNumber', params: {} });
    } else if (meant.ok && read.ok && !readsAs(json, meant.value, scalar, place, scope)) {
      const options = optionsOf(place.field, place.parseSettings, scope);
      const params = { first: scalar.format(meant.value, options), second: scalar.format(read.value, options) };
      issues.push({ ...place, code: 'ambiguousNumber', params });
    }
    return json;
  });
  return { sent, issues };
}
