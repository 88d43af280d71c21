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

export const LIST_RULES = {
  minItems: sizeRule((length, count) => length >= count),
  maxItems: sizeRule((length, count) => length <= count),
  uniqueItems,
};
