import { childNodes, type Element, isElement, isText, lineOf, type Node, serialize } from './xml.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
  '\r': '&#13;',
};

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? '');
}

/** Like `serialize`, with line breaks inside tags so that each node and attribute stays on its own line. */
export function serializeAtLines(root: Element, firstLine: number = lineOf(root)): string {
  let line = firstLine;
  const counted = (text: string): string => {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line += 1;
    return text;
  };
  const reach = (node: Node | undefined): string => counted('\n'.repeat(node ? Math.max(0, lineOf(node) - line) : 0));
  const write = (node: Node, next: Node | undefined): string => {
    if (!isElement(node)) return counted(isText(node) ? escaped(node.nodeValue ?? '', /[&<>\r]/g) : serialize(node));
    let text = `<${node.tagName}`;
    for (const attribute of Array.from(node.attributes)) {
      const gap = reach(attribute);
      text += `${gap ? `${gap}    ` : ' '}${attribute.name}="${escaped(attribute.value, /[&<>"\n\t\r]/g)}"`;
    }
    const inner = childNodes(node);
    if (!inner.length) return `${text}${reach(next)}/>`;
    text += `${reach(inner[0])}>`;
    for (const [index, child] of inner.entries()) text += write(child, inner[index + 1]);
    return `${text}</${node.tagName}${reach(next)}>`;
  };
  return write(root, undefined);
}
