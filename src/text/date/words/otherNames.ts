// Names that the runtime's `Intl` may lack. In a list, "|" moves on to the next month, weekday or era. Spaces separate
// the spellings of one name, so the words of a phrase are joined by hyphens. The start of a known name needs no entry.
// The comment at each entry says where its spellings are found.

/** Locales whose names a language's readers also know, besides those of the language itself. */
export const RELATED_LOCALES: Readonly<Record<string, readonly string[]>> = {
  ar: ['ar-SY', 'ar-DZ', 'ar-MA', 'ar-MR'], // The Levant and the Maghreb have their own families of month names.
  az: ['az-Cyrl'], // Two alphabets.
  bs: ['bs-Cyrl'], // Two alphabets.
  de: ['de-AT'], // Jänner.
  es: ['es-PE'], // Setiembre.
  fa: ['fa-AF'], // Afghanistan names the same solar months after the zodiac.
  nn: ['nb'], // Two written standards.
  ps: ['fa-AF'], // Dari month names are used in Pashto too.
  sr: ['sr-Latn'], // Two alphabets.
  tzm: ['zgh'], // Two alphabets.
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
  // Older CLDR releases, Windows and web software.
  am: 'ጃንዩወሪ|ፌብሩወሪ ፌብሯሪ||ኤፕረል ኤፕሪል ኤፕር||||||ኦክተውበር||',
  // Common spellings beside CLDR's, those of Windows in the Maghreb, and Java's September.
  ar: 'جانفييه|فيفرييه|||مي|يونيه|يوليه جوييه||سبت|||',
  // Unix.
  as: '||||||||ছেপ্তেম্বৰ সেপ্ট||নৱেম্বৰ নভে|ডিচেম্বৰ ডিসে',
  // Windows and Django.
  az: 'ynv|fvr||||||avgust|snt|||',
  // Java's abbreviations, the other name of May, and the classical spelling.
  be: 'стд||скв|крс|траўня травень|чрв чрвеня|лпн|жнв|врс верасьня верасень|кст||снж сьнежня сьнежань',
  // Windows and Django.
  bg: 'ян||||||||||ноев|',
  // Web software.
  bm: '|Fewuruye||||||||||',
  // The Bangla Academy's spellings and the older ones.
  bn: 'জানুয়ারি জানুয়ারী জান|ফেব্রুয়ারি ফেব্রুয়ারী||||||আগস্ট আগষ্ট অগস্ট||||',
  // Web software. Two of them also begin a weekday.
  br: '||Meu|||Even|||Gwe|||',
  // Beside august, as in Serbian.
  bs: '|||||||avgust август||||',
  // Older CLDR releases.
  ceb: '||||||||Setyembre|||',
  // Spellings with one waw or two, and the other names of March and May.
  ckb: 'کانونی-دووەم||ئادار||مایس||تەمموز تەممووز||ئەیلول|تشرینی-یەکەم|تشرینی-دووەم|کانوونی-یەکەم',
  // Unix.
  cs: '|||||čen|čec|||||',
  // Web software.
  cv: '||||май||||авн|||',
  // Mutated after "o", and July as Django spells it.
  cy: '||Fawrth||Fai|Fehefin|Orffennaf Gorffenaf||Fedi||Dachwedd|Ragfyr',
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
  // Web software.
  ga: '||||||||M.F. M.Fómh|D.F. D.Fómh||',
  // The older name of March, and spellings with or without a vowel letter.
  he: 'יאנואר||מרס מארס|||||||||',
  // Spellings with a joined nasal, as Windows and Java print them, and दि, which also opens a date.
  hi: '|फरवरी|||||||सितम्बर|अक्टूबर अक्तूबर|नवम्बर|दिसम्बर दि',
  // Windows.
  hr: '|vlj||||||||||',
  // Django. It is also Wednesday.
  hu: '||||||||sze|||',
  // Older CLDR releases and Django.
  hy: '|փտր||||||օգտ|սպտ|հկտ|նմբ|դկտ',
  // The spelling before 1972, and older CLDR and Windows abbreviations.
  id: '|Pebruari|Mrt|||||Agt Ags Agust|||Nopember|',
  // Unix and older CLDR releases.
  ig: '|||Eprel||Juun||||||',
  // As in Indonesian.
  jv: '|||||||Ags|||Nopember|',
  // Django.
  kab: '||||||||Ctamber||Wamber|Dujamber',
  // Django.
  kk: 'қан|||||||||||',
  // The spelling before 2010, which Windows and older CLDR releases print.
  kl: 'januari|februari|martsi|aprili|maji|juni|juli|augustusi|septemberi|oktoberi|novemberi|decemberi',
  // Windows.
  kn: '|||ಎಪ್ರಿಲ್||||||||',
  // Unix, and June inflected.
  kok: '|||||जूनाच्या||ओगस्ट||ओक्टोबर||',
  // Older CLDR releases and Unix.
  ku: 'çile|reşemiyê||avrêlê||pûşperê||gelawêjê|rezberê|kewçêrê|sermawezê|kanûn',
  // As in German.
  lb: '||Mrz März|||||||||',
  // Windows and Java.
  lt: '|||||||Rgp|Rgs|Spl||Grd',
  // The traditional names, which Windows and older CLDR releases print.
  mi:
    'Kohitātea|Huitanguru|Poutūterangi|Paengawhāwhā|Haratua|Pipiri|Hōngongoi Hōngoingoi|Hereturikōkā|Mahuru|Whiringa-ā-nuku|' +
    'Whiringa-ā-rangi|Hakihea',
  // The common spellings, which older CLDR releases and Django print.
  ml: '|||||||ആഗസ്റ്റ് ആഗസ്ത്|സെപ്തംബർ|||',
  // Unix.
  mn: '|||||Зургадугаар-сар Зургадугаар-сарын|Долдугаар-сар Долдугаар-сарын|||||',
  // Web software.
  ms: '|||||||Ogs||||',
  // Windows.
  mt: '|||||||Awissu||||',
  // The abbreviations of web software.
  my: '|||ပြီ|||လိုင်|||||',
  // Windows, Django and older CLDR releases.
  ne: 'जन|फेब्रुवरी|||मई|जून|जुलै|अगस्त अगष्ट|सेप्तेम्बर|अक्टुवर|नभम्वर|डिसम्वर',
  // Windows and older CLDR releases.
  nl: '||mrt|||||||||',
  // CLDR has them only with their preposition.
  oc: 'genièr|febrièr|març|abril abrial|mai|junh|julhet|agost|setembre|octòbre|novembre|decembre desembre',
  // Older CLDR releases.
  om: '||Bitooteessa|Elba|||Adooleessa||Fuulbana|Onkololeessa||Muddee',
  // Web software.
  rn: '|||||Ruhenshi||Myandagaro||||',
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
  sr: '|||||јуни juni|јули juli|аугуст august||||',
  // Windows, and the spelling that is usual in Kenya.
  sw: '|||||||||||Decemba Disemba',
  // With a short vowel.
  te: '|||ఎప్రిల్||||||||',
  // A common misspelling, with a letter that looks and sounds almost the same.
  th: '||||||กรกฏาคม|||||',
  // The other spelling of May in older CLDR releases.
  ti: '||||ግንቦት|||||||',
  // Web software and Unix.
  tk: '|||||Iýn|Iýl|||||',
  // Unix.
  tn: '||Mopitlwe||Motsheganong|||||||',
  // Web software.
  tzm: '|||||||||ⴽⵟⵓⴱⵕ||ⴷⵓⵊⵏⴱⵉⵔ',
  // Web software.
  ug: '|فېۋىرال||ئاپرىل|||ئىيول||سىنتەبىر|||دىكابىر',
  // Each alphabet's spelling of these two is used in the other too.
  uz: '||||||||sentyabr сентабр|oktyabr октабр||',
  // Months in words, and the abbreviations of Windows and of web software.
  vi:
    'tháng-một tháng-giêng th1|tháng-hai th2|tháng-ba th3|tháng-tư tháng-bốn th4|tháng-năm th5|tháng-sáu th6|' +
    'tháng-bảy th7|tháng-tám th8|tháng-chín th9|tháng-mười th10|tháng-mười-một th11|tháng-mười-hai th12',
  // The traditional names, which Unix prints.
  xh:
    'eyoMqungu|eyoMdumba|eyoKwindla|uTshazimpuzi|uCanzibe|eyeSilimela|eyeKhala|eyeThupa|eyoMsintsi|' +
    'eyeDwarha|eyeNkanga|eyoMnga',
  // Without the word for "month", as older CLDR releases print them.
  yo: 'Ṣẹ́rẹ́|Èrèlè Èrl|Ẹrẹ̀nà Ẹrn|Ìgbé|Ẹ̀bibi|Òkúdu|Agẹmọ|Ògún|Owewe|Ọ̀wàrà|Bélú|Ọ̀pẹ̀',
  // The traditional names, which Windows prints.
  zu:
    'uMasingana|uNhlolanja|uNdasa|uMbasa uMbaso Apreli|uNhlaba|uNhlangulana|uNtulikazi|uNcwaba|uMandulo|uMfumfu|' +
    'uLwezi|uZibandlela',
};

