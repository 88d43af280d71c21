// The small words of dates by language, such as articles, ordinal endings and words for "year". Those in the runtime's
// own patterns are found without being listed. Each list is split at spaces, and the comment after an entry shows it in
// use. A word for "from", "until" or "before" must not be listed, because dropping it would change the meaning.

export interface SmallWords {
  /** Words that follow a year. */
  readonly year?: string;
  /** Words that follow a month's number. */
  readonly month?: string;
  /** Words that follow a day, and the endings of ordinals. */
  readonly day?: string;
  readonly beforeYear?: string;
  readonly beforeMonth?: string;
  /** Words for "first", in languages that say "the first of March" but "four March". */
  readonly firstDay?: string;
  /** Words that may only open a date. Later on they announce an hour or a range: Czech "4. března v 10". */
  readonly openers?: string;
  /** Articles, prepositions and case endings. */
  readonly fillers?: string;
}

/**
 * The small words of every locale. The English ones go with English month names, and the East Asian units have the same
 * meaning everywhere.
 */
export const UNIVERSAL_SMALL_WORDS: SmallWords = {
  year: '年 년',
  month: '月 월',
  day: '日 号 號 일 st nd rd th',
  fillers: 'of the',
};

/** Official papers put the day in quotation marks. */
const QUOTES = '« » " “ ” „';

const NORWEGIAN: SmallWords = { day: 'de te ste dre', fillers: 'den år' };

