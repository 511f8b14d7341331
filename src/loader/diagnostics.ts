export interface Diagnostic {
  severity: 'error' | 'warning';
  /** A stable name for the kind of fault, such as `file-missing`. */
  code: string;
  /** `module/file`, or the name of the upload for a fault of the whole zip. */
  path: string;
  /** Counted from 1 at the top of the file, also inside a script. */
  line?: number;
  /** The external id of the record at fault. */
  record?: string;
  message: string;
  hint?: string;
  /** The text of that line. */
  source?: string;
}

export type Finding = Omit<Diagnostic, 'severity' | 'source'>;

/** For each severity, so that a flood of warnings never hides an error. */
const COUNT_LIMIT = 200;
const SOURCE_LENGTH_LIMIT = 240;
const MESSAGE_LENGTH_LIMIT = 4000;

/** Cuts text that comes from an upload down to a length that a message can show. */
export function shorten(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

/** Collects every fault of one upload. */
export class Report {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();
  readonly #counts = { error: 0, warning: 0 };
  readonly #sources = new Map<string, string>();

  get failed(): boolean {
    return this.#counts.error > 0;
  }

  error(finding: Finding): void {
    this.#add('error', finding);
  }

  warn(finding: Finding): void {
    this.#add('warning', finding);
  }

  /** Lets later diagnostics of this file show their line. */
  addSource(path: string, text: string): void {
    this.#sources.set(path, text);
  }

  #add(severity: Diagnostic['severity'], finding: Finding): void {
    if (this.#counts[severity] > COUNT_LIMIT) return;
    const key = JSON.stringify([severity, finding.code, finding.path, finding.line, finding.record, finding.message]);
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.#counts[severity] += 1;
    if (this.#counts[severity] > COUNT_LIMIT) {
      const message = `Only the first ${COUNT_LIMIT} ${severity}s are listed.`;
      this.diagnostics.push({ severity, code: 'too-many', path: finding.path, message });
      return;
    }
    const diagnostic: Diagnostic = { severity, ...finding, message: shorten(finding.message, MESSAGE_LENGTH_LIMIT) };
    const source = sourceLine(this.#sources.get(finding.path), finding.line);
    if (source) diagnostic.source = source;
    this.diagnostics.push(diagnostic);
  }
}

function sourceLine(text: string | undefined, line: number | undefined): string | undefined {
  if (text === undefined || !line) return undefined;
  let start = 0;
  for (let current = 1; current < line; current++) {
    start = text.indexOf('\n', start) + 1;
    if (start === 0) return undefined;
  }
  const end = text.indexOf('\n', start);
  return shorten(text.slice(start, end < 0 ? undefined : end).trimEnd(), SOURCE_LENGTH_LIMIT);
}
