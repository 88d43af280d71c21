// Runs Stryker over the request state and the walk. Further arguments go to Stryker, so this mutates one file:
//
//   npm run mutate -- --mutate src/rules/walk/snapshot.ts
//
// The report is coverage/mutation/index.html. A later run tries only what has changed, unless it is given `--force`.
// Most of the time goes to the mutants that survive, since they run every test that reaches them. `TESTS=25` runs only
// the 25 likeliest for each. That takes a few minutes, and the score is then a lower bound.
import { spawnSync } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';

/** As under `nice -n 15`. The run is long, and should not hold up other work. */
const PRIORITY = 15;

setPriority(Math.max(getPriority(), PRIORITY));
const stryker = join(import.meta.dirname, 'node_modules/@stryker-mutator/core/bin/stryker.js');
const args = [stryker, 'run', 'scripts/mutate/stryker.config.js', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, args, { cwd: join(import.meta.dirname, '../..'), stdio: 'inherit' });
process.exitCode = status ?? 1;
