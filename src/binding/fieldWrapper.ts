import { defaultFieldResolver, getNamedType, isCompositeType } from 'graphql';
import type { GraphQLField, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { schemaMistake } from '../basics/schemaMistake.js';
import { isBound, type CompiledSchema } from './CompiledSchema.js';
import type { DefaultResolvers } from './document/Operation.js';
import { listDepth } from './output/mapResult.js';
import { withLanguage } from './output/withLanguage.js';
import { withWriter } from './output/withWriter.js';
import { LocaleOverrides } from './request/LocaleOverrides.js';
import type { Requests } from './request/Requests.js';
import { withArguments, withAuthorization, withInputErrors, withSettledLocale } from './request/wrapResolver.js';
import type { ReadingsOf, Resolver } from './request/wrapResolver.js';
import { withEvent, withStream } from './request/wrapSubscription.js';
import { usesOf } from './schema/directivesOf.js';
import { readLocalizedDirective } from './schema/readLocalizedDirective.js';
import { declarationsOf } from './schema/readModel.js';
import { hasZoned, type Scalars } from './schema/scalars.js';

type OutputField = GraphQLField<unknown, unknown>;
type Resolvers = Pick<OutputField, 'resolve' | 'subscribe'>;

/** Gives each field the wrappers that it needs. Most need none, and keep their resolver. */
export function fieldWrapper(
  schema: GraphQLSchema,
  compiled: CompiledSchema,
  scalars: Scalars,
  requests: Requests,
): (parent: GraphQLObjectType, field: OutputField) => Resolvers {
  const { plans, settings, localeOverrides, guarded } = compiled;
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const zoned = hasZoned(scalars);
  const readingsOf: ReadingsOf = (context, info) => requests.of(context, info);
  const passingOf: ReadingsOf = (context, info) => requests.find(context, info);
  const openingOf: ReadingsOf = (context, info) => requests.of(context, info, true);

  function byDefault(name: keyof DefaultResolvers, stateOf: ReadingsOf): Resolver {
    return (source, args, context, info) =>
      (stateOf(context, info).defaults?.()[name] ?? defaultFieldResolver)(source, args, context, info);
  }
  const resolveByDefault = byDefault('fieldResolver', passingOf);

  function withResult(resolve: Resolver, parent: GraphQLObjectType, field: OutputField): Resolver {
    const { name, type } = field;
    const coordinate = `${parent.name}.${name}`;
    const elements = declarationsOf(parent, name);
    const siblings = parent.getFields();
    const options = readLocalizedDirective({ coordinate, side: 'output', type, elements, siblings }, scalars);
    const named = getNamedType(type);
    const scalar = scalars.get(named.name)?.scalar;
    if (usesOf('multilingual', elements).length > 0) {
      if (named.name === 'String') return withLanguage(resolve, listDepth(type), readingsOf);
      throw schemaMistake(coordinate, `@multilingual applies to String, not to ${String(type)}. Remove it.`);
    }
    if (scalar && (!scalar.numeric?.canonicalOutput || options.minFractionDigits)) {
      const resolverOf = (sibling: OutputField): Resolver => wrap(parent, sibling).resolve ?? resolveByDefault;
      return withWriter(resolve, { parent, field, scalar, options, readingsOf, resolverOf });
    }
    const { locale, timeZone } = options;
    if (!(locale ?? timeZone) || !isCompositeType(named)) return resolve;
    const localeOverride = { ...(locale && { locale }), ...(timeZone && { timeZone }) };
    localeOverrides.set(coordinate, localeOverride);
    return (source, args, context, info) => {
      (readingsOf(context, info).localeOverrides ??= new LocaleOverrides()).add(info.path, localeOverride);
      return resolve(source, args, context, info);
    };
  }

  function wrap(parent: GraphQLObjectType, field: OutputField): Resolvers {
    const coordinate = `${parent.name}.${field.name}`;
    const plan = plans.arguments.get(coordinate);
    const given = field.resolve ?? resolveByDefault;
    const resolve = withResult(given, parent, field);
    if (!plan && !roots.includes(parent)) return { resolve: resolve === given ? field.resolve : resolve };

    guarded.set(coordinate, field);
    function guard(inner: Resolver, stateOf: ReadingsOf): Resolver {
      let outer = withInputErrors(isBound(plan, compiled) ? withArguments(inner, plan, stateOf) : inner, plan, stateOf);
      if (parent === schema.getMutationType() && (zoned || !isBound(plan, compiled))) {
        outer = withSettledLocale(outer, passingOf, zoned);
      }
      return settings.authorize ? withAuthorization(outer, coordinate, stateOf) : outer;
    }
    if (parent !== schema.getSubscriptionType()) return { resolve: guard(resolve, readingsOf) };

    const subscribe = withStream(field.subscribe ?? byDefault('subscribeFieldResolver', openingOf), plan, requests);
    return { subscribe: guard(subscribe, openingOf), resolve: withEvent(guard(resolve, readingsOf), requests) };
  }

  return wrap;
}
