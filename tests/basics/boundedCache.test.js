import { boundedCache } from '../../src/basics/boundedCache.js';

test('a full cache drops its oldest entry, so that a stream of locale tags cannot grow it', () => {
  const cache = boundedCache(2);
  const made = [];
  for (const key of 'abacba') cache(key, () => void made.push(key));
  expect(made.join('')).toBe('abca');
});
