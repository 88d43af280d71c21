import type { Conventions } from './conventions.js';
import { APOSTROPHE, SPACE, type Mark } from './marks.js';

/** Whether the first `count` marks group the runs of digits around them, with every group in place. */
export function isGrouping(
  runs: readonly string[],
  marks: readonly Mark[],
  count: number,
  conventions: Conventions,
): boolean {
  if (count === 0) return true;
  const first = runs[0] ?? '';
  const mark = marks[count - 1] ?? SPACE;
  if (runs[count]?.length !== 3 || first === '' || first.startsWith('0')) return false;
  if (conventions.roles[mark] === 'decimal') return false;

  const lakh = conventions.lakh && runs[1]?.length === 2 && mark !== SPACE && mark !== APOSTROPHE;
  const size = lakh ? 2 : 3;
  for (let index = 0; index < count - 1; index++) {
    if (runs[index + 1]?.length !== size) return false;
    const millions =
      conventions.millionsApostrophe &&
      marks[index] === APOSTROPHE &&
      (count - index) % 2 === 0 &&
      conventions.roles[mark] === 'group';
    if (marks[index] !== mark && !millions) return false;
  }
  return first.length <= size;
}
