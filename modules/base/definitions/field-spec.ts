// From an `ir.model.fields` record to the field that it defines.
import { type FieldSpec, isList, type Recordset, type Selection, type Values } from 'inlay';
import { Library, type OnDelete, type ScriptPlace, scriptOf } from '#internal';

export const COMPUTE_LIBRARIES: Values = {
  datetime: new Library('datetime'),
  dateutil: new Library('dateutil'),
  time: new Library('time'),
};

function computeOf(record: Recordset): FieldSpec['compute'] {
  const { id } = record;
  const { code, language } = scriptOf(record, 'compute', 'exec');
  return (records) => {
    const { env } = records;
    const describe = (): ScriptPlace | string =>
      scriptOf(env.sudo().model('ir.model.fields').browse(id), 'compute', 'exec', code).describe?.() ?? {
        label: 'a compute',
      };
    env.transaction.scripts.run({ code, language, describe }, { ...COMPUTE_LIBRARIES, self: records });
  };
}

/** Read when they are needed, so that adding an option changes no model. */
function optionsOf(id: number): (model: Recordset) => Selection {
  return ({ env }) =>
    env.memo(`options ${id} ${env.lang}`, () => {
      const options = env
        .sudo()
        .model('ir.model.fields.selection')
        .search([['field_id', '=', id]]);
      return options.map((option) => [option.text('value'), option.text('name')] as const);
    });
}

/** A required many2one cannot be emptied, so "set null", which is what records say by default, cannot be meant. */
function onDeleteOf(record: Recordset): OnDelete | undefined {
  const chosen = record.text('on_delete') as OnDelete | '';
  return chosen === 'set null' || !chosen ? undefined : chosen;
}

/** A domain that names other fields is for clients to evaluate. */
function domainOf(record: Recordset): FieldSpec['domain'] {
  const code = record.text('domain').trim();
  if (!code || code === '[]') return undefined;
  const domain = record.env.transaction.scripts.literal(code);
  return isList(domain) ? domain : code;
}

const text = (record: Recordset, name: string): string | undefined => record.text(name).trim() || undefined;

function typeOptions(record: Recordset, type: string): Partial<FieldSpec> {
  if (type === 'selection' || type === 'reference') return { selection: optionsOf(record.id) };
  if (type === 'monetary') return { currencyField: text(record, 'currency_field') };
  if (type === 'char' || type === 'text')
    return { translate: record.flag('translate'), size: record.number('size') || undefined };
  if (type === 'html') {
    const options = {
      stripStyle: record.flag('strip_style'),
      stripClasses: record.flag('strip_classes'),
      allowForms: !record.flag('sanitize_form'),
    };
    return { translate: record.flag('translate'), sanitize: record.flag('sanitize') && options };
  }
  if (!/^(many2one|one2many|many2many)$/.test(type)) return {};
  const shared = { relation: text(record, 'relation'), domain: domainOf(record) };
  if (type === 'many2one') return { ...shared, onDelete: onDeleteOf(record) };
  if (type === 'one2many') return { ...shared, relationField: text(record, 'relation_field') };
  return {
    ...shared,
    relationTable: text(record, 'relation_table'),
    column1: text(record, 'column1'),
    column2: text(record, 'column2'),
  };
}

export function specOf(given: Recordset): FieldSpec {
  const record = given.env.translation ? given.withContext({ lang: 'en_US' }) : given;
  const type = record.text('ttype');
  const related = text(record, 'related');
  const computes = !related && text(record, 'compute') !== undefined;
  const spec: FieldSpec = {
    type,
    manual: true,
    string: record.text('field_description'),
    help: record.text('help') || undefined,
    required: record.flag('required'),
    readonly: record.flag('readonly'),
    index: record.flag('index') || undefined,
    copy: record.flag('copied'),
    // A computed one2many has no column and no inverse to be stored in.
    store: record.flag('store') && !(type === 'one2many' && (computes || related)),
    groupIds: record.related('groups').ids,
    related,
    compute: computes ? computeOf(record) : undefined,
    depends: computes
      ? record
          .text('depends')
          .split(/[\s,]+/)
          .filter(Boolean)
      : undefined,
    extra: record.flag('group_expand') ? { group_expand: true } : undefined,
    ...typeOptions(record, type),
  };
  return [...record.env.registry.modules.values()].reduce(
    (built, code) => code.manualField?.(record, built) ?? built,
    spec,
  );
}

/** Differs if the values of a stored field must be computed again. */
export function formulaOf(record: Recordset): string {
  return JSON.stringify(
    ['compute', 'script_language', 'depends', 'related', 'store', 'ttype'].map((name) => record.get(name)),
  );
}
