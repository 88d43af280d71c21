import { boundedCache } from '../../basics/boundedCache.js';
import type { DescribedConventions, InputDescription } from '../../messages/description.js';
import type { Field, InputObject } from '../../rules/model/plan.js';
import { describeDates } from '../../text/date/describedDates.js';
import { LOCALES_KEPT } from '../../text/dateTimeFormat.js';
import { localeFingerprint, zoneFingerprint } from '../../text/fingerprint.js';
import { ANY_CURRENCY, currencyCode, isCurrency } from '../../text/number/currencies.js';
import { describeNumbers, PERCENT } from '../../text/number/describedNotation.js';
import { resolveLocale } from '../../text/resolveLocale.js';
import { codeList } from './describeCodes.js';

/** A `currencyField` with more choices is described as if it took any code. Each currency adds about 300 bytes. */
const MOST_CURRENCIES = 20;

const described = boundedCache<DescribedConventions>(LOCALES_KEPT);
/** Every code is tried, because `Intl.supportedValuesOf` leaves out some that the runtime knows. */
const knownCurrencies = codeList(3, isCurrency);

/** Describes what the server's readers and writers take from `Intl`, so that a form need not trust the browser's. */
export function describeConventions(
  objects: readonly InputObject[],
  locale: string,
  timeZone: string | undefined,
  requestCurrency: string | undefined,
): Pick<InputDescription, 'conventions' | 'currencies' | 'zoneFingerprints'> {
  const fields = objects.flatMap((object) => object.fields);
  const choices = objects.flatMap((object) => currencyChoicesIn(object, object.currencyField));
  const codes = [...new Set([...choices, ...fields.flatMap(currencyChoicesOf)])];
  // A `money` field may inherit any of these, and in a form for its own type it may have none that is known.
  const inherited = [
    ...objects.flatMap(({ currency }) => currency ?? []),
    ...choices,
    ...fields.filter(({ object }) => object).flatMap(notationsOf),
    ...(requestCurrency ? [requestCurrency] : []),
    ANY_CURRENCY,
  ];
  const zones = new Set([timeZone, ...fields.map(({ model }) => model.localized.timeZone)]);
  const fingerprints = (): string[][] =>
    [...zones].flatMap((zone) => (zone && !/^[+-]/.test(zone) ? [[zone, zoneFingerprint(zone)]] : []));
  return {
    conventions: describeLocales(locale, fields, inherited),
    ...(codes.length > 0 && { currencies: codes.includes(ANY_CURRENCY) ? knownCurrencies() : codes.join(' ') }),
    ...(fields.some(({ leaf }) => leaf?.isZoned) && { zoneFingerprints: Object.fromEntries(fingerprints()) }),
  };
}

/** Describes the description's locale, and each locale that a field names. */
function describeLocales(
  locale: string,
  all: readonly Field[],
  inherited: readonly string[],
): Record<string, DescribedConventions> {
  const tags = new Set([locale, ...all.flatMap(({ model }) => model.localized.locale ?? [])]);
  const entries = [...tags].filter(resolveLocale).map((tag) => {
    // A form for an input type can read any field in the description's locale, whatever lies above that type.
    const fields = tag === locale ? all : withDescendants(all.filter(({ model }) => model.localized.locale === tag));
    return [tag, conventionsFor(tag, fields, inherited)];
  });
  return Object.fromEntries(entries);
}

/** Adds the fields of the input objects below these fields, at any depth. */
function withDescendants(fields: readonly Field[]): Field[] {
  const found = new Set(fields);
  for (const { object } of found) for (const inner of object?.fields ?? []) found.add(inner);
  return [...found];
}

function conventionsFor(locale: string, fields: readonly Field[], inherited: readonly string[]): DescribedConventions {
  const hasMoney = fields.some(({ model }) => model.localized.money);
  const notations = [...new Set([...fields.flatMap(notationsOf), ...(hasMoney ? inherited : [])])].sort();
  const hasDates = fields.some(usesDates);
  const needsRuntime = notations.includes(ANY_CURRENCY) || fields.some(({ leaf }) => leaf?.kind === 'custom');
  return described(`${locale} ${notations} ${hasDates} ${needsRuntime}`, () => ({
    numbers: describeNumbers(locale, notations),
    ...(hasDates && { dates: describeDates(locale) }),
    ...(needsRuntime && { fingerprint: localeFingerprint(locale) }),
  }));
}

/** Lists the notations beside plain numbers that a field can be read in. */
function notationsOf(field: Field): string[] {
  const { percent, currency } = field.model.localized;
  return [percent ? PERCENT : [], currency ?? [], currencyChoicesOf(field)].flat();
}

function currencyChoicesOf({ parent, model }: Field): string[] {
  return currencyChoicesIn(parent, model.localized.currencyField);
}

/** Lists the codes that an object's field can hold. If it can hold any, only its default is named. */
function currencyChoicesIn(object: InputObject, currencyField = ''): string[] {
  const sibling = object.byName.get(currencyField);
  if (!sibling) return [];
  const { leaf, model } = sibling;
  const choices = leaf?.values ?? model.constraints.find(({ allowed }) => allowed)?.allowed;
  const isListed = choices !== undefined && choices.length <= MOST_CURRENCIES;
  const codes = (isListed ? choices : [String(model.defaultValue)]).flatMap((choice) => currencyCode(choice) ?? []);
  return isListed ? codes : [...codes, ANY_CURRENCY];
}

/** Another library's date scalar is not read by locale, but its bounds are written by it. */
function usesDates({ leaf, model }: Field): boolean {
  if (leaf?.kind === 'opaque') return model.constraints.some(({ minDate, maxDate }) => minDate ?? maxDate);
  return leaf?.kind === 'date';
}
