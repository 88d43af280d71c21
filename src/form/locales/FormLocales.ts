// Decides by which data a form reads and writes each of its locales. There are three sources, in this order:
//
// 1. The server's conventions in the description, which cover numbers and dates.
// 2. The runtime's own data. It is used only if its fingerprint is the server's, or, for a description that has no
//    fingerprint, if the runtime has real data for the locale.
// 3. The conventions of neutralData.ts, which know only text that has one meaning everywhere.
import { boundedCache } from '../../basics/boundedCache.js';
import { CALENDARS, MARKS_AND_ORDERS } from '../../rules/scalars/withLocaleModes.js';
import type { DescribedConventions, InputDescription } from '../../messages/description.js';
import { calendarFingerprint, localeFingerprint, zoneFingerprint } from '../../text/fingerprint.js';
import type { LocaleData, ProvidedData } from '../../text/localeData.js';
import type { DescribedNotation, DescribedNumbers, NotationChanges } from '../../text/number/conventionTypes.js';
import { ANY_CURRENCY } from '../../text/number/currencies.js';
import { PERCENT } from '../../text/number/describedNotation.js';
import { hasRealData, listedLocale } from '../../text/resolveLocale.js';
import { forCurrency, ISO_DATES, neutralNotation } from './neutralData.js';

/**
 * Which of a form's results the server would confirm: `all` of them, only the texts that it has `accepted`, or only
 * those that are `universal` and so mean the same in every locale.
 */
export type Certainty = 'all' | 'accepted' | 'universal';

export interface FormLocale extends LocaleData {
  /** Whether the runtime's own data can stand for the server's. */
  runtimeAgrees(): boolean;
  /** `mayLackUnit` says that the text could hold a symbol or a name for the currency that only the server knows. */
  certaintyOfNumbers(currency: string | undefined, percent: boolean | undefined, mayLackUnit: boolean): Certainty;
}

/** Forms with equal conventions get the same tag, and so share their readers and writers. A number is never reused. */
const privateTags = boundedCache<string>(100);
let tagsMade = 0;

/** Returns the locale's real tag for one that `FormLocales.tagFor` has made. */
export function publicTag(tag: string): string {
  return tag.replace(/-x-\d+$/, '');
}

/** Whether a locale needs no described data. Hermes has some of `Intl`, but not all that the readers ask for. */
export function runtimeServes(tag: string): boolean {
  return 'DisplayNames' in Intl && 'PluralRules' in Intl && listedLocale(tag) !== undefined && hasRealData(tag);
}

/** The locales of one form. */
export class FormLocales implements ProvidedData {
  readonly byTag = new Map<string, FormLocale>();
  readonly currencies: string[] | undefined;
  private readonly tags = new Map<string, string>();

  constructor(private readonly description: InputDescription) {
    this.currencies = description.currencies?.split(' ');
    // Text in a guessed locale is also tried in these, for which the runtime may have no data either.
    for (const tag of [...MARKS_AND_ORDERS, ...CALENDARS])
      if (!runtimeServes(tag)) this.byTag.set(tag, formLocale(tag));
  }

  /** Whether the runtime has the server's rules for a zone. It is `undefined` if the description does not tell. */
  agreesOnZone(timeZone = 'UTC'): boolean | undefined {
    const { zoneFingerprints } = this.description;
    // A description of an earlier release is judged as it was then, and a fixed offset has no rules.
    if (!zoneFingerprints || /^[+-]|^UTC$/.test(timeZone)) return true;
    const fingerprint = zoneFingerprints[timeZone];
    return fingerprint === undefined ? undefined : matches(fingerprint, () => zoneFingerprint(timeZone));
  }

  /** Returns the tag under which readers and writers find this form's data for a locale. */
  tagFor(locale: string): string {
    const described = this.description.conventions?.[locale];
    if (!described && runtimeServes(locale)) return locale;
    let tag = this.tags.get(locale);
    if (tag === undefined) {
      tag = privateTags(JSON.stringify([locale, described]), () => `${locale}-x-${++tagsMade}`);
      this.tags.set(locale, tag);
      this.byTag.set(tag, formLocale(locale, described));
    }
    return tag;
  }
}

function formLocale(locale: string, { numbers, dates, fingerprint }: Partial<DescribedConventions> = {}): FormLocale {
  const runtimeAgrees = (): boolean =>
    runtimeServes(locale) && (fingerprint === undefined || matches(fingerprint, () => localeFingerprint(locale)));
  const changesFor = (currency: string | undefined, percent: boolean | undefined): NotationChanges | undefined =>
    percent || currency ? numbers?.others[currency ?? PERCENT] : numbers && {};
  const anyCurrency = numbers?.others[ANY_CURRENCY];
  const hasDates = dates
    ? matches(dates.fingerprint, () => calendarFingerprint(dates.calendars))
    : runtimeServes(locale);
  return {
    runtimeAgrees,
    dates: hasDates ? dates : ISO_DATES,
    notation(currency, percent) {
      const changes = changesFor(currency, percent);
      if (numbers && changes) return changed(numbers, changes);
      if (runtimeAgrees()) return undefined;
      const notation = currency && anyCurrency ? changed(numbers, anyCurrency) : neutralNotation(percent);
      return currency ? forCurrency(notation, currency) : notation;
    },
    certaintyOfNumbers(currency, percent, mayLackUnit) {
      if (changesFor(currency, percent) || (!mayLackUnit && runtimeAgrees())) return 'all';
      return currency && anyCurrency ? 'accepted' : 'universal';
    },
  };
}

/** Compares the server's fingerprint with the runtime's. A runtime may throw on a calendar or an option that it lacks. */
function matches(fingerprint: string | undefined, own: () => string): boolean {
  try {
    return own() === fingerprint;
  } catch {
    return false;
  }
}

const NO_UNITS = { keys: [], dotted: [], trailing: false };

function changed({ plain }: DescribedNumbers, { conventions, layout, units }: NotationChanges): DescribedNotation {
  return {
    conventions: { ...plain.conventions, ...conventions },
    layout: { ...plain.layout, ...layout },
    // The notation for any currency has no symbols, and the runtime must not be asked for them.
    units: (units ?? NO_UNITS) as DescribedNotation['units'],
  };
}
