// English sentences for the arguments of `@localized`, which say how an input is read.
import type { Plans } from '../../../rules/compile/compilePlans.js';
import type { ReadingOptions, TextOptions } from '../../../rules/model/model.js';
import { UNDETERMINED } from '../../../rules/model/parseSettings.js';
import type { Field, InputObject } from '../../../rules/model/plan.js';
import { CANONICAL } from '../../../text/resolveLocale.js';
import { agreedSettings } from './inheritance.js';
import { code, literal, series } from './markdown.js';

/** Names the currency that a field or a type declares. `owner` has the field that `currencyField` names. */
function declaredCurrency(
  { currency, currencyField }: Pick<ReadingOptions, 'currency' | 'currencyField'>,
  owner: InputObject,
  isNearby: boolean,
): string | undefined {
  const holder = owner.byName.get(currencyField ?? '');
  return holder ? `the currency given in ${code(isNearby ? holder.name : holder.coordinate)}` : currency;
}

/** Describes the currency that an input type declares for its `money` fields. */
export function typeCurrencySentences(object: InputObject): string[] {
  const currency = declaredCurrency(object, object, true);
  return currency ? [`Amounts of money are in ${currency}, unless they state another.`] : [];
}

function localeSentence(locale: string): string {
  if (locale === CANONICAL) return 'Numbers and dates must be canonical text or ISO 8601, in every locale.';
  if (locale === UNDETERMINED) return 'Numbers and dates must have the same meaning in every locale.';
  return `Text is read in the locale ${locale}, whatever the request's locale is.`;
}

function placeSentences({ leaf, object, model }: Field): (string | false | undefined)[] {
  const { locale, canonical, fourDigitYear, timeZone, timeZoneField, country, countryField } = model.localized;
  // A field passes its locale and its zone to all its arguments, even to those that have no use for them.
  const [hasLocale, hasZone] = [Boolean(object ?? leaf?.localized), Boolean(object ?? leaf?.isZoned)];
  const hasCanonical = Boolean(object ?? leaf?.scalar?.localizedOptions?.includes('canonical'));
  const zone = timeZoneField ? `given in ${code(timeZoneField)}` : timeZone;
  return [
    hasLocale && locale && localeSentence(locale),
    hasCanonical &&
      canonical === false &&
      'Numbers in text are read only as the locale writes them, not as canonical text.',
    hasCanonical && canonical === true && 'Canonical text is accepted too.',
    fourDigitYear && 'The year must have four digits.',
    hasZone && zone && `Times are read in the time zone ${zone}.`,
    country && `Belongs to the country ${country}.`,
    countryField && `Belongs to the country given in ${code(countryField)}.`,
  ];
}

function cleaningSentences({ object, nonNull, model }: Field, text: TextOptions): (string | false | undefined)[] {
  const { remove, case: letterCase } = model.localized;
  const steps = [
    text.normalize && 'normalized',
    remove && `stripped of the characters ${literal(remove)}`,
    letterCase && `put in ${letterCase} case`,
    text.trim && 'trimmed',
  ].filter((step) => typeof step === 'string' && step !== '') as string[];
  const where = object ? ' in its fields' : '';
  return [
    steps.length > 0 && `Text${where} is ${series(steps, 'and')} before it is checked.`,
    text.blankAsNull && (!object && nonNull.at(-1) ? 'Blank text is refused.' : `Blank text${where} counts as null.`),
  ];
}

/** Returns a function that describes how a field is read. `text` is the option of that name. */
export function readingSentences(plans: Plans, text: TextOptions = {}): (field: Field) => string[] {
  const currencies = agreedSettings<string>(
    plans,
    'the currency that the server sets for the request',
    ({ model, parent }, outer) =>
      declaredCurrency(model.localized, parent, false) ?? declaredCurrency(parent, parent, false) ?? outer,
  );
  const flags = (['normalize', 'trim', 'blankAsNull'] as const).map((name) => {
    const below = ({ model }: Field, outer: boolean | undefined): boolean | undefined => model.localized[name] ?? outer;
    return [name, agreedSettings(plans, text[name] ?? false, below)] as const;
  });

  function moneySentence({ model: { localized }, parent, object }: Field): string | false | undefined {
    const own = declaredCurrency(localized, parent, true);
    if (object) return own && `Its amounts of money are in ${own}, unless they state another.`;
    if (!own && !localized.money) return undefined;
    const currency = own ?? declaredCurrency(parent, parent, true) ?? currencies.get(parent);
    return `An amount of money in ${currency ?? 'the currency of the input that holds it'}.`;
  }

  /** Only a `String` inherits its cleaning. */
  function cleaningOf({ leaf, parent, model }: Field): TextOptions {
    const inherited = leaf?.kind === 'string' ? flags.map(([name, agreed]) => [name, agreed.get(parent)]) : [];
    return { ...Object.fromEntries(inherited), ...model.localized };
  }

  return (field) =>
    [
      moneySentence(field),
      field.model.localized.percent &&
        'A percentage: the text `"12%"` is the number 0.12, and any rules apply to that number.',
      ...placeSentences(field),
      ...cleaningSentences(field, cleaningOf(field)),
    ].filter((sentence) => typeof sentence === 'string' && sentence !== '') as string[];
}
