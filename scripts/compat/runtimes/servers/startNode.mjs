import { startProcess } from '../shared/http.mjs';

/** The program of a release of Node that the part has installed. */
export const nodeOf = (version) => `../node-${version}/node_modules/node/bin/node`;

/** Serves the `yoga` that a module exports, under a release of Node. */
export const startNode = (version, entry) => startProcess(nodeOf(version), (port) => ['serve.mjs', entry, port]);
