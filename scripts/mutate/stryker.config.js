import { join } from 'node:path';

export default {
  mutate: ['src/binding/request/**/*.ts', 'src/rules/walk/**/*.ts'],
  plugins: [join(import.meta.dirname, 'warmRunner.js')],
  testRunner: 'warm',
  coverageAnalysis: 'perTest',
  ignoreStatic: true,
  // A mutant that lifts a limit may fill the heap. It should fail soon, and leave the machine's memory alone.
  testRunnerNodeArgs: ['--max-old-space-size=1024'],
  // A timeout counts as a kill, so it must not come from a busy machine. activeMutant.js stops an endless loop.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 15,
  ignorePatterns: ['/bench', '/coverage', '/dist', '/scripts'],
  disableTypeChecks: false,
  tempDirName: 'coverage/mutation/sandbox',
  cleanTempDir: 'always',
  incremental: true,
  incrementalFile: 'coverage/mutation/incremental.json',
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportTests: false, logTests: false },
  htmlReporter: { fileName: 'coverage/mutation/index.html' },
  thresholds: { high: 90, low: 80 },
};
