import type { Finding, InputObject, Scope, Values } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/styleOf.js';
import { exactDigits, readAt, readsAs } from './leafValues.js';
import { jsonOf, mapLeaves } from './mapLeaves.js';

/** Variables as the server will get them, and a finding for each number that JSON would not bring there unchanged. */
export function asSent(args: Values, plan: InputObject, scope: Scope): { sent: Values; findings: Finding[] } {
  const findings: Finding[] = [];
  const sent = mapLeaves(args, plan, scope, (value, place) => {
    const json = jsonOf(value);
    const scalar = place.field.leaf?.scalar;
    const digits = exactDigits(value);
    if (!scalar?.numeric || digits === undefined) return json;
    const [meant, read] = [readAt(digits, scalar, place, scope, 'default'), readAt(json, scalar, place, scope)];
    if (typeof json === 'bigint') {
      findings.push({ ...place, code: 'invalidNumber', params: {} });
    } else if (meant.ok && read.ok && !readsAs(json, meant.value, scalar, place, scope)) {
      const options = optionsOf(place.field, place.style, scope);
      const params = { first: scalar.format(meant.value, options), second: scalar.format(read.value, options) };
      findings.push({ ...place, code: 'ambiguousNumber', params });
    }
    return json;
  });
  return { sent, findings };
}
