// The words that people write in times, by language. Each list is split at its commas.
//
// A word in the runtime's own patterns or parts of the day need not be listed, unless people use it for more hours than
// the runtime does. Never list a word for "from", "until", "before" or "about" as a filler, because dropping it changes
// the meaning.
import type { PeriodKind } from './periods.js';

export type TimeWordRole =
  /** Stands before an hour, and turns a lone number into a time: "kl. 14". */
  | 'beforeHour'
  /** Follows the hour, or the whole time: "14 Uhr 30", "14:30 Uhr". */
  | 'hour'
  /** Follows the hour too, but without other words the text may as well be a duration: "2 horas". */
  | 'hourOrLength'
  /** Stands for the colon on the 24-hour clock: "10h30". */
  | 'colon'
  /** Follows the hour, but is also the decimal point, so "3点5" may be 3.5. */
  | 'point'
  | 'minute'
  | 'second'
  /** Stands between the hour and the minutes: "3 y 20". */
  | 'and'
  /** Stands before or after the time, and adds nothing to it. */
  | 'filler'
  /** Belongs to the date if one follows: German "am". */
  | 'opensDate'
  /** Belongs to the date if it follows one: the Arabic era "م". */
  | 'endsDate'
  /** These two are the Thai words for the hours of the evening and for those of the day. */
  | 'thum'
  | 'mong'
  /** Means UTC, and may stand beside an offset. */
  | 'utc'
  /** Ends in a numeral, which is no part of the hour that follows: "周二三点". */
  | 'weekday'
  // These two are never accepted. They are known so that a refusal can name its cause.
  | 'vague'
  | 'range';

export const MINUTE_WORDS = { quarter: 15, half: 30, threeQuarters: 45 } as const;

/**
 * One language's words, by role or period. `numerals` lists the numbers from 1 upwards, for languages that commonly
 * write hours as words.
 */
export type TimeWords = Readonly<
  Partial<Record<TimeWordRole | PeriodKind | keyof typeof MINUTE_WORDS | 'numerals', string>>
>;

export const UNIVERSAL_WORDS: TimeWords = {
  englishAm: 'am',
  englishPm: 'pm',
  hour: 'h',
  colon: 'h',
  filler: 't',
  utc: 'utc, gmt',
};

const NORWEGIAN: TimeWords = {
  beforeHour: 'kl, klokka, klokken',
  morning: 'om morgenen, om morgonen, om formiddagen, på morgenen, på formiddagen',
  afternoon: 'om ettermiddagen, på ettermiddagen',
  evening: 'om kvelden, på kvelden',
  night: 'om natten, om natta, på natten, på natta',
  midnight: 'midnatt',
  vague: 'ca, rundt, timer',
  range: 'til',
};

const CHINESE: TimeWords = {
  hour: '点, 點, 时, 時, 点钟, 點鐘',
  point: '点, 點',
  minute: '分',
  second: '秒',
  filler: '整, 正',
  weekday: ['星期', '周', '週', '礼拜', '禮拜'].flatMap((week) => [...'一二三四五六'].map((day) => week + day)).join(),
  quarter: '一刻',
  half: '半',
  threeQuarters: '三刻',
  // 上午12点 is noon to people, and 上午12:00 midnight to software.
  disputedAmInSpeech: '上午, 上晝',
  pm: '下午, 下晝',
  dawn: '凌晨',
  morning: '早上, 早晨, 清晨, 早, 朝早',
  noon: '正午',
  midday: '中午, 晏晝',
  afternoon: '午后, 午後',
  evening: '傍晚, 黄昏, 黃昏',
  eveningOrNight: '晚上, 晚, 晚间, 晚間, 夜里, 夜裡, 夜间, 夜間, 夜晚',
  lateNight: '半夜, 深夜',
  midnight: '午夜',
  vague: '左右, 大约, 大約, 约, 約, 多, 前, 后, 後, 小时, 小時, 分钟, 分鐘, 现在, 現在',
  range: '到, 至',
};

const SERBO_CROATIAN: TimeWords = {
  beforeHour: 'u, у',
  hour: 'č, ч',
  hourOrLength: 'sat, sata, sati, časova, časa, сат, сата, сати, часова, часа',
  minute: 'min, minuta, мин, минута',
  and: 'i, и',
  morning: 'ujutro, ujutru, ујутро, ујутру, prijepodne, prepodne, преподне',
  afternoon: 'popodne, поподне',
  evening: 'navečer, uveče, uvečer, увече',
  midnight: 'ponoć, поноћ',
};

