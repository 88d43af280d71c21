// Words of a date that name nothing, by language. Those in the runtime's own patterns are found without being listed.
// Lists are split at spaces. A word for "from", "until" or "before" does not belong here: dropping it changes the meaning.

export interface SmallWords {
  /** Words that follow a year. */
  readonly year?: string;
  /** Words that follow a month's number. */
  readonly month?: string;
  /** Words that follow a day, and the endings of ordinals. */
  readonly day?: string;
  /** Articles, prepositions, case endings, and words that stand before a field. */
  readonly fillers?: string;
}

/** English comes with English month names, and the East Asian units have one meaning in any locale. */
export const UNIVERSAL_SMALL_WORDS: SmallWords = {
  year: '年 년',
  month: '月 월',
  day: '日 号 號 일 st nd rd th',
  fillers: 'of the',
};

const NORWEGIAN: SmallWords = { day: 'de te ste dre', fillers: 'den år' };

export const SMALL_WORDS: Readonly<Record<string, SmallWords>> = {
  af: { day: 'ste de', fillers: 'die op van' }, // die 4de Maart
  am: { fillers: 'ቀን' }, // ማርች 4 ቀን 2025
  ar: { fillers: 'في من يوم شهر سنة عام لسنة لعام الموافق بتاريخ' }, // يوم الثلاثاء الموافق 4 من مارس سنة 2025
  az: { year: 'il ildə', day: 'ci cı cu cü' }, // 4 mart 2025-ci il
  be: { year: 'г год года', day: 'га е' }, // 4-га сакавіка 2025 года
  bg: { year: 'г год година', day: 'ви ри ти ми', fillers: 'на' }, // 1-ви март 2025 година
  bn: { year: 'সাল ইং', day: 'লা রা ঠা ই শে' }, // ৪ঠা মার্চ ২০২৫ ইং
  bs: { year: 'g god godine', fillers: 'dana' }, // dana 4. marta 2025. godine
  ca: { day: 'r er n t è', fillers: 'el l d de del dia' }, // l'1 d'abril del 2025
  cs: { fillers: 'dne v ve roku r' }, // dne 4. března roku 2025
  cy: { day: 'af il ydd ed fed eg ain', fillers: 'y o' }, // y 4ydd o Fawrth
  da: { fillers: 'den d år' }, // d. 4. marts
  de: { day: 'ter ten te', fillers: 'am den der dem d' }, // Dienstag, den 4ten März
  el: { day: 'η ης', fillers: 'στις την τη της του' }, // την 1η Μαρτίου του 2025
  en: { fillers: 'on day' }, // on the 4th day of March
  es: { day: 'º ° ro ero er', fillers: 'el de del día año' }, // el 1.º de marzo del año 2025
  et: { year: 'a aasta aastal' }, // 4. märtsil 2025. a
  eu: { fillers: 'ko eko a an ean ren' }, // 2025eko martxoaren 4an
  fa: { day: 'ام م', fillers: 'ماه سال روز' }, // ۱۳ام شهریور ماه سال ۱۴۰۴
  fi: { day: 'p pnä päivä päivänä s', fillers: 'vuonna v' }, // maaliskuun 4. päivänä vuonna 2025
  fil: { fillers: 'ika ng' }, // ika-4 ng Marso
  fr: { day: 'er ier e ème °', fillers: 'le ce' }, // le 1er mars
  ga: { day: 'ú', fillers: 'an de' }, // an 4ú Márta
  gl: { day: 'º °', fillers: 'de do' }, // 1º de marzo do 2025
  he: { fillers: 'ב ה ל יום שנת' }, // ה-4 במרץ
  hi: { fillers: 'सन् सन दिनांक को' }, // दिनांक 4 मार्च सन् 2025
  hr: { year: 'g god godine', fillers: 'dana' }, // 4. ožujka 2025. godine
  hu: { year: 'év évi', day: 'a e án én je jén i ai ei jei napján', fillers: 'hó' }, // 2025. március 4-én
  hy: { year: 'թ թվական թվականի', day: 'ին ը' }, // 2025 թվականի մարտի 4-ին
  id: { fillers: 'hari tanggal tgl bulan tahun' }, // tanggal 4 Maret tahun 2025
  is: { fillers: 'þann hinn' }, // þann 4. mars
  it: { day: 'º °', fillers: 'il l lì del dell di' }, // lì 1° marzo del 2025
  ka: { year: 'წ წელი წლის წელს' }, // 2025 წლის 4 მარტი
  kk: { year: 'ж жыл жылы жылғы жылдың', day: 'ші шы інші ыншы' }, // 2025 жылғы 4 наурыз
  km: { fillers: 'ថ្ងៃ ទី ខែ ឆ្នាំ' }, // ថ្ងៃទី4 ខែមីនា ឆ្នាំ2025
  ky: { year: 'ж жыл жылы жылдын' }, // 2025-жылдын 4-марты
  lo: { fillers: 'ວັນທີ ທີ ເດືອນ ປີ' }, // ວັນທີ 4 ເດືອນມີນາ ປີ 2025
  lt: { year: 'm metai metų', day: 'd diena dieną', fillers: 'mėn mėnesio' }, // 2025 m. kovo mėn. 4 d.
  lv: { year: 'g gads gada gadā' }, // 2025. g. 4. martā
  mk: { year: 'г год година', day: 'ви ри ти ми' }, // 4-ти март 2025 година
  mn: { year: 'он оны', month: 'сар сарын', fillers: 'р дугаар дүгээр ны ний өдөр гараг' }, // 3 дугаар сарын 4-ний өдөр
  ms: { day: 'hb haribulan', fillers: 'hari bulan tahun' }, // 4hb Mac 2025
  my: { year: 'ခုနှစ်', day: 'ရက် ရက်နေ့', fillers: 'လ နေ့' }, // ၂၀၂၅ ခုနှစ် မတ်လ ၄ ရက်
  nb: NORWEGIAN, // den 4de mars
  nl: { day: 'e de ste', fillers: 'op de van' }, // op de 1ste maart
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: { year: 'r rok roku', day: 'go ego szy gi ci ty', fillers: 'dnia dn w dniu' }, // dnia 4-go marca 2025 r.
  pt: { day: 'º °', fillers: 'de em dia' }, // dia 1.º de março
  ro: { fillers: 'pe la din anul' }, // pe 4 martie
  ru: { year: 'г год года году', day: 'го е ое ого', fillers: '« »' }, // «4» марта 2025 года, 4-го марта
  sk: { fillers: 'dňa v vo roku r' }, // dňa 4. marca roku 2025
  sl: { fillers: 'dne leta' }, // dne 4. marca leta 2025
  sq: { fillers: 'më e' }, // më 4 mars
  sr: { year: 'г год године g god godine', fillers: 'дана dana' }, // 4. марта 2025. године
  sv: { day: 'e a', fillers: 'den d år' }, // den 4:e mars
  sw: { fillers: 'tarehe mwaka' }, // tarehe 4 Machi mwaka 2025
  th: { fillers: 'วันที่ ที่ วัน เดือน ปี' }, // วันที่ 4 เดือนมีนาคม ปี 2568
  tr: { fillers: 'de da te ta günü tarihinde' }, // 4 Mart 2025'te
  uk: { year: 'р рік року', day: 'го е ге тє', fillers: '« »' }, // 4-го березня 2025 року
  ur: { year: 'ء' }, // 4 مارچ 2025ء
  uz: { year: 'y yil yilning й йил', day: 'chi inchi' }, // 2025-yil 4-mart
  vi: { fillers: 'ngày mùng mồng tháng thg năm' }, // ngày 4 tháng 3 năm 2025
};

/** Case endings. Without one, the word must still be the start of just one month's name. */
export const MONTH_ENDINGS: Readonly<Record<string, string>> = {
  az: 'da də ın in un', // martda
  bs: 'a', // marta
  el: 'η ης', // Μάρτη, the spoken form
  et: 'l il', // märtsil
  eu: 'ren aren ak', // martxoaren
  fi: 'n ta ssa', // maaliskuun
  hr: 'oga a', // studenoga
  hy: 'ին', // մարտին
  ka: 'ს ის', // მარტს
  kk: 'да де та те ы і ында інде', // наурызда
  ky: 'да де та те ы и у ында инде унда', // мартында
  lv: 'ā ī a', // martā
  sl: 'a ja', // januarja
  sr: 'a а', // марта
  uz: 'da да', // martda
};

/** Prepositions that are written as one word with the month. */
export const MONTH_PREFIXES: Readonly<Record<string, string>> = {
  he: 'ב ל', // 4 למרץ
};
