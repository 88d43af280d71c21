import { quoted } from '../../basics/schemaMistake.js';
import type { Params } from '../../text/reading.js';
import { PARSE_FAILED, valueOf, type RequestScope, type Values } from '../model/plan.js';
import { fieldAt, type Rule, type RuleSite } from './rule.js';

function expectList(site: RuleSite): void {
  const field = fieldAt(site);
  if (field.nonNull.length === 1) {
    site.fail(`${site.name} applies to lists, not to ${field.model.type}. Remove it or change the type.`);
  }
}

function sizeRule(holds: (length: number, count: number) => boolean): Rule<number> {
  return {
    argument: 'count',
    compile(count, site) {
      expectList(site);
      const params = { [site.name]: count };
      return { stage: 'list', count, test: (items: unknown[]) => (holds(items.length, count) ? undefined : params) };
    },
  };
}

const uniqueItems: Rule<true> = {
  argument: 'flag',
  compile(_, site) {
    expectList(site);
    const field = fieldAt(site);
    return {
      stage: 'list',
      test(items: unknown[], { identify }) {
        const seen = new Set<string>();
        const isRepeat = (id: string | undefined): boolean => id !== undefined && seen.size === seen.add(id).size;
        return items.some((item) => item != null && isRepeat(identify(item, field, 1))) ? {} : undefined;
      },
    };
  },
};

const uniqueBy: Rule<readonly string[]> = {
  argument: 'texts',
  compile(names, site) {
    const { object, nonNull, model } = fieldAt(site);
    if (!object || nonNull.length !== 2) {
      return site.fail(`uniqueBy applies to a list of input objects, not to ${model.type}. Use uniqueItems.`);
    }
    const unknown = (name: string): never =>
      site.fail(`uniqueBy names the unknown "${name}". The fields are: ${quoted(object.byName.keys())}.`);
    const others = names.map((name) => object.byName.get(name) ?? unknown(name));
    const params = { uniqueBy: names };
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
  },
};

export const LIST_RULES = {
  minItems: sizeRule((length, count) => length >= count),
  maxItems: sizeRule((length, count) => length <= count),
  uniqueItems,
  uniqueBy,
};