export const TIME_WORDS: Readonly<Record<string, TimeWords>> = {
  // om 14h30, 8 uur in die aand
  af: { beforeHour: 'om', hour: 'uur', morning: 'soggens', evening: 'saans', night: 'snags', midnight: 'middernag' },
  // 2 ሰዓት is counted from dawn, and is known so that it can be refused by name.
  am: { hour: 'ሰዓት, ሰአት', morning: 'ጠዋት, ከጠዋቱ, ከጥዋቱ', midday: 'ከቀኑ', evening: 'ማታ, ከምሽቱ', night: 'ሌሊት, ከሌሊቱ' },
  // الساعة 2:30 مساءً. Software prints 12 مساءً for noon, and people say it for midnight. After a year, م is its era.
  ar: {
    beforeHour: 'الساعة, في الساعة, عند الساعة, في تمام الساعة',
    minute: 'دقيقة, دقائق',
    and: 'و',
    endsDate: 'م',
    quarter: 'والربع, وربع',
    half: 'والنصف, ونصف, ونص',
    am: 'صباحا, صباح, في الصباح, الصبح',
    disputedPm: 'مساء, مساءا, في المساء, المساء, المسا',
    dawn: 'فجرا, الفجر, بعد منتصف الليل',
    noon: 'الظهر, منتصف النهار',
    midday: 'ظهرا',
    afternoon: 'عصرا, العصر',
    eveningOrNight: 'ليلا, بالليل, في الليل',
    midnight: 'منتصف الليل',
    vague: 'حوالي, تقريبا, ساعات',
    range: 'إلى, حتى',
  },
  az: { beforeHour: 'saat', filler: 'da, də' }, // saat 14:30-da
  // в 14 часа, 14:30 ч.
  bg: { beforeHour: 'в', hourOrLength: 'часа, час', minute: 'мин, минути', and: 'и', midnight: 'полунощ' },
  // সন্ধ্যা ৬টা ৩০ মিনিট, সাড়ে ৩টায়
  bn: {
    hour: 'টা, টায়, টার সময়, ঘটিকা, ঘটিকায়',
    minute: 'মিনিট, মিনিটে',
    quarter: 'সোয়া',
    half: 'সাড়ে',
    am: 'পূর্বাহ্ণ',
    pm: 'অপরাহ্ণ',
    dawn: 'ভোর',
    morning: 'সকাল',
    midday: 'দুপুর, বেলা',
    afternoon: 'বিকাল, বিকেল',
    evening: 'সন্ধ্যা',
    eveningOrNight: 'রাত, রাত্রি',
    midnight: 'মধ্যরাত',
  },
  bs: SERBO_CROATIAN,
  // a les 3 de la tarda
  ca: {
    beforeHour: 'a les, a la, les',
    hourOrLength: 'hores',
    half: 'i mitja',
    dawn: 'de la matinada',
    morning: 'del matí',
    noon: 'migdia',
    midday: 'del migdia',
    afternoon: 'de la tarda',
    evening: 'del vespre',
    eveningOrNight: 'de la nit',
    midnight: 'mitjanit',
  },
  // ve 14.30 hod.
  cs: {
    beforeHour: 'v, ve',
    hour: 'hod',
    hourOrLength: 'hodin, hodiny',
    minute: 'min, minut',
    midnight: 'půlnoc, o půlnoci',
  },
  cy: { beforeHour: 'am', am: 'yb', pm: 'yh, yp' }, // am 2:30 yh
  // kl. 8 aften
  da: {
    beforeHour: 'kl, klokken',
    morning: 'morgen, formiddag',
    afternoon: 'eftermiddag',
    evening: 'aften',
    night: 'nat',
    midnight: 'midnat',
    vague: 'ca, omkring, timer',
    range: 'til',
  },
  // um 8 Uhr abends, 12:30 Uhr am 4. März
  de: {
    beforeHour: 'um',
    hour: 'uhr',
    opensDate: 'am',
    morning: 'früh, in der früh, am morgen, am vormittag',
    noon: 'mittag',
    midday: 'mittags',
    afternoon: 'am nachmittag, nachmittag',
    evening: 'am abend, abend',
    night: 'in der nacht, nacht',
    midnight: 'mitternacht',
    vague: 'ca, circa, gegen, etwa, ab, vor, nach, halb, viertel, std, stunde, stunden, jetzt',
    range: 'bis',
  },
  // στις 8 το βράδυ
  el: {
    beforeHour: 'στις, στη, ώρα, και ώρα',
    half: 'και μισή',
    dawn: 'τα ξημερώματα',
    morning: 'πρωί',
    midday: 'το μεσημέρι',
    afternoon: 'απόγευμα',
    eveningOrNight: 'βράδυ, τη νύχτα',
    noon: 'μεσημέρι',
    midnight: 'μεσάνυχτα, τα μεσάνυχτα',
  },
  // at 7 o’clock, 2:30p, 1430 hrs, and in the Philippines 12 NN
  en: {
    beforeHour: 'at',
    hour: 'oclock',
    hourOrLength: 'hrs, hr, hours',
    filler: 'sharp',
    quarter: 'quarter past',
    half: 'half past',
    am: 'a',
    pm: 'p',
    morning: 'morning',
    noon: 'noon, midday',
    twelveNoon: 'nn',
    twelveMidnight: 'mn',
    afternoon: 'afternoon',
    evening: 'evening',
    eveningOrNight: 'at night, in the night, night',
    midnight: 'midnight',
    vague: 'about, around, approx, ish, before, after, by, in, half, hour, minutes, mins, min, m, now, tonight',
    range: 'to, until, till, or',
  },
  // a las 3 y media de la tarde, 14:30 hs, and in Latin America 12:00 m.
  es: {
    beforeHour: 'a las, a la, las, la',
    hour: 'hs, hrs, hr',
    hourOrLength: 'horas, hora',
    minute: 'min, m, minutos',
    and: 'y, con',
    filler: 'en punto',
    quarter: 'y cuarto',
    half: 'y media',
    dawn: 'de la madrugada',
    morning: 'por la mañana, en la mañana',
    noon: 'mediodía, al mediodía, a mediodía',
    twelveNoon: 'm, md',
    twelveMidnight: 'mn',
    midday: 'del día',
    afternoon: 'por la tarde, en la tarde, tarde',
    eveningOrNight: 'de la noche, por la noche, en la noche, noche',
    midnight: 'medianoche, a medianoche, a la medianoche, de la medianoche',
    vague: 'sobre, hacia, alrededor, aprox, menos, ahora',
    range: 'a, hasta',
  },
  et: { beforeHour: 'kell, kl', midnight: 'kesköö, keskööl' }, // kell 14.30
  eu: { filler: 'an, ean, etan' }, // 14:30ean
  // ساعت ۲ و نیم بعد از ظهر
  fa: {
    beforeHour: 'ساعت, در ساعت, رأس ساعت',
    minute: 'دقیقه',
    and: 'و',
    quarter: 'و ربع',
    half: 'و نیم',
    am: 'قبل از ظهر, پیش از ظهر',
    pm: 'بعد از ظهر',
    dawn: 'بامداد',
    noon: 'ظهر',
    eveningOrNight: 'شب',
    midnight: 'نیمه شب, نصف شب',
    vague: 'حدود',
    range: 'تا',
  },
  fi: { beforeHour: 'klo, kello', noon: 'keskipäivä', midnight: 'keskiyö, keskiyöllä', vague: 'noin' }, // klo 14
  // sa ganap na alas-3 ng hapon
  fil: {
    beforeHour: 'alas, ala',
    filler: 'sa ganap na, ganap na',
    twelveNoon: 'nn, nt',
    twelveMidnight: 'mn',
    dawn: 'ng madaling araw',
    morning: 'ng umaga',
    midday: 'ng tanghali',
    eveningOrNight: 'ng gabi',
    midnight: 'hatinggabi',
  },
  // à 8 heures et demie du soir, midi 30
  fr: {
    hour: 'heure, heures, hre, hres, hr, hrs',
    minute: 'min, mn, m, minutes',
    second: 's, sec, secondes',
    filler: 'à, pile, précises',
    quarter: 'et quart',
    half: 'et demi, et demie',
    am: 'matin, le matin, en matinée',
    afternoon: 'après-midi, l’après-midi, en après-midi',
    evening: 'soir, le soir, en soirée',
    night: 'de la nuit',
    midnight: 'minuit',
    vague: 'vers, environ, avant, après, moins, dans, maintenant',
    range: 'à, et, ou',
  },
  gl: { beforeHour: 'ás, á', hourOrLength: 'horas', half: 'e media' }, // ás 14:30 horas
  gu: { hour: 'વાગ્યે, વાગે, કલાકે', half: 'સાડા' }, // સાંજે 6 વાગ્યે
  // בשעה 8 בערב, ב-14:30
  he: {
    beforeHour: 'בשעה, שעה',
    filler: 'ב',
    quarter: 'ורבע',
    half: 'וחצי',
    am: 'לפנה״צ, לפני הצהריים',
    pm: 'אחה״צ, אחר הצהריים, אחרי הצהריים',
    dawn: 'לפנות בוקר',
    midday: 'בצהריים, בצהרים',
    midnight: 'חצות, בחצות',
    vague: 'בערך, שעות',
    range: 'עד',
  },
  // शाम को साढ़े 6 बजे, 6 बजकर 30 मिनट
  hi: {
    hour: 'बजे, बजकर, baje',
    minute: 'मिनट',
    filler: 'को, पर, के',
    quarter: 'सवा',
    half: 'साढ़े',
    am: 'पूर्वाह्न',
    pm: 'अपराह्न',
    dawn: 'तड़के, भोर',
    morning: 'प्रातः, सवेरे, subah',
    midday: 'दोपहर, दिन, dopahar',
    afternoon: 'दोपहर बाद',
    evening: 'सायं, shaam, sham',
    eveningOrNight: 'रात, रात्रि, raat',
    midnight: 'आधी रात, मध्यरात्रि',
    vague: 'लगभग, करीब, घंटे',
    range: 'से',
  },
  hr: SERBO_CROATIAN,
  // 14 óra 30 perckor, 14:30-kor
  hu: {
    hour: 'óra, órakor, ó, kor',
    minute: 'perc, perckor, p',
    filler: 'kor',
    dawn: 'hajnali, hajnalban',
    noon: 'délben',
    midnight: 'éjfél, éjfélkor',
  },
  hy: { beforeHour: 'ժամը', filler: 'ին' }, // ժամը 14:30-ին
  // pukul 14.30, jam 7 malam
  id: {
    beforeHour: 'pukul, pkl, jam',
    filler: 'pada',
    dawn: 'dini hari, subuh',
    midday: 'siang',
    afternoon: 'petang',
    eveningOrNight: 'malam',
    midnight: 'tengah malam',
    vague: 'sekitar, setengah, menit',
    range: 'sampai, hingga, s/d',
  },
  is: { beforeHour: 'kl, klukkan', midnight: 'miðnætti' }, // kl. 14.30
  // alle ore 8 e mezza di sera, h 14.30
  it: {
    beforeHour: 'alle, ore, alle ore, le, h',
    and: 'e',
    filler: 'a, in punto',
    quarter: 'e un quarto',
    half: 'e mezza, e mezzo',
    morning: 'del mattino, della mattina, mattina',
    afternoon: 'pomeriggio',
    evening: 'della sera, sera',
    night: 'della notte',
    midnight: 'mezzanotte',
    vague: 'circa, verso, meno',
  },
  // 午後2時半. 午前12時 is noon by the decree of 1872 and midnight on clocks, and 午後12時 the reverse.
  ja: {
    hour: '時',
    minute: '分',
    second: '秒',
    filler: 'ちょうど, に, の',
    half: '半',
    disputedAm: '午前',
    disputedPm: '午後',
    dawn: '未明, 早朝, 明け方',
    midday: '昼, お昼',
    eveningOrNight: '夜, 晩',
    lateNight: '深夜, 夜中',
    midnight: '真夜中',
    vague: '時間, 頃, ごろ, くらい, ぐらい, 約, 前, 過ぎ, すぎ, 以降, 今',
    range: 'から, まで',
  },
  ka: { hour: 'საათზე, სთ', minute: 'წუთზე, წთ', filler: 'ზე' }, // 14:30 საათზე
  kk: { beforeHour: 'сағат', filler: 'да, де, та, те' }, // сағат 14:30-да
  km: {
    beforeHour: 'ម៉ោង, វេលាម៉ោង',
    minute: 'នាទី',
    morning: 'ព្រឹក',
    afternoon: 'រសៀល',
    evening: 'ល្ងាច',
    eveningOrNight: 'យប់',
  }, // ម៉ោង ២ រសៀល
  kn: { hour: 'ಗಂಟೆ, ಗಂಟೆಗೆ', filler: 'ಕ್ಕೆ', morning: 'ಬೆಳಿಗ್ಗೆ' }, // ಸಂಜೆ 6 ಗಂಟೆಗೆ
  // 오후 두 시 반. Some releases of CLDR print AM and PM in place of 오전 and 오후.
  ko: {
    hour: '시',
    minute: '분',
    second: '초',
    filler: '정각, 에',
    half: '반',
    numerals: '한, 두, 세, 네, 다섯, 여섯, 일곱, 여덟, 아홉, 열, 열한, 열두',
    am: '오전',
    pm: '오후',
    dawn: '새벽',
    morning: '아침',
    midday: '낮, 점심',
    eveningOrNight: '밤',
    lateNight: '심야',
    midnight: '자정',
    vague: '시간, 쯤, 경, 약, 전, 후, 지금',
    range: '부터, 까지',
  },
  lt: { hour: 'val', minute: 'min', morning: 'ryto', evening: 'vakaro', night: 'nakties', midnight: 'vidurnaktis' }, // 14.30 val.
  lv: { beforeHour: 'plkst, pulksten, pl', midnight: 'pusnakts, pusnaktī' }, // plkst. 14.30
  mk: { beforeHour: 'во', hour: 'ч, часот', midnight: 'полноќ' }, // во 14:30 часот
  ml: { hour: 'മണി, മണിക്ക്', evening: 'വൈകിട്ട്' }, // വൈകിട്ട് 6 മണിക്ക്
  mn: { hour: 'цагт', hourOrLength: 'цаг', minute: 'минут, минутад' }, // 14 цаг 30 минут
  // सकाळी 9 वाजता
  mr: {
    hour: 'वाजता, वा',
    dawn: 'पहाटे',
    morning: 'सकाळी',
    afternoon: 'दुपारी',
    evening: 'संध्याकाळी, सायंकाळी, सायं',
    eveningOrNight: 'रात्री',
  },
  // pukul 8.30 malam
  ms: {
    beforeHour: 'pukul, jam',
    am: 'pagi',
    noon: 'tengah hari, tgh',
    eveningOrNight: 'malam, mlm',
    midnight: 'tengah malam',
  },
  my: { hourOrLength: 'နာရီ', minute: 'မိနစ်', half: 'ခွဲ', morning: 'မနက်' }, // ညနေ ၅ နာရီခွဲ
  nb: NORWEGIAN,
  ne: { hour: 'बजे', afternoon: 'दिउँसो', evening: 'बेलुका', eveningOrNight: 'राति' }, // बेलुका ६ बजे
  // om 14.30 uur, 14u30
  nl: {
    beforeHour: 'om',
    hour: 'u, uur',
    morning: '’s morgens, in de ochtend, in de voormiddag',
    afternoon: 'in de middag, in de namiddag',
    evening: 'in de avond',
    midnight: 'middernacht',
    vague: 'rond, ongeveer, ca, half, kwart',
    range: 'tot',
  },
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pa: { hour: 'ਵਜੇ' }, // ਸ਼ਾਮ 6 ਵਜੇ
  // o godz. 14.30, o 8-ej rano
  pl: {
    beforeHour: 'o, godz, godzina, godzinie, g',
    filler: 'ej, tej',
    dawn: 'nad ranem',
    noon: 'południe',
    evening: 'wieczór',
    midnight: 'północ, o północy',
    vague: 'około, ok, godziny, godzin',
    range: 'do',
  },
  // às 14h30min, meio-dia e meia
  pt: {
    beforeHour: 'às, à, pelas',
    hour: 'hs, hrs, hr',
    hourOrLength: 'horas, hora',
    minute: 'min, m, minutos',
    second: 's, seg, segundos',
    and: 'e',
    filler: 'ao, em ponto',
    quarter: 'e um quarto',
    half: 'e meia',
    dawn: 'da madrugada, de madrugada',
    morning: 'de manhã',
    afternoon: 'à tarde, de tarde',
    eveningOrNight: 'da noite, à noite, de noite',
    midnight: 'meia-noite',
    vague: 'cerca, por volta, umas, agora',
    range: 'às, até',
  },
  // la ora 14.30
  ro: {
    beforeHour: 'ora, orele, la',
    and: 'și',
    half: 'și jumătate',
    noon: 'amiază, prânz',
    midnight: 'miezul nopții',
  },
  // в 7 часов вечера, 14 ч 30 мин
  ru: {
    beforeHour: 'в',
    hour: 'ч',
    hourOrLength: 'час, часа, часов',
    minute: 'м, мин, минут, минута, минуты',
    second: 'сек, секунд',
    filler: 'ровно',
    am: 'дп',
    pm: 'пп',
    morning: 'утром',
    midday: 'дня, днём',
    evening: 'вечером',
    night: 'ночью',
    midnight: 'полночь',
    vague: 'около, примерно, после, через, сейчас',
    range: 'до, по',
  },
  sk: {
    beforeHour: 'o',
    hour: 'hod',
    hourOrLength: 'hodín',
    morning: 'doobeda',
    afternoon: 'poobede',
    midnight: 'polnoc, o polnoci',
  }, // o 14.30 hod.
  sl: { beforeHour: 'ob', hour: 'uri', midnight: 'polnoč, opolnoči' }, // ob 14.30 uri
  sq: { beforeHour: 'ora, në orën', midnight: 'mesnatë' }, // në orën 14:30
  sr: SERBO_CROATIAN,
  sv: { beforeHour: 'kl, klockan', midnight: 'midnatt', vague: 'ca, cirka, runt, halv, timmar', range: 'till' }, // kl. 14.30
  sw: { beforeHour: 'saa', afternoon: 'alasiri' }, // saa 2 asubuhi is counted from dawn
  ta: { hour: 'மணி, மணிக்கு', am: 'முற்பகல்', pm: 'பிற்பகல்', eveningOrNight: 'இரவு' }, // மாலை 6 மணிக்கு
  te: { hour: 'గంటలకు, గంటలు, గం', eveningOrNight: 'రాత్రి' }, // సాయంత్రం 6 గంటలకు
  // เวลา 14.30 น., and on the six-hour clock ตี 2, บ่ายสองโมง, 2 ทุ่มครึ่ง
  th: {
    beforeHour: 'เวลา',
    hour: 'น, นาฬิกา, โมง, ทุ่ม',
    thum: 'ทุ่ม',
    mong: 'โมง',
    thirteen: 'บ่ายโมง',
    nineteen: 'ทุ่มนึง, ทุ่มหนึ่ง',
    minute: 'นาที',
    filler: 'ตรง, ตอน',
    half: 'ครึ่ง',
    numerals: 'หนึ่ง, สอง, สาม, สี่, ห้า, หก, เจ็ด, แปด, เก้า, สิบ, สิบเอ็ด',
    am: 'ก่อนเที่ยง',
    pm: 'หลังเที่ยง',
    dawn: 'ตี',
    morning: 'เช้า',
    noon: 'เที่ยง, เที่ยงวัน',
    evening: 'เย็น',
    midnight: 'เที่ยงคืน',
    vague: 'ประมาณ, ชั่วโมง, ชม, กว่า',
    range: 'ถึง',
  },
  // akşam saat 8’de
  tr: {
    beforeHour: 'saat',
    filler: 'da, de, ta, te',
    half: 'buçuk, buçukta',
    dawn: 'sabaha karşı',
    midday: 'öğle',
    noon: 'öğlen',
    eveningOrNight: 'gece',
    midnight: 'gece yarısı',
    vague: 'civarı, gibi, yaklaşık, dakika',
  },
  // о 14 год. 30 хв., о 7-й вечора
  uk: {
    beforeHour: 'о, об',
    hour: 'год, годині',
    hourOrLength: 'година, години, годин',
    minute: 'хв, хвилин',
    filler: 'й, ій',
    morning: 'вранці, уранці, зранку',
    midday: 'дня, вдень, удень',
    evening: 'ввечері, увечері',
    night: 'вночі, уночі',
    noon: 'полудень, опівдні',
    midnight: 'північ, опівночі',
    vague: 'близько, приблизно',
    range: 'до',
  },
  // شام 6 بجے
  ur: {
    beforeHour: 'بوقت',
    hour: 'بجے',
    half: 'ساڑھے',
    morning: 'صبح',
    midday: 'دوپہر',
    evening: 'شام',
    eveningOrNight: 'رات',
    midnight: 'آدھی رات',
  },
  uz: { beforeHour: 'soat, соат', filler: 'da, да' }, // soat 14:30 da
  // lúc 8 giờ rưỡi tối, 14g30
  vi: {
    beforeHour: 'lúc',
    hour: 'giờ, g',
    minute: 'phút, ph, p',
    second: 'giây',
    filler: 'vào, đúng, buổi',
    half: 'rưỡi',
    dawn: 'rạng sáng',
    midday: 'trưa',
    eveningOrNight: 'tối, đêm, khuya',
    midnight: 'nửa đêm',
    vague: 'khoảng, tầm, kém, tiếng',
    range: 'đến',
  },
  yue: CHINESE,
  zh: CHINESE,
};
