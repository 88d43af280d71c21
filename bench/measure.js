const ROUNDS = 41;
const ROUND_MS = 50;
const WARM_UP_MS = 600;

/** The CPU time of this process so far, in microseconds. It includes the threads that collect garbage. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Calls a function for about this long, and gives the mean CPU time of a call in microseconds. */
async function round(call, duration) {
  const [start, cpuAtStart] = [performance.now(), cpuTime()];
  let calls = 0;
  do {
    await call();
    calls++;
  } while (performance.now() - start < duration);
  return (cpuTime() - cpuAtStart) / calls;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The time of each contender. A shared machine's speed drifts, so they take short turns, and each gets the first one's
 * median time, multiplied by its own median ratio to the first within a round.
 */
export async function race(contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, call]) => ({ name, call, times: [] }));
  for (const { call } of entries) await round(call, WARM_UP_MS);
  for (let turn = 0; turn < rounds; turn++) {
    for (const { call, times } of turn % 2 ? entries.toReversed() : entries) times.push(await round(call, ROUND_MS));
  }
  const [{ times: first }] = entries;
  const ratio = (own) => median(own.map((taken, turn) => taken / first[turn]));
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(first) * ratio(times)]));
}

export function time(microseconds) {
  const [value, unit] = microseconds < 1000 ? [microseconds, 'µs'] : [microseconds / 1000, 'ms'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([`\n${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'));
}

/** A seeded source of whole numbers below a limit. */
export function numbers(seed = 1) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** Gives the items one after the other, again and again. */
export function cycle(items) {
  let index = 0;
  return () => items[index++ % items.length];
}
