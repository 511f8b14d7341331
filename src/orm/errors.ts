import { distance } from 'fastest-levenshtein';

export interface ErrorDetails {
  /** What to do about it. */
  hint?: string;
  /** The field whose value is at fault, which lets the loader point at that field's line. */
  field?: string;
  /** The line within that field's text, from 1. */
  line?: number;
  /** The diagnostic code that the loader gives it. */
  code?: string;
  /** The external id, model or field that does not exist, if that is the fault. */
  unknown?: string;
  /** Further faults that were found together with this one. */
  others?: InlayError[];
}

/** An error with a cause that its reader can act on. `name` is the Python class that scripts and clients see. */
export class InlayError extends Error {
  readonly details: ErrorDetails;

  constructor(message: string, details: ErrorDetails = {}) {
    super(message);
    this.name = new.target.name;
    this.details = details;
  }

  /** The message with its hint, followed by those of the other faults. */
  get fullMessage(): string {
    const { hint, line, others = [] } = this.details;
    const own = [line ? `Line ${line}:` : '', this.message, hint].filter(Boolean).join(' ');
    return [own, ...others.map((other) => other.fullMessage)].join('\n');
  }
}

/** A refusal that is meant for the user, and shown as it is. */
export class UserError extends InlayError {}
export class ValidationError extends UserError {}
export class AccessError extends UserError {}
export class MissingError extends UserError {}

export class AccessDenied extends UserError {
  constructor(message = 'The login or the password is wrong.') {
    super(message);
  }
}

/** What a customer whose credit has run out needs in order to buy more. */
export interface CreditOffer {
  message: string;
  title?: string;
  service_name?: string;
  /** The credit that was asked for. */
  credit?: number;
  /** The provider's own HTML. */
  body?: string;
  /** The page that sells credit. */
  url?: string;
}

/** A paid service was refused. As in Odoo, whose clients parse it, the message is the offer in JSON. */
export class InsufficientCreditError extends UserError {
  readonly offer: CreditOffer;

  constructor(offer: CreditOffer) {
    super(JSON.stringify(offer));
    this.offer = offer;
  }
}

export class ValueError extends InlayError {}
export class KeyError extends InlayError {}
export class AttributeError extends InlayError {}

/** Python's TypeError. */
export class ArgumentError extends InlayError {
  override name = 'TypeError';
}

/** An exception that a script did not catch. Its message says where it was raised. */
export class ScriptError extends InlayError {
  /** The exception and its text. */
  override readonly cause: string;
  /** The places of the scripts that led there, innermost first. */
  readonly callers: string[] = [];

  constructor(cause: string, place?: string, { code = 'script-error', unknown }: ErrorDetails = {}) {
    super(place ? `${cause}\n  ${place}` : cause, { code, unknown });
    this.cause = cause;
  }

  override get fullMessage(): string {
    return [this.message, ...this.callers].join('\n  ');
  }
}

/** A limit was passed. No script can catch it, and the transaction cannot commit. */
export class LimitError extends InlayError {}

/** A question that offers the candidate nearest to a mistyped name, if one is near enough. */
export function suggestion(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.floor(name.length / 4) + 1) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance + 2) continue;
    const apart = candidate === `x_${name}` ? 0 : distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best && `Did you mean ${best}?`;
}

/** Throws the first of several faults, carrying the rest. */
export function throwAll(errors: InlayError[]): void {
  const [first, ...others] = errors;
  if (!first) return;
  first.details.others = [...(first.details.others ?? []), ...others];
  throw first;
}
