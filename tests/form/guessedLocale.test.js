// A description made for a request with no trustworthy locale says so, and its form reads as the server would.
import { describeInputs, negotiateLocale } from 'graphql-localized-input';
import { createForm } from 'graphql-localized-input/form';
import { field } from '../support/execute.js';
import { removeFromIntl } from '../text/runtimes.js';
import { inRuntime } from './inRuntime.js';

const accepting = (header) => negotiateLocale({ headers: { 'accept-language': header } });
const ARGUMENTS = 'number: LocalizedNumber, exact: Decimal, size: Float, day: LocalizedDate';
const { schema, send } = field(ARGUMENTS, { requireLocale: true });
const formFor = (options) => createForm(describeInputs(schema, options), 'Query.f', { controls: true });

describe.each([
  ['no locale', '*'],
  ['a language that the runtime lacks', 'ht'],
])('for a request with %s', (_, header) => {
  const context = accepting(header);
  const form = formFor({ context });

  test('text with two meanings is refused', () => {
    const { issues } = form.check({ number: '1.500', exact: '1.500', size: '1.500', day: '04/03/2031' });
    expect(issues.map(({ code }) => code)).toEqual([...Array(3).fill('ambiguousNumber'), 'ambiguousDate']);
  });

  test('the issues are those of the server', async () => {
    const values = { number: '1,500', day: '04/03/2031' };
    expect(form.check(values).issues).toEqual((await send(values, context)).issues);
  });

  test('a loaded record is saved unchanged', async () => {
    const { variables } = form.check(form.fill({ number: 1500, exact: '1.500', size: 1.234, day: '2031-03-04' }));
    const { got } = await send(variables, context);
    expect(got).toEqual({ number: 1500, exact: 'Decimal 1.5', size: 1.234, day: 'PlainDate 2031-03-04' });
  });

  test('a runtime with no Intl.Locale refuses the Float that it would have to guess', () => {
    const description = describeInputs(schema, { context });
    const { issues } = inRuntime(
      () => removeFromIntl(['Locale', 'DisplayNames', 'PluralRules', 'ListFormat']),
      (page) => page.createForm(description, 'Query.f', { controls: true }).check({ size: '1.500', day: '31.12.2031' }),
    );
    expect(issues).toMatchObject([{ path: ['size'], code: 'ambiguousNumber' }]);
  });
});

test('a locale that the caller names is no guess', () => {
  expect(formFor({ locale: 'de-DE', context: accepting('*') }).check({ size: '1.500' }).variables).toEqual({
    size: 1500,
  });
});

test.each([
  [{}, 'en-US'],
  [{ locale: 'de-DE' }, 'de-DE'],
  [{ context: accepting('fr-CH') }, 'fr-CH'],
  [{ locale: 'canonical' }, 'canonical'],
  [{ context: accepting('*') }, undefined],
])('a form for %j tells its requests to name the locale %s', (options, locale) => {
  expect(formFor(options).locale).toBe(locale);
});
