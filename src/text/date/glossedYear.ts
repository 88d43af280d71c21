/** Matches a year, the same year of another calendar in brackets, and the rest: 令和7年(2025年)3月4日, 2025(令和7)年3月4日. */
const GLOSSED = /^([^()（）年]{1,12})年? ?[(（]([^()（）年]{1,12})年?[)）] ?年?([^年]+)$/;

/** Splits a text that gives its year twice, as Japanese and Taiwanese documents do, into one date for each year. */
export function splitGlossedYear(text: string): readonly [string, string] | undefined {
  const match = text.includes('年') ? GLOSSED.exec(text) : null;
  return match ? [`${match[1]}年${match[3]}`, `${match[2]}年${match[3]}`] : undefined;
}
