import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  attribute,
  children,
  copyTree,
  descendants,
  type Element,
  parseXml,
  serialize,
  textLine,
  XmlError,
} from '../../src/views/xml.js';
import { damaged, SEEDED } from '../loader/files/samples.js';

const SAMPLE = `
<?xml version="1.0"?>
<odoo><!-- a ---- rule -->
  <record id='a'
          note="1 &lt; 2&#10;
&#xe9;">
    <field name=""
    ><![CDATA[a < b]]> &amp; c</field>
  </record>
</odoo>`;

test('elements, attributes and text know their lines, also in a copy', () => {
  const [record, field] = descendants(copyTree(parseXml(SAMPLE.replaceAll('\n', '\r\n')))) as [Element, Element];
  expect([record.lineNumber, record.getAttributeNode('note')?.lineNumber, field.lineNumber, textLine(field)]).toEqual([
    4, 5, 7, 8,
  ]);
  expect([attribute(record, 'note'), attribute(field, 'name'), attribute(field, 'ref')]).toEqual([
    '1 < 2\n é',
    '',
    undefined,
  ]);
  expect([field.textContent, children(record).length]).toEqual(['a < b & c', 1]);
});

test.each([
  '<a b="&quot;&lt;&amp;&#10;">&lt;x&gt;<!--c--><d/></a>',
  '<svg xmlns="urn:svg" xmlns:x="urn:x"><use x:href="#a"/></svg>',
])('%s is written as it was read', (text) => {
  expect(serialize(parseXml(text))).toBe(text);
});

test.each<[string, number, RegExp]>([
  ['<a>\n<b>\n</a>', 2, /<b> is not closed before <\/a> on line 3/],
  ['<a>\n<field>\n</feild></a>', 3, /does not match <field>, opened on line 2/],
  ['<a>\n<b>', 2, /<b> is never closed/],
  ['<a/>\n</a>', 2, /closes nothing/],
  ['<a/>\n<b/>', 2, /after the end of the root/],
  ['<a/>\n\noops', 3, /"oops" is outside/],
  ['<a>\n\nR & D</a>', 3, /&amp;/],
  ['<a>&nbsp;</a>', 1, /&#160;/],
  ['<a>&constructor;</a>', 1, /no entity/],
  ['<a>&#0;</a>', 1, /not a character/],
  ['<a>\n\x0b</a>', 2, /U\+000B/],
  ['<a>\nif x < 1</a>', 2, /&lt;/],
  ['<a\nb="x < 1"/>', 2, /"b" holds a "<"/],
  ['<a b=“1”/>', 1, /straight quotes/],
  ['<a b/>', 1, /has no value/],
  ['<a b="1"c="2"/>', 1, /needs a space before "c"/],
  ['<a b="1" b="2"/>', 1, /"b" twice/],
  ['<a>\n<b c="1"\n<d/></a>', 2, /lacks its closing ">"/],
  ['<a>\n<!-- x</a>', 2, /never closed with -->/],
  ['<!DOCTYPE a [<!ENTITY b "c">]><a/>', 1, /declares entities/],
  [' ', 1, /no XML element/],
])('%j is refused with its line and cause', (text, line, cause) => {
  expect(() => parseXml(text)).toThrow(expect.objectContaining({ line, message: expect.stringMatching(cause) }));
});

test('nesting and the number of nodes are limited', () => {
  const nested = (depth: number): string => '<a>'.repeat(depth) + '</a>'.repeat(depth);
  expect(descendants(parseXml(nested(200)))).toHaveLength(199);
  expect(() => parseXml(nested(201))).toThrow('limit of 200 levels');
  expect(() => parseXml(`<a>${'<b/>.'.repeat(500_001)}</a>`)).toThrow('limit of 1000000 nodes');
  expect(() => parseXml(`<a b="${'c'.repeat(4_000_001)}"/>`)).toThrow('limit of 4000000 characters');
});

test('a long text with many references is read whole', () => {
  expect(parseXml(`<a>${'x&lt;&#233;'.repeat(30_000)}</a>`).textContent).toBe('x<é'.repeat(30_000));
});

test('damaged XML is refused, or is written so that another parser reads the same text', () => {
  const check = (bytes: Buffer): void => {
    let root: Element;
    try {
      root = parseXml(bytes.toString('latin1').replace(/[\x80-\x9f]|(?<=\w):/g, ''));
    } catch (error) {
      expect(error).toBeInstanceOf(XmlError);
      return;
    }
    const other = new DOMParser({ onError: onWarningStopParsing }).parseFromString(serialize(root), 'text/xml');
    expect(other.documentElement?.textContent).toBe(root.textContent);
  };
  fc.assert(fc.property(damaged(SAMPLE), check), SEEDED);
});
