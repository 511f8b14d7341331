// Modules that must be refused. Each one loads a contact and a model before it reaches its fault.

/** A one-file module as a `{ path: content }` map. */
export function smallModule(name, records, { depends = 'base', files = {} } = {}) {
  const data = { 'data.xml': `<odoo>${records}</odoo>`, ...files };
  const manifest = JSON.stringify({ name, depends: [depends], data: Object.keys(data) });
  return Object.fromEntries(
    Object.entries({ '__manifest__.py': manifest, ...data }).map(([path, text]) => [`${name}/${path}`, text]),
  );
}

export const contact = (name) => `<record id="contact" model="res.partner"><field name="name">${name}</field></record>`;

const model = (id, name) => `
  <record id="${id}" model="ir.model"><field name="name">Thing</field><field name="model">${name}</field></record>`;

const field = (id, name) => `
  <record id="${id}" model="ir.model.fields">
    <field name="model_id" ref="model_thing"/>
    <field name="name">${name}</field>
    <field name="field_description">${id}</field>
    <field name="ttype">char</field>
  </record>`;

function faulty(what, name, records, options) {
  return { what, name, files: smallModule(name, contact(name) + model('model_thing', `x_${name}`) + records, options) };
}

export const FAULTS = [
  faulty('an unknown dependency', 'needs_missing', '', { depends: 'no_such_module' }),
  faulty('a field without the x_ prefix', 'bare_field', field('field_size', 'size')),
  faulty('a field defined twice', 'double_field', field('field_one', 'x_size') + field('field_two', 'x_size')),
  faulty(
    'a ref to an unknown id',
    'lost_ref',
    `
    <record id="child" model="res.partner"><field name="name">Child</field><field name="parent_id" ref="nobody"/></record>`,
  ),
  faulty(
    'an update to a record that the other module lacks',
    'lost_record',
    `
    <record id="base.no_such_partner" model="res.partner"><field name="name">Nobody</field></record>`,
  ),
  faulty('a CSV cell naming an unknown id', 'lost_cell', '', {
    files: { 'res.partner.csv': 'id,name,parent_id:id\nchild,Child,nobody\n' },
  }),
  faulty('malformed XML', 'bad_markup', '', {
    files: { 'broken.xml': '<odoo><record id="open" model="res.partner"></odoo>' },
  }),
  faulty('a model without the x_ prefix', 'bare_model', model('model_bare', 'bare_model.thing')),
];

/** How many module rows, external ids, contacts and models a faulty module has in the database. */
export function traces(admin, name) {
  return Promise.all([
    admin.call('ir.module.module', 'search_count', [[['name', '=', name]]]),
    admin.call('ir.model.data', 'search_count', [[['module', '=', name]]]),
    admin.call('res.partner', 'search_count', [[['name', '=', name]]]),
    admin.call('ir.model', 'search_count', [[['model', 'like', name]]]),
  ]);
}
