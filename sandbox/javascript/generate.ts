import type { AnyNode, CatchClause, TryStatement } from 'acorn';
import type { Names } from './names.js';
import { type Child, childrenOf, isFunction, lineOf, withoutParentheses } from './tree.js';

const LOOPS = new Set<AnyNode['type']>([
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'WhileStatement',
]);
const STATEMENT_LISTS = new Set<AnyNode['type']>(['BlockStatement', 'Program', 'StaticBlock', 'SwitchCase']);

const NOTE_LINE = 'catch(__error__){throw __run__.note(__error__,__line__)}';

/** Each function has a line counter of its own, so a call that returns leaves its caller's line as it was. */
function tracked(statements: string, line: number): string {
  return `{let __line__=${line};try{${statements}}${NOTE_LINE}}`;
}

/** Copies a script's text, adding line counters and guards, and sending undeclared names to the scope. */
class Generator {
  readonly #source: string;
  readonly #names: Names;

  constructor(source: string, names: Names) {
    this.#source = source;
    this.#names = names;
  }

  render(node: AnyNode): string {
    if (node.type === 'Identifier' && this.#names.free.has(node)) return `__names__.${node.name}`;
    if (node.type === 'Literal' && node.regex) return ` __run__.regExp(${this.#copy(node)})`;
    if (node.type === 'CatchClause') return this.#catchClause(node);
    if (node.type === 'TryStatement' && node.finalizer) return this.#tryFinally(node, node.finalizer);
    if (node.type === 'Property' && node.shorthand && node.key.type === 'Identifier') {
      return `${node.key.name}:${this.render(node.value)}`;
    }
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
      const operand = withoutParentheses(node.argument);
      if (operand.type === 'Identifier' && this.#names.free.has(operand))
        return `typeof __run__.peek('${operand.name}')`;
    }
    return this.#copy(node);
  }

  #copy(node: AnyNode): string {
    let text = '';
    let position = node.start;
    for (const child of childrenOf(node)) {
      text += this.#source.slice(position, child.node.start) + this.#placed(node, child);
      position = child.node.end;
    }
    return text + this.#source.slice(position, node.end);
  }

  #placed(parent: AnyNode, { node, key }: Child): string {
    const text = this.render(node);
    const line = lineOf(node);
    if (isFunction(parent) && key === 'body') return tracked(parent.expression ? `return(${text})` : text, line);
    if (key === 'test' || key === 'update') return LOOPS.has(parent.type) ? `(__line__=${line},${text})` : text;
    if (STATEMENT_LISTS.has(parent.type)) return `__line__=${line};${text}`;
    const isBranch = parent.type === 'IfStatement' || (LOOPS.has(parent.type) && key === 'body');
    return isBranch && node.type !== 'BlockStatement' ? `{__line__=${line};${text}}` : text;
  }

  #catchClause(node: CatchClause): string {
    const binding = node.param ? `let ${this.render(node.param)}=` : '';
    return `catch(__error__){${binding}__run__.caught(__error__);${this.render(node.body)}}`;
  }

  #tryFinally(node: TryStatement, finalizer: AnyNode): string {
    const block = this.render(node.block);
    const attempt = node.handler ? `{try${block}${this.render(node.handler)}}` : block;
    return `try${attempt}${NOTE_LINE}finally{__run__.proceed();${this.render(finalizer)}}`;
  }
}

/**
 * The expression that `runJavaScript` takes. `root` is a program, or the one expression to evaluate.
 * Every declared name is declared once more around the script, so that no identifier can mean a real global.
 */
export function generate(root: AnyNode, source: string, names: Names): string {
  const text = new Generator(source, names).render(root);
  const results = [...names.top].map((name) => `__run__.keep('${name}',${name});`).join('');
  const body = tracked(root.type === 'Program' ? `${text};${results}` : `return(${text})`, lineOf(root));
  const shadows = [...names.declared].map((name) => `let ${name};`).join('');
  const used = new Set([...names.free].map((node) => node.name));
  const run = `function(__run__,__names__){'use strict';${shadows}return function()${body}()}`;
  return `({names:${JSON.stringify([...used])},run:${run}})`;
}
