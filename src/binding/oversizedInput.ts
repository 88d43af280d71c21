// A client's variables are JSON, whose size the server has bounded. What `readInput` is given may refer to itself, or
// name one object many times, as the anchors of YAML do. Copying such a value would never end, so it is measured first.
import { MOST_VALUES } from '../rules/model/model.js';
import { valueOf, type InputObject, type Path, type RawIssue, type Values } from '../rules/model/plan.js';
import type { Shape } from '../rules/walk/coerceLeniently.js';

type LimitIssue = Pick<RawIssue, 'code' | 'params' | 'path'>;

/** Returns the issue for arguments that nest deeper than the limit or that are too large to copy, if they are. */
export function oversizedInput(
  args: Values,
  plan: InputObject,
  { depth, values }: { readonly depth: number; readonly values: number },
): LimitIssue | undefined {
  // Values that nothing checks do not count towards `limits.values`, so a lower limit is left to the walk.
  const most = Math.max(values, MOST_VALUES);
  const path: Path[number][] = [];
  let count = 0;

  function inValue(value: unknown, shape: Shape, level: number, room: number): LimitIssue | undefined {
    if (++count > most) return { code: 'tooManyValues', params: { values: most }, path: [] };
    if (typeof value !== 'object' || value === null) return undefined;
    if (Array.isArray(value)) return level < shape.nonNull.length - 1 ? inList(value, shape, level, room) : undefined;
    if (!shape.object) return undefined;
    return room > 0 ? inObject(value as Values, shape.object, room - 1) : { code: 'tooDeep', params: { depth }, path };
  }

  function inList(items: readonly unknown[], shape: Shape, level: number, room: number): LimitIssue | undefined {
    for (let index = 0; index < items.length; index++) {
      path.push(index);
      const issue = inValue(items[index], shape, level + 1, room);
      if (issue) return issue;
      path.pop();
    }
    return undefined;
  }

  function inObject(given: Values, object: InputObject, room: number): LimitIssue | undefined {
    for (const field of object.fields) {
      const value = valueOf(given, field);
      if (value === undefined) continue;
      path.push(field.name);
      const issue = inValue(value, field, 0, room);
      if (issue) return issue;
      path.pop();
    }
    return undefined;
  }

  return inObject(args, plan, depth);
}
