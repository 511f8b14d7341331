// The Inlay half of compare-libraries.py: expressions in on stdin, outcomes out on stdout, both as JSON.
import { readFileSync } from 'node:fs';
import { outcomeOf } from '../libraries/python.js';

const expressions: string[] = JSON.parse(readFileSync(0, 'utf8'));
process.stdout.write(JSON.stringify(expressions.map(outcomeOf)));
