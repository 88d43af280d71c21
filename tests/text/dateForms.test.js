import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outcomeOf } from './dateOutcome.js';

const cases = ['dates.jsonl', 'markets-dates.jsonl', 'typed-dates.jsonl', 'everyday-dates.jsonl']
  .flatMap((name) =>
    readFileSync(join(__dirname, 'cases', name), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line));

describe('the case files', () => {
  test.each(cases.filter((each) => each.expect !== null))('$locale reads $input ($why)', (each) => {
    expect(outcomeOf(each.locale, each.input)).toBe(each.expect);
  });

  test.each(cases.filter((each) => each.expect === null))('$locale refuses $input ($why)', ({ locale, input }) => {
    expect(outcomeOf(locale, input)).toMatch(/^[a-zA-Z]+$/);
  });
});

/** Each row is a locale, a text, and its date or code. Without one, the date is Tuesday, 4 March 2025. */
function holds(behaviour, rows) {
  describe(behaviour, () => {
    test.each(rows.map(([locale, text, outcome = '2025-03-04']) => [locale, text, outcome]))(
      '%s: %j gives %s',
      (locale, text, outcome) => expect(outcomeOf(locale, text)).toBe(outcome),
    );
  });
}

holds('digits follow the order of the locale and are never swapped', [
  ['en-PH', '3/4/2025'],
  ['en-IN', '4-3-2025'],
  ['zh-HK', '4/3/2025'],
  ['de-DE', '2025.3.4'],
  ['en-GB', '2025-31-12', 'noSuchMonth'],
  ['ko-KR', '12/31/25', 'noSuchMonth'],
]);

holds('a disputed order is read only when one reading is a date', [
  ['es-US', '3/4/2025', 'ambiguousDate'],
  ['es-US', '4/4/2025', '2025-04-04'],
  ['es-US', 'martes 3/4/2025'],
  ['en-CA', '13/04/2025', '2025-04-13'],
  ['en-CA', '04/13/2025', '2025-04-13'],
  ['en-US', '03.04.2025', 'ambiguousDate'],
  ['en-TH', '3/4/2025', 'ambiguousDate'],
  ['om', '04/03/2025', 'ambiguousDate'],
  ['sd-IN', '4/3/25', 'ambiguousDate'],
  ['ce', '2025.04.03', 'ambiguousDate'],
  ['kk-KZ', '2025.04.03', 'ambiguousDate'],
  ['kk-KZ', '2025-03-04'],
  ['ka-GE', '2025 წლის 04 03', 'ambiguousDate'],
]);

holds('words that mark a field beat the order', [
  ['ja-JP', '3月4日2025年'],
  ['en-US', '2025年3月4日'],
  ['id-ID', 'bulan 3 tanggal 4 tahun 2025'],
  ['th-TH', 'เดือน 3 วันที่ 4 ปี 2568'],
  ['vi-VN', 'tháng 3 ngày 4 năm 2025'],
  ['ug', '2025-يىلى 3-ئاي 4-كۈنى'],
  ['vi-VN', 'tháng 3 năm 25', 'missingDay'],
]);

holds('separators are those of any keyboard, but must be visible', [
  ['en-US', '2025–03–04'],
  ['zh-CN', '2025。3。4'],
  ['ar-EG', '٤\\٣\\٢٠٢٥'],
  ['fa-IR', '1404٫6٫13', '2025-09-04'],
  ['da-DK', '4/3-25'],
  ['de-DE', '\ufeff4.3.2025\u200b'],
  ['en-GB', '1\u200b2/2025', 'invalidDate'],
  ['en-GB', '1\u200c2 2025', 'invalidDate'],
  ['en-GB', '1\u200e2/2025', 'invalidDate'],
  ['en-GB', '\u202e4/3/2025', 'invalidDate'],
  ['en-US', '3//4/2025', 'invalidDate'],
  ['en-US', '-3/4/2025', 'invalidDate'],
]);

holds('two commas are separators, but one is a decimal mark', [
  ['ru-RU', '04,03,25'],
  ['fr-FR', '4, 3, 2025'],
  ['hu-HU', '2025,3,4'],
  ['ar-EG', '٤،٣،٢٠٢٥'],
  ['en-US', '12,31,2025', '2025-12-31'],
  ['en-US', '3,4,2025', 'ambiguousDate'],
  ['de-DE', '12,31,2025', 'noSuchMonth'],
  ['de-DE', '4,3 2025', 'invalidDate'],
  ['de-DE', '4,3.2025', 'invalidDate'],
  ['de-DE', '4,,3,2025', 'invalidDate'],
  ['en-GB', '1,234,567', 'invalidDate'],
]);

