import type { Recordset } from './recordset.js';
import type { Values } from './values.js';

/** A window action that shows these records: the form of one, or else their list. */
export function openRecords(records: Recordset, name: string, context: Values = {}): Values {
  const modes = records.length === 1 ? ['form'] : ['list', 'form'];
  return {
    type: 'ir.actions.act_window',
    name,
    res_model: records.model.name,
    view_mode: modes.join(),
    views: modes.map((mode) => [false, mode]),
    context,
    ...(records.length === 1 ? { res_id: records.id } : { domain: [['id', 'in', records.ids]] }),
  };
}

/** A window action that opens a wizard on these records. */
export function openWizard(records: Recordset, wizard: string, name: string, context: Values = {}): Values {
  const active = { active_model: records.model.name, active_ids: records.ids, active_id: records.at(0).id };
  return {
    type: 'ir.actions.act_window',
    name,
    res_model: wizard,
    view_mode: 'form',
    views: [[false, 'form']],
    target: 'new',
    context: { ...active, ...context },
  };
}
