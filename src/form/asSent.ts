import type { RawIssue, InputObject, RequestScope, Values } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { exactDigits, parseAt, parsesAs } from './leafValues.js';
import { jsonOf, mapLeaves } from './mapLeaves.js';

/**
 * Returns the variables as the server will receive them after `JSON.stringify`, with an issue for each number that
 * would not arrive unchanged. JSON cannot hold a bigint, and it turns a Decimal into text such as `1.234`, which the
 * server would then parse by the user's locale.
 */
export function asSent(args: Values, plan: InputObject, scope: RequestScope): { sent: Values; issues: RawIssue[] } {
  const issues: RawIssue[] = [];
  const sent = mapLeaves(args, plan, scope, (value, position) => {
    const json = jsonOf(value);
    const scalar = position.field.leaf?.scalar;
    const digits = exactDigits(value);
    if (!scalar?.numeric || digits === undefined) return json;
    const [meant, read] = [parseAt(digits, scalar, position, scope, 'default'), parseAt(json, scalar, position, scope)];
    if (typeof json === 'bigint') {
      issues.push({ ...position, code: 'invalidNumber', params: {} });
    } else if (meant.ok && read.ok && !parsesAs(json, meant.value, scalar, position, scope)) {
      const options = optionsOf(position.field, position.parseSettings, scope);
      const params = { first: scalar.format(meant.value, options), second: scalar.format(read.value, options) };
      issues.push({ ...position, code: 'ambiguousNumber', params });
    }
    return json;
  });
  return { sent, issues };
}