export const SMALL_WORDS: Readonly<Record<string, SmallWords>> = {
  af: { day: 'ste de', fillers: 'die op van' }, // die 4de Maart
  am: { day: 'ኛ', fillers: 'ቀን' }, // ማርች 4 ቀን 2025
  ar: {
    beforeYear: 'سنة عام لسنة لعام',
    beforeMonth: 'شهر',
    openers: 'في',
    fillers: 'من يوم الموافق بتاريخ',
    firstDay: 'الأول',
  }, // يوم 4 من مارس سنة 2025
  az: { year: 'il ildə', day: 'ci cı cu cü nci ncı inci ıncı uncu üncü', fillers: QUOTES }, // 4 mart 2025-ci il
  be: { year: 'г год года', day: 'га е', fillers: QUOTES }, // 4-га сакавіка 2025 года
  bg: { year: 'г год година', day: 'ви ри ти ми', fillers: 'на' }, // 1-ви март 2025 година
  bm: { beforeYear: 'san', fillers: 'tile' }, // Marisikalo tile 4 san 2025
  bn: { year: 'সাল ইং', day: 'লা রা ঠা ই শে', fillers: 'তারিখ তারিখে' }, // ৪ঠা মার্চ ২০২৫ ইং
  br: { day: 'añ vet', fillers: 'a viz' }, // 4 a viz Meurzh
  bs: { year: 'g god godine', day: 'og', fillers: 'dana' }, // dana 4. marta 2025. godine
  ca: { day: 'r er n t è', firstDay: 'primer', openers: 'a', fillers: 'el l d de del dia' }, // l'1 d'abril del 2025
  cs: { openers: 'v ve', fillers: 'dne roku r' }, // v úterý dne 4. března roku 2025
  cv: { year: 'ҫул ҫулхи', day: 'мӗш мӗшӗ', fillers: 'уйӑхӗн' }, // 2025 ҫулхи пуш уйӑхӗн 4-мӗшӗ
  cy: { day: 'af il ydd ed fed eg ain', fillers: 'y o' }, // y 4ydd o Fawrth
  da: { fillers: 'den d år' }, // d. 4. marts
  de: { day: 'ter ten te', openers: 'am', fillers: 'den der dem d' }, // Dienstag, den 4ten März
  el: { day: 'η ης', fillers: 'στις την τη της του' }, // την 1η Μαρτίου του 2025
  en: { fillers: 'on day', openers: 'dated this' }, // dated this 4th day of March
  eo: { day: 'a an', fillers: 'la de' }, // la 4-an de marto
  es: {
    day: 'º ° ro ero er do to mo vo no días',
    firstDay: 'primero',
    openers: 'a',
    beforeYear: 'año',
    beforeMonth: 'mes',
    fillers: 'el los de del día',
  }, // el 1.º de marzo, a los 4 días del mes de marzo
  et: { year: 'a aasta aastal' }, // 4. märtsil 2025. a
  eu: { year: 'urteko', fillers: 'ko eko a an ean ren' }, // 2025eko martxoaren 4an
  fa: { day: 'ام م', firstDay: 'اول یکم', fillers: 'ماه سال روز', openers: 'مورخ مورخه' }, // ۱۳ام شهریور ماه سال ۱۴۰۴
  fi: { day: 'p pnä päivä päivänä s', fillers: 'vuonna v' }, // maaliskuun 4. päivänä vuonna 2025
  fil: { fillers: 'ika ng', beforeYear: 'taong', openers: 'noong' }, // ika-4 ng Marso
  fr: { day: 'er ier e ème °', firstDay: 'premier', fillers: 'le ce' }, // le 1er mars
  fy: { day: 'e de ste' }, // 4de maart
  ga: { day: 'ú d na mh', fillers: 'an de' }, // an 4ú Márta
  gd: { day: 'd na mh' }, // 4mh Màrt
  gl: { day: 'º °', fillers: 'de do' }, // 1º de marzo do 2025
  gu: { day: 'લી જી ઠ્ઠી મી', openers: 'તા તારીખ' }, // તા. 5મી માર્ચ. The ending of 4થી also means "from".
  ha: { beforeYear: 'shekara shekarar', beforeMonth: 'watan', fillers: 'ga' }, // 4 ga watan Maris
  he: { beforeMonth: 'לחודש בחודש', fillers: 'ב ה ל יום שנת' }, // ה-4 במרץ
  hi: { fillers: 'सन् सन दिनांक को', year: 'ई ईस्वी', openers: 'दि' }, // दिनांक 4 मार्च सन् 2025
  hr: { year: 'g god godine', day: 'og', fillers: 'dana' }, // 4. ožujka 2025. godine
  hsb: { fillers: 'dnja' }, // dnja 4. měrca
  hu: { year: 'év évi', day: 'a e án én je jén i ai ei jei napján nap napja', fillers: 'hó' }, // 2025. március 4-én, 2025. év 03. hó 04. nap
  hy: { year: 'թ թվական թվականի', day: 'ին ը', fillers: QUOTES }, // 2025 թվականի մարտի 4-ին
  id: { beforeYear: 'tahun thn', beforeMonth: 'bulan bln', openers: 'pada', fillers: 'hari tanggal tgl' }, // tanggal 4 Maret tahun 2025
  is: { fillers: 'þann hinn' }, // þann 4. mars
  it: { day: 'º ° ^', firstDay: 'primo', fillers: 'il l lì del dell di giorno', openers: 'addì' }, // lì 1° marzo del 2025
  ja: { year: 'ねん', month: 'がつ', day: 'にち', fillers: '祝 付 付け' }, // 2025年3月4日付, and on a holiday 2025年3月20日(木・祝)
  ka: { year: 'წ წელი წლის წელს', day: 'ე ლი', fillers: `მე ${QUOTES}` }, // 2025 წლის 4 მარტი
  kk: { year: 'ж жыл жылы жылғы жылдың', day: 'ші шы інші ыншы', fillers: QUOTES }, // 2025 жылғы 4 наурыз
  km: { beforeYear: 'ឆ្នាំ', beforeMonth: 'ខែ', fillers: 'ថ្ងៃ ទី' }, // ថ្ងៃទី4 ខែមីនា ឆ្នាំ2025
  kn: { day: 'ನೇ', openers: 'ದಿನಾಂಕ', fillers: 'ರಂದು' }, // 4ನೇ ಮಾರ್ಚ್
  kok: { day: 'वेर er' }, // मार्चाच्या 4वेर
  ku: { day: 'ê yê' }, // 2yê adara 2025an
  ky: { year: 'ж жыл жылы жылдын', day: 'чи чы чу чү', fillers: QUOTES }, // 2025-жылдын 4-марты
  lo: { beforeYear: 'ປີ', beforeMonth: 'ເດືອນ', fillers: 'ວັນທີ ທີ' }, // ວັນທີ 4 ເດືອນມີນາ ປີ 2025
  lt: { year: 'm metai metų', day: 'd diena dieną oji ąją', fillers: 'mėn mėnesio' }, // 2025 m. kovo mėn. 4 d.
  lv: { year: 'g gads gada gadā' }, // 2025. g. 4. martā
  mk: { year: 'г год година', day: 'ви ри ти ми' }, // 4-ти март 2025 година
  ml: { day: 'ന്', fillers: 'തീയതി' }, // 2025 മാർച്ച് 4-ന്
  mn: { year: 'он оны', month: 'сар сарын', fillers: 'р дугаар дүгээр ны ний өдөр гараг гариг' }, // 3 дугаар сарын 4-ний өдөр
  mr: { openers: 'दिनांक दि', fillers: 'सन रोजी' }, // दि. ४ मार्च २०२५ रोजी
  ms: { day: 'hb haribulan', beforeYear: 'tahun', beforeMonth: 'bulan', openers: 'pada', fillers: 'hari' }, // 4hb Mac 2025
  my: { year: 'ခုနှစ်', day: 'ရက် ရက်နေ့', fillers: 'လ နေ့' }, // ၂၀၂၅ ခုနှစ် မတ်လ ၄ ရက်
  nb: NORWEGIAN, // den 4de mars
  nl: { day: 'e de ste', fillers: 'op van', openers: 'd.d. de' }, // op de 1ste maart
  nn: NORWEGIAN,
  no: NORWEGIAN,
  oc: { day: 'r èr n nd t è en', fillers: 'lo de d' }, // lo 1èr d'abril de 2025
  pa: { openers: 'ਮਿਤੀ', fillers: 'ਨੂੰ' }, // ਮਿਤੀ 4 ਮਾਰਚ 2025 ਨੂੰ
  pl: { year: 'r rok roku', day: 'go ego szy gi ci ty', openers: 'w we', fillers: 'dnia dn dniu' }, // dnia 4-go marca 2025 r.
  pt: {
    day: 'º ° dias',
    firstDay: 'primeiro',
    openers: 'a aos no',
    beforeYear: 'ano',
    beforeMonth: 'mês',
    fillers: 'de do em dia',
  }, // dia 1.º de março, aos 4 dias do mês de março
  rm: { fillers: 'ils da d' }, // ils 4 da mars
  ro: { firstDay: 'întâi', openers: 'pe la în în-data-de data-de', fillers: 'din anul' }, // pe 4 martie, în data de 4 martie
  ru: { year: 'г год года году', day: 'го е ое ье ого его числа', openers: 'в во', fillers: QUOTES }, // «4» марта 2025 года, 4-го марта
  se: { day: 'b' }, // njukčamánu 4. b. 2025
  si: { day: 'වැනි වැනිදා', fillers: 'මස' }, // 2025 මාර්තු මස 4 වැනිදා
  sk: { openers: 'v vo', fillers: 'dňa roku r' }, // dňa 4. marca roku 2025
  sl: { fillers: 'dne leta' }, // dne 4. marca leta 2025
  sq: { day: 't të rë', fillers: 'më e' }, // më 4 mars
  sr: { year: 'г год године g god godine', day: 'ог og', fillers: 'дана dana' }, // 4. марта 2025. године
  sv: { day: 'e a', fillers: 'den d år' }, // den 4:e mars
  sw: { beforeYear: 'mwaka mwaka-wa', beforeMonth: 'mwezi mwezi-wa', fillers: 'tarehe' }, // tarehe 4 Machi mwaka wa 2025
  ta: { day: 'ஆம் ம் வது', fillers: 'தேதி', year: 'ஆண்டு' }, // 2025 ஆம் ஆண்டு மார்ச் 4ஆம் தேதி
  te: { day: 'వ న', fillers: 'తేదీ' }, // మార్చి 4వ తేదీ
  tg: { day: 'ум юм уми юми', fillers: `соли ${QUOTES}`, year: 'с сол' }, // 4-уми марти соли 2025
  th: { beforeYear: 'ปี', beforeMonth: 'เดือน', fillers: 'วันที่ ที่ วัน' }, // วันที่ 4 เดือนมีนาคม ปี 2568
  ti: { fillers: 'መዓልቲ' }, // 4 መጋቢት መዓልቲ 2025
  tk: { year: 'ý ýyl ýylyň ýylda', day: 'nji njy', fillers: QUOTES }, // 2025-nji ýylyň 4-nji marty
  tr: { fillers: 'de da te ta günü tarihinde' }, // 4 Mart 2025'te
  tt: { year: 'ел елның' }, // 2025 елның 4 марты
  ug: { year: 'يىل يىلى', month: 'ئاي ئاينىڭ', day: 'كۈنى' }, // 2025-يىلى 3-ئاي 4-كۈنى
  uk: { year: 'р рік року p', day: 'го ого е є ше ге тє те ме', openers: 'в у', fillers: QUOTES }, // 4-го березня 2025 року, and р. typed with the Latin letter
  ur: { year: 'ء', firstDay: 'یکم', openers: 'مورخہ' }, // 4 مارچ 2025ء
  uz: { year: 'y yil yilning й йил', day: 'chi inchi', fillers: QUOTES }, // 2025-yil 4-mart
  vi: { beforeYear: 'năm', beforeMonth: 'tháng thg', fillers: 'ngày mùng mồng' }, // ngày 4 tháng 3 năm 2025
};

