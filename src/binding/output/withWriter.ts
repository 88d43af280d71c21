import { defaultFieldResolver, getNamedType, isEnumType } from 'graphql';
import type { GraphQLField, GraphQLObjectType, GraphQLResolveInfo } from 'graphql';
import { Carried, unreadError } from '../../rules/walk/Carried.js';
import { cut } from '../../basics/cut.js';
import { andThen, type MaybePromise } from '../../basics/maybePromise.js';
import { dateWriter } from '../../text/date/dateWriter.js';
import { toPlainDate } from '../../text/date/isoDate.js';
import { currencyCode } from '../../text/number/currencies.js';
import { numberWriter } from '../../text/number/numberWriter.js';
import type { Resolver } from '../request/wrapResolver.js';
import type { LocalizedOptions } from '../schema/readLocalizedDirective.js';
import type { ScalarEntry } from '../schema/scalars.js';
import { canonicalOf } from './canonicalOf.js';
import { listDepth, mapResult } from './mapResult.js';
import { Written } from './Written.js';

type Write = (value: unknown) => string;
type CurrencyOf = (source: unknown, context: unknown, info: GraphQLResolveInfo) => MaybePromise<string | undefined>;

export interface OutputField {
  readonly parent: GraphQLObjectType;
  readonly field: GraphQLField<unknown, unknown>;
  readonly entry: ScalarEntry;
  readonly options: LocalizedOptions;
  readonly localeOf: (context: unknown, info: GraphQLResolveInfo) => string;
}

function padded(digits: string, least: number): string {
  const [whole, fraction = ''] = digits.split('.');
  return least > fraction.length ? `${whole}.${fraction.padEnd(least, '0')}` : digits;
}

function writerFor({ entry, options }: OutputField, locale: string, currency: string | undefined): Write {
  const { kind, scalar } = entry;
  const { percent, minFractionDigits, dateStyle } = options;
  if (scalar) return (value) => scalar.format(value, { locale });
  if (kind === 'decimal') return (value) => padded(canonicalOf(value), minFractionDigits ?? 0);
  if (kind === 'date') {
    const write = dateWriter({ locale, dateStyle });
    return (value) => write(toPlainDate(value));
  }
  const write = numberWriter({ locale, currency, percent, minFractionDigits });
  return (value) => write(canonicalOf(value));
}

/** Resolves the sibling that holds the currency, whether or not the client asked for it. */
function siblingCurrency(sibling: GraphQLField<unknown, unknown>): CurrencyOf {
  const { name, type, resolve = defaultFieldResolver } = sibling;
  const named = getNamedType(type);
  return (source, context, info) =>
    andThen(resolve(source, {}, context, { ...info, fieldName: name, returnType: type }), (value) => {
      if (value == null) return undefined;
      const text = String(isEnumType(named) ? named.serialize(value) : value);
      const code = currencyCode(text);
      if (code) return code;
      throw new TypeError(`Expected ${info.parentType.name}.${name} to be a currency code, but got "${cut(text)}".`);
    });
}

/** Has a field's result written in the request's locale. */
export function withWriter(resolve: Resolver, output: OutputField): Resolver {
  const { parent, field, entry, options, localeOf } = output;
  const depth = listDepth(field.type);
  const sibling = entry.kind === 'number' ? parent.getFields()[options.currencyField ?? ''] : undefined;
  const currencyOf = sibling && siblingCurrency(sibling);
  let last:
    { readonly locale: string; readonly currency?: string; readonly map: (value: unknown) => Written } | undefined;

  function write(result: unknown, locale: string, currency: string | undefined): unknown {
    if (last?.locale !== locale || last.currency !== currency) {
      const writeValue = writerFor(output, locale, currency);
      const map = (value: unknown): Written => {
        if (value instanceof Carried) throw unreadError();
        return new Written(writeValue(value));
      };
      last = { locale, currency, map };
    }
    return mapResult(result, depth, last.map);
  }

  return (source, args, context, info) => {
    const locale = options.locale ?? localeOf(context, info);
    const result = resolve(source, args, context, info);
    if (!currencyOf) return write(result, locale, options.currency);
    return andThen(result, (value) =>
      value == null ? value : andThen(currencyOf(source, context, info), (code) => write(value, locale, code)),
    );
  };
}
