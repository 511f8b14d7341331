import type { Environment } from '../../orm/environment.js';
import { InlayError, LimitError, MissingError, ScriptError } from '../../orm/errors.js';
import { unknownExternalId } from '../../orm/external-ids.js';
import type { Recordset } from '../../orm/recordset.js';
import type { Loading } from '../../orm/transaction.js';
import { XmlError } from '../../views/xml.js';
import type { Finding, Report } from '../diagnostics.js';
import type { ModuleSource } from '../modules/catalog.js';
import type { Ledger } from '../plans/ledger.js';
import { readFile } from './xml-values.js';

/** Where in a module's files something is defined. */
export interface Place {
  path: string;
  line?: number;
  /** The full external id of the record. */
  record?: string;
  /** For each field, its own line and the line on which its text begins. */
  fields?: Map<string, { line: number; textLine: number }>;
}

/** One entry of a data file. `prepare` changes nothing, so it can be tried again; it gives the change to make. */
export interface Step {
  place: Place;
  /** The model or field that it defines. If the step fails, errors about that name are mere consequences. */
  defines?: string;
  prepare(): (() => void) | undefined;
}

/** The loading of one module's data. It goes on after a fault, so that one answer lists them all. */
export class ModuleLoad implements Loading {
  readonly env: Environment;
  readonly source: ModuleSource;
  readonly report: Report;
  /** A first install, or a forced one: `noupdate` does not apply. */
  readonly init: boolean;
  readonly manifestPlace: Place;
  /** Follows what an imported module changes. */
  ledger: Ledger | undefined;
  allowDataLoss = false;
  readonly droppedParts: Recordset[] = [];
  /** The full external ids that this version defines or changes. */
  readonly seen = new Set<string>();
  /** The full external ids whose record this load has made. */
  readonly created = new Set<string>();
  /** Gives a hint for an error that is about to be reported. */
  explain: (error: InlayError) => string | undefined = () => undefined;
  place: Place;
  readonly #deferred: [Place, () => void][] = [];
  /** Steps that name something which may be defined further on, by the name that they wait for. */
  #waiting = new Map<string, [Step, InlayError][]>();
  readonly #unsettled = new Set<string>();
  readonly #broken = new Set<string>();
  /** The model or field that each external id stands for. */
  readonly #definitions = new Map<string, string>();
  readonly #warned = new Set<string>();

  constructor(env: Environment, source: ModuleSource, report: Report, init: boolean) {
    this.env = env;
    this.source = source;
    this.report = report;
    this.init = init;
    this.manifestPlace = { path: `${source.name}/${source.manifestPath}` };
    this.place = this.manifestPlace;
  }

  get module(): string {
    return this.source.name;
  }

  get trusted(): boolean {
    return this.source.trusted;
  }

  get scriptLanguage(): string {
    return this.source.manifest.scriptLanguage;
  }

  qualify(xmlid: string): string {
    return xmlid.includes('.') ? xmlid : `${this.module}.${xmlid}`;
  }

  defer(check: () => void): void {
    this.#deferred.push([this.place, check]);
  }

