const LONGEST = 60;

/** Shortens a client's text for a message or a path, between two code points. */
export function cut(text: string): string {
  if (text.length <= LONGEST) return text;
  return `${text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, '')}…`;
}
