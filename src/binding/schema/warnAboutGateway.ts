import type { GraphQLSchema } from 'graphql';
import { warnOnce } from '../../basics/schemaMistake.js';
import { findLocalizer } from '../Localizer.js';

/** What `stitchSchemas` leaves in a gateway's extensions. */
interface StitchingInfo {
  readonly subschemaMap: ReadonlyMap<unknown, { readonly schema: GraphQLSchema; readonly executor?: unknown }>;
}

/**
 * Whether a gateway delegates to a localized service. For a remote service, we can only see whether it declares
 * `@localized`.
 */
function delegatesToLocalized(gateway: GraphQLSchema): boolean {
  const stitching = gateway.extensions.stitchingInfo as StitchingInfo | undefined;
  if (stitching) {
    return [...stitching.subschemaMap.values()].some(({ schema, executor }) =>
      executor ? schema.getDirective('localized') : findLocalizer(schema),
    );
  }
  // `wrapSchema` leaves no trace but its resolvers. A definition with no node has come from the service's introspection.
  const directive = gateway.getDirective('localized');
  if (!directive || directive.astNode) return false;
  const roots = Object.values(gateway.getQueryType()?.getFields() ?? {});
  return roots.some(({ resolve }) => resolve?.name === 'possiblyNestedProxyingResolver');
}

/**
 * Warns if both a gateway and its service are localized. The gateway forwards what it has parsed as canonical text,
 * which the service may then parse by the locale again.
 */
export function warnAboutGateway(schema: GraphQLSchema): void {
  if (!delegatesToLocalized(schema)) return;
  const problem =
    'This gateway delegates to a service that is localized, or declares @localized. Values that both read can change: ' +
    'a German "1,125" becomes 1125. Localize the services, and not the gateway.';
  warnOnce('LOCALIZED_INPUT_GATEWAY', 'localizeSchema', problem);
}
