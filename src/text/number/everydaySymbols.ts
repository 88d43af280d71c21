/**
 * The symbols that people and older systems (Java, Windows, earlier CLDR releases) write for a currency, beyond those
 * that `Intl` prints. Each row has the codes, then the symbols, and then a language if the symbols hold only in that
 * one.
 *
 * Case does not matter, and an inner dot stands for a dot, a space or nothing. A final dot says that a dot after the
 * symbol is never a decimal mark (`Rs.500`). Subunits and multiples (cent, Rappen, toman, 万) must never be listed under
 * their currency, because they change the value.
 */
const ROWS: readonly (readonly [codes: string, symbols: string, language?: string])[] = [
  // Symbols that a family of currencies shares.
  ['USD CAD AUD NZD SGD HKD TWD', '$ dollar dollars bucks'],
  ['MXN ARS CLP COP CUP DOP UYU', '$ peso pesos'],
  ['DKK NOK SEK ISK', 'kr. krone kroner krona kronor króna krónur'],
  ['INR PKR LKR NPR MUR SCR', 'Rs. Re. ₨. rupee rupees'],
  ['CNY TWD HKD MOP SGD', '元 圆 圓 块 塊 元整 元正'],
  ['KES TZS UGX SOS', 'Sh. Shs. shilling shillings shilingi'],
  ['XOF XAF', 'F CFA FCFA Fr. Frs. franc francs'],
  ['XPF CDF GNF RWF BIF DJF KMF', 'F Fr. Frs. franc francs'],
  // Cheques and invoices close an amount with a word for "only".
  ['INR PKR LKR NPR BDT MYR KES TZS UGX NGN', 'only', 'en'],
  ['INR NPR', 'मात्र'],
  ['SAR QAR OMR YER IRR', '﷼ ريال ریال ريالا ريالاً ريالات rial rials riyal riyals'],
  ['KWD BHD JOD IQD DZD TND LYD', 'دينار دينارا ديناراً دنانير dinar dinars'],
  ['AED MAD', 'درهم درهما درهماً دراهم Dh. Dhs. dirham dirhams'],

  // Europe.
  [
    'EUR',
    'Euro Euros Eur. евро євро ευρώ ευρω evro euri eura eurot euroa eurų eiro euró avro يورو ユーロ 欧元 歐元 유로',
  ],
  // Elsewhere a lone e can mean thousands (Hungarian `ezer`).
  ['EUR', 'e', 'fi'],
  ['EUR', 'e', 'fr'],
  ['EUR', 'E.', 'it'],
  // The Cyrillic letter and the older sign stand in for the euro sign.
  ['EUR', 'Є ₠'],
  ['GBP', 'pound pounds pound.sterling pounds.sterling quid UK£ ₤ stg'],
  // These are pence. No field can have this unofficial code, so they are always refused as another currency.
  ['GBX', 'GBX'],
  ['CHF', 'Fr. SFr. Frs. Franken franc francs franco franchi'],
  ['DKK', 'Dkr.'],
  ['NOK', 'Nkr.'],
  ['SEK', 'Skr.'],
  ['ISK', 'Ikr. Íkr.'],
  ['PLN', 'zł. zl. złoty złote złotych zloty'],
  ['CZK', 'Kč. Kc. korun koruna koruny'],
  ['HUF', 'Ft. forint'],
  ['RON MDL', 'lei leu de.lei'],
  ['BGN', 'лв. лев лева lv. leva'],
  ['RSD', 'дин. din. динара dinara РСД'],
  ['MKD', 'ден. den. денари'],
  ['BAM', 'KM. КМ.'],
  ['HRK', 'kn kuna kune'],
  ['ALL', 'Lek Lekë Leke L'],
  // The Latin p passes for the Cyrillic one.
  ['RUB BYN BYR', 'руб. pуб. pyб. рубл. р. p. рубль рубля рублей rub. ruble rubles rouble roubles'],
  ['RUB', 'рос.руб.'],
  // Shops took these letters for their shape while fonts lacked the ruble sign.
  ['RUB', 'ք Ꝑ', 'ru'],
  ['BYN', 'Br бел.руб. рубель рублі рублёў'],
  ['UAH', 'грн. гpн. гривня гривні гривень гривен grn hrn'],
  // This symbol is limited to Ukrainian, because in Russian it means grams.
  ['UAH', 'гр.', 'uk'],
  // YTL was the name from 2005 to 2008, under the same code.
  ['TRY', 'TL. YTL lira'],
  // The older lira sign is limited to Turkish, because elsewhere it means pounds.
  ['TRY', '₤', 'tr'],

  // The Caucasus and Central Asia.
  ['GEL', 'ლ. ლარი lari лари'],
  ['AMD', 'դր. դրամ dram драм'],
  ['AZN', 'man. ман. manat манат'],
  // The Japanese postal mark looks like the tenge sign.
  ['KZT', '〒 Т тг. тнг. тенге теңге tenge'],
  ['UZS', "soʻm so'm so’m som sum сўм сум"],
  ['KGS', 'сом som'],
  // This symbol is limited to Kyrgyz and Tajik, because in Russian it means seconds.
  ['KGS', 'с.', 'ky'],
  ['TJS', 'с.', 'tg'],
  ['TJS', 'смн. сом. сомонӣ сомони somoni'],
  ['TMT', 'man. manat манат'],
  ['MNT', 'төг. төгрөг'],

  // The Americas.
  [
    'USD',
    'US$ $US U$S U$D U$ dólar dólares dolar dolares dls. dlls. долл. долл.США доллар доллара долларов ドル 美元 美金 달러 دولار دلار',
  ],
  ['CAD', 'C$ CA$ Can$ CDN$ $CA $CAN CDN'],
  ['MXN', 'MX$ Mex$ MN'],
  ['BRL', 'real reais'],
  // An S stands in for the dollar sign. Outside Portuguese this means rupees.
  ['BRL', 'RS', 'pt'],
  ['ANG XCG AWG', 'ƒ fl.'],
  ['ANG', 'NAƒ NAf. NAfl.'],
  ['ARS', 'AR$'],
  ['CLP', 'Ch$ CL$'],
  ['COP', 'Col$ CO$ m/cte. mcte.'],
  ['CUP', 'CU$ $MN'],
  ['UYU', '$U NU$ UY$'],
  ['PEN', 'S/. sol soles nuevo.sol nuevos.soles'],
  ['PAB', 'B/. B balboa balboas'],
  ['BOB', 'Bs. B$ $b'],
  ['VES', 'Bs. Bs.S. bolívares'],
  ['VEF', 'Bs. Bs.F. bolívares'],
  ['DOP', 'RD$'],
  ['JMD', 'J$'],
  ['BBD', 'Bds$'],
  ['BSD BND', 'B$'],
  ['GYD', 'G$'],
  ['HTG', 'G Gde. Gdes. gourde gourdes'],
  ['PYG', 'Gs. G guaraníes'],
  ['GTQ', 'Q. quetzales'],
  ['HNL', 'L. Lps. lempiras'],
  ['NIO', 'C$ $C córdobas'],
  // Keyboards and old fonts lack the colón and cedi signs.
  ['CRC SVC', 'C ¢ ₡ colones'],

  // East and South-East Asia, Oceania. Japanese and Korean fonts show a backslash as the currency's sign.
  ['JPY', '円 圓 円也 えん 金 yen 日元 日圓 엔 \\'],
  ['CNY', 'RMB yuan 人民币 人民幣 人民元 块钱 塊錢 위안 юаней'],
  ['TWD', 'NT$ NT NTD 台幣 臺幣 新台幣 新臺幣'],
  ['HKD', '港元 港幣 港币 蚊'],
  ['MOP', '澳門幣 澳门币 澳門元 葡幣'],
  ['KRW', '원 원정 금 W won ウォン \\'],
  ['SGD', 'S$ SG$'],
  ['AUD', 'A$ AU$ $A $AU'],
  ['NZD', 'NZ$ $NZ'],
  ['FJD', 'F$'],
  ['THB', 'บาท บ. บาทถ้วน baht Bt.'],
  // The Icelandic Ð looks like the capital of đ.
  ['VND', 'đ Ð d đồng dong VNĐ'],
  ['IDR', 'Rp. rupiah'],
  ['MYR', 'RM ringgit'],
  ['PHP', 'P Php. piso peso pesos'],
  ['KHR', 'រៀល riel'],
  ['LAK', 'ກີບ kip'],
  ['MMK', 'Ks. ကျပ် kyat kyats'],

  // South Asia, in each script.
  ['INR', 'रु. रू. रुपये रूपये रुपए रुपया ரூ. రూ. ರೂ. രൂ. രൂപ ക. રૂ. ਰੁ. ଟ. ট. টা. টাকা'],
  // The letter र looks like the rupee sign, and the first fonts that had the sign put it on the backtick key.
  ['INR', 'र. ` ૱ ௹'],
  ['NPR', 'र. रु. रू. ने.रु. ने.रू. NRs. रुपैयाँ'],
  ['PKR INR', 'روپے روپیہ'],
  ['LKR', 'රු. රුපියල් ரூ. SLRs.'],
  ['BDT', 'Tk. ট. ৲ টাকা taka'],
  ['MVR', 'Rf. MRf.'],
  ['AFN', 'Af. Afs. afghani afghanis افغانی افغانۍ'],

  // The Middle East and Africa.
  ['ILS', "ש\"ח ש״ח ש”ח ש''ח ש׳׳ח שח שקל שקלים NIS shekel shekels"],
  ['SAR', 'ر.س. SR \u20c1'],
  ['AED', 'د.إ. د.ا.'],
  ['IRR', 'Rl. Rls.'],
  // A toman is ten rials. No field can have this unofficial code, so a toman is always refused as another currency.
  ['IRT', 'تومان تومن toman tomans tuman IRT'],
  ['IQD', 'د.ع. ID'],
  ['LYD', 'د.ل. LD'],
  ['QAR', 'ر.ق. QR'],
  ['OMR', 'ر.ع. RO'],
  ['KWD', 'د.ك. KD'],
  ['BHD', 'د.ب. BD'],
  ['JOD', 'د.أ. د.ا. JD'],
  ['LBP', 'ل.ل. LL ليرة'],
  ['SYP', 'ل.س. ليرة'],
  ['EGP', 'ج.م. ج. جنيه جنية جنيها جنيهاً جنيهات LE E£ £E £'],
  ['SDG', 'ج.س. جنيه'],
  ['DZD', 'د.ج. DA'],
  ['TND', 'د.ت. DT'],
  ['ZAR', 'rand'],
  ['NAD', 'N$'],
  // Keyboards lack the naira sign, so people type what looks most like it.
  ['NGN', 'N # =N= naira'],
  ['GHS', 'GH¢ GHC ₵ ¢ cedi cedis'],
  ['KES', 'KSh. KShs. S bob'],
  ['TZS', 'TSh. TShs.'],
  ['UGX', 'USh. UShs.'],
  ['RWF', 'FRw'],
  ['MWK', 'K MK'],
  ['MGA', 'ariary'],
  ['MZN', 'metical meticais'],
  // This symbol is limited to Portuguese, because in English it means tonnes.
  ['MZN', 'MT', 'pt'],
  ['ETB', 'Br. birr ብር'],
  ['CVE', '$ Esc. escudos'],
];

/**
 * Returns the everyday symbols of one currency in a language. Without arguments, it returns those of all currencies.
 */
export function everydaySymbols(currency?: string, language?: string): string[] {
  const rows = ROWS.filter(
    ([codes, , only = language]) => only === language && (currency === undefined || codes.includes(currency)),
  );
  return rows.flatMap(([, symbols]) => symbols.split(' '));
}
