// From an exception that left a script to the error that its user or its author reads.
import type { Problem } from '../../../sandbox/program.js';
import type { Outcome } from '../../../sandbox/protocol.js';
import type { Script } from '../definitions.js';
import {
  AccessDenied,
  AccessError,
  type InlayError,
  MissingError,
  ScriptError,
  suggestion,
  UserError,
  ValidationError,
} from '../errors.js';
import type { Registry } from '../registry.js';

type Raised = Extract<Outcome, { kind: 'raised' }>;

const REFUSALS = new Map(
  [UserError, ValidationError, AccessError, AccessDenied, MissingError].map((Type) => [Type.name, Type]),
);
const LISTED_CALLERS = 8;

/** Says which script, and which line of it or of its file. */
export function placeText(script: Script, line: number | undefined): string {
  const place = script.describe?.() ?? { label: 'a script' };
  if (typeof place === 'string') return place;
  const { label, path, line: first = 1 } = place;
  const where = path ? `, ${path}:${first + (line ?? 1) - 1}` : line ? `, line ${line}` : '';
  const source = line ? script.code.split('\n')[line - 1]?.trim().slice(0, 200) : '';
  return `in ${label}${where}${source ? `\n    ${source}` : ''}`;
}

function nearName(registry: Registry, message: string): string | undefined {
  const [, owner = '', name = ''] = /^'([\w.]+)' object has no attribute '(\w+)'/.exec(message) ?? [];
  const model = registry.models.get(owner);
  return model && suggestion(name, [...model.fields.keys(), ...model.methods.keys()]);
}

/** `original` is the host's own error, if the exception began as one. Refusals reach the user as they are. */
export function scriptFailure(
  registry: Registry,
  script: Script,
  raised: Raised,
  original: InlayError | undefined,
): InlayError {
  if (original instanceof UserError) return original;
  const Refusal = REFUSALS.get(raised.name);
  if (Refusal) return new Refusal(raised.message);
  const { line, message, name } = raised;
  if (original instanceof ScriptError) {
    if (original.callers.length < LISTED_CALLERS) original.callers.push(placeText(script, line));
    return original;
  }
  const hint = original?.details.hint ?? nearName(registry, message);
  const cause = [`${name}${message ? ':' : ''}`, original?.message ?? message, hint].filter(Boolean).join(' ');
  return new ScriptError(cause, script.describe && placeText(script, line), original?.details);
}

/** One error for each problem in a script that is being saved, with its line in the field. */
export function problemErrors(problems: readonly Problem[], field: string): ValidationError[] {
  return problems.map(({ message, hint, line }) => new ValidationError(message, { hint, line, field, code: 'script' }));
}