holds('eight digits are in the order of the locale, or have the year first', [
  ['pt-BR', '04032025'],
  ['en-GB', '20122012', '2012-12-20'],
  ['en-GB', '20121220', '2012-12-20'],
  ['en-GB', '19011901', '1901-01-19'],
  ['ar-EG', '٠٤٠٣٢٠٢٥'],
  ['ja-JP', '２０２５０３０４'],
  ['ko-KR', '20250304(화)'],
  ['ko-KR', '20250304(수)', 'wrongWeekday'],
  ['ru-RU', '04032025 г.'],
  ['th-TH', '04032568'],
  ['th-TH', '25680304'],
  ['fa-IR', '۱۴۰۳۱۲۱۴'],
  ['fa-IR', '20250304'],
  ['es-US', '20250304'],
  ['es-US', '03042025', 'ambiguousDate'],
  ['en-CA', '25122025', '2025-12-25'],
  ['sv-SE', '04032025', 'ambiguousDate'],
  ['kk-KZ', '20250304', 'ambiguousDate'],
  ['kk-KZ', '20102011', '2011-10-20'],
  ['ne-NP', '20820304', 'ambiguousYear'],
  ['en-US', '31122025', 'noSuchMonth'],
  ['de-DE', '20250230', 'noSuchDay'],
  ['de-DE', '04030025', 'unseparatedDate'],
  ['de-DE', '4032025', 'unseparatedDate'],
  ['de-DE', '11111111', 'unseparatedDate'],
  ['zh-TW', '01140304', 'unseparatedDate'],
  ['ar-EG', '14460904', 'unseparatedDate'],
]);

holds('Swedish puts the day first when it sets the year apart', [
  ['sv', '4/3 2025'],
  ['sv-SE', 'tisdag 4/3 -2025'],
  ['sv-SE', '12/31 2025', 'noSuchMonth'],
  ['sv-SE', '4/3/2025', 'ambiguousDate'],
  ['en-CA', '4/3 2025', 'ambiguousDate'],
]);

holds('a time of exactly zero, with no zone or in UTC, is that day', [
  ['en-US', '3/4/2025 12:00:00 AM'],
  ['en-US', 'March 4, 2025 at 12:00\u202fa.m.'],
  ['en-US', 'Mar  4 2025 12:00:00:000AM'],
  ['en-US', '04-MAR-25 12.00.00.000000 AM'],
  ['en-US', 'Tue, 04 Mar 2025 00:00:00 GMT'],
  ['en-US', 'Tue Mar 04 00:00:00 UTC 2025'],
  ['en-US', 'Tue Mar 04 2025 00:00:00 GMT+0000 (Coordinated Universal Time)'],
  ['de-DE', '2025-03-04 00:00:00+00'],
  ['de-DE', '2025-03-04 00:00:00 +0000 UTC'],
  ['de-DE', '2025-03-04T00:00+00:00[UTC]'],
  ['de-DE', '20250304T000000Z'],
  ['de-DE', '4. März 2025 um 0:00 Uhr'],
  ['fi-FI', '4.3.2025 klo 0.00.00'],
  ['fr-CA', '2025-03-04 00 h 00 min 00 s'],
  ['es-MX', '04/03/2025 12:00:00 a. m.'],
  ['ko-KR', '2025-03-04 오전 12:00:00'],
  ['zh-TW', '2025/3/4 上午 12:00:00'],
  ['ja-JP', '2025年3月4日0時0分'],
  ['vi-VN', '00:00:00 4/3/2025'],
  ['ar-EG', '٤\u200f/٣\u200f/٢٠٢٥، ١٢:٠٠:٠٠ ص'],
  ['th-TH', '4/3/2568 0:00'],
  ['es-UY-u-ca-japanese', '05/12/29 H 00:00 h', '2017-12-05'],
  ['ff-Adlm', '𞥔-𞥓-𞥒𞥐𞥒𞥕 𞥐𞥐:𞥐𞥐'],
  ['de-DE', '31.02.2025 00:00', 'noSuchDay'],
  ['en-GB', '4 March 00:00', 'missingYear'],
  ['th-TH', '2568-03-04T00:00:00Z', 'ambiguousYear'],
]);

