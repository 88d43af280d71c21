import { availableParallelism } from 'node:os';

export default {
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  roots: ['<rootDir>/tests'],
  testPathIgnorePatterns: ['/node_modules/', '/tests/browser/'],
  testTimeout: 60_000,
  transform: { '\\.m?[jt]s$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // temporal-polyfill, graphql-upload and intl-messageformat ship only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!temporal-|graphql-upload|fs-capacitor|intl-messageformat|@formatjs)'],
  moduleNameMapper: {
    '^graphql-localized-input$': '<rootDir>/src/index.ts',
    '^graphql-localized-input/(apollo|envelop|execute)$': '<rootDir>/src/servers/$1.ts',
    '^graphql-localized-input/(text|time|phone|form)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
};
