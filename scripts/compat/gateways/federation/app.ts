import { readFileSync } from 'node:fs';
import { parse } from 'graphql';

export const document = parse(readFileSync('schema.graphql', 'utf8'));
