// What a module has put into a database, in a form that is equal on two servers. It shares no code with the export.
import { exportModule } from '../../../src/loader/export/export.js';
import { externalIdsOf } from '../../../src/orm/external-ids.js';
import { isRecords, str } from '../../../src/orm/values.js';

const OF_THE_MOMENT =
  /^(id|create_date|write_date|create_uid|write_uid|nextcall|parent_path|webhook_uuid|access_token)$/;
const NUMBERED_ACTION = /name="(\d+)"/g;

function label(record) {
  const { env, model } = record;
  const real = model.name === 'ir.actions.actions' ? env.model(record.text('type')).browse(record.id) : record;
  const xmlid = externalIdsOf(real).get(real.id);
  const isDefinition = model.name.startsWith('ir.model');
  return xmlid && !isDefinition && !record.model.settings.manual ? xmlid : record.text('display_name');
}

function plainValue(record, field) {
  const value = record.value(field.name);
  if (isRecords(value)) return field.spec.relationField ? value.length : value.map(label).sort();
  if (field.name !== 'arch') return str(value || false);
  const action = (id) => record.env.model('ir.actions.actions').browse(Number(id)).exists().text('name') || id;
  return str(value)
    .replace(NUMBERED_ACTION, (_, id) => `name="${action(id)}"`)
    .replace(/\s+/g, ' ')
    .replace(/ (\/?>)/g, '$1');
}

/** Every stored field of the records behind these external ids; by default, of all those of the module. */
export function contentOf(site, module, only?) {
  return site.run((given) => {
    const env = given.sudo().withContext({ active_test: false });
    const rows = env.model('ir.model.data').search([['module', '=', module]]);
    const entries = [...rows]
      .filter((row) => !only || only.includes(row.text('name')))
      .map((row) => {
        const record = env.ref(row.text('complete_name'));
        const fields = [...record.model.fields.values()].filter(
          (field) => (field.store || field.spec.inherited) && !OF_THE_MOMENT.test(field.name),
        );
        const values = fields.map((field) => [field.name, plainValue(record, field)]);
        return [row.text('name'), { noupdate: row.flag('noupdate'), ...Object.fromEntries(values) }];
      });
    return Object.fromEntries(entries);
  });
}

export function asUpload(module, { files }) {
  return Object.fromEntries([...files].map(([path, bytes]) => [`${module}/${path}`, bytes]));
}

export function exported(site, module) {
  return asUpload(
    module,
    site.run((env) => exportModule(env, module)),
  );
}

export function asTexts(upload) {
  return Object.fromEntries(Object.entries(upload).map(([path, bytes]) => [path, bytes.toString()]));
}
