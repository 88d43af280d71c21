/** The facts behind a refusal or a broken rule. Always plain JSON. */
export type Params = Readonly<Record<string, string | number | boolean | readonly string[]>>;

export interface Refusal<Code extends string = string> {
  readonly ok: false;
  readonly code: Code;
  readonly params: Params;
}

/** What a reader makes of a text: its value, or the cause of its refusal. */
export type Reading<Value, Code extends string = string> = { readonly ok: true; readonly value: Value } | Refusal<Code>;

/** The longest number or date that is read, unless an option says otherwise. */
export const TEXT_LENGTH = 256;

export function refuse<Code extends string>(code: Code, params: Params = {}): Refusal<Code> {
  return { ok: false, code, params };
}
