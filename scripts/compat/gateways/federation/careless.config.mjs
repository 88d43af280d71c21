// Forwards the locale, but leaves it out of the keys of the caches.
import { forwardLocale } from './hive.config.js';

export const gatewayConfig = {
  plugins: () => [forwardLocale],
  inboundInflightRequestDeduplication: true,
  responseCaching: { session: () => null, ttlPerSchemaCoordinate: { 'Query.slow': 0 } },
};
