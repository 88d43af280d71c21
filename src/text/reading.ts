/**
 * The details of a refusal or a broken rule, which fill the placeholders of its message. They are always plain JSON.
 */
export type Params = Readonly<Record<string, string | number | boolean | readonly string[]>>;

/**
 * The result for a text that could not be read. `code` names the cause, and is also the key of its message.
 *
 * @example
 * const refusal: Refusal = { ok: false, code: 'noSuchDay', params: { day: 31, lastDay: 30 } };
 */
export interface Refusal<Code extends string = string> {
  readonly ok: false;
  readonly code: Code;
  readonly params: Params;
}

/**
 * The result of parsing a text: either its value, or the cause of its refusal.
 *
 * @example
 * const reading = parseNumber('1,5', { locale: 'de-DE' });
 * console.log(reading.ok ? reading.value : reading.code); // 1.5
 */
export type Reading<Value, Code extends string = string> = { readonly ok: true; readonly value: Value } | Refusal<Code>;

/** The default for `textLength`: the length of the longest text that is parsed. */
export const TEXT_LENGTH = 256;

export function refuse<Code extends string>(code: Code, params: Params = {}): Refusal<Code> {
  return { ok: false, code, params };
}
