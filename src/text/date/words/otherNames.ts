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
  // Unix and older CLDR releases.
  ak:
    'Sanda-Ɔpɛpɔn|Kwakwar-Ɔgyefuo|Ebɔw-Ɔbenem|Ebɔbira-Oforisuo|Esusow-Aketseaba-Kɔtɔnimba|' +
    'Obirade-Ayɛwohomumu|Ayɛwoho-Kitawonsa|Difuu-Ɔsandaa|Fankwa-Ɛbɔ|Ɔbɛsɛ-Ahinime|Ɔberɛfɛw-Obubuo|Mumu-Ɔpɛnimba',
  // Older CLDR releases and Windows.
  am: 'ጃንዩወሪ|ፌብሩወሪ||ኤፕረል||||||ኦክተውበር||',
  // Common spellings beside CLDR's, those of Windows in the Maghreb, and Java's September.
  ar: 'جانفييه|فيفرييه|||مي|يونيه|يوليه جوييه||سبت|||',
  // Unix.
  as: '||||||||ছেপ্তেম্বৰ সেপ্ট||নৱেম্বৰ নভে|ডিচেম্বৰ ডিসে',
  // Windows.
  az: '|||||||avgust||||',
  // Java's abbreviations, and the other name of May.
  be: 'стд||скв|крс|траўня травень|чрв чрвеня|лпн|жнв|врс|кст||снж',
  // Windows.
  bg: 'ян|||||||||||',
  // The Bangla Academy's spellings and the older ones.
  bn: 'জানুয়ারি জানুয়ারী|ফেব্রুয়ারি ফেব্রুয়ারী||||||আগস্ট আগষ্ট অগস্ট||||',
  // Beside august, as in Serbian.
  bs: '|||||||avgust август||||',
  // Older CLDR releases.
  ceb: '||||||||Setyembre|||',
  // Unix.
  cs: '|||||čen|čec|||||',
  // Mutated after "o".
  cy: '||Fawrth||Fai|Fehefin|Orffennaf||Fedi||Dachwedd|Ragfyr',
  // Windows, umlauts typed as two letters, Austrian Feber, and the telephone forms of June and July.
  de: 'Jaenner|Feber|Mrz Maerz|||Juno|Julei|||||',
  // The nominative, which Intl prints only beside a year, and the spoken forms.
  el:
    'Ιανουάριος Γενάρης|Φεβρουάριος Φλεβάρης|Μάρτιος|Απρίλιος|Μάιος Μάης|Ιούνιος|Ιούλιος|Αύγουστος|Σεπτέμβριος|' +
    'Οκτώβριος Οχτώβρης|Νοέμβριος|Δεκέμβριος',
  // Traditional abbreviations, which Windows prints in some regions.
  es: '||mzo||||||sbre|obre|nbre|dbre',
  // From English, beside the French name.
  fa: '|||||||آگوست||||',
  // Windows and Unix.
  fil: '||||||||Septyembre Septiyembre||Nobiyembre|',
  // Java, and the abbreviations of Quebec and of business letters.
  fr: '|fvr||||jun|jul jlt juill|||||',
  // The older name of March, and the spelling without a vowel letter.
  he: '||מרס מארס|||||||||',
  // Spellings with a joined nasal, as Windows and Java print them, and दि, which also opens a date.
  hi: '|फरवरी|||||||सितम्बर|अक्टूबर अक्तूबर|नवम्बर|दिसम्बर दि',
  // Windows.
  hr: '|vlj||||||||||',
  // Older CLDR releases.
  hy: '|փտր|||||||սպտ|հկտ|նմբ|դկտ',
  // The spelling before 1972, and older CLDR and Windows abbreviations.
  id: '|Pebruari|Mrt|||||Agt Ags Agust|||Nopember|',
  // Unix and older CLDR releases.
  ig: '|||Eprel||Juun||||||',
  // As in Indonesian.
  jv: '|||||||Ags|||Nopember|',
  // The spelling before 2010, which Windows and older CLDR releases print.
  kl: 'januari|februari|martsi|aprili|maji|juni|juli|augustusi|septemberi|oktoberi|novemberi|decemberi',
  // Windows.
  kn: '|||ಎಪ್ರಿಲ್||||||||',
  // Unix.
  kok: '|||||||ओगस्ट||ओक्टोबर||',
  // Older CLDR releases and Unix.
  ku: 'çile|reşemiyê||avrêlê||pûşperê||gelawêjê|rezberê|kewçêrê|sermawezê|kanûn',
  // Windows and Java.
  lt: '|||||||Rgp|Rgs|Spl||Grd',
  // The traditional names, which Windows and older CLDR releases print.
  mi:
    'Kohitātea|Huitanguru|Poutūterangi|Paengawhāwhā|Haratua|Pipiri|Hōngongoi|Hereturikōkā|Mahuru|Whiringa-ā-nuku|' +
    'Whiringa-ā-rangi|Hakihea',
  // The common spelling, which older CLDR releases print.
  ml: '|||||||ആഗസ്റ്റ്||||',
  // Unix.
  mn: '|||||Зургадугаар-сар|Долдугаар-сар|||||',
  // Web software.
  ms: '|||||||Ogs||||',
  // Windows.
  mt: '|||||||Awissu||||',
  // Windows and older CLDR releases.
  ne: 'जन|फेब्रुवरी|||मई|जून||अगस्त अगष्ट||||',
  // Windows and older CLDR releases.
  nl: '||mrt|||||||||',
  // CLDR has them only with their preposition.
  oc: 'genièr|febrièr|març|abril|mai|junh|julhet|agost|setembre|octòbre|novembre|decembre desembre',
  // Older CLDR releases.
  om: '||Bitooteessa|Elba|||Adooleessa||Fuulbana|Onkololeessa||Muddee',
  // Windows and spreadsheets cut the nominative.
  ru: '||||||||||нояб нбр|',
  // Windows and older CLDR releases.
  rw: '||||Gicuransi||||Nzeli|||',
  // Unix.
  sd: '|فبروري|||مي||||سيپٽيمبر|||',
  // The everyday names, which CLDR has replaced with those of the lunar months.
  si: 'ජනවාරි ජන|පෙබරවාරි|මාර්තු|අප්\u200dරේල්|මැයි|ජූනි|ජූලි|අගෝස්තු|සැප්තැම්බර්|ඔක්තෝබර්|නොවැම්බර්|දෙසැම්බර්',
  // Unix and older CLDR releases.
  so:
    'Bisha-Koobaad|Bisha-Labaad|Bisha-Saddexaad|Bisha-Afraad|Bisha-Shanaad|Bisha-Lixaad|Bisha-Todobaad|' +
    'Bisha-Sideedaad|Bisha-Sagaalaad|Bisha-Tobnaad|Bisha-Kow-iyo-Tobnaad|Bisha-Laba-iyo-Tobnaad',
  // Windows, Java and older CLDR releases.
  sq: '|||||||Gsh||||',
  // As written in Bosnia.
  sr: '|||||јуни juni|јули juli|||||',
  // Windows.
  sw: '|||||||||||Decemba',
  // A common misspelling, with a letter that looks and sounds almost the same.
  th: '||||||กรกฏาคม|||||',
  // The other spelling of May in older CLDR releases.
  ti: '||||ግንቦት|||||||',
  // Web software and Unix.
  tk: '|||||Iýn|Iýl|||||',
  // Unix.
  tn: '||Mopitlwe||Motsheganong|||||||',
  // The official spelling beside CLDR's.
  uz: '||||||||sentyabr|oktyabr||',
  // Months in words, and the abbreviations of Windows and of web software.
  vi:
    'tháng-một tháng-giêng th1|tháng-hai th2|tháng-ba th3|tháng-tư tháng-bốn th4|tháng-năm th5|tháng-sáu th6|' +
    'tháng-bảy th7|tháng-tám th8|tháng-chín th9|tháng-mười th10|tháng-mười-một th11|tháng-mười-hai th12',
  // The traditional names, which Unix prints.
  xh:
    'eyoMqungu|eyoMdumba|eyoKwindla|uTshazimpuzi|uCanzibe|eyeSilimela|eyeKhala|eyeThupa|eyoMsintsi|' +
    'eyeDwarha|eyeNkanga|eyoMnga',
  // Without the word for "month", as older CLDR releases print them.
  yo: 'Ṣẹ́rẹ́|Èrèlè|Ẹrẹ̀nà|Ìgbé|Ẹ̀bibi|Òkúdu|Agẹmọ|Ògún|Owewe|Ọ̀wàrà|Bélú|Ọ̀pẹ̀',
  // The traditional names, which Windows prints.
  zu:
    'uMasingana|uNhlolanja|uNdasa|uMbasa uMbaso Apreli|uNhlaba|uNhlangulana|uNtulikazi|uNcwaba|uMandulo|uMfumfu|' +
    'uLwezi|uZibandlela',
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
  cs: 'neděli|||středu|||sobotu', // After "v".
  de: '||||||Sonnabend', // Northern Germany.
  fil: '|||Mierkoles|Huebes|Biernes|', // Windows.
  he: 'א ראשון|ב שני|ג שלישי|ד רביעי|ה חמישי|ו שישי|ש', // Without the word for "day".
  id: 'Ahad||||||', // Beside Minggu.
  ja: '日曜|月曜|火曜|水曜|木曜|金曜|土曜', // Without the last 日.
  lv: 'Sv|P|O|T|C|Pk|S', // Java and Windows.
  mi: 'Rātapu|Rāhina|Rātū|Rāapa|Rāpare|Rāmere|Rāhoroi', // Windows and older CLDR releases.
  ne: 'आइतवार|सोमवार|मङ्गलवार|बुधवार|बिहीवार|शुक्रवार|शनिवार', // Windows.
  om: '||Qibxata||Kamiisa||', // Older CLDR releases.
  pa: '||||||ਸ਼ਨਿੱਚਰਵਾਰ', // Windows and older CLDR releases.
  pl: 'niedzielę|||środę|||sobotę', // After "w".
  pt: '|2ª-feira|3ª-feira|4ª-feira|5ª-feira|6ª-feira|', // In digits.
  ru: '|пнд|втр|среду срд|чтв|пятницу птн|субботу сбт', // After "в", and the abbreviations of Unix.
  th: 'อา|จ|อ|พ|พฤ พฤหัสบดี|ศ|ส', // The initials of calendars and older CLDR releases.
  ti: '||ሠሉስ||ኃሙስ||', // Older CLDR releases.
  uk: 'неділю|||середу||пʼятницю|суботу', // After "у".
  vi: 'chúa-nhật|thứ-2 th2 t2|thứ-3 th3 t3|thứ-4 th4 t4|thứ-5 th5 t5|thứ-6 th6 t6|thứ-7 th7 t7', // In digits.
  yue: CHINESE_WEEKDAYS,
  zh: CHINESE_WEEKDAYS, // Each word for "week" is used in both scripts, and in brackets none.
};

/** By calendar, from its first era. CLDR has one or two spellings of each, and changes them between releases. */
export const ERAS: Readonly<Record<string, string>> = {
  gregory: 'AD CE 西暦 西元 公元 서기 ค.ศ. খ্রি እ.ኤ.አ م ميلادي ميلادية',
  buddhist: 'BE พ.ศ. พุทธศักราช',
  roc: '民 民國 民国 中華民國 中华民国',
  japanese: '明治 明 M Meiji|大正 大 T Taisho|昭和 昭 S Showa|平成 平 H Heisei|令和 令 R Reiwa',
  persian: 'AP ش ه.ش شمسی خورشیدی هجری-شمسی هجری-خورشیدی',
  islamic: 'AH هـ هجري هجرية ه.ق',
};
