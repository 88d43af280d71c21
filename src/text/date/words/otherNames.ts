// Names that the runtime's Intl may lack. In a list, "|" moves on to the next month, weekday or era, and spaces part the
// spellings of one, so the words of a phrase are joined by hyphens. The start of a known name needs no entry.

/** Locales whose names a language's readers also know, besides those of the language itself. */
export const KIN: Readonly<Record<string, readonly string[]>> = {
  ar: ['ar-SY', 'ar-DZ', 'ar-MA', 'ar-MR'], // The Levant and the Maghreb have their own families of month names.
  az: ['az-Cyrl'], // Two alphabets.
  bs: ['bs-Cyrl'], // Two alphabets.
  de: ['de-AT'], // Jänner.
  es: ['es-PE'], // Setiembre.
  fa: ['fa-AF'], // Afghanistan names the same solar months after the zodiac.
  nn: ['nb'], // Two written standards.
  ps: ['fa-AF'], // Dari month names are used in Pashto too.
  sr: ['sr-Latn'], // Two alphabets.
  uz: ['uz-Cyrl'], // Two alphabets.
};

export const ENGLISH_MONTHS =
  'january jan|february feb|march mar|april apr|may|june jun|july jul|august aug|september sept sep|october oct|' +
  'november nov|december dec';

export const ENGLISH_WEEKDAYS =
  'sunday sun|monday mon|tuesday tues tue|wednesday weds wed|thursday thurs thur thu|friday fri|saturday sat';

/** Gregorian months, from January. */
export const MONTHS: Readonly<Record<string, string>> = {
  // Common spellings beside CLDR's.
  ar: '|||||يونيه|يوليه|||||',
  // The Bangla Academy's spellings and the older ones.
  bn: 'জানুয়ারি জানুয়ারী|ফেব্রুয়ারি ফেব্রুয়ারী||||||আগস্ট আগষ্ট অগস্ট||||',
  // Mutated after "o".
  cy: '||Fawrth||Fai|Fehefin|Orffennaf||Fedi||Dachwedd|Ragfyr',
  // Windows, umlauts typed as two letters, Austrian Feber, and the telephone forms of June and July.
  de: 'Jaenner|Feber|Mrz Maerz|||Juno|Julei|||||',
  // The spoken forms.
  el: 'Γενάρης|Φλεβάρης|||Μάης|||||Οχτώβρης||',
  // Traditional abbreviations, which Windows prints in some regions.
  es: '||mzo||||||sbre|obre|nbre|dbre',
  // Java, and the abbreviations of Quebec and of business letters.
  fr: '|fvr||||jun|jul jlt juill|||||',
  // The older name of March, and the spelling without a vowel letter.
  he: '||מרס מארס|||||||||',
  // Spellings with a joined nasal, as Windows and Java print them.
  hi: '|फरवरी|||||||सितम्बर|अक्टूबर अक्तूबर|नवम्बर|दिसम्बर',
  // The spelling before 1972, and older CLDR and Windows abbreviations.
  id: '|Pebruari||||||Agt Ags Agust|||Nopember|',
  // Windows and older CLDR releases.
  nl: '||mrt|||||||||',
  // Windows and spreadsheets cut the nominative.
  ru: '||||||||||нояб нбр|',
  // Months in words, and the abbreviations of Windows and of web software.
  vi:
    'tháng-một tháng-giêng th1|tháng-hai th2|tháng-ba th3|tháng-tư tháng-bốn th4|tháng-năm th5|tháng-sáu th6|' +
    'tháng-bảy th7|tháng-tám th8|tháng-chín th9|tháng-mười th10|tháng-mười-một th11|tháng-mười-hai th12',
};

/** Both "second" and "last" name the later of a pair, and either gender is used. */
export const HIJRI_MONTHS =
  '|||ربيع-الثاني|جمادى-الأول جماد-الأول|جمادى-الثانية جمادى-الثاني جمادى-الآخر جماد-الثاني جماد-الآخر|||||ذي-القعدة|ذي-الحجة';

/** The older form of Mordad, which Windows prints. */
export const PERSIAN_MONTHS = '||||امرداد|||||||';

const CHINESE_WEEKDAYS = ['日天', '一', '二', '三', '四', '五', '六']
  .map((days) =>
    [...days].flatMap((day) => ['', '星期', '周', '週', '礼拜', '禮拜'].map((week) => week + day)).join(' '),
  )
  .join('|');

/** From Sunday. */
export const WEEKDAYS: Readonly<Record<string, string>> = {
  de: '||||||Sonnabend', // Northern Germany.
  id: 'Ahad||||||', // Beside Minggu.
  ja: '日曜|月曜|火曜|水曜|木曜|金曜|土曜', // Without the last 日.
  vi: 'chúa-nhật|thứ-2 t2|thứ-3 t3|thứ-4 t4|thứ-5 t5|thứ-6 t6|thứ-7 t7', // In digits.
  yue: CHINESE_WEEKDAYS,
  zh: CHINESE_WEEKDAYS, // Each word for "week" is used in both scripts, and in brackets none.
};

/** By calendar, from its first era. CLDR has one or two spellings of each, and changes them between releases. */
export const ERAS: Readonly<Record<string, string>> = {
  gregory: 'AD CE 西暦 西元 公元 서기 ค.ศ. م ميلادي ميلادية',
  buddhist: 'BE พ.ศ. พุทธศักราช',
  roc: '民國 民国 中華民國 中华民国',
  japanese: '明治 明 M Meiji|大正 大 T Taisho|昭和 昭 S Showa|平成 平 H Heisei|令和 令 R Reiwa',
  persian: 'AP ش ه.ش شمسی خورشیدی هجری-شمسی هجری-خورشیدی',
  islamic: 'AH هـ هجري هجرية ه.ق',
};
