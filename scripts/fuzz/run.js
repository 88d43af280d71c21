// Fuzzes the readers: npm run fuzz -- [seconds] [seed]
import { fuzzDate } from './dates.js';
import { fuzzNumber } from './numbers.js';
import { randomFrom } from './random.js';
import { fuzzSlowText } from './slowTexts.js';
import { fuzzDateTime, fuzzTime } from './times.js';

const [seconds = 60, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number);
const FUZZERS = [fuzzNumber, fuzzDate, fuzzTime, fuzzDateTime, fuzzSlowText];
const MOST_FAULTS = 20;

if (!(seconds > 0) || !Number.isInteger(seed)) {
  console.error('Usage: npm run fuzz -- [seconds] [seed]');
  process.exit(2);
}
console.log(`Fuzzing for ${seconds} s with the seed ${seed}.`);
const random = randomFrom(seed);
const end = performance.now() + seconds * 1000;
let cases = 0;
let faults = 0;
while (performance.now() < end && faults < MOST_FAULTS) {
  try {
    FUZZERS[cases++ % FUZZERS.length](random);
  } catch (error) {
    faults++;
    console.error(`Case ${cases}: ${error.message}`);
  }
}
console.log(`${cases} cases, ${faults} faults.`);
process.exitCode = faults > 0 ? 1 : 0;
