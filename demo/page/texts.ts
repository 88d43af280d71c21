/** The page's own words, model-written. Labels and messages come from the server's description. */
export type Texts = Readonly<Record<(typeof NAMES)[number], string>>;

const NAMES = ['title', 'locale', 'add', 'remove', 'submit', 'understood', 'nothingYet', 'total', 'failed'] as const;

// prettier-ignore
const WORDS: Readonly<Record<string, readonly string[]>> = {
  en: ['New order', 'Language and region', 'Add a line', 'Remove line', 'Place order', 'What the server understood', 'Place an order to see its exact values.', 'Total', 'The server could not answer.'],
  de: ['Neue Bestellung', 'Sprache und Region', 'Position hinzufügen', 'Position entfernen', 'Bestellen', 'Das hat der Server verstanden', 'Bestellen Sie, um die genauen Werte zu sehen.', 'Summe', 'Der Server konnte nicht antworten.'],
  fr: ['Nouvelle commande', 'Langue et région', 'Ajouter une ligne', 'Supprimer la ligne', 'Commander', 'Ce que le serveur a compris', 'Passez une commande pour voir ses valeurs exactes.', 'Total', 'Le serveur n’a pas pu répondre.'],
  it: ['Nuovo ordine', 'Lingua e regione', 'Aggiungi una riga', 'Rimuovi la riga', 'Ordina', 'Che cosa ha capito il server', 'Invia un ordine per vederne i valori esatti.', 'Totale', 'Il server non ha potuto rispondere.'],
  es: ['Nuevo pedido', 'Idioma y región', 'Añadir una línea', 'Quitar la línea', 'Hacer el pedido', 'Lo que entendió el servidor', 'Haga un pedido para ver sus valores exactos.', 'Total', 'El servidor no pudo responder.'],
  pt: ['Novo pedido', 'Idioma e região', 'Adicionar item', 'Remover item', 'Fazer o pedido', 'O que o servidor entendeu', 'Faça um pedido para ver os valores exatos.', 'Total', 'O servidor não conseguiu responder.'],
  ru: ['Новый заказ', 'Язык и регион', 'Добавить позицию', 'Удалить позицию', 'Заказать', 'Что понял сервер', 'Оформите заказ, чтобы увидеть точные значения.', 'Итого', 'Сервер не смог ответить.'],
  ja: ['新規注文', '言語と地域', '明細を追加', '明細を削除', '注文する', 'サーバーが読み取った値', '注文すると正確な値が表示されます。', '合計', 'サーバーが応答できませんでした。'],
  ar: ['طلب جديد', 'اللغة والمنطقة', 'إضافة بند', 'حذف البند', 'إرسال الطلب', 'ما فهمه الخادم', 'أرسل طلبًا لترى قيمه الدقيقة.', 'الإجمالي', 'تعذّر على الخادم الرد.'],
  'zh-CN': ['新订单', '语言和地区', '添加一行', '删除该行', '提交订单', '服务器读到的值', '提交订单后即可看到精确的值。', '合计', '服务器未能响应。'],
  'zh-TW': ['新訂單', '語言與地區', '新增一列', '刪除此列', '送出訂單', '伺服器讀到的值', '送出訂單後即可看到精確的值。', '合計', '伺服器無法回應。'],
  th: ['คำสั่งซื้อใหม่', 'ภาษาและภูมิภาค', 'เพิ่มรายการ', 'ลบรายการ', 'สั่งซื้อ', 'ค่าที่เซิร์ฟเวอร์อ่านได้', 'สั่งซื้อเพื่อดูค่าที่แน่นอน', 'ยอดรวม', 'เซิร์ฟเวอร์ไม่สามารถตอบได้'],
};

export const LOCALES: readonly string[] =
  'en-US en-GB en-IN de-DE de-CH fr-FR it-IT es-ES pt-BR ru-RU ja-JP ar-EG zh-CN zh-TW th-TH'.split(' ');

export function textsFor(locale: string): Texts {
  const words = WORDS[locale] ?? WORDS[new Intl.Locale(locale).language] ?? WORDS.en;
  return Object.fromEntries(NAMES.map((name, index) => [name, words?.[index]])) as Texts;
}
