import { indentationFault } from '../faults.js';
import type { Scanner } from './scanner.js';

/** Measured twice, with tabs of eight columns and of one: indentation must mean the same both ways. */
interface Width {
  wide: number;
  narrow: number;
}

function measure(indentation: string): Width {
  const counted = indentation.slice(indentation.lastIndexOf('\f') + 1);
  let wide = 0;
  for (const character of counted) wide += character === '\t' ? 8 - (wide % 8) : 1;
  return { wide, narrow: counted.length };
}

/** Turns the indentation of lines into INDENT and DEDENT tokens. */
export class Indentation {
  readonly #scanner: Scanner;
  readonly #outer: Width[] = [];
  #current: Width;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#current = measure(scanner.margin);
  }

  moveTo(indentation: string): void {
    const at = this.#scanner.mark();
    const width = measure(indentation);
    const deeper = width.wide > this.#current.wide;
    while (width.wide < this.#current.wide) {
      const outer = this.#outer.pop();
      if (!outer || outer.wide < width.wide) {
        throw indentationFault(at, 'unindent does not match any outer indentation level');
      }
      this.#current = outer;
      this.#scanner.emit('DEDENT', '', at);
    }
    if (Math.sign(width.narrow - this.#current.narrow) !== Number(deeper)) {
      throw indentationFault(at, 'inconsistent use of tabs and spaces in indentation');
    }
    if (!deeper) return;
    this.#outer.push(this.#current);
    this.#current = width;
    this.#scanner.emit('INDENT', '', at);
  }
}
