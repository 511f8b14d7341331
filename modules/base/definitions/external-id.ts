import { asText, defineModel, fields, type Recordset, truthy, tuple, type Value, type Values } from 'inlay';

function lookUp(self: Recordset, args: Values): Recordset | undefined {
  return self.env[truthy(args.raise_if_not_found) ? 'ref' : 'find'](asText(args.xmlid, 'xmlid'));
}

function checkedReference(self: Recordset, args: Values): Value {
  const record = self.env.ref(`${args.module}.${args.xml_id}`);
  const visible = record.withContext({ active_test: false }).count([['id', '=', record.id]]) > 0;
  if (truthy(args.raise_on_access_error)) record.checkAccess('read');
  return tuple([record.model.name, visible && record.id]);
}

function joined(target: string, parts: [string, string], separator: string): (records: Recordset) => void {
  return (records) => {
    for (const record of records)
      record.set(
        target,
        parts
          .map((part) => record.text(part))
          .filter(Boolean)
          .join(separator),
      );
  };
}

export const irModelData = defineModel({
  name: 'ir.model.data',
  description: 'External Identifier',
  order: 'module, model, name',
  fields: {
    module: fields.char({ required: true, default: '' }),
    name: fields.char({ string: 'External Identifier', required: true }),
    complete_name: fields.char({
      string: 'Complete ID',
      depends: ['module', 'name'],
      compute: joined('complete_name', ['module', 'name'], '.'),
    }),
    model: fields.char({ string: 'Model Name', required: true }),
    res_id: fields.many2oneReference('model', { string: 'Record ID', index: true }),
    reference: fields.char({ depends: ['model', 'res_id'], compute: joined('reference', ['model', 'res_id'], ',') }),
    noupdate: fields.boolean({ string: 'Non Updatable' }),
  },
  sqlConstraints: [
    { name: 'name', unique: ['module', 'name'], message: 'This module has an external id with this name already.' },
  ],
  methods: {
    check_object_reference: {
      params: ['module', 'xml_id', 'raise_on_access_error?'],
      model: true,
      run: checkedReference,
    },
    _xmlid_lookup: {
      params: ['xmlid'],
      model: true,
      run: (self, args) => {
        const record = self.env.ref(asText(args.xmlid, 'xmlid'));
        return tuple([record.model.name, record.id]);
      },
    },
    _xmlid_to_res_id: {
      params: ['xmlid', 'raise_if_not_found?'],
      model: true,
      run: (self, args) => lookUp(self, args)?.id ?? false,
    },
    _xmlid_to_res_model_res_id: {
      params: ['xmlid', 'raise_if_not_found?'],
      model: true,
      run: (self, args) => {
        const record = lookUp(self, args);
        return tuple([record?.model.name ?? false, record?.id ?? false]);
      },
    },
  },
});
