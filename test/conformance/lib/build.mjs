// Small modules written inline, for checks where the files themselves are the subject.

const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** One `<record>` on one line (code aside). A value `{ ref }` or `{ eval }` becomes that attribute. */
export function record(id, model, values) {
  const fields = Object.entries(values).map(([name, value]) => {
    if (typeof value !== 'object') return `<field name="${name}">${escaped(value)}</field>`;
    const [[attribute, text]] = Object.entries(value);
    return `<field name="${name}" ${attribute}="${escaped(text)}"/>`;
  });
  return `<record id="${id}" model="${model}">${fields.join('')}</record>`;
}

/** A model known as `model_<name>`, with an `x_name` field, that every internal user may use. */
export function model(name, values = {}) {
  const all = { eval: 'True' };
  return (
    record(`model_${name}`, 'ir.model', { name, model: name, ...values }) +
    field(name, 'x_name', 'char') +
    record(`access_${name}`, 'ir.model.access', {
      name,
      model_id: { ref: `model_${name}` },
      group_id: { ref: 'base.group_user' },
      perm_read: all,
      perm_write: all,
      perm_create: all,
      perm_unlink: all,
    })
  );
}

export function field(modelName, name, ttype, values = {}) {
  return record(`field_${modelName}_${name}`, 'ir.model.fields', {
    model_id: { ref: `model_${modelName}` },
    name,
    field_description: name,
    ttype,
    ...values,
  });
}

export function action(id, modelName, code, values = {}) {
  return record(id, 'ir.actions.server', {
    name: id,
    model_id: { ref: `model_${modelName}` },
    state: 'code',
    code,
    ...values,
  });
}

export function view(id, modelName, arch) {
  return `<record id="${id}" model="ir.ui.view"><field name="name">${id}</field><field name="model">${modelName}</field><field name="arch" type="xml">${arch}</field></record>`;
}

/** An XML data file: `<odoo>` is line 1 and each entry starts on a line of its own. */
export function xml(...entries) {
  return ['<odoo>', ...entries, '</odoo>', ''].join('\n');
}

/** The files of a module whose manifest lists every XML and CSV file given, in order. */
export function module(name, files, manifest = {}) {
  const data = Object.keys(files).filter((path) => /\.(xml|csv)$/.test(path));
  const all = { '__manifest__.py': JSON.stringify({ name, depends: ['base'], data, ...manifest }), ...files };
  return Object.fromEntries(Object.entries(all).map(([path, content]) => [`${name}/${path}`, content]));
}