/**
 * The case endings of months and weekdays. With its ending removed, a word must be the start of just one month's name.
 */
export const ENDINGS: Readonly<Record<string, string>> = {
  az: 'da də ın in un', // martda
  bm: 'kalo', // Marisikalo
  bs: 'a', // marta
  da: 'en', // tirsdagen
  el: 'η ης', // Μάρτη, the spoken form
  et: 'l il', // märtsil
  eu: 'ren aren ak akren', // martxoaren, and Java's martxoakren
  eo: 'n', // mardon
  fa: 'ماه', // شهریورماه
  fi: 'n ta ssa na', // maaliskuun, tiistaina
  hr: 'oga a', // studenoga
  hu: 'n en on', // kedden
  hy: 'ին', // մարտին
  ka: 'ს ის', // მარტს
  kk: 'да де та те ы і ында інде', // наурызда
  kok: 'ाच्या याच्या achea chea', // मार्चाच्या
  ky: 'да де та те ы и у ында инде унда', // мартында
  lv: 'ā ī a', // martā
  sl: 'a ja', // januarja
  sr: 'a а', // марта
  sv: 'en', // tisdagen
  ta: 'க்கிழமை கிழமை', // புதன்கிழமை
  tg: 'и', // марти
  tk: 'y i ynda inde', // marty
  tt: 'ы е ның нең', // марты
  uz: 'da да', // martda
};

/** Prepositions that are written as one word with the month. */
export const MONTH_PREFIXES: Readonly<Record<string, string>> = {
  he: 'ב ל', // 4 למרץ
};
