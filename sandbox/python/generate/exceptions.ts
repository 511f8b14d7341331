// `try`, `raise` and `assert`. An Abort passes every `except` and runs no `finally`.
import type { Handler, Statement, StatementOf } from '../syntax.js';
import { type Frame, quote } from './frame.js';
import { condition } from './operators.js';
import { variable } from './variables.js';

type Block = (frame: Frame, statements: Statement[]) => string;

export function tryStatement(frame: Frame, node: StatementOf<'try'>, block: Block): string {
  const guarded = node.handlers.length > 0 ? withHandlers(frame, node, block) : block(frame, node.body);
  if (node.final.length === 0) return guarded;
  const [aborted, pending] = [frame.fresh('aborted'), frame.fresh('pending')];
  return `{ let ${aborted} = false, ${pending} = ${frame.caught ?? 'handling'};
try {\n${guarded}\n} catch (thrown) {
${aborted} = thrown instanceof ${frame.use('Abort')};
throw ${aborted} ? thrown : ${pending} = ${frame.use('trap')}(thrown, line);
} finally { if (!${aborted}) {\n${whileHandling(frame, pending, () => block(frame, node.final))}\n} } }`;
}

function withHandlers(frame: Frame, node: StatementOf<'try'>, block: Block): string {
  const [label, caught] = [frame.fresh('try'), frame.fresh('caught')];
  const body = block(frame, node.body);
  const handlers = whileHandling(frame, caught, () =>
    node.handlers
      .map((it) => `if (${test(frame, it, caught)}) {\n${handle(frame, it, caught, block)}\nbreak ${label}; }`)
      .join('\n'),
  );
  return `${label}: { try {\n${body}\n} catch (thrown) {
${frame.passAbort('thrown')}
const ${caught} = ${frame.use('trap')}(thrown, line);
${handlers}
throw ${caught};
}\n${block(frame, node.otherwise)} }`;
}

/** Makes `exception` what a bare `raise` raises: here, and through `handling` in the functions called from here. */
function whileHandling(frame: Frame, exception: string, write: () => string): string {
  const outer = frame.caught;
  frame.caught = exception;
  const code = write();
  frame.caught = outer;
  // A generator may pause in its handler, and would leave `handling` set for its caller.
  if (frame.scope.isGenerator) return code;
  const before = frame.fresh('before');
  return `const ${before} = handling; handling = ${exception};\ntry {\n${code}\n} finally { handling = ${before}; }`;
}

function test(frame: Frame, { classes, line }: Handler, caught: string): string {
  return classes ? frame.invoke('matches', [caught, frame.expression(classes)], line) : 'true';
}

function handle(frame: Frame, { name, body }: Handler, caught: string, block: Block): string {
  if (!name) return block(frame, body);
  const own = variable(frame, name);
  const forget = frame.scope.ownerOf(name) ? '' : ` scope.delete(${quote(name)});`;
  return `${own} = ${caught};\ntry {\n${block(frame, body)}\n} finally { ${own} = undefined;${forget} }`;
}

export function raise(frame: Frame, { exception, cause, line }: StatementOf<'raise'>): string {
  if (!exception) return `throw ${frame.invoke('activeException', [frame.caught ?? 'handling'], line)};`;
  const operands = [frame.expression(exception), cause ? frame.expression(cause) : 'null'];
  return `throw ${frame.invoke('toException', operands, line)};`;
}

export function assert(frame: Frame, { test, message, line }: StatementOf<'assert'>): string {
  const failure = frame.invoke('assertionError', [`[${message ? frame.expression(message) : ''}]`], line);
  return `if (!${condition(frame, test)}) throw ${failure};`;
}
