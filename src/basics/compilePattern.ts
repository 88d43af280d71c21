/** Each backslash with what it escapes, so that the `p` of `\\p{2}` is not taken for an escape. */
const ESCAPES = /\\(?:[pPu]\{|.)/gsu;
/** Escapes that change nothing, such as `\'`, `\-` and `\_`. People write them often, and the `u` flag forbids them. */
const NEEDLESS = /^\\[^A-Za-z\d^$\\.*+?()[\]{}|/]$/u;

/**
 * A pattern that holds `\p{…}`, `\P{…}` or `\u{…}` is compiled as Unicode. Others are not, because the `u` flag refuses
 * much that is valid without it. Throws a `SyntaxError` for a pattern that does not compile.
 */
export function compilePattern(source: string): RegExp {
  const isUnicode = source.match(ESCAPES)?.some((escape) => /^\\[pPu]\{$/.test(escape));
  if (!isUnicode) return new RegExp(source);
  const strict = source.replace(ESCAPES, (escape) =>
    NEEDLESS.test(escape) ? `\\u{${escape.codePointAt(1)?.toString(16)}}` : escape,
  );
  return new RegExp(strict, 'u');
}
