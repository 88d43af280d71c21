/**
 * Everyday names that CLDR gives to only some locales, or to none. The key is the zone's English name without "Standard
 * Time". The lists are for standard time, for summer time, and for whichever is in force. A name counts only for users
 * in its zone, so it does no harm that CST is here several times.
 */
export const ABBREVIATIONS: Readonly<Record<string, readonly [standard: string, summer?: string, generic?: string]>> = {
  // Europe. The tz database's names, and those of German, Czech, Slovak, Dutch and French.
  British: ['', 'BST', 'UK time'],
  Irish: ['IST', '', 'Irish time'], // Ireland calls its summer time standard.
  'Western European': ['WET, WEZ', 'WEST, WESZ'],
  'Central European': ['CET, MEZ, SEČ, MET, HNEC', 'CEST, MESZ, SELČ, LSEČ, MEZT, HAEC'],
  'Eastern European': ['EET, OEZ', 'EEST, OESZ'],
  Moscow: ['MSK', 'MSD', 'МСК, по МСК, по Москве, по московскому времени'],
  // CLDR changed the name of these two countries' time.
  Türkiye: ['TRT, TSİ'],
  Turkey: ['TRT, TSİ'],
  Taipei: ['CST', '', '台灣時間, 臺灣時間, 台北時間'],
  Taiwan: ['CST', '', '台灣時間, 臺灣時間, 台北時間'],
  // The Americas. English has the abbreviations of the United States, but no generic name for Arizona.
  Newfoundland: ['NST', 'NDT', 'NT'],
  Eastern: ['', '', 'Eastern'],
  Central: ['', '', 'Central'],
  Mountain: ['', '', 'Mountain, MT, Mountain Time'],
  Pacific: ['', '', 'Pacific'],
  Cuba: ['CST', 'CDT'],
  Brasilia: ['BRT', 'BRST', 'horário de Brasília'],
  Amazon: ['AMT'],
  Argentina: ['ART'],
  Bolivia: ['BOT'],
  Chile: ['CLT', 'CLST'],
  Colombia: ['COT'],
  Ecuador: ['ECT'],
  Paraguay: ['PYT', 'PYST'],
  Peru: ['PET'],
  Uruguay: ['UYT'],
  Venezuela: ['VET'],
  // Africa.
  'West Africa': ['WAT'],
  'Central Africa': ['CAT'],
  'East Africa': ['EAT'],
  'South Africa': ['SAST'],
  // Asia. Indonesia's three are part of how a time is written there.
  Israel: ['IST', 'IDT'],
  Arabian: ['AST'],
  Gulf: ['GST'],
  Iran: ['IRST', 'IRDT', 'به وقت تهران, به وقت ایران'],
  Pakistan: ['PKT'],
  India: ['IST'],
  Nepal: ['NPT'],
  Bangladesh: ['BST'],
  Myanmar: ['MMT'],
  Indochina: ['ICT'],
  'Western Indonesia': ['WIB'],
  'Central Indonesia': ['WITA'],
  'Eastern Indonesia': ['WIT'],
  Malaysia: ['MYT'],
  Singapore: ['SGT'],
  Philippine: ['PHT, PST, PhST'],
  China: ['CST', '', '北京时间, 北京時間'],
  'Hong Kong': ['HKT'],
  Japan: ['JST', '', '日本時間'],
  Korean: ['KST', '', '한국 시간'],
  // Oceania.
  'Australian Western': ['AWST'],
  'Australian Central': ['ACST', 'ACDT'],
  'Australian Eastern': ['AEST', 'AEDT', 'AET'],
  'Lord Howe': ['LHST', 'LHDT'],
  'New Zealand': ['NZST', 'NZDT', 'NZT'],
};
