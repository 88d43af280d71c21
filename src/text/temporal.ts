// The only module that imports temporal-polyfill, which ships only as ES modules: the CommonJS build inlines it here.

/** The runtime's own Temporal where it has one, else the polyfill. */
export { Temporal } from 'temporal-polyfill';
