// Descriptions are Markdown, so a name or a pattern goes into a code span, where `*` and `\` mean nothing.

/** Writes a code span whose fence is longer than any run of backticks in the text. */
export function code(text: string | number): string {
  const oneLine = String(text).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  const longest = (oneLine.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  // Markdown drops one space at each end of a span, if both ends have one.
  const padding = /^[` ]|[` ]$/.test(oneLine) && oneLine.trim() !== '' ? ' ' : '';
  return fence + padding + oneLine + padding + fence;
}

/** Writes a text in quotes, so that its spaces can be seen. */
export function literal(text: string): string {
  return code(JSON.stringify(text));
}

/** Joins words as in "a, b and c". */
export function series(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}` : words.join('');
}
