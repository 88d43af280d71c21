/** A year, the same year of another calendar in brackets, and the rest: 令和7年(2025年)3月4日 or 2025(令和7)年3月4日. */
const GLOSSED = /^([^()（）年]{1,12})年? ?[(（]([^()（）年]{1,12})年?[)）] ?年?([^年]+)$/;

/** The two dates in a text that gives its year twice, as Japanese and Taiwanese documents do. */
export function splitGlossedYear(text: string): readonly [string, string] | undefined {
  const match = text.includes('年') ? GLOSSED.exec(text) : null;
  return match ? [`${match[1]}年${match[3]}`, `${match[2]}年${match[3]}`] : undefined;
}
