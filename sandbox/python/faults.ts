import type { Problem } from '../program.js';
import type { Position } from './syntax.js';

export const NESTING_LIMIT = 200;
export const TOO_DEEP = `The script is nested more than ${NESTING_LIMIT} levels deep`;

export function problemAt({ line, column }: Position, message: string, hint?: string): Problem {
  return hint === undefined ? { line, column, message } : { line, column, message, hint };
}

/** Thrown at a problem after which the rest of the text cannot be read. */
export class Fault {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

export function syntaxProblem(at: Position, message: string, hint?: string): Problem {
  return problemAt(at, `SyntaxError: ${message}`, hint);
}

export function syntaxFault(at: Position, message: string, hint?: string): Fault {
  return new Fault(syntaxProblem(at, message, hint));
}

export function indentationFault(at: Position, message: string): Fault {
  return new Fault(problemAt(at, `IndentationError: ${message}`));
}

export function depthFault(at: Position): Fault {
  return new Fault(problemAt(at, TOO_DEEP));
}

/** The stack can run out within the nesting limit, if the caller had little of it left. */
export function problemOf(thrown: unknown): Problem {
  if (thrown instanceof Fault) return thrown.problem;
  if (thrown instanceof RangeError) return { line: 1, column: 1, message: 'The script is too large to compile' };
  return { line: 1, column: 1, message: `The compiler failed on this script: ${String(thrown)}` };
}

export function byPosition(a: Problem, b: Problem): number {
  return a.line - b.line || (a.column ?? 0) - (b.column ?? 0);
}
