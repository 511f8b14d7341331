// String literals that stand side by side, and the fields of f-strings.
import { syntaxFault } from '../faults.js';
import type { Expression, Position } from '../syntax.js';
import { yieldOrList } from './lists.js';
import { positionOf, type Reader } from './reader.js';

export function startsText(reader: Reader): boolean {
  return reader.at('STRING') || reader.at('BYTES') || reader.at('F_START');
}

export function text(reader: Reader): Expression {
  const at = positionOf(reader.token);
  const isBytes = reader.at('BYTES');
  const parts: Expression[] = [];
  let formatted = false;
  while (startsText(reader)) {
    if (reader.at('BYTES') !== isBytes) throw syntaxFault(at, 'cannot mix bytes and nonbytes literals');
    if (reader.accept('F_START')) {
      formatted = true;
      addParts(reader, parts);
      reader.expect('F_END');
    } else addText(parts, reader.next().text, at);
  }
  const [first] = parts;
  if (formatted || first?.kind !== 'constant') return { kind: 'fstring', parts, ...at };
  return isBytes ? { kind: 'bytes', value: String(first.value), ...at } : first;
}

function addText(parts: Expression[], value: string, at: Position): void {
  const last = parts.at(-1);
  if (last?.kind === 'constant') last.value += value;
  else parts.push({ kind: 'constant', value, ...positionOf(at) });
}

function addParts(reader: Reader, parts: Expression[]): Expression[] {
  for (let { token } = reader; token.kind === 'F_TEXT' || token.kind === '{'; token = reader.token) {
    if (token.kind === '{') addField(reader, parts);
    else addText(parts, reader.next().text, token);
  }
  return parts;
}

function addField(reader: Reader, parts: Expression[]): void {
  const brace = reader.next();
  const at = positionOf(brace);
  if (['}', '!', ':'].includes(reader.token.kind)) throw syntaxFault(at, 'f-string: empty expression not allowed');
  const value = yieldOrList(reader);
  const labelled = reader.accept('=');
  if (labelled) addText(parts, reader.text.slice(brace.end, reader.token.offset), at);
  const written = reader.accept('!') ? reader.next().text : undefined;
  if (written !== undefined && !['r', 's', 'a'].includes(written)) {
    throw syntaxFault(at, "f-string: invalid conversion character: expected 's', 'r', or 'a'");
  }
  const spec: Expression | undefined = reader.accept(':') && { kind: 'fstring', parts: addParts(reader, []), ...at };
  reader.expect('}', "f-string: expecting '}'");
  parts.push({ kind: 'field', value, conversion: written ?? (labelled && !spec ? 'r' : undefined), spec, ...at });
}
