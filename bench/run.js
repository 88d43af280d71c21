// Runs every part, or those named: npm run bench -- orders values
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS = {
  orders: async () => (await import('./orders.js')).benchOrders(),
  values: async () => (await import('./values.js')).benchValues(),
  costs: async () => (await import('./costs.js')).benchCosts(),
  limits: async () => (await import('./limits.js')).benchLimits(),
  imports: async () => (await import('./imports.js')).benchImports(),
  start: async () => (await import('./start.js')).benchStart(),
  size: async () => (await import('./size.js')).benchSize(),
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));

if (unknown) {
  console.error(`Unknown part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exitCode = 1;
} else if (process.env.BENCH_PART) {
  await PARTS[process.env.BENCH_PART]();
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}`);
  // Each part has a process of its own, so that one part's caches do not serve the next.
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
    execFileSync(process.execPath, ['--max-old-space-size=512', '--expose-gc', import.meta.filename], {
      env: { ...process.env, NODE_ENV: 'production', BENCH_PART: part },
      stdio: 'inherit',
    });
  }
}
