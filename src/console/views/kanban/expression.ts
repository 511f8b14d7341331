// The JavaScript expressions of card templates. The page may not make code from text, so they are interpreted.
import { type AnyNode, type MemberExpression, parseExpressionAt } from 'acorn';
import type { Values } from '../../core/types.js';

/** XML makes `<` and `&` awkward, so templates may spell operators as words. */
const WORDS: Record<string, string> = {
  and: '&&',
  or: '||',
  not: '!',
  gt: '>',
  gte: '>=',
  lt: '<',
  lte: '<=',
  True: 'true',
  False: 'false',
};
const STRING_OR_WORD = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![\w.$])\w+/g;
const FORBIDDEN = /^(constructor|prototype|__\w+__)$/;

// The operands are whatever the template makes them, and JavaScript's own coercions are what it expects.
const BINARY: Record<string, (left: number, right: number) => unknown> = {
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for it
  '==': (left, right) => left == right,
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for it
  '!=': (left, right) => left != right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  in: (left, right: unknown) => (Array.isArray(right) ? right.includes(left) : left in Object(right)),
};

const UNARY: Record<string, (value: number) => unknown> = {
  '!': (value) => !value,
  '-': (value) => -value,
  '+': (value) => +value,
  typeof: (value) => typeof value,
};

function unsupported(what: string): never {
  throw new Error(`${what} is not supported in a card.`);
}

function member(node: MemberExpression, scope: Values): [owner: unknown, value: unknown] {
  const owner = run(node.object, scope) as Values | undefined;
  const key = String(
    !node.computed && node.property.type === 'Identifier' ? node.property.name : run(node.property, scope),
  );
  return FORBIDDEN.test(key) ? unsupported(key) : [owner, owner?.[key]];
}

function run(node: AnyNode, scope: Values): unknown {
  const value = (child: AnyNode | null): number => (child && run(child, scope)) as number;
  switch (node.type) {
    case 'Literal':
      return node.value;
    case 'Identifier':
      return Object.hasOwn(scope, node.name) ? scope[node.name] : undefined;
    case 'ChainExpression':
    case 'ParenthesizedExpression':
      return value(node.expression);
    case 'MemberExpression':
      return member(node, scope)[1];
    case 'ArrayExpression':
      return node.elements.map(value);
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.map((part) =>
          part.type === 'Property'
            ? [part.key.type === 'Identifier' && !part.computed ? part.key.name : value(part.key), value(part.value)]
            : unsupported('Spreading'),
        ),
      );
    case 'TemplateLiteral':
      return String.raw({ raw: node.quasis.map((part) => part.value.cooked ?? '') }, ...node.expressions.map(value));
    case 'UnaryExpression':
      return (UNARY[node.operator] ?? unsupported(node.operator))(value(node.argument));
    case 'BinaryExpression':
      return (BINARY[node.operator] ?? unsupported(node.operator))(value(node.left), value(node.right));
    case 'LogicalExpression':
      if (node.operator === '??') return value(node.left) ?? value(node.right);
      return node.operator === '&&' ? value(node.left) && value(node.right) : value(node.left) || value(node.right);
    case 'ConditionalExpression':
      return value(value(node.test) ? node.consequent : node.alternate);
    case 'ArrowFunctionExpression':
      return (...args: unknown[]) =>
        run(node.body, {
          ...scope,
          ...Object.fromEntries(
            node.params.map((param, index) => [
              param.type === 'Identifier' ? param.name : unsupported('A pattern'),
              args[index],
            ]),
          ),
        });
    case 'NewExpression':
      return value(node.callee) === (Date as unknown)
        ? Reflect.construct(Date, node.arguments.map(value))
        : unsupported('new');
    case 'CallExpression': {
      const [owner, callee] =
        node.callee.type === 'MemberExpression' ? member(node.callee, scope) : [undefined, value(node.callee)];
      return callee === undefined && owner == null
        ? undefined
        : Reflect.apply(callee as () => unknown, owner, node.arguments.map(value));
    }
    default:
      return unsupported(node.type);
  }
}

const parsed = new Map<string, AnyNode>();
const reported = new Set<string>();

/** A faulty expression is reported once and gives `undefined`, so that the rest of the card still shows. */
export function evaluateScript(source: string, scope: Values): unknown {
  try {
    const plain = (): string =>
      source.replace(STRING_OR_WORD, (word) => (Object.hasOwn(WORDS, word) ? (WORDS[word] as string) : word));
    const tree = parsed.get(source) ?? parseExpressionAt(plain(), 0, { ecmaVersion: 2022 });
    parsed.set(source, tree);
    return run(tree, scope);
  } catch (error) {
    if (!reported.has(source)) console.warn(`The expression ${source} of a card failed: ${error}`);
    reported.add(source);
    return undefined;
  }
}
