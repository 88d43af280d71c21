// Loads the project's files as Jest does, with its transformer and its module names, but into this process. The library
// and the packages load only once. The files under tests/ load anew for each run, so a test never sees an earlier run.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from '@swc/core';
import jestConfig from '../../jest.config.js';

const TRANSFORM = { jsc: { target: 'es2022' }, module: { type: 'commonjs' }, swcrc: false };
const compiled = new Map();

function compile(filename) {
  if (!compiled.has(filename)) {
    const { code } = transformSync(readFileSync(filename, 'utf8'), { ...TRANSFORM, filename });
    compiled.set(filename, compileFunction(code, ['module', 'exports', 'require', '__dirname'], { filename }));
  }
  return compiled.get(filename);
}

/** The project's own file for an import, or `undefined` for a package or for data. */
function ownFile(name, importer) {
  const [pattern, targets] = Object.entries(jestConfig.moduleNameMapper).find(([from]) => name.match(from)) ?? [];
  return [targets ?? []]
    .flat()
    .map((target) => resolve(dirname(importer), name.replace(RegExp(pattern), target).replace('<rootDir>', resolve())))
    .find(existsSync);
}

/** Gives a function that loads a test file. `aliases` puts one package in the place of another, as `jest.mock` can. */
export function createLoader(aliases) {
  const library = new Map();
  const resolved = new Map();

  function load(file, tests) {
    const modules = file.startsWith(resolve('tests') + sep) ? tests : library;
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const requirePackage = createRequire(file);
    function require(name) {
      const key = `${file} ${name}`;
      if (!resolved.has(key)) resolved.set(key, ownFile(name, file));
      return resolved.get(key) ? load(resolved.get(key), tests) : requirePackage(aliases[name] ?? name);
    }
    compile(file)(module, module.exports, require, dirname(file));
    return module.exports;
  }

  return (file) => load(resolve(file), new Map());
}