/** The months of other calendars. */
export const CALENDAR_MONTHS: Readonly<Record<string, string>> = {
  // Both "second" and "last" name the later of a pair, and either gender is used.
  islamic:
    '|||ربيع-الثاني|جمادى-الأول جماد-الأول|جمادى-الثانية جمادى-الثاني جمادى-الآخر جماد-الثاني جماد-الآخر|||||ذي-القعدة|ذي-الحجة',
  // The older form of Mordad, which Windows prints.
  persian: '||||امرداد|||||||',
};

const CHINESE_WEEKDAYS = ['日天', '一', '二', '三', '四', '五', '六']
  .map((days) =>
    [...days].flatMap((day) => ['', '星期', '周', '週', '礼拜', '禮拜'].map((week) => week + day)).join(' '),
  )
  .join('|');

/** The weekdays by language, from Sunday. */
export const WEEKDAYS: Readonly<Record<string, string>> = {
  am: '|||እሮብ|ሀሙስ|አርብ|', // The everyday spellings.
  ar: '|الإتنين|||||', // As spoken.
  az: 'Bzr|BzE|ÇAx|Çrş|CAx||Şnb', // Web software.
  be: '|пнд|ат||чцв чацьвер||', // Web software.
  cs: 'neděli|||středu|||sobotu', // After "v".
  de: '||||||Sonnabend', // Northern Germany.
  eo: '||mar||||', // Web software. It is also March.
  eu: '|||||ol|', // Web software.
  fil: '|||Mierkoles|Huebes|Biernes|', // Windows.
  he: 'א ראשון|ב שני|ג שלישי|ד רביעי|ה חמישי|ו שישי|ש', // Without the word for "day".
  hy: 'կրկ||||||', // Web software.
  id: 'Ahad||||||', // Beside Minggu.
  ja: '日曜|月曜|火曜|水曜|木曜|金曜|土曜', // Without the last 日.
  jv: 'Minggu|Senen|Seloso|Rebu|Kemis|Jemuwah|Septu', // As spoken.
  ka: 'კვრ||||||', // Django.
  km: '|ច|អ|ព|||ស', // The initials of calendars.
  kn: 'ರವಿವಾರ||||||', // Beside ಭಾನುವಾರ.
  lb: 'Sonndes||||Donneschdes|Freides|Samschdes', // The adverbs, which Django prints.
  lv: 'Sv|P|O|T|C|Pk|S', // Java and Windows.
  mi: 'Rātapu|Rāhina|Rātū|Rāapa|Rāpare|Rāmere|Rāhoroi', // Windows and older CLDR releases.
  ne: 'आइतवार|सोमवार|मङ्गलवार मंगलवार|बुधवार|बिहीवार|शुक्रवार|शनिवार', // Windows and Django.
  nn: 'sundag||||||', // Beside søndag.
  oc: 'dg|dl|dm|dc|dj|dv|ds', // Web software.
  om: '||Qibxata||Kamiisa||', // Older CLDR releases.
  pa: '||||||ਸ਼ਨਿੱਚਰਵਾਰ', // Windows and older CLDR releases.
  pl: 'niedzielę ndz nd|||środę|||sobotę', // After "w", and the usual abbreviations of Sunday.
  pt: '|2ª-feira|3ª-feira|4ª-feira|5ª-feira|6ª-feira|', // In digits.
  ru: 'вск|пнд|втр|среду срд|чтв|пятницу птн|субботу сбт', // After "в", and the abbreviations of Unix.
  se: '||||duorastat||', // As spelled in Finland.
  sq: 'diel dielë|hënë|martë|mërkurë|enjte|premte|shtunë', // Without the article.
  sr: 'nedjelja недјеља|ponedjeljak понедјељак||srijeda сриједа|||', // As written in Bosnia and Montenegro.
  sw: 'Jpl Jpili|Jtatu|Jnne|Jtano||Ijm|Jmosi', // Web software.
  ta: 'ஞாயிற்றுக்கிழமை|திங்கட்கிழமை|||||', // The stem changes before the word for "day".
  th: 'อา|จ|อ|พ|พฤ พฤหัสบดี|ศ|ส', // The initials of calendars and older CLDR releases.
  ti: '||ሠሉስ||ኃሙስ||', // Older CLDR releases.
  tr: '|Pts||Çrş|Prş||Cts', // Web software.
  uk: 'неділю ндл|пнд|втр|середу срд|чтв|пʼятницю птн|суботу сбт', // After "у", and the abbreviations of web software.
  ur: '|سوموار|||||', // Beside پیر.
  vi: 'chúa-nhật|thứ-2 th2 t2|thứ-3 th3 t3|thứ-4 th4 t4|thứ-5 th5 t5|thứ-6 th6 t6|thứ-7 th7 t7', // In digits.
  yue: CHINESE_WEEKDAYS,
  zh: CHINESE_WEEKDAYS, // Each word for "week" is used in both scripts, and in brackets none.
};

/**
 * The eras of each calendar, from its first. CLDR has only one or two spellings of each, and changes them between
 * releases.
 */
export const ERAS: Readonly<Record<string, string>> = {
  gregory: 'AD CE 西暦 西元 公元 서기 ค.ศ. খ্রি እ.ኤ.አ م ميلادي ميلادية',
  buddhist: 'BE พ.ศ. พุทธศักราช',
  roc: '民 民國 民国 中華民國 中华民国',
  japanese: '明治 明 M Meiji|大正 大 T Taisho|昭和 昭 S Showa|平成 平 H Heisei|令和 令 R Reiwa',
  persian: 'AP ش ه.ش شمسی خورشیدی هجری-شمسی هجری-خورشیدی',
  islamic: 'AH هـ هجري هجرية ه.ق',
};
