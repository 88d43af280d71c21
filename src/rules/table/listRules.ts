import type { Params } from '../../text/reading.js';
import { PARSE_FAILED, valueOf, type Field, type RequestScope, type Values } from '../model/plan.js';
import { paramsOf, type Rule } from './rule.js';

function sizeRule(holds: (length: number, count: number) => boolean): Rule<number> {
  return (count, site) => {
    const params = paramsOf(count, site);
    return { stage: 'list', count, test: (items: unknown[]) => (holds(items.length, count) ? undefined : params) };
  };
}

const uniqueItems: Rule<true> = (_, { field }) => ({
  stage: 'list',
  test(items: unknown[], { identify }) {
    const seen = new Set<string>();
    const isRepeat = (id: string | undefined): boolean => id !== undefined && seen.size === seen.add(id).size;
    return items.some((item) => item != null && isRepeat(identify(item, field, 1))) ? {} : undefined;
  },
});

const uniqueBy: Rule<readonly string[]> = (names, site) => {
  const others = names.map((name) => site.field.object?.byName.get(name) as Field);
  const params = paramsOf(names, site);
  function* failingItems(items: readonly unknown[], { identify }: RequestScope): Generator<[number, Params]> {
    const seen = new Set<string>();
    for (const [index, item] of items.entries()) {
      if (item == null || item === PARSE_FAILED) continue;
      const ids = others.map((other) => identify(valueOf(item as Values, other), other, 0));
      // Items that leave all these fields empty do not agree in anything.
      if (ids.includes(undefined) || ids.every((id) => id === '')) continue;
      if (seen.size === seen.add(ids.join()).size) yield [index, params];
    }
  }
  return { stage: 'list', others, test: () => undefined, failingItems };
};

export const LIST_RULES = {
  minItems: sizeRule((length, count) => length >= count),
  maxItems: sizeRule((length, count) => length <= count),
  uniqueItems,
  uniqueBy,
};