  warn(message: string, details: { field?: string; line?: number; hint?: string; path?: string } = {}): void {
    const { hint, path, line } = details;
    this.report.warn({ ...this.#locate(details), ...(path && { path, line }), code: 'no-effect', message, hint });
  }

  file(written: string): { path: string; bytes: Buffer } {
    return readFile(this, written);
  }

  /** An export repeats the same attribute on hundreds of records, and one warning says it all. */
  warnOnce(message: string, field?: string): void {
    if (!this.#warned.has(message)) this.warn(message, { field });
    this.#warned.add(message);
  }

  /** Notes a file that cannot be read. The names in it will be missed further on, which is no fault of its own. */
  skipped(text: string): void {
    for (const [name] of text.matchAll(/\w[\w.]*/g)) {
      for (const spelling of [name, this.qualify(name), name.replaceAll('.', '_')]) this.#broken.add(spelling);
    }
  }

  /** Runs `work` and reports its fault at `place`. Gives whether it went well. */
  attempt(place: Place, work: () => void): boolean {
    this.place = place;
    try {
      work();
      return true;
    } catch (error) {
      this.#fail(place, error);
      return false;
    }
  }

  /** Runs a step, and then those that were waiting for its record. */
  run(first: Step): void {
    const { record } = first.place;
    this.#noteDefinition(first);
    if (record && this.#unsettled.has(record)) this.#postpone(first, unknownExternalId(record));
    else this.#runAll([first]);
  }

  /** Gives the waiting steps their last chance, and runs the checks that needed the whole module. */
  finish(beforeChecks: () => void): void {
    for (let count = Infinity; count > this.#waitingSteps().length; ) {
      const steps = this.#waitingSteps().map(([step]) => step);
      count = steps.length;
      this.#waiting = new Map();
      this.#runAll(steps);
    }
    const left = this.#waitingSteps();
    const causes = left.filter(([step, error]) => !this.#isConsequence(error, left, step));
    for (const [step, error] of causes.length || this.report.failed ? causes : left) this.#fail(step.place, error);
    for (const [step] of left) this.#markBroken(step);
    beforeChecks();
    for (const [place, check] of this.#deferred) this.attempt(place, () => ignoringDeleted(check));
  }

  /** A record that was copied and kept its id would take the place of the first, unnoticed. */
  #noteDefinition({ place: { path, line, record }, defines }: Step): void {
    if (!record || !defines) return;
    const earlier = this.#definitions.get(record) ?? defines;
    this.#definitions.set(record, defines);
    if (earlier === defines) return;
    const message = `${defines} has the same id as ${earlier}, and takes its place.`;
    this.report.warn({ path, line, record, code: 'same-id', message, hint: 'Give each record an id of its own.' });
  }

  #waitingSteps(): [Step, InlayError][] {
    return [...this.#waiting.values()].flat();
  }

  #runAll(queue: Step[]): void {
    for (const step of queue) {
      const { record = '' } = step.place;
      if (!this.#tryStep(step)) continue;
      this.#unsettled.delete(record);
      for (const [waiter] of (record && this.#waiting.get(record)) || []) queue.push(waiter);
      if (record) this.#waiting.delete(record);
    }
  }

  #tryStep(step: Step): boolean {
    let change: (() => void) | undefined;
    this.place = step.place;
    try {
      change = step.prepare();
    } catch (error) {
      if (error instanceof InlayError && error.details.unknown) {
        this.#postpone(step, error);
        return false;
      }
      change = () => {
        throw error;
      };
    }
    if (!change || this.attempt(step.place, change)) return true;
    this.#markBroken(step);
    return false;
  }

  #postpone(step: Step, error: InlayError): void {
    const key = error.details.unknown ?? '';
    if (!this.#waiting.get(key)?.push([step, error])) this.#waiting.set(key, [[step, error]]);
    if (step.place.record) this.#unsettled.add(step.place.record);
  }

  #markBroken({ place, defines }: Step): void {
    for (const name of [place.record, defines, defines?.replaceAll('.', '_')]) if (name) this.#broken.add(name);
  }

  #isConsequence(error: InlayError, left: [Step, InlayError][], own: Step): boolean {
    const names = namesIn(error);
    return left.some(
      ([step]) => step !== own && (names.includes(step.place.record ?? '') || names.includes(step.defines ?? '')),
    );
  }

  #fail(place: Place, error: unknown): void {
    this.place = place;
    if (error instanceof XmlError) {
      this.report.error({
        path: place.path,
        line: error.line,
        record: place.record,
        code: 'xml',
        message: error.message,
      });
      return;
    }
    if (!(error instanceof InlayError)) throw error;
    for (const one of [error, ...(error.details.others ?? [])]) {
      const { code = 'refused', hint } = one.details;
      if (this.report.failed && namesIn(one).some((name) => this.#broken.has(name))) continue;
      const message = one instanceof ScriptError ? one.fullMessage : one.message;
      this.report.error({ ...this.#locate(one.details), code, message, hint: this.explain(one) ?? hint });
    }
    if (error instanceof LimitError) throw error;
  }

  #locate({ field = '', line }: { field?: string; line?: number }): Pick<Finding, 'path' | 'line' | 'record'> {
    const { path, record, fields } = this.place;
    const own = fields?.get(field);
    return { path, record, line: own ? (line ? own.textLine + line - 1 : own.line) : this.place.line };
  }
}

/** The name that an error says is unknown, with the model and the field that an automatic external id stands for. */
function namesIn({ details: { unknown } }: InlayError): string[] {
  return unknown ? [unknown, ...unknown.split(/\.model_|\.field_|__/).slice(1)] : [];
}

/** A later entry may delete a record whose check is still to come. */
function ignoringDeleted(check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof MissingError)) throw error;
  }
}
