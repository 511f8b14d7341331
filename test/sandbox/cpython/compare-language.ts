// The Inlay half of compare-language: cases in on stdin, outcomes out on stdout, both as JSON.
import { readFileSync } from 'node:fs';
import { interpret } from '../../../sandbox/runtime/python/interpret.js';
import { evaluated, problemsOf, resultOf, shown } from '../python/run.js';

type Kind = 'expression' | 'script' | 'syntax';

function outcomeOf([kind, source]: [Kind, string]): string {
  const [problem] = problemsOf(source, kind === 'expression' ? 'eval' : 'exec');
  if (problem) return `refused: ${problem.message}`;
  if (kind === 'syntax') return 'accepted';
  if (kind === 'script') return resultOf(source);
  const compiled = evaluated(source);
  const interpreted = shown(() => interpret(source, new Map()));
  return compiled === interpreted ? compiled : `compiled ${compiled}, but interpreted ${interpreted}`;
}

process.stdout.write(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(outcomeOf)));
