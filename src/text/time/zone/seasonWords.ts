/** What a word says of the user's own zone: that it is on summer time or on winter time. */
export type SeasonWord = 'summer' | 'winter';

type Lists = readonly [summer: string, winter: string];

const NORWEGIAN: Lists = ['sommertid, sommartid', 'vintertid, normaltid'];

/**
 * The everyday words, by language. CLDR has them only as parts of the names of zones. "Local time" is not among them,
 * because it often means the time at a venue or an airport, and not the user's.
 */
const SEASON_WORDS: Readonly<Record<string, Lists>> = {
  bg: ['лятно време, лятно часово време', 'зимно време, зимно часово време'],
  ca: ['horari d’estiu, hora d’estiu', 'horari d’hivern, hora d’hivern'],
  cs: ['letní čas, letního času', 'zimní čas, zimního času'],
  da: ['sommertid', 'vintertid, normaltid'],
  de: ['Sommerzeit', 'Winterzeit, Normalzeit, Standardzeit'],
  el: ['θερινή ώρα', 'χειμερινή ώρα'],
  en: ['summer time, daylight time, daylight saving time, daylight savings time, DST', 'winter time, standard time'],
  es: ['horario de verano, hora de verano', 'horario de invierno, hora de invierno, horario estándar'],
  et: ['suveaeg, suveaja järgi', 'talveaeg, talveaja järgi'],
  fi: ['kesäaika, kesäaikaa', 'talviaika, talviaikaa, normaaliaika, normaaliaikaa'],
  fr: ['heure d’été, heure avancée', 'heure d’hiver, heure normale'],
  he: ['שעון קיץ', 'שעון חורף'],
  hr: ['ljetno vrijeme', 'zimsko vrijeme'],
  hu: ['nyári idő, nyári időszámítás szerint', 'téli idő, téli időszámítás szerint'],
  it: ['ora legale', 'ora solare'],
  ja: ['夏時間, サマータイム', '冬時間, 標準時'],
  ko: ['서머타임', '표준시'],
  lt: ['vasaros laiku', 'žiemos laiku'],
  lv: ['vasaras laiks', 'ziemas laiks'],
  nb: NORWEGIAN,
  nl: ['zomertijd', 'wintertijd, standaardtijd'],
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: ['czas letni, czasu letniego', 'czas zimowy, czasu zimowego'],
  pt: ['horário de verão, hora de verão', 'horário de inverno, hora de inverno, horário padrão'],
  ro: ['ora de vară', 'ora de iarnă'],
  ru: ['летнее время, по летнему времени', 'зимнее время, по зимнему времени'],
  sk: ['letný čas, letného času', 'zimný čas, zimného času'],
  sl: ['poletni čas', 'zimski čas'],
  sv: ['sommartid', 'vintertid, normaltid'],
  tr: ['yaz saati', 'kış saati'],
  uk: ['літній час, за літнім часом', 'зимовий час, за зимовим часом'],
  zh: ['夏令时, 夏令時, 夏令時間', '冬令时, 冬令時, 标准时间, 標準時間'],
};

/** Returns the words of the locale's language and the English ones. */
export function seasonWordsOf(locale: string): (readonly [word: string, meaning: SeasonWord])[] {
  const lists = [SEASON_WORDS[locale.replace(/-.*/, '')], SEASON_WORDS.en];
  return (['summer', 'winter'] as const).flatMap((meaning, column) =>
    lists.flatMap((each) => each?.[column]?.split(',') ?? []).map((word) => [word, meaning] as const),
  );
}
