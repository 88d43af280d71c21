import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { HOST, startProcess } from '../shared/http.mjs';

const { default: workerd, compatibilityDate } = createRequire(import.meta.url)('workerd');

/** Bundles a module with the conditions that Wrangler uses, and serves it. The worker may reach no network. */
export async function startWorker(entry, name) {
  await build({
    entryPoints: [entry],
    outfile: `${name}.bundle.js`,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  });
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "main", esModule = embed "${name}.bundle.js")],
          compatibilityDate = "${compatibilityDate}",
        )),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", http = (), service = "main")],
    );`;
  writeFileSync(`${name}.capnp`, config);
  return startProcess(workerd, (port) => ['serve', `${name}.capnp`, `--socket-addr=http=${HOST}:${port}`]);
}
