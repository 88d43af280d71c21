import type { RawIssue, InputObject, RequestScope, Values } from '../rules/model/plan.js';
import { optionsOf } from '../rules/model/parseSettings.js';
import { isSameEverywhere, plainText } from '../text/number/canonical.js';
import { exactDigits, parseAt, parsesAs } from './leafValues.js';
import { isUnchecked } from './locales/guardScalars.js';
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
    const options = optionsOf(position.field, position.parseSettings, scope);
    const refuseAsAmbiguous = (other: unknown): void => {
      const params = {
        first: scalar.format(meant.ok ? meant.value : digits, options),
        second: scalar.format(other, options),
      };
      issues.push({ ...position, code: 'ambiguousNumber', params });
    };
    if (typeof json === 'bigint') {
      issues.push({ ...position, code: 'invalidNumber', params: {} });
    } else if (meant.ok && read.ok && !parsesAs(json, meant.value, scalar, position, scope)) {
      refuseAsAmbiguous(read.value);
    } else if (isUnchecked(read) && (options.percent || !isSameEverywhere(digits))) {
      // This cannot be left to the server, which does not know that the text is canonical.
      refuseAsAmbiguous(plainText(digits, options.percent ? -2 : 3));
    }
    return json;
  });
  return { sent, issues };
}
