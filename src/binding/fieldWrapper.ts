import { defaultFieldResolver, getNamedType, isCompositeType } from 'graphql';
import type { GraphQLField, GraphQLObjectType, GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import { schemaMistake } from '../basics/schemaMistake.js';
import type { Compiled } from './Localizer.js';
import { listDepth } from './output/mapResult.js';
import { withLanguage } from './output/withLanguage.js';
import { withWriter } from './output/withWriter.js';
import { argumentBinder, type Binder } from './request/argumentBinder.js';
import { PinnedLocales } from './request/PinnedLocales.js';
import { requestCache } from './request/requestCache.js';
import { withArguments, withInputErrors, withStreamErrors, type Resolver } from './request/wrapResolver.js';
import { markDefaults } from './schema/defaults.js';
import { usesOf } from './schema/directivesOf.js';
import { readLocalizedDirective } from './schema/readLocalizedDirective.js';
import { declarationsOf } from './schema/readModel.js';
import type { Scalars } from './schema/scalars.js';

type OutputField = GraphQLField<unknown, unknown>;
type Resolvers = Pick<OutputField, 'resolve' | 'subscribe'>;

/** Gives each field the wrappers that it needs. Most need none, and keep their resolver. */
export function fieldWrapper(
  schema: GraphQLSchema,
  compiled: Compiled,
  scalars: Scalars,
): (parent: GraphQLObjectType, field: OutputField) => Resolvers {
  const { plans, settings, pins } = compiled;
  const { requestOf, openingOf, subscribed } = requestCache(compiled);
  const marked = new WeakSet<GraphQLSchema>();
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];

  function localeOf(context: unknown, info: GraphQLResolveInfo): string {
    const request = requestOf(context, info);
    return request.pins?.at(info.path) ?? request.locale;
  }

  function withResult(resolve: Resolver, parent: GraphQLObjectType, field: OutputField): Resolver {
    const { name, type } = field;
    const coordinate = `${parent.name}.${name}`;
    const elements = declarationsOf(parent, name);
    const siblings = Object.values(parent.getFields());
    const options = readLocalizedDirective({ coordinate, side: 'output', type, elements, siblings }, scalars);
    const named = getNamedType(type);
    const entry = scalars.get(named.name);
    if (usesOf('multilingual', elements).length > 0) {
      if (named.name === 'String') return withLanguage(resolve, listDepth(type), requestOf);
      throw schemaMistake(coordinate, `@multilingual applies to String, not to ${String(type)}. Remove it.`);
    }
    if (entry && (entry.kind !== 'decimal' || options.minFractionDigits)) {
      return withWriter(resolve, { parent, field, entry, options, localeOf });
    }
    const { locale } = options;
    if (!locale || !isCompositeType(named)) return resolve;
    pins.set(coordinate, locale);
    return (source, args, context, info) => {
      (requestOf(context, info).pins ??= new PinnedLocales()).add(info.path, locale);
      return resolve(source, args, context, info);
    };
  }

  function withDefaultsMarked(bind: Binder): Binder {
    return (args, request, info) => {
      if (!marked.has(info.schema)) {
        markDefaults(info.schema);
        marked.add(info.schema);
      }
      return bind(args, request, info);
    };
  }

  return (parent, field) => {
    const plan = plans.arguments.get(`${parent.name}.${field.name}`);
    const given = field.resolve ?? defaultFieldResolver;
    const resolve = withResult(given, parent, field);
    if (!plan && !roots.includes(parent)) return resolve === given ? {} : { resolve };

    // The argument list counts towards a plan's height, and not towards the depth.
    const isBound = plan && (plan.busy || settings.dynamicRules || plan.height - 1 > settings.depth);
    const bind = isBound && withDefaultsMarked(argumentBinder(plan));
    const wrap = (inner: Resolver, stateOf = requestOf): Resolver =>
      withInputErrors(bind ? withArguments(inner, bind, stateOf) : inner, plan, stateOf);
    if (parent !== schema.getSubscriptionType()) return { resolve: wrap(resolve) };

    const subscribe = withStreamErrors(field.subscribe ?? defaultFieldResolver, plan, openingOf);
    const open: Resolver = (source, args, context, info) => {
      subscribed(context, info);
      return subscribe(source, args, context, info);
    };
    return { subscribe: wrap(open, openingOf), resolve: wrap(resolve) };
  };
}
