/**
 * Makes `Intl` serve these languages as Chromium serves az and kk: it lists them, but has only CLDR's root data. Node
 * lists no such locale, so English stands in for the root's marks and Swedish for its order. Returns the undoing.
 */
export function serveRootData(languages) {
  const { NumberFormat, DateTimeFormat } = Intl;
  const isAffected = (locale) => languages.includes(String(locale).split('-')[0]);
  Intl.NumberFormat = class extends NumberFormat {
    constructor(locale, options) {
      super(isAffected(locale) ? 'en' : locale, options);
      if (isAffected(locale)) this.resolvedOptions = () => ({ ...super.resolvedOptions(), locale });
    }
  };
  Intl.DateTimeFormat = class extends DateTimeFormat {
    constructor(locale, options) {
      super(isAffected(locale) ? 'sv' : locale, options);
      if (!isAffected(locale)) return;
      const { format } = this;
      const value = (time) => format(time).replace('mars', 'M03').replace('tisdag', 'Tue');
      Object.defineProperty(this, 'format', { value });
    }
  };
  return () => Object.assign(Intl, { NumberFormat, DateTimeFormat });
}

/** Makes `Intl` pass its locale and options through `change`, and list only the tags that `isListed` accepts. */
function changeIntl(change, isListed = () => true) {
  const { NumberFormat, DateTimeFormat } = Intl;
  const changed = (Format) =>
    class extends Format {
      static supportedLocalesOf = (tags) => Format.supportedLocalesOf(tags).filter(isListed);
      constructor(locale, options) {
        super(...change(locale, options));
      }
    };
  Object.assign(Intl, { NumberFormat: changed(NumberFormat), DateTimeFormat: changed(DateTimeFormat) });
  return () => Object.assign(Intl, { NumberFormat, DateTimeFormat });
}

/** Leaves `Intl` with English alone, which it then uses for every tag, as browsers do for a language that they lack. */
export function serveOnlyEnglish() {
  const isEnglish = (tag) => /^en(-US)?$/.test(tag);
  return changeIntl((_, options) => ['en', options], isEnglish);
}

/** Has `Intl` use another calendar or zone in place of each one that is named. */
export function substitute(others) {
  return changeIntl((locale, options = {}) => {
    const { calendar, timeZone } = options;
    return [locale, { ...options, calendar: others[calendar] ?? calendar, timeZone: others[timeZone] ?? timeZone }];
  });
}

/** Hides these currency codes, as Chromium lacks XCG. */
export function hideCurrencies(codes) {
  const { DisplayNames } = Intl;
  Intl.DisplayNames = class extends DisplayNames {
    of = (code) => (codes.includes(code) ? undefined : super.of(code));
  };
  return () => Object.assign(Intl, { DisplayNames });
}

/** Removes parts of `Intl`. Hermes has no Locale, DisplayNames, PluralRules or ListFormat. */
export function removeFromIntl(names) {
  const removed = Object.fromEntries(names.map((name) => [name, Intl[name]]));
  for (const name of names) delete Intl[name];
  return () => Object.assign(Intl, removed);
}
