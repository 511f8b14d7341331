import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { renderHtml, renderTemplate } from '../../../src/views/qweb/render.js';
import { module, openSite, type Site, xml } from '../../support/site.js';

let site: Site;
beforeAll(async () => {
  site = await openSite();
  site.user('clerk');
});
afterAll(() => site.close());

function render(arch: string, values = {}, { login = 'admin', context = {} } = {}) {
  const id = site.run((env) => env.model('ir.ui.view').create({ name: 'case', arch: `<t>${arch}</t>` }).id);
  return site.run((env) => renderTemplate(env.withContext(context), id, values), login);
}

function failure(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    return error.fullMessage;
  }
  throw new Error('nothing was raised');
}

describe('directives', () => {
  test.each([
    ['a variable may have the name of a builtin', '<t t-set="max" t-value="3"/><t t-out="max + len([1])"/>', '4'],
    ['common words are unset unless called', '<t t-out="type or next or format(2, \'03\')"/>', '002'],
    [
      "an expression cannot see the program's names",
      '<t t-out="[q, values, qweb, render]"/>',
      '[None, None, None, None]',
    ],
    ['an expression may end in a comment', '<t t-out="1 # one"/>', '1'],
    ['t-set takes a dict of variables', '<t t-set="{\'a\': 1, \'b\': 2}"/><t t-out="a + b"/>', '3'],
    [
      'a t-else may start a chain of its own',
      '<a t-if="0"/><b t-else="" t-if="0"/> <!-- c --> <i t-else=""/>',
      '<i></i>',
    ],
    ['a loop takes a generator', '<t t-foreach="(n for n in \'ab\')" t-as="c"><t t-out="c_last"/></t>', 'True'],
    ['a placeholder may hold a dict', "<a t-attf-id=\"{{ {'k': 1}['k'] }}-#{None}\"/>", '<a id="1-"></a>'],
    ['t-att takes a list of pairs', "<a t-att=\"[('x', 1), ('y', '')]\"/>", '<a x="1" y=""></a>'],
    ['markup in an attribute is escaped', '<a t-att-title="Markup(\'&lt;b&gt;\')"/>', '<a title="&lt;b&gt;"></a>'],
    ['a computed address runs no script', '<a t-att-href="\' Java\\nScript:x()\'"/>', '<a href=""></a>'],
    [
      'json.dumps can stand in a script',
      "<t t-out=\"json.dumps({'a': '&lt;/script&gt;'})\"/>",
      '{"a": "\\u003c/script\\u003e"}',
    ],
    [
      'quote_plus, floor and ceil are given',
      '<t t-out="quote_plus(\'é &amp;\')"/><t t-out="floor(-1.5) + ceil(0.1)"/>',
      '%C3%A9+%26-1',
    ],
    ['blocks leave no empty lines', 'a\n  <t t-set="x" t-value="1"/>\n  <t t-if="x">\nb\n  </t>\nc', 'a\nb\nc'],
  ])('%s', (_name, arch, expected) => expect(render(arch)).toBe(expected));

  test('groups shows an element to members, and ! hides it from them', () => {
    const arch = '<a groups="base.group_system"/><b groups="!base.group_system"/>';
    expect([render(arch), render(arch, {}, { login: 'clerk' })]).toEqual(['<a></a>', '<b></b>']);
  });

  test('a called template gets functions and shared objects, and values as attributes', () => {
    site.deploy(
      module('parts', {
        'a.xml': xml('<template id="add"><t t-out="seen.append(twice(n))"/><t t-out="label"/></template>'),
      }),
    );
    const arch =
      '<t t-set="seen" t-value="[]"/><t t-set="twice" t-value="lambda n: n * 2"/>' +
      '<t t-call="parts.add" n="4" label.f="no. {{ 1 }}"/><t t-out="seen"/>';
    expect(render(arch)).toBe('no. 1[8]');
  });

  test('a script passes functions to a template, which cannot outlive the transaction', () => {
    site.deploy(module('passing', { 'a.xml': xml('<template id="t"><t t-out="f(delta.days)"/></template>') }));
    const code =
      "action = {'r': env['ir.qweb']._render('passing.t', {'f': lambda n: n + 1, 'delta': datetime.timedelta(2)})}";
    expect(site.python(code).r).toBe('3');
    const left = site.run((env) => env.transaction.scripts.evaluate({ code: 'lambda: 1' }));
    expect(render('<t t-out="callable(f)"/>|<t t-out="isinstance(f, str)"/>', { f: left })).toBe('|True');
  });

  test('any text comes out as that text, in content and in attributes', () => {
    const id = site.run(
      (env) =>
        env.model('ir.ui.view').create({ name: 'text', arch: '<t><p t-attf-title="{{ x }}" t-out="x"/></t>' }).id,
    );
    const plain = (html) =>
      html.replace(
        /&(lt|gt|amp|#34|#39);/g,
        (_, name) => ({ lt: '<', gt: '>', amp: '&', '#34': '"', '#39': "'" })[name],
      );
    const unit = fc.constantFrom(...'<>&"\'{}#\\ \né😀a;');
    const property = fc.property(fc.string({ unit }), (x) => {
      const [, title, content] = /^<p title="([^<>"]*)">([^<>]*)<\/p>$/.exec(
        site.run((env) => renderTemplate(env, id, { x })),
      );
      expect([plain(title), plain(content)]).toEqual([x, x]);
    });
    fc.assert(property, { seed: 5, numRuns: 100 });
  });

  test('t-call-assets links a bundle in the order of its directives', () => {
    const assets = { 'shop.look': ['look/static/a.css', ['prepend', 'look/static/b.scss'], 'look/static/c.js'] };
    site.deploy(module('look', { 'static/a.css': 'a{}', 'static/b.scss': 'b{}', 'static/c.js': ';' }, { assets }));
    expect(render('<t t-call-assets="shop.look" t-js="false"/>').match(/(href|src)="[^"]*/g)).toEqual([
      'href="/web/assets/css/look/static/b.scss',
      'href="/look/static/a.css',
    ]);
  });

  test('HTML from an editor need not be XML, and its text stays text', () => {
    const html =
      '<p>1 &lt; 2&nbsp;<br><t t-out="n"/><table><t t-foreach="2" t-as="i"><tr><td t-out="i"></td></tr></t></table>';
    expect(site.run((env) => renderHtml(env, html, { n: '<' }, { label: 'a mail' }))).toBe(
      '<p>1 &lt; 2\u00a0<br/>&lt;</p><table><tr><td>0</td></tr><tr><td>1</td></tr></table>',
    );
  });
});

