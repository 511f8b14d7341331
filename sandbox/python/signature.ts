import type { Signature } from '../runtime/python/function.js';
import type { Parameter } from './syntax.js';

export interface Layout {
  signature: Signature;
  /** The parameters that can be given by position or name, and that may have a default. */
  named: Parameter[];
  /** The names in the order in which a PyFunction hands the values to its body. */
  order: string[];
}

export function layoutOf(name: string, parameters: Parameter[]): Layout {
  const ofKind = (...kinds: Parameter['kind'][]): Parameter[] => parameters.filter(({ kind }) => kinds.includes(kind));
  const named = ofKind('positional-only', 'positional', 'keyword-only');
  const signature = {
    name,
    names: named.map((parameter) => parameter.name),
    positional: ofKind('positional-only', 'positional').length,
    positionalOnly: ofKind('positional-only').length,
    hasArgs: ofKind('args').length > 0,
    hasKwargs: ofKind('kwargs').length > 0,
  };
  return { signature, named, order: [...named, ...ofKind('args', 'kwargs')].map((parameter) => parameter.name) };
}
