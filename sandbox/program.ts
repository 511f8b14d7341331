export type Language = 'python' | 'javascript';

/** `exec` runs statements and leaves its results in the scope; `eval` returns the value of one expression. */
export type Mode = 'exec' | 'eval';

/** Something wrong in a script. Lines count from 1 in the text as it was given, leading blank lines included. */
export interface Problem {
  line: number;
  column?: number;
  message: string;
  hint?: string;
}

export interface NameUse {
  name: string;
  line: number;
}

export interface Program {
  ok: true;
  language: Language;
  /** A JavaScript expression; its value is what the language's runner in the isolate takes. */
  code: string;
  /** The first use of each name that the script reads, never binds, and that is no builtin. */
  freeNames: NameUse[];
}

export type Compilation = Program | { ok: false; problems: Problem[] };
