import { expect, test } from 'vitest';
import { modernizeArch } from '../../src/views/dialect.js';
import { attribute, descendants, parseXml, serialize } from '../../src/views/xml.js';

function modernize(arch: string) {
  const warnings: string[] = [];
  const root = modernizeArch(parseXml(arch), (message, line) => warnings.push(`${line}: ${message}`));
  return { root, text: serialize(root), warnings };
}

const changes = (content: string): string => `<xpath expr="//tree/field" position="attributes">${content}</xpath>`;

test.each([
  ["[('a', '=', True)]", 'a'],
  ["[('a', '=', False), ('b', '!=', [])]", 'not a and b'],
  ['[["a","=",false]]', 'not a'],
  ["['|', ('a', '=', 'x, y'), ('b', '>', 1), ('c', '!=', uid)]", "(a == 'x, y' or b > 1) and c != uid"],
  [
    "['|', '&amp;', ('a', '=', 1), ('b', '=', 2), '!', ('parent.c', '=', 3)]",
    'a == 1 and b == 2 or not (parent.c == 3)',
  ],
  [
    "[('a', 'in', ('x', 'y')), ('b', 'not in', ('x')), ('c', 'in', 'x')]",
    "a in ['x', 'y'] and b not in ['x'] and c in ['x']",
  ],
  ["[('a', 'ilike', 'X')]", "'X'.lower() in (a or '').lower()"],
  ["[('a', '=', %(base.be)d),]", 'a == %(base.be)d'],
  ['True', 'True'],
])('the domain %s becomes %s', (domain, expression) => {
  const { root, warnings } = modernize(`<field attrs="{'readonly': ${domain.replaceAll('"', '&quot;')}}"/>`);
  expect([attribute(root, 'readonly'), attribute(root, 'attrs'), warnings]).toEqual([expression, undefined, []]);
});

test.each([
  ['<tree><field mode="tree,form"><tree/></field></tree>', '<list><field mode="list,form"><list/></field></list>'],
  [
    '<tree position="inside"><field invisible="1"/></tree>',
    '<list position="inside"><field column_invisible="1"/></list>',
  ],
  [
    `<tree><field invisible="context.get('a')"/><field invisible="a"/></tree>`,
    `<list><field column_invisible="context.get('a')"/><field invisible="a"/></list>`,
  ],
  [`<tree><field attrs="{'invisible': [('a', '=', 1)]}"/></tree>`, '<list><field invisible="a == 1"/></list>'],
  [
    '<xpath expr="//tree/field" position="after"><field invisible="1"/></xpath>',
    '<xpath expr="//tree/field" position="after"><field column_invisible="1"/></xpath>',
  ],
  ['<button states="a, b"/>', `<button invisible="state not in ['a', 'b']"/>`],
  [
    `<button states="a" attrs="{'invisible': ['|', ('b', '=', 1)]}"/>`,
    `<button invisible="b == 1 or state not in ['a']"/>`,
  ],
  [
    `<field readonly="1" required="0" attrs="{'readonly': [('a', '=', 1)], 'required': [('a', '=', 1)]}"/>`,
    '<field readonly="1" required="a == 1"/>',
  ],
  ['<field readonly="true" modifiers="{}"/>', '<field readonly="True"/>'],
  [
    `<tree colors="red:a;grey:b;darkred:c;" fonts="bold:d"/>`,
    '<list decoration-danger="(a) or (c)" decoration-muted="b" decoration-bf="d"/>',
  ],
  ['<kanban><t t-name="kanban-box"/></kanban>', '<kanban><t t-name="card"/></kanban>'],
  ['<form><div class="oe_chatter"><field name="message_ids"/></div></form>', '<form><chatter/></form>'],
  ['<calendar quick_add="0"/>', '<calendar quick_create="0"/>'],
  [
    `<field widget="toggle_button" context="{'tree_view_ref': 'a'}"/>`,
    `<field widget="boolean_toggle" context="{'list_view_ref': 'a'}"/>`,
  ],
  [
    changes(`<attribute name="attrs">{'required': [('a', '=', 1)]}</attribute><attribute name="required"/>`),
    changes('<attribute name="required">a == 1</attribute>'),
  ],
  [
    changes('<attribute name="attrs">{}</attribute><attribute name="invisible">1</attribute>'),
    changes('<attribute name="column_invisible">1</attribute>'),
  ],
  [
    changes('<attribute name="invisible">0</attribute>'),
    changes('<attribute name="invisible">0</attribute><attribute name="column_invisible">0</attribute>'),
  ],
])('%s is modernized, and then stays as it is', (old, modern) => {
  expect(modernize(old)).toMatchObject({ text: modern, warnings: [] });
  expect(modernize(modern).text).toBe(modern);
});

test.each([
  '<list><field name="tree" invisible="1"/></list>',
  '<searchpanel><field name="a" select="multi"/></searchpanel>',
  `<progressbar colors="{'done': 'success'}"/>`,
])('%s is already modern', (arch) => {
  expect(modernize(arch)).toMatchObject({ text: arch, warnings: [] });
});

test.each([
  ['<field attrs="oops"/>', /not a dictionary/],
  [`<field attrs="{'invisble': []}"/>`, /'invisble' has no effect/],
  [`<field attrs="{'invisible': ['|', ('a', '=', 1)]}"/>`, /lacks a condition/],
  [`<field attrs="{'invisible': [('a', 'child_of', 1)]}"/>`, /child_of/],
  ['<tree colors="#123456:a"/>', /#123456/],
  ['<tree on_write="a"/>', /on_write/],
  [changes('<attribute name="attrs">{}</attribute>'), /Emptying attrs/],
])('%s loses its effect, with a warning on its line', (arch, cause) => {
  expect(modernize(`<form>\n${arch}</form>`).warnings).toEqual([
    expect.stringMatching(new RegExp(`^2: .*${cause.source}`)),
  ]);
});

test('lines are kept, and the original is not changed', () => {
  const original = parseXml('\n<tree>\n<button\nstates="a"/></tree>');
  const root = modernizeArch(original, () => undefined);
  const [button] = descendants(root);
  expect([root.lineNumber, button?.lineNumber, button?.getAttributeNode('invisible')?.lineNumber]).toEqual([2, 3, 4]);
  expect(original.tagName).toBe('tree');
});