holds(
  'any other time or offset is refused',
  [
    ['de-DE', '2025-03-04T00:00:00+01:00'],
    ['de-DE', '2025-03-04T00:00:00+00:30'],
    ['de-DE', '2025-03-04T00:00:00.001Z'],
    ['de-DE', '2025-03-04T16:00:00+00:00'],
    ['de-DE', '2025-03-04T16:00:00 00:00'],
    ['de-DE', '2025-03-04T00:00+00:00[Europe/London]'],
    ['de-DE', '04.03.2025 10:00:00'],
    ['de-DE', '04.03.2025 24:00'],
    ['de-DE', '04.03.2025 00:00 MEZ'],
    ['de-DE', '04.03.2025 00:00 00:00'],
    ['de-DE', '12:00 am 4.3.2025'],
    ['cy-GB', '4 Mawrth 2025 am 12:00'],
    ['fi-FI', '4.3.2025 16.00'],
    ['en-US', '3/4/2025 0:00 PM'],
    ['en-US', 'Tue Mar 04 00:00:00 EST 2025'],
    ['en-US', 'Tue Mar 04 00:00:00 -0500 2025'],
    ['ko-KR', '2025-03-04 오후 12:00:00'],
    ['ja-JP', '2025年3月4日 午前12時'],
    ['ja-JP', '2025年3月4日 午後0時'],
  ].map((row) => [...row, 'dateWithTime']),
);

holds('month names are read in any case, inflection or abbreviation', [
  ['en-US', '04MAR2025'],
  ['de-DE', '4. Maerz 2025'],
  ['el-GR', '4 Μάρτιος 2025'],
  ['el-GR', '4 ΜΑΪΟΥ 2025', '2025-05-04'],
  ['tr-TR', '4 APRİL 2025', '2025-04-04'],
  ['cs-CZ', '4. cerven 2025', '2025-06-04'],
  ['cs-CZ', '4. cervence 2025', '2025-07-04'],
  ['fi-FI', 'maaliskuun 4. 2025'],
  ['th-TH', '4 มีค 68'],
  ['th-TH', '4 มีนา 68'],
  ['tg', '4 марти 2025'],
  ['fa-IR', '۱۳ شهریورماه ۱۴۰۴', '2025-09-04'],
  ['ar-EG', '4 مارس/آذار 2025'],
  ['ar-EG', '4 مارس/نيسان 2025', 'invalidDate'],
]);

holds('a name that could be two months is never guessed', [
  ['fr-FR', '4 jui 2025', 'unknownDateWord'],
  ['cs-CZ', '4. červ. 2025', 'unknownDateWord'],
  ['fi-FI', '4 Mar 2025', 'ambiguousDate'],
  ['ne-NP', '3 जन 2025', '2025-01-03'],
  ['ne-NP', '3 जून 2025', '2025-06-03'],
  ['oc', '25 des. 2025', '2025-12-25'],
]);

holds('what Windows, Java and older CLDR releases print is read', [
  ['hr-HR', '15-vlj-2025', '2025-02-15'],
  ['lt-LT', '21-Rgp-2025', '2025-08-21'],
  ['sq-AL', '21 Gsh 2025', '2025-08-21'],
  ['bg-BG', '03-ян-2025', '2025-01-03'],
  ['be-BY', '19 чрв 2025', '2025-06-19'],
  ['sr-BA', '19. јуни 2025.', '2025-06-19'],
  ['si-LK', '2025 මාර්තු 4'],
  ['uz', '11 sentyabr 2025', '2025-09-11'],
  ['ar-AE', '11 سبت 2025', '2025-09-11'],
  ['fi-FI', 'tiistaina 4. maaliskuuta 2025'],
  ['vi-VN', 'Th 3, 4 thg 3, 2025'],
]);