describe('widgets', () => {
  const shown = (value: string, options: string, context = {}) =>
    render(`<t t-out="${value}" t-options="${options}"/>`, {}, { context });

  test.each([
    ['-0.004', "{'widget': 'float', 'precision': 2}", '0.00'],
    ['1234.7', "{'widget': 'integer'}", '1,234'],
    ['100', "{'widget': 'float'}", '100.0'],
    ['-1.999', "{'widget': 'float_time'}", '-02:00'],
    ['13.5', "{'widget': 'time', 'format': 'HH.mm'}", '13.30'],
    ['90', "{'widget': 'duration', 'unit': 'minute', 'format': 'short'}", '1 hr 30 min'],
    ["'2031-03-09'", "{'widget': 'date', 'format': 'long'}", 'March 9, 2031'],
    ["'2031-03-12'", "{'widget': 'relative', 'now': '2031-03-09'}", 'in 3 days'],
    ["'b'", "{'widget': 'selection', 'selection': [('b', 'B &amp; B')]}", 'B &amp; B'],
    ["'&lt;b onclick=x&gt;a&lt;/b&gt;'", "{'widget': 'html'}", '<b>a</b>'],
    [
      "'R0lGODlh'",
      "{'widget': 'image', 'class': 'a', 'max_width': 9}",
      '<img src="data:image/gif;base64,R0lGODlh" class="a" style="max-width: 9px"/>',
    ],
    ["'&lt;'", "{'widget': 'unheard_of'}", '&lt;'],
    ['None', "{'widget': 'monetary'}", ''],
  ])('%s with %s', (value, options, expected) => expect(shown(value, options)).toBe(expected));

  test('a contact shows the parts that are asked for, as text', () => {
    const partner = site.call('res.partner', 'create', [
      { name: '<Ann>', street: '1 Mill Lane', city: 'Leeds', phone: '5', email: 'a@b.c' },
    ]);
    const html = shown(
      `env['res.partner'].browse(${partner})`,
      "{'widget': 'contact', 'fields': ['name', 'address', 'email']}",
    );
    expect(
      html
        .replace(/<[^>]+>/g, '|')
        .split(/\|+/)
        .filter(Boolean),
    ).toEqual(['&lt;Ann&gt;', '1 Mill Lane', 'Leeds', 'a@b.c']);
  });

  test('a widget names the value that it cannot show', () => {
    expect(failure(() => shown("'soon'", "{'widget': 'date'}"))).toContain("'soon' is not a date");
    expect(failure(() => shown("'é'", "{'widget': 'barcode', 'symbology': 'Standard39'}"))).toContain(
      "cannot hold 'é'",
    );
  });
});

