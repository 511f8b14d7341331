/** Ends a command with a message. The exit code is 1 for a refusal, and 2 for wrong usage. */
export class Refusal extends Error {
  readonly exitCode: 1 | 2;

  constructor(message: string, exitCode: 1 | 2 = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}
