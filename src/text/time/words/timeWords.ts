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
  /** A period's noun that directly after a number is a count and not a time: "2 night", "3晚". */
  | 'countNoun'
  /** The same, for a noun that has a plural, and so is a count only after 1: "1 evening". */
  | 'singularNoun'
  /** A period after which an hour in words needs no word for "o'clock": Thai "ตีสอง". */
  | 'beforeNumeral'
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
  filler: 'presis, nøyaktig',
  singularNoun: 'morgen, formiddag, ettermiddag, kveld',
  countNoun: 'natt',
};

const CHINESE: TimeWords = {
  hour: '点, 點, 时, 時, 点钟, 點鐘, 点零, 點零, 点零分, 點零分',
  point: '点, 點',
  minute: '分',
  second: '秒',
  filler: '整, 正, 在, 的, 准时, 準時',
  weekday: ['星期', '周', '週', '礼拜', '禮拜'].flatMap((week) => [...'一二三四五六'].map((day) => week + day)).join(),
  quarter: '一刻',
  half: '半',
  threeQuarters: '三刻',
  // 上午12点 is noon to people, and 上午12:00 midnight to software.
  disputedAmInSpeech: '上午, 上晝',
  pm: '下午, 下晝',
  dawn: '凌晨, 黎明',
  morning: '早上, 早晨, 清晨, 早, 朝早, 一早, 一大早, 清早, 早间, 早間',
  noon: '正午',
  midday: '中午, 晏晝',
  afternoon: '午后, 午後',
  evening: '傍晚, 黄昏, 黃昏',
  eveningOrNight: '晚上, 晚, 晚间, 晚間, 夜里, 夜裡, 夜间, 夜間, 夜晚',
  lateNight: '半夜, 深夜',
  midnight: '午夜',
  vague:
    '左右, 大约, 大約, 约, 約, 多, 前, 后, 後, 小时, 小時, 分钟, 分鐘, 现在, 現在, 早一点, 早一點, 晚一点, 晚一點, 一点点, 一點點',
  range: '到, 至',
  countNoun: '晚, 晚上, 夜, 早, 早上, 上午, 下午, 中午',
  and: '过, 過',
};

