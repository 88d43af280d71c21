/** Numbers in [0, 1), from the high bits of a 64-bit linear congruential generator. */
export function randomFrom(start) {
  let state = BigInt(start);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 32n) / 2 ** 32;
  };
}

export const pick = (random, items) => items[Math.floor(random() * items.length)];
