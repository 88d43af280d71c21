import { differentialTests } from './differential.js';

differentialTests(Number(process.env.CASES ?? 80));
