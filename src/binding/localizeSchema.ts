import { assertSchema, type GraphQLSchema } from 'graphql';
import { hasRecordedMistakes, orRecordMistake, withAllMistakes } from '../basics/schemaMistake.js';
import type { LeafBehaviour } from '../rules/model/plan.js';
import { compilePlans } from '../rules/compile/compilePlans.js';
import { ASSIGNED_CODES } from '../rules/table/assignedCodes.js';
import { resolveTimeZone } from '../text/resolveTimeZone.js';
import type { CompiledSchema } from './CompiledSchema.js';
import { fieldWrapper } from './fieldWrapper.js';
import { ruleDescriptions } from './inspect/describeRules/ruleDescriptions.js';
import { warnAboutResources } from './inspect/warnAboutResources.js';
import { attachLocalizer, findLocalizer, type Localizer } from './Localizer.js';
import { checkSource } from './operation/checkSource.js';
import { contentLanguage } from './operation/contentLanguage.js';
import { lookAhead } from './operation/lookAhead.js';
import { OperationGuard } from './operation/OperationGuard.js';
import { settledLocale } from './operation/settledLocale.js';
import { settingsOf, type LocalizeOptions } from './options.js';
import { Execution } from './request/Execution.js';
import { ExecutionFinder } from './request/ExecutionFinder.js';
import { OperationState } from './request/OperationState.js';
import { annotate } from './schema/annotations.js';
import { checkMoney } from './schema/checkMoney.js';
import { warnAboutGrafast } from './schema/warnAboutGrafast.js';
import { inputReader } from './inputReader.js';
import { assertCovered } from './schema/assertCovered.js';
import { checkDefaults } from './schema/checkDefaults.js';
import { checkDirectives } from './schema/checkDirectives.js';
import { copySchema } from './schema/copySchema.js';
import { ruleCompiler } from './schema/ruleCompiler.js';
import { markedSchemas, readDefault } from './schema/defaults.js';
import { assertCanonicalRepresentations, isSubgraph, warnAboutQuotedDefaults } from './schema/federation.js';
import { behaviourOf, readModel } from './schema/readModel.js';
import { ReplacedResolvers } from './schema/ReplacedResolvers.js';
import { withDeferredParsing, findScalars, hasZoned, type Scalars } from './schema/scalars.js';
import { warnAboutGateway } from './schema/warnAboutGateway.js';

/**
 * Returns a copy of the schema whose resolvers get parsed and validated arguments, and whose results are written in
 * each request's locale. Call it once, after every step that sets resolvers. It throws on mistakes in the schema or
 * the options, and names the coordinate of each.
 *
 * @example
 * const schema = localizeSchema(makeExecutableSchema({ typeDefs: [typeDefs, sdl], resolvers }), {
 *   defaultLocale: 'de-DE',
 * });
 */
export function localizeSchema<Context = unknown>(
  schema: GraphQLSchema,
  options: LocalizeOptions<Context> = {},
): GraphQLSchema {
  if (findLocalizer(assertSchema(schema)))
    throw new Error('This schema is localized already. Call localizeSchema once.');
  const subgraph = isSubgraph(schema);
  // Without its options and its scalars, a schema would seem to have many more mistakes than it has.
  const [settings, annotated, scalars] = withAllMistakes(() => {
    const own = {
      ...settingsOf(options as LocalizeOptions, subgraph),
      lossyLiterals: subgraph,
      resolveTimeZone,
      isoCodes: ASSIGNED_CODES,
    };
    const copy = annotate(schema, own.annotations, own.scalars);
    return [own, copy, findScalars(copy, own.scalars)] as const;
  });
  return withAllMistakes(() => localize(annotated, settings, scalars));
}

function localize(schema: GraphQLSchema, settings: CompiledSchema['settings'], scalars: Scalars): GraphQLSchema {
  const { model, defaults } = readModel(schema, scalars, settings);
  const leaf = (name: string): LeafBehaviour => behaviourOf(schema, scalars, name);
  const plans = compilePlans(model, ruleCompiler(settings), {
    leaf,
    defaults,
    cleansStrings: settings.text !== undefined,
  });
  checkDirectives(schema, scalars);
  checkDefaults(plans, settings);
  if (isSubgraph(schema)) {
    assertCanonicalRepresentations(schema, scalars);
    warnAboutQuotedDefaults(schema, scalars);
  }
  warnAboutResources(plans, settings);
  warnAboutGateway(schema);
  warnAboutGrafast(schema);

  const compiled = { settings, model, plans, localeOverrides: new Map(), guardedFields: new Map() };
  const finder = new ExecutionFinder(compiled);
  let hasMoneyOutput = false;
  const localized = copySchema(schema, {
    scalar: (type) => withDeferredParsing(type, scalars),
    field: fieldWrapper(schema, compiled, scalars, finder, () => (hasMoneyOutput = true)),
    describe: settings.describeRules ? ruleDescriptions(schema, plans, settings.text) : undefined,
    input(coordinate, input) {
      const given = orRecordMistake(() => readDefault(input, coordinate, scalars, settings.defaultLocale), undefined);
      // graphql 17's `default` would be parsed as if a client had sent it.
      return given?.localized ? { default: undefined, defaultValue: given.coerced } : undefined;
    },
  });
  // A declaration that has a mistake would leave its `money` fields without a currency too.
  if (!settings.currencyOf && !hasRecordedMistakes()) checkMoney(schema, plans, scalars, hasMoneyOutput);
  markedSchemas.add(localized);
  const replaced = new ReplacedResolvers(localized, compiled);
  attachLocalizer(
    localized,
    localizerFor(compiled, finder, scalars, replaced, inputReader(schema, compiled, scalars, finder)),
  );
  return localized;
}

function localizerFor(
  compiled: CompiledSchema,
  finder: ExecutionFinder,
  scalars: Scalars,
  replaced: ReplacedResolvers,
  readInput: Localizer['readInput'],
): Localizer {
  return {
    ...compiled,
    vary: ['Accept-Language', 'Cookie', ...(hasZoned(scalars) ? ['Time-Zone'] : [])],
    checkSource: (source, hintsOf) => checkSource(source, hintsOf, compiled),
    begin: (operation, holder) => new OperationGuard(operation, compiled, holder),
    readArguments(args, from) {
      replaced.noteRead(from.coordinate);
      return lookAhead(args, from, finder.enter(from.context, from.info));
    },
    readInput,
    localeOf: (context, info) => settledLocale(finder.enter(context, info), info),
    assertCovers(served) {
      assertCovered(served, compiled.plans);
      replaced.inspect(served);
    },
    contentLanguage: (context) => contentLanguage(new Execution(new OperationState(compiled, context))),
  };
}