test("a template's key counts before an external id of the same name", () => {
  const keyed = '<template id="second" key="keys.first">by key</template>';
  site.deploy(module('keys', { 'a.xml': xml('<template id="first" key="keys.other">by id</template>', keyed) }));
  expect(render('<t t-call="keys.first"/>')).toBe('by key');
});

test('t-lang translates terms, fields and formats in the called template alone', () => {
  const entry = (reference, source, value) => `#: ${reference}\nmsgid "${source}"\nmsgstr "${value}"\n`;
  const files = {
    'a.xml': xml(
      '<record id="tag" model="res.partner.category"><field name="name">Green</field></record>',
      `<template id="inner"><p>Hello <b>you</b></p><i t-field="tag.name"/><t t-out="1234.5" t-options-widget="'float'"/></template>`,
    ),
    'i18n/de.po': [
      entry('model_terms:ir.ui.view,arch_db:speech.inner', 'Hello <b>you</b>', 'Hallo <b>du</b>'),
      entry('model:res.partner.category,name:speech.tag', 'Green', 'Grün'),
    ].join('\n'),
  };
  site.deploy(module('speech', files));
  const arch = `<t t-set="tag" t-value="env.ref('speech.tag')"/><t t-call="speech.inner" t-lang="de_DE"/><t t-call="speech.inner"/>`;
  expect(render(arch)).toBe('<p>Hallo <b>du</b></p><i>Grün</i>1.234,5<p>Hello <b>you</b></p><i>Green</i>1,234.5');
});

describe('errors', () => {
  test('a failure names the template, the file and the line of each call, also in an extension', () => {
    const files = {
      'a.xml': xml(
        '<template id="inner"><p/></template>',
        '<template id="outer">',
        '<t t-call="faulty.inner"/>',
        '</template>',
      ),
      'b.xml': xml(
        '<template id="more" inherit_id="inner">',
        '<p position="inside">',
        '<i t-out="1 / n"/>',
        '</p></template>',
      ),
    };
    site.deploy(module('faulty', files));
    expect(failure(() => site.run((env) => renderTemplate(env, 'faulty.outer', { n: 0 }))).split('\n')).toEqual([
      'ZeroDivisionError: division by zero',
      '  in the template faulty.inner, faulty/b.xml:4',
      '    t-out="1 / n"',
      '  in the template faulty.outer, faulty/a.xml:4',
      '    t-call="faulty.inner"',
    ]);
  });

  test('every fault of a template is refused when it is saved, each at its line', () => {
    const lines = [
      '<a t-out="1 +"/>',
      '<a t-foreach="x"/>',
      '<a t-field="name"/>',
      '<a t-else=""/>',
      '<a t-attf-b="{{ x.__class__ }}"/>',
    ];
    const { diagnostics } = site.upload(
      module('wrong', { 'a.xml': xml('<template id="t">', ...lines, '</template>') }),
    );
    expect(diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual(
      [3, 4, 5, 6, 7].map((line) => `error ${line}`),
    );
  });

  test('an extension may add a branch, and an expression that it sets is checked', () => {
    const files = (expression) => ({
      'a.xml': xml(
        '<template id="t"><p t-if="a" t-foreach="[]" t-as="x"/></template>',
        '<template id="u" inherit_id="t"><p t-foreach="[]" position="after"><i t-else=""/></p>',
        `<p position="attributes"><attribute name="t-if">${expression}</attribute></p></template>`,
      ),
    });
    expect(site.upload(module('branch', files('b +'))).diagnostics).toMatchObject([{ severity: 'error', line: 4 }]);
    expect(site.upload(module('branch', files('b'))).diagnostics).toEqual([]);
  });

  test('a mistyped directive earns a warning', () => {
    const { diagnostics } = site.deploy(module('typo', { 'a.xml': xml('<template id="t"><a t-otu="1"/></template>') }));
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2, hint: 'Did you mean t-out?' }]);
  });

  test('a missing template, endless calls and a forged attribute are each named', () => {
    site.deploy(module('loop', { 'a.xml': xml('<template id="again"><t t-call="loop.again"/></template>') }));
    expect(failure(() => render('<t t-call="loop.agian"/>'))).toContain('Did you mean loop.again?');
    expect(failure(() => render('<t t-call="loop.again"/>'))).toContain('depth limit of 100');
    expect(failure(() => render('<a t-att="x"/>', { x: { 'a onclick': 1 } }))).toContain(
      'cannot be the name of an attribute',
    );
  });

  test('clients cannot have a template rendered for them', () => {
    expect(() => site.call('ir.qweb', '_render', ['web.layout'])).toThrow(/_render/);
  });
});
