import { defaultFieldResolver, getNamedType, isCompositeType } from 'graphql';
import type { GraphQLObjectType, GraphQLSchema } from 'graphql';
import { orRecordMistake, schemaMistake } from '../basics/schemaMistake.js';
import { isBound, type CompiledSchema } from './CompiledSchema.js';
import type { DefaultResolvers } from './document/Operation.js';
import { listDepth } from './output/mapResult.js';
import { withLanguage } from './output/withLanguage.js';
import { withOverride } from './output/withOverride.js';
import { withWriter } from './output/withWriter.js';
import type { ExecutionFinder } from './request/ExecutionFinder.js';
import {
  withArguments,
  withAuthorization,
  withInputErrors,
  withMutationStart,
  withPayload,
} from './request/wrapResolver.js';
import type { ExecutionOf, Resolver } from './request/wrapResolver.js';
import { withEvent, withStream } from './request/wrapSubscription.js';
import { warnAboutRulesOnField } from './schema/checkDirectives.js';
import { usesOf } from './schema/directivesOf.js';
import { localeOverrideOf } from './schema/localeOverrideOf.js';
import { readLocalizedDirective } from './schema/readLocalizedDirective.js';
import { declarationsOf } from './schema/readModel.js';
import { hasZoned, type Scalars } from './schema/scalars.js';
import type { OutputField } from './OutputField.js';

type Resolvers = Pick<OutputField, 'resolve' | 'subscribe'>;

/**
 * Returns a function that wraps a field's resolvers as needed. Most fields need no wrapper, and keep their resolver.
 */
export function fieldWrapper(
  schema: GraphQLSchema,
  compiled: CompiledSchema,
  scalars: Scalars,
  finder: ExecutionFinder,
  /** Is called for each output field that is `money`. */
  onMoney: () => void,
): (parent: GraphQLObjectType, field: OutputField) => Resolvers {
  const { plans, settings, localeOverrides, guardedFields } = compiled;
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const zoned = hasZoned(scalars);
  const executionOf: ExecutionOf = (context, info) => finder.enter(context, info);
  const findExecution: ExecutionOf = (context, info) => finder.find(context, info);
  const enterOpening: ExecutionOf = (context, info) => finder.enter(context, info, true);

  function byDefault(name: keyof DefaultResolvers, stateOf: ExecutionOf): Resolver {
    return (source, args, context, info) =>
      (stateOf(context, info).state.defaultResolvers?.()[name] ?? defaultFieldResolver)(source, args, context, info);
  }
  const resolveByDefault = byDefault('fieldResolver', findExecution);

  function withResult(resolve: Resolver, parent: GraphQLObjectType, field: OutputField): Resolver {
    const { name, type } = field;
    const coordinate = `${parent.name}.${name}`;
    const elements = declarationsOf(parent, name);
    const siblings = parent.getFields();
    const options = readLocalizedDirective({ coordinate, side: 'output', type, elements, siblings }, scalars);
    const named = getNamedType(type);
    const scalar = scalars.get(named.name)?.scalar;
    if (options.locale ?? options.timeZone) localeOverrides.set(coordinate, localeOverrideOf(options));
    if (usesOf('multilingual', elements).length > 0) {
      if (named.name === 'String') return withLanguage(resolve, listDepth(type), executionOf);
      throw schemaMistake(coordinate, `@multilingual applies to String, not to ${String(type)}. Remove it.`);
    }
    const site = { parent, resolverOf: (sibling: OutputField) => wrap(parent, sibling).resolve ?? resolveByDefault };
    if (options.money) onMoney();
    if (scalar && (!scalar.numeric?.canonicalOutput || options.minFractionDigits)) {
      return withWriter(resolve, { ...site, field, scalar, options, executionOf });
    }
    return isCompositeType(named) ? withOverride(resolve, options, site, executionOf) : resolve;
  }

  function wrap(parent: GraphQLObjectType, field: OutputField): Resolvers {
    const coordinate = `${parent.name}.${field.name}`;
    const plan = plans.arguments.get(coordinate);
    const given = field.resolve ?? resolveByDefault;
    const resolve = orRecordMistake(() => withResult(given, parent, field), given);
    if (!plan && !roots.includes(parent)) return { resolve: resolve === given ? field.resolve : resolve };

    guardedFields.set(coordinate, field);
    if (plan) warnAboutRulesOnField(coordinate, declarationsOf(parent, field.name), roots.includes(parent));
    function guard(inner: Resolver, stateOf: ExecutionOf): Resolver {
      let outer = withInputErrors(isBound(plan, compiled) ? withArguments(inner, plan, stateOf) : inner, plan, stateOf);
      // A payload is no stream, so the refusal of a subscription stays an error.
      if (settings.toPayload && parent !== schema.getSubscriptionType()) {
        outer = withPayload(outer, coordinate, field, settings, stateOf);
      }
      if (parent === schema.getMutationType()) {
        // A field whose arguments are validated settles the locale by itself.
        outer = withMutationStart(outer, findExecution, zoned ? 'zone' : plan?.needsValidation ? undefined : 'locale');
      }
      return settings.authorize ? withAuthorization(outer, coordinate, stateOf) : outer;
    }
    if (parent !== schema.getSubscriptionType()) return { resolve: guard(resolve, executionOf) };

    const subscribe = withStream(field.subscribe ?? byDefault('subscribeFieldResolver', enterOpening), plan, finder);
    return { subscribe: guard(subscribe, enterOpening), resolve: withEvent(guard(resolve, executionOf), finder) };
  }

  return wrap;
}
