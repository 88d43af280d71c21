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
