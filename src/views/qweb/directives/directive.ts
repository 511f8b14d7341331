import type { Element } from '../../xml.js';
import type { Program } from '../program.js';

/** What a directive can ask of the compiler, about the element that it is on. */
export interface Compiling {
  program: Program;
  element: Element;
  /** Compiles the element with the directives that come after this one. */
  rest(): void;
  /** Compiles the element's children. */
  content(): void;
  /** Writes the element's tags, unless it is a `<t>`, round what `body` writes. */
  tagged(body: () => void): void;
  /** Compiles a later element here, and not at its own turn. */
  adopt(sibling: Element): void;
}

export interface Directive {
  /** It applies to an element with one of these attributes. */
  names: readonly string[];
  /** The further attributes that it reads. */
  reads?: RegExp;
  compile(compiling: Compiling): void;
}
