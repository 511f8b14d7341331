import { hasCycle } from '../constraints.js';
import { copyRecords } from '../copy.js';
import type { MethodBody, MethodSpec } from '../definitions.js';
import { newDraft } from '../drafts.js';
import { UserError } from '../errors.js';
import { modified } from '../modified.js';
import type { Recordset } from '../recordset.js';
import { asRecords, asText, asTexts, asValues, isList, optional, truthy, type Values } from '../values.js';
import { namePairs } from './search.js';

/** As `write` would store them, so that a client gets real dates, and ids for records. */
function defaultGet(self: Recordset, names: string[]): Values {
  const { env, model } = self;
  const defaults = Object.entries(model.operations.defaults(self, names));
  return Object.fromEntries(
    defaults.map(([name, value = null]) => {
      const field = model.field(name);
      if (!field.many) return [name, field.toRead(field.toCell(value, env), env)];
      const isCommands = isList(value) && value.some((item) => typeof item !== 'number');
      return [name, isCommands ? value : [[6, 0, field.toRead(field.toCell(value, env), env)]]];
    }),
  );
}

function archive(active: (record: Recordset, name: string) => boolean): MethodBody {
  return (self) => {
    const name = self.model.activeField?.name;
    if (!name) throw new UserError(`Records of ${self.model} cannot be archived: it has no active or x_active field.`);
    const changing = self.filter((record) => active(record, name) !== record.flag(name));
    const archived = changing.filter((record) => record.flag(name));
    archived.write({ [name]: false });
    changing.minus(archived).write({ [name]: true });
  };
}

function nameCreate(self: Recordset, args: Values): Recordset {
  const { nameField } = self.model;
  if (!nameField) throw new UserError(`A record of ${self.model} cannot be made from a name: it has no name field.`);
  return self.create({ [nameField.name]: asText(args.name, 'name') });
}

/** JavaScript passes a last object as keywords, so these count as overrides too. */
function overrides({ default: given, ...keywords }: Values): Values {
  return { ...asValues(given, 'default'), ...keywords };
}

const flush: MethodSpec = { params: ['fnames?', 'flush?'], run: (self) => self.env.flush() };
const invalidate: MethodSpec = { params: ['fnames?', 'flush?'], run: (self) => self.env.invalidate() };

export const recordMethods: Record<string, MethodSpec | MethodBody> = {
  create: {
    params: ['vals_list|vals|values'],
    model: true,
    run: (self, { vals_list: given }) =>
      self.create((isList(given) ? given : [given]).map((values) => asValues(values, 'The values of a new record'))),
  },
  write: {
    params: ['vals|values'],
    run: (self, args) => {
      self.write(asValues(args.vals, 'The values to write'));
      return true;
    },
  },
  update: {
    params: ['values'],
    run: (self, args) => {
      for (const [name, value] of Object.entries(asValues(args.values, 'values'))) self.set(name, value ?? null);
    },
  },
  unlink: (self) => {
    self.unlink();
    return true;
  },
  read: {
    params: ['fields?', 'load?'],
    run: (self, args) =>
      self.read(asTexts(args.fields, 'fields'), args.load === undefined || args.load === '_classic_read'),
  },
  exists: (self) => self.exists(),
  copy: { params: ['default?', '**'], run: (self, args) => copyRecords(self, overrides(args)) },
  copy_data: {
    params: ['default?', '**'],
    run: (self, args) => self.map((record) => self.model.operations.copyValues(record, overrides(args))),
  },
  default_get: {
    params: ['fields_list|fields'],
    model: true,
    run: (self, args) => defaultGet(self, asTexts(args.fields_list, 'fields_list')),
  },
  new: {
    params: ['values?', 'origin?', 'ref?', '**'],
    model: true,
    run: (self, { values, origin, ref: _ref, ...keywords }) =>
      newDraft(self.browse(optional(origin, asRecords, 'origin')?.ids), { ...asValues(values, 'values'), ...keywords }),
  },
  name_create: { params: ['name'], model: true, run: (self, args) => namePairs(nameCreate(self, args))[0] },
  name_get: namePairs,
  action_archive: archive(() => false),
  action_unarchive: archive(() => true),
  toggle_active: archive((record, name) => !record.flag(name)),
  is_transient: { model: true, run: (self) => self.model.settings.transient ?? false },
  _has_cycle: {
    params: ['field_name?'],
    run: (self, args) =>
      hasCycle(self, optional(args.field_name, asText, 'field_name') ?? self.model.parentField?.name ?? 'parent_id'),
  },
  modified: {
    params: ['fnames'],
    run: (self, args) => {
      self.checkAccess('write');
      for (const name of asTexts(args.fnames, 'fnames'))
        modified(
          self.env,
          self.model.field(name),
          self.exists().ids.filter((id) => id > 0),
        );
    },
  },
  fetch: {
    params: ['field_names'],
    run: (self, args) => void (truthy(args.field_names) && self.read(asTexts(args.field_names, 'field_names'))),
  },
  flush_model: flush,
  flush_recordset: flush,
  invalidate_model: invalidate,
  invalidate_recordset: invalidate,
};
