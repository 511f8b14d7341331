import {
  asRecords,
  defineModel,
  fields,
  type Recordset,
  truthy,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import { eachOrNone, focus } from './values.js';

function runChildren(action: Recordset, args: Values): Value {
  const children = action.sudo().related('child_ids').withEnv(action.env);
  let result: Value = false;
  for (const record of eachOrNone(asRecords(args.records, 'records'))) {
    for (const child of children) {
      const returned = (record.length ? focus(child, record) : child).call('run');
      if (truthy(returned)) result = returned;
    }
  }
  return result;
}

function checkNotOwnChild(actions: Recordset): void {
  for (const action of actions) {
    const reached = new Set(action.related('child_ids').ids);
    for (const id of reached) for (const child of action.browse(id).related('child_ids').ids) reached.add(child);
    if (!reached.has(action.id)) continue;
    throw new ValidationError(`The action "${action.text('name')}" would run itself.`, { field: 'child_ids' });
  }
}

export const multiKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['multi', 'Run Several Actions']]),
    child_ids: fields.many2many('ir.actions.server', {
      string: 'Actions to Run',
      relationTable: 'rel_server_actions',
      column1: 'server_id',
      column2: 'action_id',
    }),
  },
  constraints: [{ fields: ['child_ids'], check: checkNotOwnChild }],
  methods: { _run_multi: { params: ['records'], only: 'typescript', run: runChildren } },
});
