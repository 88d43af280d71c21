/**
 * The names that invitations and broadcasts give to a zone's time after its city or country. CLDR does not print them.
 * They are listed by zone and not by kind of time, because Algiers keeps Central European time too but is an hour
 * behind Paris in summer.
 */
const LOCAL_NAMES: Readonly<Record<string, string>> = {
  'America/Mexico_City': 'hora del centro, hora del centro de México, tiempo del centro, hora CDMX',
  'Asia/Bangkok': 'เวลาไทย, ตามเวลาประเทศไทย',
  'Asia/Hong_Kong': '香港時間',
  'Europe/Amsterdam': 'Nederlandse tijd',
  'Europe/Berlin': 'deutscher Zeit, deutsche Zeit',
  // Browsers report either spelling.
  'Europe/Kiev': 'за київським часом, за Києвом',
  'Europe/Kyiv': 'за київським часом, за Києвом',
  'Europe/Lisbon': 'hora de Lisboa',
  'Europe/Madrid': 'hora peninsular, hora peninsular española, hora de Madrid',
  'Europe/Paris': 'heure de Paris, heure française',
  'Europe/Rome': 'ora italiana',
  'Europe/Stockholm': 'svensk tid',
  'Europe/Warsaw': 'czasu polskiego',
};

/**
 * Returns a zone's names by city or country, which hold in every season. The English one is made from the city in the
 * zone's IANA name, as in "New York time".
 */
export function placeNamesOf(timeZone: string): string[] {
  const city = timeZone.split('/').slice(1).at(-1);
  return [...(city ? [`${city} time`] : []), ...(LOCAL_NAMES[timeZone]?.split(',') ?? [])];
}
