import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modernizeArch } from '../../src/views/dialect.js';
import { applyInheritance } from '../../src/views/inheritance.js';
import { attribute, descendants, parseXml, serialize, XmlError } from '../../src/views/xml.js';
import { damaged, SEEDED } from '../loader/files/samples.js';

const BASE = '<form><g class="x yz"><a/><b/></g><field name="x_name"/></form>';
const FIELD = '<field name="x_name"/>';
const apply = (spec: string, base = BASE): string => serialize(applyInheritance(parseXml(base), parseXml(spec)));
const inGroup = (content: string): string => `<form><g class="x yz">${content}</g>${FIELD}</form>`;

test.each([
  ['<g><n/></g>', inGroup('<a/><b/><n/>')],
  ['<a position="after">t<n/><o/></a>', inGroup('<a/>t<n/><o/><b/>')],
  ['<b position="before"><n/><o/></b>', inGroup('<a/><n/><o/><b/>')],
  ['<a position="replace"/>', inGroup('<b/>')],
  ['<a position="replace"><n>$0</n><o>$0 off</o></a>', inGroup('<n><a/></n><o>$0 off</o><b/>')],
  ['<g position="replace" mode="inner">t<b position="move"/></g>', inGroup('t<b/>')],
  ['<a position="after"><n/><b position="move"/><o/></a>', inGroup('<a/><n/><b/><o/>')],
  ['<g position="replace"><xpath expr="//b" position="move"/></g>', `<form><b/>${FIELD}</form>`],
  ['<field name="x_name" string="Ignored" position="replace"/>', '<form><g class="x yz"><a/><b/></g></form>'],
  ['<xpath expr="." position="replace"><!--c--><list/></xpath>', '<list/>'],
  [`<xpath expr="//*[hasclass('yz', 'x')]/*[last()]" position="replace"/>`, inGroup('<a/>')],
  ['<xpath expr="//b | /form/g/a" position="replace"/>', inGroup('<b/>')],
  ['<xpath expr="g/b/.."><n/></xpath>', inGroup('<a/><b/><n/>')],
  ['<data><a position="after"><n/></a><data><n><o/></n></data></data>', inGroup('<a/><n><o/></n><b/>')],
  ['<data/>', BASE],
])('%s', (spec, result) => {
  expect(apply(spec)).toBe(result);
});

test('the arguments stay as they were, and added nodes keep their lines', () => {
  const [base, spec] = [parseXml(BASE), parseXml('<a>\n\n<n/></a>')];
  const result = applyInheritance(base, spec);
  expect([serialize(base), serialize(spec)]).toEqual([BASE, '<a>\n\n<n/></a>']);
  expect(descendants(result).find(({ tagName }) => tagName === 'n')?.lineNumber).toBe(3);
});

test('a template keeps its name when its root is replaced', () => {
  expect(apply('<t position="replace"><div/></t>', '<t t-name="m.a"/>')).toBe('<div t-name="m.a"/>');
});

test.each([
  ['string', 'Old', '>New</attribute>', 'New'],
  ['string', 'Old', '/>', undefined],
  ['class', 'a  b c', ' add="d e" remove="b" separator=" "/>', 'a c d e'],
  ['groups', 'a, b', ' add="c" remove="a"/>', 'b,c'],
  ['invisible', 'a', ' add="b" separator="or"/>', '(a) or (b)'],
  ['invisible', '', ' add="b" separator=" and "/>', 'b'],
  ['invisible', '(a)', ' remove="a" separator="or"/>', undefined],
  ['readonly', '((a) or (b)) or (c)', ' remove="b" separator="or"/>', '((a)) or (c)'],
  ['readonly', "data or a or x == ' or a'", ' remove="a" separator="or"/>', "data or x == ' or a'"],
  ['t-if', 'a and b and c', ' remove="b and c" separator="and"/>', 'a'],
])('%s="%s" changed by <attribute%s', (name, before, change, after) => {
  const spec = parseXml(`<a position="attributes"><attribute name="${name}"${change}</a>`);
  expect(attribute(applyInheritance(parseXml(`<a ${name}="${before}"/>`), spec), name)).toBe(after);
});

test.each([
  ['<list><field name="tree"/></list>', `/tree/field[@name='tree']`],
  ['<form><chatter/></form>', `//div[hasclass('oe_chatter')]`],
  ['<kanban><t t-name="card"/></kanban>', `//t[@t-name='kanban-box']`],
])('%s is found by the older %s', (base, expression) => {
  expect(apply(`<xpath expr="${expression}"><n/></xpath>`, base)).toContain('<n/>');
});

test.each([
  ['<field name="x_nmae"/>', /no <field name="x_nmae">\. Did you mean x_name\?/],
  ['<from/>', /Did you mean form\?/],
  [`<xpath expr="//form/field[@name='x_names']"/>`, /matches nothing.*Did you mean x_name\?/],
  ['<xpath expr="//g/field"/>', /It has \/\/g, but no field there/],
  [`<xpath expr="//g[hasclass('y')]"/>`, /matches nothing/],
  ['<xpath expr="//g["/>', /not valid/],
  ['<xpath expr="count(//g)"/>', /not valid/],
  ['<xpath expr="//g/@class"/>', /must select an element/],
  ['<xpath/>', /needs an expr/],
  ['<a position="afer"/>', /Did you mean after\?/],
  ['<a position="move"/>', /directly inside a spec/],
  ['<a><g position="move"/></a>', /into itself/],
  ['<form position="after"><n/></form>', /root/],
  ['<form position="replace"/>', /exactly one element/],
  ['<a position="replace" mode="middle"/>', /"middle"/],
  ['<a position="attributes"><attribute name="a b">1</attribute></a>', /needs the name/],
  ['<a position="attributes"><attribute name="b" value="1"/></a>', /not "value"/],
  ['<a position="attributes"><attribute name="b" add="1">2</attribute></a>', /cannot also have text/],
  ['<a position="attributes"><attribute name="invisible" add="b"/></a>', /separator="or"/],
  [`<a>${'<n>'.repeat(198)}${'</n>'.repeat(198)}</a>`, /limit of 200 levels/],
  [`<form position="replace"><form>${'<n>$0</n>'.repeat(12_000)}</form></form>`, /limit of 50000 elements/],
])('a faulty spec is refused on its line (%#)', (spec, cause) => {
  expect(() => apply(`<data>\n${spec}</data>`)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringMatching(cause) }),
  );
});

test('damaged specs give a well-formed view or an XmlError', () => {
  const specs = `<data><xpath expr="//g[hasclass('x')]/a[1]" position="replace"><n>$0</n><b position="move"/></xpath>
    <g position="attributes"><attribute name="attrs">{'invisible': ['|', ('a', 'in', (1, 2)), ('b', '=', 'c')]}</attribute></g></data>`;
  const check = (bytes: Buffer): void => {
    let result: string;
    try {
      result = serialize(
        applyInheritance(
          parseXml(BASE),
          modernizeArch(parseXml(String(bytes)), () => undefined),
        ),
      );
    } catch (error) {
      expect(error).toBeInstanceOf(XmlError);
      return;
    }
    expect(parseXml(result).tagName).toBe('form');
  };
  fc.assert(fc.property(damaged(specs), check), { ...SEEDED, numRuns: 2000 });
});
