import type { Expression, Keyword, NodeOf } from '../syntax.js';
import { type Frame, quote } from './frame.js';

export function call(frame: Frame, node: NodeOf<'call'>): string {
  const { callee, args, keywords } = node;
  const line = callee.kind === 'attribute' ? callee.nameLine : node.line;
  const unpacks = args[0]?.kind === 'starred' || keywords.some(({ name }) => !name);
  return frame.withTemporary((held) => {
    const passed = [positional(frame, args, held), named(frame, keywords, held, line)];
    if (unpacks) return frame.invoke('call', [`${held} = ${frame.expression(callee)}`, ...passed], line);
    if (callee.kind !== 'attribute') return frame.invoke('call', [frame.expression(callee), ...passed], line);
    const method = frame.invoke('methodOf', [`${held} = ${frame.expression(callee.owner)}`, quote(callee.name)], line);
    return `${method}(${held}, ${passed.join(', ')}, line = ${line})`;
  });
}

/** `callee` is the variable that holds it where the call unpacks: a complaint about `*` or `**` names it. */
function positional(frame: Frame, args: Expression[], callee: string): string {
  const [first] = args;
  if (first?.kind !== 'starred' || args.length > 1) return `[${args.map((arg) => frame.expression(arg)).join(', ')}]`;
  return frame.invoke('spreadArguments', [frame.expression(first.value), callee], first.line);
}

function named(frame: Frame, keywords: Keyword[], callee: string, line: number): string {
  if (keywords.length === 0) return 'undefined';
  const pairs = keywords.map(({ name, value }) => {
    const code = frame.expression(value);
    return name ? `[${quote(name)}, ${code}]` : `...${frame.invoke('spreadKeywords', [code, callee], value.line)}`;
  });
  const entries = `[${pairs.join(', ')}]`;
  return keywords.every(({ name }) => name)
    ? `new Map(${entries})`
    : frame.invoke('mergeKeywords', [entries, callee], line);
}
