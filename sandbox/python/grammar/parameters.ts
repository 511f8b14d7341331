import { syntaxFault } from '../faults.js';
import type { Parameter, Position } from '../syntax.js';
import { positionOf, type Reader } from './reader.js';

const MOST_PARAMETERS = 255;

/** The parameters of a `def`, which end at `)`, or of a `lambda`, which end at `:`. The end is left to be read. */
export function parameters(reader: Reader, end: ')' | ':'): Parameter[] {
  const list: Parameter[] = [];
  let star: Position | undefined;
  while (!reader.at(end)) {
    const { token } = reader;
    if (list.length === MOST_PARAMETERS) throw syntaxFault(token, `more than ${MOST_PARAMETERS} parameters`);
    if (list.at(-1)?.kind === 'kwargs') throw syntaxFault(token, 'arguments cannot follow var-keyword argument');
    if (reader.accept('/')) markPositionalOnly(list, star, token);
    else if (reader.accept('**')) list.push(parameter(reader, 'kwargs', end, list));
    else if (reader.accept('*')) {
      if (star) throw syntaxFault(token, '* argument may appear only once');
      star = token;
      if (reader.at('NAME')) list.push(parameter(reader, 'args', end, list));
    } else list.push(parameter(reader, star ? 'keyword-only' : 'positional', end, list));
    if (!reader.accept(',')) break;
  }
  if (star && !list.some(({ kind }) => kind === 'args' || kind === 'keyword-only')) {
    throw syntaxFault(star, 'named arguments must follow bare *');
  }
  return list;
}

function markPositionalOnly(list: Parameter[], star: Position | undefined, at: Position): void {
  if (star) throw syntaxFault(at, '/ must be ahead of *');
  if (list.length === 0) throw syntaxFault(at, 'at least one argument must precede /');
  if (list[0]?.kind === 'positional-only') throw syntaxFault(at, '/ may appear only once');
  for (const parameter of list) parameter.kind = 'positional-only';
}

function parameter(reader: Reader, kind: Parameter['kind'], end: string, earlier: Parameter[]): Parameter {
  const token = reader.name();
  if (earlier.some(({ name }) => name === token.text)) {
    throw syntaxFault(token, `duplicate argument '${token.text}' in function definition`);
  }
  // An annotation is read and dropped.
  if (end === ')' && reader.accept(':')) reader.expression();
  const fallback = reader.accept('=') && reader.expression();
  if (fallback && (kind === 'args' || kind === 'kwargs')) {
    throw syntaxFault(token, `var-${kind === 'args' ? 'positional' : 'keyword'} argument cannot have default value`);
  }
  if (!fallback && kind === 'positional' && earlier.at(-1)?.fallback) {
    throw syntaxFault(token, 'non-default argument follows default argument');
  }
  return { name: token.text, kind, fallback, ...positionOf(token) };
}
