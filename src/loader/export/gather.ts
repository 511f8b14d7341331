// Which records belong to a module, and which are customizations.
import { readShipments } from '../../db/shipments.js';
import { SUPERUSER_ID } from '../../orm/environment.js';
import type { Field } from '../../orm/fields/field.js';
import type { Recordset } from '../../orm/recordset.js';
import { attribute } from '../../views/xml.js';
import type { Outline } from '../check/outline.js';
import { type Collection, type Item, keyOf, lastingId } from './collection.js';

/** What the console's technical menus make. */
const CUSTOMIZABLE = `ir.model ir.model.fields ir.model.fields.selection ir.module.category res.groups ir.model.access
  ir.rule ir.default ir.filters ir.ui.view ir.ui.menu ir.actions.act_window ir.actions.act_window.view
  ir.actions.act_url ir.actions.client ir.actions.report report.paperformat base.automation ir.cron ir.actions.server
  ir.sequence mail.template website.page`.split(/\s+/);

/** With a user, these are that user's own settings. */
const PERSONAL = ['ir.default', 'ir.filters'];

/** The lists whose lines are parts of their record, though a file may not have set them. */
const PARTS = ['ir.model.fields.selection_ids', 'base.automation.action_server_ids', 'ir.actions.act_window.view_ids'];

/** The ORM makes these itself: `id`, `create_date`, and all that code defines, with its options. */
function isBuiltIn(record: Recordset): boolean {
  if (record.model.name === 'ir.model.fields.selection') return isBuiltIn(record.related('field_id'));
  return /^ir\.model(\.fields)?$/.test(record.model.name) && record.text('state') === 'base';
}

/** The record through which another has its inherited fields is made with it. */
export function ownDelegates({ record, xmlid }: Item): Recordset[] {
  const delegates = [...record.model.delegates.values()].map((link) => record.related(link));
  return delegates.filter((one) =>
    [undefined, `${xmlid}_${one.model.name.replaceAll('.', '_')}`].includes(lastingId(one)),
  );
}

function dropDelegates({ items }: Collection): void {
  for (const item of items.values()) for (const delegate of ownDelegates(item)) items.delete(keyOf(delegate));
}

/** A bundled model may add lines of its own unless it is given them at once, as a tax does. */
export function linesStayAsWritten(outline: Outline | undefined, { xmlid }: Item, field: Field): boolean {
  const source = field.spec.relationField && outline?.fieldOf(xmlid, field.name)?.element;
  return Boolean(source && attribute(source, 'eval')) && !field.spec.manual && !/^(ir|base)\./.test(field.model.name);
}

/** The lines that a file has made inside their record have no id. Those that are replayed are made again anyway. */
function adoptLines(collection: Collection, outline: Outline): void {
  const records = replayedEntries(outline).filter(({ element }) => element.tagName === 'record');
  const replayed = new Set(records.map(({ element }) => attribute(element, 'model')));
  for (const item of collection.items.values()) {
    const { record, shipped, noupdate } = item;
    const holdsLines = (field: Field): boolean =>
      Boolean(field.spec.relationField) &&
      !replayed.has(field.spec.relation) &&
      !linesStayAsWritten(outline, item, field) &&
      (shipped.has(field.name) || (collection.owns(item) && PARTS.includes(String(field))));
    for (const field of [...record.model.fields.values()].filter(holdsLines))
      for (const line of record.related(field.name))
        if (!lastingId(line) && !isBuiltIn(line)) collection.adopt(line, noupdate);
  }
}

/** Its own records, but for demo data and static files, and the records of other modules that it changes. */
export function gatherModule(collection: Collection, outline: Outline): void {
  const { env, module } = collection;
  const shipments = readShipments(env.transaction.database, module);
  const byRecord = new Map(shipments.map((one) => [`${one.model} ${one.id}`, one]));
  const own = env.model('ir.model.data').search([['module', '=', module]], { order: 'id' });
  const named = own.map((row) => ({ xmlid: row.text('complete_name'), noupdate: row.flag('noupdate') }));
  const foreign = shipments.filter(({ xmlid }) => !xmlid.startsWith(`${module}.`));
  const changed = foreign.map(({ xmlid }) => ({
    xmlid,
    noupdate: outline.entriesOf(xmlid).some((entry) => entry.noupdate),
  }));
  for (const { xmlid, noupdate } of [...named, ...changed]) {
    const record = /^\w+\.(file|asset):/.test(xmlid) ? undefined : env.find(xmlid);
    const shipment = record && byRecord.get(keyOf(record));
    if (!record) continue;
    // Beside the id that a file gave it, a definition has one that comes on its own.
    if (shipment ? shipment.xmlid !== xmlid : isBuiltIn(record) || lastingId(record) !== xmlid) continue;
    collection.add({ record, xmlid, noupdate, shipped: new Set(Object.keys(shipment?.fields ?? {})) });
  }
  dropDelegates(collection);
  for (const [key, item] of collection.items)
    if (isDemo(outline, item.xmlid, byRecord.get(key)?.demo)) collection.dropDemo(item, ownDelegates(item));
  adoptLines(collection, outline);
}

/** A record that the data defines and the demo data changes is not demo data. */
function isDemo(outline: Outline, xmlid: string, flagged: boolean | undefined): boolean {
  const entries = outline.entriesOf(xmlid);
  return entries.length ? entries.every(({ demo }) => demo) : Boolean(flagged);
}

/** The entries that leave no named record behind, so that only their text tells what they do. */
export function replayedEntries(outline: Outline): Outline['entries'] {
  return outline.entries.filter(({ element, xmlid, nested, demo }) => {
    const deleted = element.tagName === 'delete' && attribute(element, 'id');
    const isMoot = deleted
      ? outline.qualify(deleted).startsWith(`${outline.source.name}.`)
      : attribute(element, 'model') === 'ir.model.fields.selection';
    return !xmlid && !nested && !demo && !isMoot;
  });
}

/** The definitions that no module has made. `others` are the keys of those that one made without an id. */
export function gatherCustomizations(collection: Collection, others: ReadonlySet<string>): void {
  const { env } = collection;
  for (const model of CUSTOMIZABLE.filter((name) => env.has(name))) {
    const shared = PERSONAL.includes(model) ? [['user_id', '=', false]] : [];
    const made = env.model(model).search([['create_uid', '!=', SUPERUSER_ID], ...shared], { order: 'id' });
    for (const record of made) {
      if (!lastingId(record) && !isBuiltIn(record) && !others.has(keyOf(record))) collection.adopt(record);
    }
  }
  dropDelegates(collection);
}