holds('what moment, Day.js, date-fns and Django print is read', [
  ['te-IN', '4 ఎప్రిల్ 2025', '2025-04-04'],
  ['sw-KE', '4 Disemba 2025', '2025-12-04'],
  ['uz-Cyrl', '4 сентабр 2025', '2025-09-04'],
  ['be-BY', '4 сьнежня 2025', '2025-12-04'],
  ['lb-LU', '4. Mrz. 2025'],
  ['br-FR', 'Meu 4 a viz Meu 2025'],
  ['oc-FR', "1èr d'abril de 2025", '2025-04-01'],
  ['ckb-IQ', '٢ کانونی دووەم ٢٠٢٥', '2025-01-02'],
  ['ku-TR', '2yê Rêbendana 2025an', '2025-01-02'],
  ['cv-RU', '2025 ҫулхи пуш уйӑхӗн 4-мӗшӗ'],
  ['kok-IN', 'मार्चाच्या 4वेर, 2025'],
  ['tr-TR', '8 Mart 2025 Cts', '2025-03-08'],
  ['uk-UA', 'втр, 4 березня 2025'],
  ['hu-HU', '2025. 03. 05. sze', '2025-03-05'],
  ['hu-HU', '2025. sze 5.', '2025-09-05'],
]);

holds('Roman months are read, even where they are also words', [
  ['pl-PL', '4.III.2025 r.'],
  ['hu-HU', '2025. III. 4.'],
  ['cs-CZ', '4. V. 2025', '2025-05-04'],
  ['es-ES', '4-VI-2025', '2025-06-04'],
  ['en-US', '4 x 2025', 'unknownDateWord'],
]);

holds('small words are read', [
  ['en-US', 'on the 4th day of March, 2025'],
  ['de-DE', 'am Dienstag, den 4. März 2025'],
  ['es-MX', 'a 4 de marzo de 2.025'],
  ['ru-RU', '"04" марта 2025 года'],
  ['sv-SE', 'tisdagen den 4:e mars 2025'],
  ['hu-HU', '2025. március 4-én'],
  ['it-IT', "l'11 marzo 25", '2025-03-11'],
  ['fr-FR', '1ᵉʳ mars 2025', '2025-03-01'],
  ['fr-FR', 'premier mars 2025', '2025-03-01'],
  ['pt-BR', 'primeiro de maio de 2025', '2025-05-01'],
]);

holds('a word that changes the meaning is not dropped', [
  ['de-DE', 'bis 4.3.2025', 'unknownDateWord'],
  ['de-DE', '4.3.2025 v. Chr.', 'unknownDateWord'],
  ['zh-CN', '农历2025年3月4日', 'unknownDateWord'],
  ['zh-TW', '民國前1年1月1日', 'unknownDateWord'],
]);

holds('a weekday is checked against the date', [
  ['es-ES', 'mar, 4 mar 2025'],
  ['pt-BR', '3ª feira, 4 de março de 2025'],
  ['pl-PL', 'w środę 5 marca 2025', '2025-03-05'],
  ['th-TH', 'อ. 4 มี.ค. 68'],
  ['th-TH', 'จ. 4 มี.ค. 68', 'wrongWeekday'],
  ['ja-JP', '2025年3月4日㈫'],
  ['ja-JP', '2025/3/4(日)', 'wrongWeekday'],
  ['zh-TW', '2025/3/4(二)'],
  ['ko-KR', '2025.03.04.(화)'],
  ['es-ES', 'mar 11 25', 'missingYear'],
  ['en-US', 'March 4th 27th', 'missingYear'],
  ['ja-JP', '4 8月 2025', '2025-08-04'],
  ['ja-JP', '4 7月 2025', '2025-07-04'],
]);

holds('Han numerals are read digit by digit or counted', [
  ['ja-JP', '二千二十五年三月四日'],
  ['zh-CN', '二O二五年三月四日'],
  ['zh-CN', '贰零贰伍年零叁月零肆日'],
  ['zh-CN', '2025年3月廿四日', '2025-03-24'],
  ['zh-TW', '民國一百一十四年三月四日'],
]);

holds('a year belongs to the calendar that its era or its size names', [
  ['ja-JP', '令和元年5月1日', '2019-05-01'],
  ['ja-JP', '平成35年3月4日', '2023-03-04'],
  ['ja-JP', '㋿7年3月4日'],
  ['ja-JP', '令和7年(2025年)3月4日'],
  ['ja-JP', '2025(令和7)年3月4日'],
  ['ja-JP', '2025年(令和6年)3月4日', 'ambiguousDate'],
  ['zh-TW', '114.03.04'],
  ['th-TH', '4/3/2025'],
  ['th-TH', '4 March 2568'],
  ['th-TH', '4/3/2300', 'invalidYear'],
  ['fa-IR', '13 Shahrivar 1404', '2025-09-04'],
  ['fa-IR', '1404/12/30', 'noSuchDay'],
  ['ar-SA', '11 رجب 1447', '2025-12-31'],
  ['en-US-u-ca-buddhist', '3/4/2568'],
  ['ar-SA', '1 Rabiʻ I 1447', '2025-08-24'],
  ['ar-SA', '1 Rab. II 1447', '2025-09-23'],
]);

