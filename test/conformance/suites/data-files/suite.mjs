// Forms of XML and CSV, and later versions of a module. Each case is a module of contacts, whose `ref` is the module's name.
import { module, xml } from '../../lib/build.mjs';

const contact = (id, inner = '', attributes = '') =>
  `<record id="${id}" model="res.partner" ${attributes}><field name="name">${id}</field><field name="ref">MODULE</field>${inner}</record>`;
const city = (name) => `<field name="city">${name}</field>`;
const tag = (id) => `<record id="${id}" model="res.partner.category"><field name="name">MODULE ${id}</field></record>`;
const frozen = (...entries) => `<data noupdate="1">${entries.join('')}</data>`;
const call = (name, inner) => `<function model="res.partner" name="${name}">${inner}</function>`;
const csv = (...lines) => ({ 'res.partner.csv': lines.join('\n') });

/** The versions of each module: the entries of an XML file, or its files. */
const CASES = {
  'an empty element empties its field': [contact('a', city('Ghent')) + contact('a', '<field name="city"/>')],
  'text keeps its spaces': [contact('a', city(' Ghent\n'))],
  'None empties a field': [contact('a', '<field name="city" eval="None"/>')],
  'a number becomes text': [contact('a', '<field name="city" eval="1.0"/>')],
  'the last of two elements counts': [contact('a', city('Ghent') + city('Lyon'))],
  'a boolean may be written off': [contact('a', '<field name="active">off</field>')],
  'a search with no match is empty': [contact('a', `<field name="parent_id" search="[('name', '=', 'nobody')]"/>`)],
  'a search may use ref': [contact('a') + contact('b', `<field name="parent_id" search="[('id', '=', ref('a'))]"/>`)],
  'obj reads a record': [
    contact('a') + contact('b', `<field name="city" model="res.partner" eval="obj(ref('a')).name"/>`),
  ],
  'obj has an environment': [
    contact('a', `<field name="city" model="res.partner" eval="obj().env.ref('base.be').code"/>`),
  ],
  'ref may be optional': [contact('a', `<field name="parent_id" eval="ref('nothing', False)"/>`)],
  'a record is nested in a one2many': [contact('a', `<field name="child_ids">${contact('b')}</field>`)],
  'the context gives defaults': [contact('a', '', `context="{'default_city': 'Ghent'}"`)],
  'a function takes the result of another': [
    contact('a') +
      call('write', `${call('search', `<value eval="[('ref', '=', 'MODULE')]"/>`)}<value eval="{'city': 'Ghent'}"/>`),
  ],
  'a function takes a value that is searched': [
    contact('a') +
      call('write', `<value model="res.partner" search="[('ref', '=', 'MODULE')]"/><value eval="{'city': 'Ghent'}"/>`),
  ],
  'a deleted record is made again': [
    `${contact('a', city('Ghent'))}<delete model="res.partner" id="a"/>${contact('a')}`,
  ],
  'a deletion by search spares archived records': [
    `${contact('a')}${contact('b', '<field name="active" eval="False"/>')}<delete model="res.partner" search="[('ref', '=', 'MODULE')]"/>`,
  ],
  'a later version leaves the fields that it does not name': [contact('a', city('Ghent')), contact('a')],
  'a later version adds a record under noupdate': [
    frozen(contact('a')),
    frozen(contact('a', city('Ghent')), contact('b')),
  ],
  'a later version cannot lift noupdate': [frozen(contact('a')), contact('a', city('Ghent'))],
  'a later version can set noupdate': [contact('a'), frozen(contact('a', city('Ghent')))],
  'a later version adds links': [
    tag('x') + contact('a', `<field name="category_id" eval="[(4, ref('x'))]"/>`),
    tag('x') + tag('y') + contact('a', `<field name="category_id" eval="[(4, ref('y'))]"/>`),
  ],
  'an empty cell empties its field': [
    csv('id,name,ref,city', 'a,a,MODULE,Ghent'),
    csv('id,name,ref,city', 'a,a,MODULE,'),
  ],
  'a cell may hold quotes and lines': [csv('id,name,ref,city', 'a,a,MODULE,"x ""y"",\nz"')],
  'a row names an earlier one': [csv('id,name,ref,parent_id:id', 'a,a,MODULE,', 'b,b,MODULE,a')],
  'a relation may be 0': [csv('id,name,ref,parent_id:id', 'a,a,MODULE,0')],
  'a relation may be False': [csv('id,name,ref,parent_id:id', 'a,a,MODULE,False')],
  'rows fill lines': [
    csv('id,name,ref,child_ids/id,child_ids/name,child_ids/ref', 'a,a,MODULE,b,b,MODULE', ',,,c,c,MODULE'),
  ],
};

export default async function ({ admin, see }) {
  const contacts = async (name) => {
    const options = { order: 'name', context: { active_test: false } };
    const rows = await admin.rows(
      'res.partner',
      [['ref', '=', name]],
      ['name', 'city', 'active', 'parent_id', 'category_id'],
      options,
    );
    return rows.map((row) => [...row.slice(0, -1), row.at(-1).length]);
  };
  for (const [label, versions] of Object.entries(CASES)) {
    const name = label.toLowerCase().replaceAll(' ', '_');
    await see(label, async () => {
      for (const version of versions) {
        const files = typeof version === 'string' ? { 'data.xml': xml(version) } : version;
        await admin.deploy(
          module(name, JSON.parse(JSON.stringify(files).replaceAll('MODULE', name)), { license: 'LGPL-3' }),
        );
      }
      return contacts(name);
    });
  }
}
