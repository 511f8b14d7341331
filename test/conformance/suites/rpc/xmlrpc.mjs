// Just enough XML-RPC to call a server and read its reply.
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const unescaped = (text) =>
  text.replace(/&(#?)(\w+);/g, (_, numeric, name) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name],
  );

/** Markup to send as it is, inside a <value>. */
export class Raw {
  constructor(markup) {
    this.markup = markup;
  }
}

/** Calls `method` at `/xmlrpc/2/<service>` and returns `{ result }` or `{ faultCode, faultString }`. */
export async function xmlrpc(client, service, method, ...params) {
  const body = `<?xml version="1.0"?>
    <methodCall>
      <methodName>${method}</methodName>
      <params>${params.map((param) => `<param>${encode(param)}</param>`).join('\n')}</params>
    </methodCall>`;
  const reply = await client.http(`/xmlrpc/2/${service}`, {
    method: 'POST',
    headers: { 'content-type': 'text/xml' },
    body,
  });
  if (reply.status !== 200) throw new Error(`XML-RPC answered with status ${reply.status}`);
  const [content] = parse(await reply.text()).children[0].children;
  return content.tag === 'fault' ? decode(content.children[0]) : { result: decode(content.children[0].children[0]) };
}

function encode(value) {
  const wrap = (markup) => `<value>${markup}</value>`;
  if (value instanceof Raw) return wrap(value.markup);
  if (typeof value === 'string') return wrap(`<string>${escaped(value)}</string>`);
  if (typeof value === 'boolean') return wrap(`<boolean>${Number(value)}</boolean>`);
  if (typeof value === 'number')
    return wrap(Number.isInteger(value) ? `<int>${value}</int>` : `<double>${value}</double>`);
  if (Array.isArray(value)) return wrap(`<array><data>${value.map(encode).join('')}</data></array>`);
  return wrap(
    `<struct>${Object.entries(value)
      .map(([name, item]) => `<member><name>${name}</name>${encode(item)}</member>`)
      .join('')}</struct>`,
  );
}

/** A double comes back as `{ double }`, because typed clients tell 3.0 from 3. */
function decode(value) {
  const [node = { tag: 'string', text: value.text }] = value.children;
  switch (node.tag) {
    case 'string':
      return unescaped(node.text);
    case 'int':
    case 'i4':
      return Number(node.text);
    case 'double':
      return { double: Number(node.text) };
    case 'boolean':
      return node.text === '1';
    case 'array':
      return node.children[0].children.map(decode);
    case 'struct':
      return Object.fromEntries(
        node.children.map(({ children: [name, item] }) => [unescaped(name.text), decode(item)]),
      );
    default:
      return { [node.tag]: node.text };
  }
}

function parse(xml) {
  const open = [{ children: [], text: '' }];
  for (const [, closing, tag, empty, text] of xml.matchAll(/<(\/?)([\w.]+)\s*(\/?)>([^<]*)/g)) {
    if (closing) {
      open.pop();
      continue;
    }
    const node = { tag, children: [], text: empty ? '' : text };
    open.at(-1).children.push(node);
    if (!empty) open.push(node);
  }
  return open[0];
}