const SERBO_CROATIAN: TimeWords = {
  beforeHour: 'u, у',
  hour: 'č, ч',
  hourOrLength: 'sat, sata, sati, časova, časa, сат, сата, сати, часова, часа',
  minute: 'min, minuta, мин, минута',
  and: 'i, и',
  morning: 'ujutro, ujutru, ујутро, ујутру, prijepodne, prepodne, преподне',
  afternoon: 'popodne, поподне, posle podne, после подне, poslijepodne',
  evening: 'navečer, uveče, uvečer, увече',
  midnight: 'ponoć, поноћ',
  filler: 'točno, tačno, тачно',
  am: 'ам',
  pm: 'пм',
  night: 'noću, ноћу, po noći, u noći, по ноћи',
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
    am: 'صباحا, صباح, في الصباح, الصبح, قبل الظهر, قبل الزوال',
    disputedPm: 'مساء, مساءا, في المساء, المساء, المسا',
    dawn: 'فجرا, الفجر, بعد منتصف الليل',
    noon: 'الظهر, منتصف النهار',
    midday: 'ظهرا',
    afternoon: 'عصرا, العصر, بعد القايلة, بعد العصر, بعد الزوال',
    eveningOrNight: 'ليلا, بالليل, في الليل',
    midnight: 'منتصف الليل',
    vague: 'حوالي, تقريبا, ساعات',
    range: 'إلى, حتى',
    filler: 'عند, مع, بالضبط, تماما',
    pm: 'ع, بعد الظهيرة',
    evening: 'في العشية',
    countNoun: 'ليلة',
  },
  as: { am: 'পূৰ্ব্বাহ্ন' },
  az: { beforeHour: 'saat', filler: 'da, də, düz', countNoun: 'gecə, gündüz, səhər, axşam' }, // saat 14:30-da
  be: { beforeHour: 'а, у', am: 'дп', pm: 'пп', morning: 'раніцы', midday: 'дня', evening: 'вечара', night: 'ночы' },
  // в 14 часа, 14:30 ч.
  bg: {
    beforeHour: 'в',
    hourOrLength: 'часа, час',
    minute: 'мин, минути',
    and: 'и',
    midnight: 'полунощ',
    am: 'преди обяд',
    pm: 'след обяд',
    filler: 'точно',
    morning: 'сутрин',
    afternoon: 'следобед',
    evening: 'вечер',
    night: 'през нощта',
    singularNoun: 'сутрин, следобед, вечер',
  },
  // সন্ধ্যা ৬টা ৩০ মিনিট, সাড়ে ৩টায়
  bn: {
    hour: 'টা, টায়, টার সময়, ঘটিকা, ঘটিকায়',
    minute: 'মিনিট, মিনিটে',
    quarter: 'সোয়া',
    half: 'সাড়ে',
    am: 'পূর্বাহ্ণ, পূর্বাহ্ন',
    pm: 'অপরাহ্ণ, অপরাহ্ন',
    dawn: 'ভোর, ভোরে, ভোরবেলা',
    morning: 'সকাল, সকালে, সকালবেলা',
    midday: 'দুপুর, বেলা, দুপুরে, দুপুরবেলা',
    afternoon: 'বিকাল, বিকেল, বিকালে, বিকেলে, বিকেলবেলা, বৈকাল',
    evening: 'সন্ধ্যা, সন্ধ্যায়, সন্ধ্যে, সন্ধে, সন্ধ্যাবেলা',
    eveningOrNight: 'রাত, রাত্রি, রাতে, রাতের, রাত্রে',
    midnight: 'মধ্যরাত',
    filler: 'সময়, ঠিক',
    countNoun: 'রাত, রাত্রি, বেলা',
    singularNoun: 'সকাল, বিকাল, বিকেল, দুপুর, সন্ধ্যা',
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
    filler: 'en punt, exactament',
    am: 'ante meridiem',
    pm: 'post meridiem',
    and: 'i',
    minute: 'minuts',
    quarter: 'i quart',
    singularNoun: 'matí, tarda, vespre, nit, matinada, migdia',
  },
  // ve 14.30 hod.
  cs: {
    beforeHour: 'v, ve',
    hour: 'hod',
    hourOrLength: 'hodin, hodiny',
    minute: 'min, minut',
    midnight: 'půlnoc, o půlnoci',
    filler: 'přesně',
    pm: 'odpoledne',
    countNoun: 'noc',
  },
  cy: { beforeHour: 'am', am: 'yb', pm: 'yh, yp' }, // am 2:30 yh
  // kl. 8 aften
  da: {
    beforeHour: 'kl, klokken',
    morning: 'morgen, formiddag, om morgenen, om formiddagen, i morgenstunden, tidligt om morgenen',
    afternoon: 'eftermiddag, om eftermiddagen',
    evening: 'aften',
    night: 'nat',
    midnight: 'midnat',
    vague: 'ca, omkring, timer',
    range: 'til',
    filler: 'præcis, præcist',
    countNoun: 'nat',
    singularNoun: 'morgen, formiddag, eftermiddag, aften',
    pm: 'efter middag',
    am: 'før middag',
  },
  // um 8 Uhr abends, 12:30 Uhr am 4. März
  de: {
    beforeHour: 'um',
    hour: 'uhr',
    opensDate: 'am',
    morning: 'früh, in der früh, am morgen, am vormittag, in der frühe, frühmorgens, am frühen morgen, des morgens',
    noon: 'mittag',
    midday: 'mittags, zu mittag, am mittag',
    afternoon: 'am nachmittag, nachmittag, am frühen nachmittag, am späten nachmittag',
    evening: 'am abend, abend, des abends, am frühen abend, am späten abend, spätabends',
    night: 'in der nacht, nacht, des nachts, bei nacht',
    midnight: 'mitternacht',
    vague: 'ca, circa, gegen, etwa, ab, vor, nach, halb, viertel, std, stunde, stunden, jetzt',
    range: 'bis',
    filler: 'punkt, genau, pünktlich, exakt',
    minute: 'min, minuten',
    countNoun: 'nacht',
    singularNoun: 'abend, nachmittag, mittag',
  },
  // στις 8 το βράδυ
  el: {
    beforeHour: 'στις, στη, ώρα, και ώρα',
    half: 'και μισή',
    dawn: 'τα ξημερώματα, τα χαράματα, ξημερώματα, μετά τα μεσάνυχτα',
    morning: 'πρωί',
    midday: 'το μεσημέρι',
    afternoon: 'απόγευμα',
    eveningOrNight: 'βράδυ, τη νύχτα, νύχτα, της νύχτας',
    noon: 'μεσημέρι',
    midnight: 'μεσάνυχτα, τα μεσάνυχτα',
    hour: 'η ώρα',
    filler: 'ακριβώς',
    pm: 'μετά το μεσημέρι',
    am: 'πριν το μεσημέρι',
    countNoun: 'νύχτα',
    singularNoun: 'βράδυ, απόγευμα, πρωί, μεσημέρι',
    and: 'και',
    minute: 'λεπτά',
    quarter: 'και τέταρτο',
  },
  // at 7 o’clock, 2:30p, 1430 hrs, and in the Philippines 12 NN
  en: {
    beforeHour: 'at',
    hour: 'oclock',
    hourOrLength: 'hrs, hr, hours',
    filler: 'sharp, exactly, precisely, on the dot, prompt',
    quarter: 'quarter past',
    half: 'half past',
    am: 'a, in the am',
    pm: 'p, in the pm',
    morning: 'morning, in morning, early morning, in the early morning, early in the morning, in the late morning',
    noon: 'noon, midday, at midday',
    twelveNoon: 'nn',
    twelveMidnight: 'mn',
    afternoon: 'afternoon, in afternoon, in the early afternoon, in the late afternoon, late afternoon',
    evening: 'evening, in evening, in the early evening, in the late evening, late evening',
    eveningOrNight: 'at night, in the night, night, late at night, in night',
    midnight: 'midnight',
    vague: 'about, around, approx, ish, before, after, by, in, half, hour, minutes, mins, min, m, now, tonight',
    range: 'to, until, till, or',
    countNoun: 'night',
    singularNoun: 'morning, afternoon, evening',
  },
  // a las 3 y media de la tarde, 14:30 hs, and in Latin America 12:00 m.
  es: {
    beforeHour: 'a las, a la, las, la, a la(s)',
    hour: 'hs, hrs, hr',
    hourOrLength: 'horas, hora',
    minute: 'min, m, minutos',
    and: 'y, con',
    filler: 'en punto, exactamente, justo, exactas',
    quarter: 'y cuarto',
    half: 'y media',
    dawn: 'de la madrugada, de madrugada, en la madrugada, por la madrugada',
    morning: 'por la mañana, en la mañana, de la mañana temprano',
    noon: 'mediodía, al mediodía, a mediodía',
    twelveNoon: 'm, md',
    twelveMidnight: 'mn',
    midday: 'del día, del medio día',
    afternoon: 'por la tarde, en la tarde, tarde, de tarde, a la tarde, del atardecer, al atardecer',
    eveningOrNight: 'de la noche, por la noche, en la noche, noche, de noche, a la noche',
    midnight: 'medianoche, a medianoche, a la medianoche, de la medianoche',
    vague: 'sobre, hacia, alrededor, aprox, menos, ahora',
    range: 'a, hasta',
    countNoun: 'noche',
    singularNoun: 'tarde, mañana, madrugada, mediodía',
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
    filler: 'در, دقیقا',
    singularNoun: 'شب',
  },
  fi: { beforeHour: 'klo, kello', noon: 'keskipäivä', midnight: 'keskiyö, keskiyöllä', vague: 'noin', filler: 'tasan' }, // klo 14
  // sa ganap na alas-3 ng hapon
  fil: {
    beforeHour: 'alas, ala',
    filler: 'sa ganap na, ganap na',
    twelveNoon: 'nn, nt',
    twelveMidnight: 'mn',
    dawn: 'ng madaling araw',
    morning: 'ng umaga, sa umaga, umaga',
    midday: 'ng tanghali, tanghali',
    eveningOrNight: 'ng gabi, n.g., sa gabi, gabi',
    midnight: 'hatinggabi',
    am: 'nu',
    pm: 'nh',
    afternoon: 'sa hapon, hapon',
    countNoun: 'gabi, umaga, hapon',
  },
  // à 8 heures et demie du soir, midi 30
  fr: {
    hour: 'heure, heures, hre, hres, hr, hrs',
    minute: 'min, mn, m, minutes, minute',
    second: 's, sec, secondes',
    filler: 'à, pile, précises, précise, précisément, exactement, tapante, tapantes, pétantes',
    quarter: 'et quart',
    half: 'et demi, et demie',
    am: 'matin, le matin, en matinée, dans la matinée, de la matinée, au matin, de bon matin',
    afternoon: 'après-midi, l’après-midi, en après-midi, dans l’après-midi, de l’aprèm',
    evening: 'soir, le soir, en soirée, dans la soirée, de la soirée, au soir',
    night: 'de la nuit, dans la nuit',
    midnight: 'minuit',
    vague: 'vers, environ, avant, après, moins, dans, maintenant',
    range: 'à, et, ou',
    singularNoun: 'matin, soir, après-midi',
    and: 'et',
    dawn: 'au petit matin, du petit matin',
  },
  gl: { beforeHour: 'ás, á', hourOrLength: 'horas', half: 'e media' }, // ás 14:30 horas
  // સાંજે 6 વાગ્યે
  gu: {
    hour: 'વાગ્યે, વાગે, કલાકે',
    half: 'સાડા',
    am: 'પૂર્વાહ્ન',
    pm: 'અપરાહ્ન, સાંજે',
    morning: 'સવાર, સવારના',
    midday: 'બપોર, બપોરના',
    afternoon: 'સાંજ, સાંજના',
    eveningOrNight: 'રાત, રાતે, રાતના, રાત્રિ',
    countNoun: 'રાત, રાત્રિ',
    singularNoun: 'સવાર, બપોર, સાંજ',
  },
  // בשעה 8 בערב, ב-14:30
  he: {
    beforeHour: 'בשעה, שעה',
    filler: 'ב, בדיוק',
    quarter: 'ורבע',
    half: 'וחצי',
    am: 'לפנה״צ, לפני הצהריים',
    pm: 'אחה״צ, אחר הצהריים, אחרי הצהריים',
    dawn: 'לפנות בוקר',
    midday: 'בצהריים, בצהרים',
    midnight: 'חצות, בחצות',
    vague: 'בערך, שעות',
    range: 'עד',
    singularNoun: 'לילה, ערב, בוקר',
  },
  // शाम को साढ़े 6 बजे, 6 बजकर 30 मिनट
  hi: {
    hour: 'बजे, बजकर, baje',
    minute: 'मिनट',
    filler: 'को, पर, के, ठीक, में',
    quarter: 'सवा',
    half: 'साढ़े',
    am: 'पूर्वाह्न, पूर्वाहन, पूर्वाह्ण, पूर्वान्ह',
    pm: 'अपराह्न, अपराहन, अपराह्ण, अपरान्ह',
    dawn: 'तड़के, भोर',
    morning: 'प्रातः, सवेरे, subah, प्रातःकाल',
    midday: 'दोपहर, दिन, dopahar',
    afternoon: 'दोपहर बाद',
    evening: 'सायं, shaam, sham, सायंकाल',
    eveningOrNight: 'रात, रात्रि, raat',
    midnight: 'आधी रात, मध्यरात्रि',
    vague: 'लगभग, करीब, घंटे',
    range: 'से',
    countNoun: 'रात, रात्रि, दिन, raat',
    singularNoun: 'सुबह, शाम, दोपहर',
  },
  hr: SERBO_CROATIAN,
  // 14 óra 30 perckor, 14:30-kor
  hu: {
    hour: 'óra, órakor, ó, kor',
    minute: 'perc, perckor, p',
    filler: 'kor, pontosan, pontban',
    dawn: 'hajnali, hajnalban',
    noon: 'délben',
    midnight: 'éjfél, éjfélkor',
    night: 'éjszaka',
    countNoun: 'éjjel, éjszaka',
    singularNoun: 'este, reggel, délután, délelőtt',
  },
  hy: { beforeHour: 'ժամը, ժ', filler: 'ին', morning: 'առավոտվա, առավոտը' }, // ժամը 14:30-ին
  // pukul 14.30, jam 7 malam
  id: {
    beforeHour: 'pukul, pkl, jam',
    filler: 'pada, tepat, pas',
    dawn: 'dini hari, subuh',
    midday: 'siang, siang hari, di siang hari',
    afternoon: 'petang, sore hari, di sore hari',
    eveningOrNight: 'malam, malam hari, di malam hari',
    midnight: 'tengah malam',
    vague: 'sekitar, setengah, menit',
    range: 'sampai, hingga, s/d',
    countNoun: 'malam',
    and: 'lewat, lebih',
    minute: 'menit',
    morning: 'pagi hari, di pagi hari',
  },
  // kl. 14.30
  is: {
    beforeHour: 'kl, klukkan',
    midnight: 'miðnætti',
    am: 'fyrir hádegi',
    pm: 'eftir hádegi',
    evening: 'um kvöld, um kvöldið',
    night: 'um nótt, um nóttina',
  },
  // alle ore 8 e mezza di sera, h 14.30
  it: {
    beforeHour: 'alle, ore, alle ore, le, h, all’, l’',
    and: 'e',
    filler: 'a, in punto, precise, esatte, esattamente, spaccate',
    quarter: 'e un quarto',
    half: 'e mezza, e mezzo',
    morning:
      'del mattino, della mattina, mattina, al mattino, di mattino, la mattina, in mattinata, alla mattina, del mattino presto, di mattina presto, la mattina presto',
    afternoon: 'pomeriggio, nel pomeriggio, al pomeriggio',
    evening: 'della sera, sera, in serata, la sera, alla sera',
    night: 'della notte, nella notte, la notte',
    midnight: 'mezzanotte',
    vague: 'circa, verso, meno',
    singularNoun: 'mattina, pomeriggio, sera',
    minute: 'minuti, min',
    threeQuarters: 'e tre quarti',
  },
  // 午後2時半. 午前12時 is noon by the decree of 1872 and midnight on clocks, and 午後12時 the reverse.
  ja: {
    hour: '時',
    minute: '分',
    second: '秒',
    filler: 'ちょうど, に, の, ぴったり, ピッタリ, きっかり, きっちり, ジャスト, 丁度',
    half: '半',
    disputedAm: '午前, ごぜん',
    disputedPm: '午後, ごご',
    dawn: '未明, 早朝, 明け方',
    midday: '昼, お昼',
    eveningOrNight: '夜, 晩, よる',
    lateNight: '深夜, 夜中, しんや',
    midnight: '真夜中',
    vague: '時間, 頃, ごろ, くらい, ぐらい, 約, 前, 過ぎ, すぎ, 以降, 今',
    range: 'から, まで',
    morning: 'あさ',
    countNoun: '晩, 夜, 昼, 朝',
  },
  ka: { hour: 'საათზე, სთ', minute: 'წუთზე, წთ', filler: 'ზე' }, // 14:30 საათზე
  // сағат 14:30-да
  kk: {
    beforeHour: 'сағат',
    filler: 'да, де, та, те',
    am: 'тд',
    pm: 'тк',
    morning: 'таңертең',
    midday: 'күндіз',
    evening: 'кеште, кешкі',
    night: 'түнде',
  },
  // ម៉ោង ២ រសៀល. Software prints the words for morning and evening as AM and PM.
  km: {
    beforeHour: 'ម៉ោង, វេលាម៉ោង',
    minute: 'នាទី',
    afternoon: 'រសៀល, ពេលរសៀល',
    eveningOrNight: 'យប់, ពេលយប់',
    am: 'ព្រឹក',
    pm: 'ល្ងាច',
    morning: 'ពេលព្រឹក',
    evening: 'ពេលល្ងាច',
    midnight: 'អធ្រាត្រ, កណ្តាលអធ្រាត្រ',
    half: 'កន្លះ',
    filler: 'នៅ, គត់',
    countNoun: 'យប់',
  },
  // ಸಂಜೆ 6 ಗಂಟೆಗೆ
  kn: {
    hour: 'ಗಂಟೆ, ಗಂಟೆಗೆ',
    filler: 'ಕ್ಕೆ',
    morning: 'ಬೆಳಿಗ್ಗೆ',
    am: 'ಪೂರ್ವಾಹ್ನ',
    pm: 'ಅಪರಾಹ್ನ',
    dawn: 'ಮುಂಜಾನೆ, ಬೆಳಗಿನ ಜಾವ',
    midday: 'ಮಧ್ಯಾಹ್ನ, ಮಧ್ಯಾನ್ಹ',
    evening: 'ಸಾಯಂಕಾಲ',
    midnight: 'ಮಧ್ಯರಾತ್ರಿ',
    minute: 'ನಿಮಿಷ, ನಿಮಿಷಕ್ಕೆ',
    countNoun: 'ರಾತ್ರಿ',
  },
  // 오후 두 시 반. Some releases of CLDR print AM and PM in place of 오전 and 오후.
  ko: {
    hour: '시',
    minute: '분',
    second: '초',
    filler: '정각, 에, 딱, 정확히',
    half: '반',
    numerals: '한, 두, 세, 네, 다섯, 여섯, 일곱, 여덟, 아홉, 열, 열한, 열두',
    am: '오전',
    pm: '오후',
    dawn: '새벽',
    morning: '아침, 이른 아침',
    midday: '낮, 점심, 한낮',
    eveningOrNight: '밤, 늦은 밤',
    lateNight: '심야, 한밤, 한밤중',
    midnight: '자정',
    vague: '시간, 쯤, 경, 약, 전, 후, 지금',
    range: '부터, 까지',
    countNoun: '밤, 낮, 아침, 점심, 저녁',
    afternoon: '늦은 오후',
  },
  lo: { am: 'ຕອນເຊົ້າ', pm: 'ຕອນແລງ' },
  // 14.30 val.
  lt: {
    hour: 'val',
    minute: 'min',
    morning: 'ryto',
    evening: 'vakaro',
    night: 'nakties',
    midnight: 'vidurnaktis',
    singularNoun: 'naktis, rytas, popietė, vakaras',
  },
  lv: { beforeHour: 'plkst, pulksten, pl', midnight: 'pusnakts, pusnaktī', morning: 'rītā' }, // plkst. 14.30
  mk: { beforeHour: 'во', hour: 'ч, часот', midnight: 'полноќ' }, // во 14:30 часот
  // വൈകിട്ട് 6 മണിക്ക്
  ml: { hour: 'മണി, മണിക്ക്', evening: 'വൈകിട്ട്', pm: 'വൈകു', afternoon: 'ഉച്ച കഴിഞ്ഞ്, ഉച്ചകഴിഞ്ഞു', countNoun: 'രാത്രി' },
  mn: { hour: 'цагт', hourOrLength: 'цаг', minute: 'минут, минутад', countNoun: 'шөнө, өглөө, өдөр, орой' }, // 14 цаг 30 минут
  // सकाळी 9 वाजता
  mr: {
    hour: 'वाजता, वा',
    dawn: 'पहाटे',
    morning: 'सकाळी',
    afternoon: 'दुपारी',
    evening: 'संध्याकाळी, सायंकाळी, सायं, सायंकाळ',
    eveningOrNight: 'रात्री',
    am: 'म.पू., मध्यान्हपूर्व',
    pm: 'म.नं., म.उ., मध्यान्हानंतर',
    midnight: 'मध्यरात्री, मध्यरात्र',
    half: 'साडे',
    quarter: 'सव्वा',
    filler: 'ठीक',
    countNoun: 'रात्र',
    singularNoun: 'सकाळ, दुपार, संध्याकाळ',
  },
  // pukul 8.30 malam
  ms: {
    beforeHour: 'pukul, jam',
    am: 'pagi',
    noon: 'tengah hari, tgh',
    eveningOrNight: 'malam, mlm',
    midnight: 'tengah malam',
    pm: 'petang',
    midday: 'tengahari',
    filler: 'tepat',
    countNoun: 'malam',
  },
  my: { hourOrLength: 'နာရီ', minute: 'မိနစ်', half: 'ခွဲ', morning: 'မနက်' }, // ညနေ ၅ နာရီခွဲ
  nb: NORWEGIAN,
  // बेलुका ६ बजे
  ne: {
    hour: 'बजे, बजेर',
    afternoon: 'दिउँसो, दिउँसोको, दिउसो, दिउसोको',
    evening: 'बेलुका, बेलुकाको, बेलुकीको, साँझको',
    eveningOrNight: 'राति, रातिको, रातको, राती, रातीको',
    am: 'पूर्वान्ह',
    morning: 'बिहानको, बिहानी',
    midnight: 'मध्यरात',
    minute: 'मिनेट',
    half: 'साढे',
    quarter: 'सवा',
    countNoun: 'रात',
  },
  // om 14.30 uur, 14u30
  nl: {
    beforeHour: 'om',
    hour: 'u, uur',
    morning:
      '’s morgens, in de ochtend, in de voormiddag, in de morgen, ’s voormiddags, in de vroege ochtend, voormiddag, ochtend',
    afternoon: 'in de middag, in de namiddag, ’s namiddags, namiddag',
    evening: 'in de avond, in de vroege avond, in de late avond',
    midnight: 'middernacht',
    vague: 'rond, ongeveer, ca, half, kwart',
    range: 'tot',
    filler: 'precies, stipt, exact, klokslag',
    night: 'in de nacht',
    singularNoun: 'ochtend, voormiddag, namiddag',
    minute: 'min, minuten',
  },
  nn: NORWEGIAN,
  no: NORWEGIAN,
  // ਸ਼ਾਮ 6 ਵਜੇ
  pa: {
    hour: 'ਵਜੇ',
    am: 'ਪੂ.ਦੁ.',
    pm: 'ਬਾ.ਦੁ., ਸ਼ਾਮ',
    dawn: 'ਤੜਕੇ',
    morning: 'ਸਵੇਰ',
    midday: 'ਦੁਪਹਿਰ',
    afternoon: 'ਬਾਅਦ ਦੁਪਹਿਰ, ਦੁਪਹਿਰ ਬਾਅਦ',
    eveningOrNight: 'ਰਾਤ, ਰਾਤੀ',
    midnight: 'ਅੱਧੀ ਰਾਤ',
    filler: 'ਨੂੰ, ਦੇ, ਠੀਕ',
    half: 'ਸਾਢੇ',
    quarter: 'ਸਵਾ',
    countNoun: 'ਰਾਤ',
    singularNoun: 'ਸਵੇਰ, ਦੁਪਹਿਰ, ਸ਼ਾਮ',
  },
  // o godz. 14.30, o 8-ej rano
  pl: {
    beforeHour: 'o, godz, godzina, godzinie, g',
    filler: 'ej, tej, dokładnie, punkt, punktualnie, równo, szej, giej, ciej, mej',
    dawn: 'nad ranem, wcześnie rano, o świcie',
    noon: 'południe',
    evening: 'wieczór, z wieczora, późnym wieczorem',
    midnight: 'północ, o północy',
    vague: 'około, ok, godziny, godzin',
    range: 'do',
    morning: 'z rana, rankiem, o poranku',
    night: 'nocą',
    singularNoun: 'wieczór',
    minute: 'min, minut',
  },
  // às 14h30min, meio-dia e meia
  pt: {
    beforeHour: 'às, à, pelas, à(s)',
    hour: 'hs, hrs, hr',
    hourOrLength: 'horas, hora',
    minute: 'min, m, minutos',
    second: 's, seg, segundos',
    and: 'e',
    filler: 'ao, em ponto, exatamente, precisamente, pontualmente',
    quarter: 'e um quarto',
    half: 'e meia',
    dawn: 'da madrugada, de madrugada, pela madrugada, na madrugada',
    morning: 'de manhã, pela manhã, na manhã, de manhã cedo, da manhã cedo',
    afternoon: 'à tarde, de tarde, pela tarde, na tarde',
    eveningOrNight: 'da noite, à noite, de noite, pela noite, na noite',
    midnight: 'meia-noite',
    vague: 'cerca, por volta, umas, agora',
    range: 'às, até',
    midday: 'do dia',
    threeQuarters: 'e três quartos',
  },
  // la ora 14.30
  ro: {
    beforeHour: 'ora, orele, la',
    and: 'și',
    half: 'și jumătate',
    noon: 'amiază, prânz',
    midnight: 'miezul nopții',
    filler: 'fix, exact',
    night: 'noapte',
    countNoun: 'noapte',
    minute: 'minute, de minute, min',
    quarter: 'și un sfert',
    morning: 'dimineață',
    singularNoun: 'dimineață, seară, după-amiază',
  },
  // в 7 часов вечера, 14 ч 30 мин
  ru: {
    beforeHour: 'в',
    hour: 'ч',
    hourOrLength: 'час, часа, часов',
    minute: 'м, мин, минут, минута, минуты',
    second: 'сек, секунд',
    filler: 'ровно, точно',
    am: 'дп, до полудня, до обеда',
    pm: 'пп, пополудни, после полудня, после обеда',
    morning: 'утром, поутру, с утра, ранним утром, рано утром',
    midday: 'дня, днём',
    evening: 'вечером, поздним вечером, поздно вечером',
    night: 'ночью',
    midnight: 'полночь',
    vague: 'около, примерно, после, через, сейчас',
    range: 'до, по',
    dawn: 'пополуночи',
    and: 'и',
  },
  si: { am: 'පෙර වරු', pm: 'පස් වරු' },
  sk: {
    beforeHour: 'o',
    hour: 'hod',
    hourOrLength: 'hodín',
    morning: 'doobeda',
    afternoon: 'poobede',
    midnight: 'polnoc, o polnoci',
    filler: 'presne',
  }, // o 14.30 hod.
  sl: { beforeHour: 'ob', hour: 'uri', midnight: 'polnoč, opolnoči' }, // ob 14.30 uri
  // në orën 14:30
  sq: {
    beforeHour: 'ora, në orën',
    midnight: 'mesnatë',
    morning: 'në mëngjes',
    afternoon: 'në mbasdite',
    evening: 'në mbrëmje',
  },
  sr: SERBO_CROATIAN,
  // kl. 14.30
  sv: {
    beforeHour: 'kl, klockan',
    midnight: 'midnatt',
    vague: 'ca, cirka, runt, halv, timmar',
    range: 'till',
    filler: 'prick, precis, exakt',
    morning: 'på morgonen, på förmiddagen',
    night: 'på natten, om natten',
    evening: 'på kvällen, om kvällen',
  },
  sw: { beforeHour: 'saa', afternoon: 'alasiri' }, // saa 2 asubuhi is counted from dawn
  // மாலை 6 மணிக்கு
  ta: {
    hour: 'மணி, மணிக்கு',
    am: 'முற்பகல்',
    pm: 'பிற்பகல், மாலை',
    eveningOrNight: 'இரவு',
    dawn: 'வைகறை',
    afternoon: 'எற்பாடு',
    lateNight: 'யாமம்',
    countNoun: 'இரவு',
  },
  // సాయంత్రం 6 గంటలకు
  te: {
    hour: 'గంటలకు, గంటలు, గం',
    eveningOrNight: 'రాత్రి',
    am: 'పూర్వాహ్నం, ఉ.',
    pm: 'అపరాహ్నం, సా.',
    dawn: 'తెల్లవారుజామున, తెల్లవారుజాము',
    midday: 'మధ్యాహ్నం',
    evening: 'సాయంకాలం',
    midnight: 'అర్ధరాత్రి',
    minute: 'నిమిషాలకు, నిమిషాలు',
    countNoun: 'రాత్రి',
  },
  // เวลา 14.30 น., and on the six-hour clock ตี 2, บ่ายสองโมง, 2 ทุ่มครึ่ง
  th: {
    beforeHour: 'เวลา',
    hour: 'น, นาฬิกา, โมง, ทุ่ม',
    beforeNumeral: 'ตี, บ่าย',
    thum: 'ทุ่ม',
    mong: 'โมง',
    thirteen: 'บ่ายโมง',
    nineteen: 'ทุ่มนึง, ทุ่มหนึ่ง',
    minute: 'นาที',
    filler: 'ตรง, ตอน, เป๊ะ, พอดี',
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
    midday: 'กลางวัน',
  },
  // akşam saat 8’de
  tr: {
    beforeHour: 'saat',
    filler: 'da, de, ta, te, tam',
    half: 'buçuk, buçukta',
    dawn: 'sabaha karşı',
    midday: 'öğle',
    noon: 'öğlen',
    eveningOrNight: 'gece, geceleyin',
    midnight: 'gece yarısı',
    vague: 'civarı, gibi, yaklaşık, dakika',
    morning: 'sabahleyin',
    evening: 'akşamleyin',
    countNoun: 'gece, akşam, sabah',
  },
  // о 14 год. 30 хв., о 7-й вечора
  uk: {
    beforeHour: 'о, об',
    hour: 'год, годині',
    hourOrLength: 'година, години, годин',
    minute: 'хв, хвилин',
    filler: 'й, ій, рівно, точно',
    morning: 'вранці, уранці, зранку',
    midday: 'дня, вдень, удень',
    evening: 'ввечері, увечері, веч',
    night: 'вночі, уночі',
    noon: 'полудень, опівдні',
    midnight: 'північ, опівночі',
    vague: 'близько, приблизно',
    range: 'до',
    pm: 'пополудні, по обіді, після обіду, після полудня',
  },
  // شام 6 بجے
  ur: {
    beforeHour: 'بوقت',
    hour: 'بجے',
    half: 'ساڑھے',
    morning: 'صبح',
    midday: 'دوپہر',
    eveningOrNight: 'رات',
    midnight: 'آدھی رات',
    am: 'ص',
    pm: 'ش, شام',
    filler: 'ٹھیک, کو',
    countNoun: 'رات',
    singularNoun: 'شام, صبح',
  },
  uz: { beforeHour: 'soat, соат', filler: 'da, да', afternoon: 'tushdan keyin, пешиндан кейин' }, // soat 14:30 da
  // lúc 8 giờ rưỡi tối, 14g30
  vi: {
    beforeHour: 'lúc',
    hour: 'giờ, g',
    minute: 'phút, ph, p',
    second: 'giây',
    filler: 'vào, đúng, buổi, chính xác',
    half: 'rưỡi',
    dawn: 'rạng sáng, sáng sớm',
    midday: 'trưa',
    eveningOrNight: 'tối, đêm, khuya, ban đêm',
    midnight: 'nửa đêm',
    vague: 'khoảng, tầm, kém, tiếng',
    range: 'đến',
    countNoun: 'đêm',
    singularNoun: 'tối, chiều',
  },
  yue: CHINESE,
  zh: CHINESE,
};
