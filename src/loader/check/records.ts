// Records that load, and then cannot do what they are there for.
import type { Environment } from '../../orm/environment.js';
import { externalIdsOf } from '../../orm/external-ids.js';
import type { Recordset } from '../../orm/recordset.js';
import type { Report } from '../diagnostics.js';
import type { Outline } from './outline.js';

interface Rule {
  model: string;
  code: string;
  /** The message and the hint, if the record is at fault. */
  judge(record: Recordset, xmlid: string): [string, string] | undefined;
}

const RULES: readonly Rule[] = [
  {
    model: 'ir.model',
    code: 'no-access',
    judge: (model, xmlid) => {
      if (
        model.text('state') !== 'manual' ||
        model.related('access_ids').filter((right) => right.flag('active')).length
      )
        return undefined;
      const name = model.text('model');
      const row = `access_${name.replaceAll('.', '_')},${name},${xmlid},base.group_user,1,1,1,1`;
      return [
        `The model ${name} has no access rights, so nobody can see its records or its menus.`,
        `Add a row to security/ir.model.access.csv, such as ${row}`,
      ];
    },
  },
  {
    model: 'ir.ui.menu',
    code: 'no-members',
    judge: (menu) => {
      const groups = menu.related('groups_id');
      if (menu.related('parent_id').length || !groups.length || groups.related('users').length) return undefined;
      const message = `Nobody will see the app ${menu.text('name')} at first, as its groups have no members.`;
      return [message, `Give a group <field name="users" eval="[(4, ref('base.user_admin'))]"/>.`];
    },
  },
  {
    model: 'base.automation',
    code: 'no-effect',
    judge: (rule, xmlid) => {
      if (rule.related('action_server_ids').length) return undefined;
      return [
        'This automation rule has no actions, so it does nothing.',
        `Give a server action <field name="base_automation_id" ref="${xmlid}"/>.`,
      ];
    },
  },
];

export function inspectRecords(env: Environment, outline: Outline, report: Report): void {
  for (const { model, code, judge } of RULES.filter((rule) => env.has(rule.model))) {
    const records = env.model(model).search();
    for (const [id, xmlid] of externalIdsOf(records)) {
      const spot = xmlid.startsWith(`${outline.source.name}.`) ? outline.spotOf(xmlid) : undefined;
      const [message, hint] = (spot && judge(records.browse(id), xmlid)) ?? [];
      if (spot && message) report.warn({ ...spot, code, message, hint });
    }
  }
}
