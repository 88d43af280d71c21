import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { assertSchema, isObjectType } from 'graphql';
import type { GraphQLInputObjectType, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { compilePlans } from '../rules/compile/compilePlans.js';
import { FORMATS } from '../rules/table/formats.js';
import { fieldWrapper } from './fieldWrapper.js';
import { attachLocalizer, findLocalizer, type Compiled } from './Localizer.js';
import { operationChecks } from './operation/operationChecks.js';
import { settingsOf, type LocalizeOptions } from './options.js';
import { contentLanguage } from './request/contentLanguage.js';
import { assertCovered } from './schema/assertCovered.js';
import { checkDefaults } from './schema/checkDefaults.js';
import { readDefault, type Input } from './schema/defaults.js';
import { assertCanonicalRepresentations, isSubgraph } from './schema/federation.js';
import { behaviourOf, readModel } from './schema/readModel.js';
import { asCarrier, findScalars, type Scalars } from './schema/scalars.js';

/**
 * A copy of the schema whose resolvers get exact, checked values, and whose results are written in each request's
 * locale. A mistake in the schema or the options throws, with its coordinate.
 */
export function localizeSchema<Context = unknown>(
  schema: GraphQLSchema,
  options: LocalizeOptions<Context> = {},
): GraphQLSchema {
  if (findLocalizer(assertSchema(schema)))
    throw new Error('This schema is localized already. Call localizeSchema once.');
  const subgraph = isSubgraph(schema);
  const settings = { ...settingsOf(options as LocalizeOptions), lossyLiterals: subgraph };
  const scalars = findScalars(schema, settings.scalars);
  if (subgraph) assertCanonicalRepresentations(schema, scalars);

  const model = readModel(schema, scalars, settings.defaultLocale);
  const vocabulary = {
    formats: new Map(Object.entries({ ...FORMATS, ...settings.formats })),
    rules: new Set(Object.keys(settings.rules)),
  };
  const plans = compilePlans(model, vocabulary, (name) => behaviourOf(schema, scalars, name));
  checkDefaults(plans, settings);

  const compiled = { settings, model, plans, pins: new Map<string, string>() };
  const localized = install(schema, compiled, scalars);
  attachLocalizer(localized, {
    ...compiled,
    ...operationChecks(compiled),
    assertCovers: (served) => assertCovered(served, plans),
    contentLanguage: contentLanguage(settings),
  });
  return localized;
}

function install(schema: GraphQLSchema, compiled: Compiled, scalars: Scalars): GraphQLSchema {
  const wrap = fieldWrapper(schema, compiled, scalars);

  function withDefault<Config>(config: Config, input: Input | undefined, owner: string): Config {
    const defaultValue = input && readDefault(input, owner, scalars, compiled.settings.defaultLocale)?.carried;
    // graphql 17's `default` would be parsed as if a client had sent it.
    return defaultValue === undefined ? config : { ...config, default: undefined, defaultValue };
  }

  return mapSchema(schema, {
    [MapperKind.SCALAR_TYPE]: (type) => {
      const entry = scalars.get(type.name);
      return entry && asCarrier(type, entry);
    },
    [MapperKind.INPUT_OBJECT_FIELD]: (config, name, typeName) => {
      const type = schema.getType(typeName) as GraphQLInputObjectType;
      return withDefault(config, type.getFields()[name], `${typeName}.${name}`);
    },
    [MapperKind.COMPOSITE_FIELD]: (config, name, typeName) => {
      const type = schema.getType(typeName) as GraphQLObjectType;
      const field = type.getFields()[name];
      const args = Object.entries(config.args ?? {}).map(([argument, given]) => {
        const input = field?.args.find((arg) => arg.name === argument);
        return [argument, withDefault(given, input, `${typeName}.${name}(${argument}:)`)] as const;
      });
      return { ...config, args: Object.fromEntries(args), ...(field && isObjectType(type) && wrap(type, field)) };
    },
  });
}
