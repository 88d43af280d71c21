import { MapperKind, mapSchema } from '@graphql-tools/utils';

/** A copy of the schema in which `wrapper(resolve, source, args, context, info)` stands around the named fields. */
export function wrapFields(schema, names, wrapper) {
  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (config, name) =>
      names.includes(name) ? { ...config, resolve: (...given) => wrapper(config.resolve, ...given) } : config,
  });
}

/** The same for a wrapper that gives each call the arguments that `argsFor(source, args)` returns. */
export function changeArguments(schema, name, argsFor) {
  return wrapFields(schema, [name], (resolve, source, args, ...rest) =>
    resolve(source, argsFor(source, args), ...rest),
  );
}

export const aliases = (count, selection) => Array.from({ length: count }, (_, at) => `a${at}: ${selection}`).join(' ');
