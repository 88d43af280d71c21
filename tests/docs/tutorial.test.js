import { spawnSync } from 'node:child_process';
import { codesOf, post } from '../support/servers.js';
import { blocksOf, withPlainSpaces } from './pages.js';
import { startTutorial, TUTORIAL } from './tutorialProject.js';

const curls = blocksOf(TUTORIAL, 'sh').filter((block) => block.startsWith('curl'));
const bodyOf = (curl) => /-d '(.*)'/s.exec(curl)[1];

let project;
beforeAll(async () => (project = await startTutorial()));
afterAll(() => project?.stop());

test('the files compile', () => {
  const tsc = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project.folder]);
  expect({ status: tsc.status, errors: String(tsc.stdout) }).toEqual({ status: 0, errors: '' });
}, 180_000);

test('the requests get the responses that are shown, and only the valid invoice is stored', async () => {
  const shown = blocksOf(TUTORIAL, 'json').map((block) => JSON.parse(block));
  const responses = [];
  for (const curl of [...curls, curls[1]]) {
    const headers = { 'accept-language': /Accept-Language: ([\w-]+)/.exec(curl)[1] };
    const { data, errors } = await post(`${project.url}/graphql`, bodyOf(curl), headers);
    responses.push(errors ? errors[0].extensions.validation : { data });
  }
  expect(withPlainSpaces(responses)).toEqual([...shown, shown[1]]);
});

test('a request that names no locale may not send 1.500', async () => {
  const response = await post(`${project.url}/graphql`, bodyOf(curls[0]), {});
  expect(codesOf(response)).toContain('input.lines.1.quantity ambiguousNumber');
});

test.each([
  ['de-CH', 200],
  ['xx', 400],
])('the description for the locale %s has the status %i', async (locale, status) => {
  expect((await fetch(`${project.url}/form.json?locale=${locale}`)).status).toBe(status);
});
