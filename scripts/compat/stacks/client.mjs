import assert from 'node:assert/strict';
import { after } from 'node:test';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { localizedInputPlugin } from 'graphql-localized-input/apollo';

export const LOOPBACK = { port: 0, host: '127.0.0.1' };
export const GERMAN = { 'accept-language': 'de-DE,de;q=0.9,en;q=0.8' };

// A set-up that the manual recommends must start without a warning of the library's.
const warnings = [];
process.on('warning', (warning) => warnings.push(warning));
after(() =>
  assert.deepEqual(
    warnings.filter(({ name }) => name !== 'DeprecationWarning' && name !== 'ExperimentalWarning'),
    [],
  ),
);

/** Asserts that a warning with this text has been given, and takes it off the list. */
export function assertWarned(text) {
  const at = warnings.findIndex(({ message }) => message.includes(text));
  assert.notEqual(at, -1);
  warnings.splice(at, 1);
}

/** Sends operations to a URL. The result is the response's body, with the response itself as `response`. */
export const clientOf =
  (url) =>
  async (query, { variables, headers, extensions } = {}) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables, extensions }),
    });
    return { ...(await response.json()), response };
  };

/** Serves a schema until the test ends, and gives its URL. */
export async function serve(t, schema, { plugins = [localizedInputPlugin()], context } = {}) {
  const server = new ApolloServer({ schema, plugins });
  const { url } = await startStandaloneServer(server, {
    listen: LOOPBACK,
    context: context ?? (async ({ req }) => ({ req })),
  });
  t.after(() => server.stop());
  return `http://${LOOPBACK.host}:${new URL(url).port}/`;
}

export function dataOf({ data, errors }) {
  assert.equal(errors, undefined, JSON.stringify(errors));
  return data;
}

/** The map of a response's only error. */
export function mapOf({ data, errors }) {
  assert.ok(errors?.length === 1 && errors[0].extensions?.validation, JSON.stringify({ data, errors }));
  return errors[0].extensions.validation;
}

export const messagesOf = ({ errors = [] }) => errors.map(({ message }) => message);