holds('a tag that names a Hijri calendar settles which one is meant', [
  ['ar-SA-u-ca-islamic-civil', '1 محرم 1447 هـ', '2025-06-27'],
  ['ar-SA-u-ca-islamic-civil', '1/1/1447 هـ', '2025-06-27'],
  ['ar-SA-u-ca-islamic-civil', '1/1/47', '2025-06-27'],
  ['ar-SA-u-ca-islamic-tbla', '1 رمضان 1446', '2025-02-28'],
  ['ar-SA', '1 محرم 1447 هـ', '2025-06-26'],
  ['fa-IR-u-ca-islamic-civil', '1447/1/1', '2025-06-27'],
  ['fa-IR-u-ca-islamic-civil', '۱۴ اسفند ۱۴۰۳'],
]);

holds('a year of another calendar is never taken for a Gregorian one', [
  ['fa-IR', '1404-06-13', 'ambiguousYear'],
  ['ar-EG', '11/7/1447', 'ambiguousYear'],
  ['en-TH', '14/3/2568', 'ambiguousYear'],
  ['bn-BD', '৪/৩/১৪৩২', 'ambiguousYear'],
  ['he-IL', '4/3/5785', 'ambiguousYear'],
  ['ne-NP', '2082/03/04', 'ambiguousYear'],
  ['zh-u-ca-chinese', '2025/3/4', 'ambiguousYear'],
  ['de-u-ca-hebrew', '01.12.46', 'shortYear'],
]);

holds('a small year is read only where it cannot be the day or a year of another era', [
  ['en-US', '3/4/45', '2045-03-04'],
  ['en-US', '3/4/46', '1946-03-04'],
  ['nl-NL', "di 4 mrt '25"],
  ['ko-KR', "'25. 3. 4."],
  ['en-CA', '4-Mar-25', 'shortYear'],
  ['sv-SE', '4/3-25', 'shortYear'],
  ['ja-JP', '25年3月4日', 'shortYear'],
  ['zh', '二五年三月四日'],
  ['zh-Hans', '98年3月4日', '1998-03-04'],
  ['zh-Hant', '25年3月4日', 'shortYear'],
  ['zh-Hans-TW', '25年3月4日', 'shortYear'],
  ['zh-CN-u-ca-roc', '25年3月4日', 'shortYear'],
  ['th-TH', '4 Mar 25', 'shortYear'],
  ['ar-SA', '11/07/47', 'shortYear'],
  ['ku-u-ca-japanese', 'Reiwa 30.12.13', 'shortYear'],
  ['it-u-ca-roc', '20/10/14 Minguo', 'shortYear'],
]);

holds('a time is named as the cause, and its hour is never taken for a year', [
  ['en-US', 'Tue Mar 04 2025 00:00:00 GMT+0100 (Central European Standard Time)', 'dateWithTime'],
  ['en-US', '3/4/2025 1600', 'dateWithTime'],
  ['en-US', '2025-03-04 UTC', 'dateWithTime'],
  ['fr-FR', '4 mars 2025 à 16h30', 'dateWithTime'],
  ['fi-FI', '4.3.2025 16.30', 'dateWithTime'],
  ['zh-CN', '2025年3月4日下午4点', 'dateWithTime'],
  ['cs-CZ', '4. března v 10', 'dateWithTime'],
  ['ro-RO', '4 martie la 10', 'dateWithTime'],
]);

holds('a range is named as the cause, and its end is never taken for a year', [
  ['en-US', 'March 10-12', 'dateRange'],
  ['en-GB', '10-12 March', 'dateRange'],
  ['en-US', '2025-03-04/2025-03-06', 'dateRange'],
  ['de-DE', '4.-6.3.2025', 'dateRange'],
  ['de-DE', '4./5. März 2025', 'dateRange'],
  ['fr-FR', 'du 4 au 6 mars 2025', 'dateRange'],
  ['ja-JP', '2025年3月4日～6日', 'dateRange'],
]);
