import config from '../../jest.config.js';

export default { ...config, rootDir: '../..', roots: ['<rootDir>/tests/browser'], testPathIgnorePatterns: [] };
