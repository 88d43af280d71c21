import { gatewayConfig as forwarding } from './hive.config.js';

export const gatewayConfig = { ...forwarding, batching: true };
