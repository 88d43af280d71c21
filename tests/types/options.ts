import type { GraphQLScalarType, GraphQLSchema } from 'graphql';
import { checkTranslations, extractCatalog, localizeSchema } from 'graphql-localized-input';
import type { CustomRule, Decimal, Format, Limits, RuleInfo, Temporal } from 'graphql-localized-input';
import { GraphQLLocalizedTime } from '../../src/time/codeFirst.js';

declare const schema: GraphQLSchema;
interface Context {
  limit: number;
}
interface Line {
  price: Decimal;
  quantity: number;
}

const affordable: CustomRule<Context, Decimal, Line> = (price, { parent, context }) =>
  price.times(parent.quantity ?? 1).lte(context.limit);
const plain = (quantity: number, { parent }: RuleInfo<Context, Line>): boolean => parent.price?.gt(quantity) ?? true;
const sku: Format = (text, _, { country }) => text.startsWith(country ?? '');
const limits: Partial<Limits> = { depth: 8 };
localizeSchema<Context>(schema, { rules: { affordable, plain }, formats: { sku }, limits, describeRules: true });

type PriceRule = CustomRule<Context, Decimal, Line>;
// @ts-expect-error The value is no text.
export const wrongValue: PriceRule = (price) => price.startsWith('1');
// @ts-expect-error The sibling is misspelt.
export const wrongSibling: PriceRule = (_, { parent }) => parent.quantiy === 1;
// @ts-expect-error A sibling that could not be read is left out.
export const unreadSibling: PriceRule = (_, { parent }) => parent.quantity > 1;
// @ts-expect-error An issue needs a message.
export const wrongResult: PriceRule = () => ({ code: 'tooDear' });

localizeSchema(schema, { resources: { pl: await extractCatalog(schema, { language: 'pl' }) } });
export const unused = (await checkTranslations(schema, { strict: true })).filter(
  ({ problem }) => problem === 'unusedKey',
);
// @ts-expect-error Only a strict check has this problem.
export const never = (await checkTranslations(schema)).filter(({ problem }) => problem === 'unusedKey');

export const time: GraphQLScalarType<Temporal.PlainTime, string> = GraphQLLocalizedTime;
// @ts-expect-error A time is no date.
export const date: GraphQLScalarType<Temporal.PlainDate, string> = GraphQLLocalizedTime;
