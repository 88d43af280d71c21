import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILES = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join('src', file));

const importsOf = (file) =>
  Array.from(readFileSync(file, 'utf8').matchAll(/from '(\.[^']*)\.js'/g), ([, path]) =>
    join(dirname(file), `${path}.ts`),
  ).filter(existsSync);

/** The first circle among the files, each taken as the group that it is in. */
function circleAmong(groupOf) {
  const edges = new Map();
  for (const file of FILES) {
    const others = importsOf(file).map(groupOf);
    edges.set(groupOf(file), [
      ...(edges.get(groupOf(file)) ?? []),
      ...others.filter((other) => other !== groupOf(file)),
    ]);
  }
  const cleared = new Set();
  function search(trail) {
    const last = trail.at(-1);
    if (trail.indexOf(last) < trail.length - 1) return trail.slice(trail.indexOf(last));
    if (cleared.has(last)) return undefined;
    const circle = edges.get(last).reduce((found, next) => found ?? search([...trail, next]), undefined);
    cleared.add(last);
    return circle;
  }
  return [...edges.keys()].reduce((found, first) => found ?? search([first]), undefined);
}

test('no file imports itself by way of others, not even for a type', () => {
  expect(FILES.flatMap(importsOf).length).toBeGreaterThan(FILES.length);
  expect(circleAmong((file) => file)).toBeUndefined();
});

test('nor does a room of src/rules', () => {
  expect(circleAmong((file) => (file.startsWith(join('src', 'rules')) ? dirname(file) : file))).toBeUndefined();
});
