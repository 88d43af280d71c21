/** Matches each backslash together with what it escapes, so that the `p` of `\\p{2}` is not taken for an escape. */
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

/**
 * Compiles a pattern as `compilePattern` does, but falls back to no `u` flag if only that compiles. An existing schema
 * may be running with such a pattern, and must keep starting.
 */
function compileLeniently(source: string, onFallback?: (error: Error) => void): RegExp {
  try {
    return compilePattern(source);
  } catch (error) {
    const pattern = new RegExp(source);
    onFallback?.(error as Error);
    return pattern;
  }
}

/** Does what `compileLeniently` does, and warns if it has to fall back. */
export function compileOrWarn(source: string, warn: (problem: string) => void): RegExp {
  return compileLeniently(source, ({ message }) =>
    warn(
      `Its pattern is no valid Unicode pattern (${message}). Until that is mended it is compiled ` +
        'without the u flag, where \\p{L} matches the text "p{L}" and no other letter.',
    ),
  );
}

/**
 * Compiles a pattern that the server has accepted. An older browser may lack some of its syntax. The result then matches
 * every text, which leaves the rule to the server.
 */
export function compileIfPossible(source: string): RegExp {
  try {
    return compileLeniently(source);
  } catch {
    return /^/;
  }
}
