// Computed and related fields, on the records of works/data.xml: within one action, over RPC, in forms and after an upgrade.
import { readdirSync, readFileSync } from 'node:fs';

const PROJECT = 'x_works.project';
const TASK = 'x_works.task';
const GAUGE = 'x_works.gauge';

export default async function ({ admin, see, cases, path }) {
  const projects = (...fields) => admin.rows(PROJECT, [], fields);
  const tasks = (...fields) => admin.rows(TASK, [], fields);

  await see('the module deploys', () => admin.deploy(path('works')));
  await see('its projects are computed', () =>
    projects(
      'x_title',
      'x_hours',
      'x_cost',
      'x_size',
      'x_average',
      'x_labels',
      'x_longest_id',
      'x_path',
      'x_tree_hours',
    ),
  );
  await see('its tasks are computed', () =>
    tasks('x_rate', 'x_amount', 'x_days', 'x_due', 'x_project_name', 'x_client_id', 'x_city'),
  );
  await see('fields_get tells what is stored and editable', async () => {
    const fields = await admin.call(PROJECT, 'fields_get', [['x_cost', 'x_average', 'x_email']]);
    return ['x_cost', 'x_average', 'x_email'].map((name) => [
      fields[name].store,
      fields[name].readonly,
      fields[name].searchable,
    ]);
  });
  await cases('actions.py');

  const [house, roof, dig, pour] = await Promise.all(
    ['house', 'roof', 'dig', 'pour'].map((name) => admin.ref(`works.${name}`)),
  );
  const spec = (...fields) => Object.fromEntries(fields.map((name) => [name, {}]));
  const onchange = async (model, ids, values, changed, fields) =>
    (await admin.call(model, 'onchange', [ids, values, changed, fields])).value;

  await see('a new form gets defaults and computed values', () =>
    onchange(TASK, [], {}, [], spec('x_name', 'x_hours', 'x_rate', 'x_amount')),
  );
  await see('onchange returns only the fields that change', () =>
    onchange(
      TASK,
      [],
      { x_hours: 3, x_rate: 10, x_amount: 10, x_days: 0 },
      ['x_hours'],
      spec('x_hours', 'x_rate', 'x_amount', 'x_days'),
    ),
  );
  await see('onchange follows a many2one', async () => {
    const values = { x_project_id: roof, x_hours: 2, x_rate: 0, x_amount: 0, x_city: false, x_client_id: false };
    const fields = { ...spec(...Object.keys(values)), x_client_id: { fields: spec('display_name') } };
    const changed = await onchange(TASK, [], values, ['x_project_id'], fields);
    return { ...changed, x_client_id: changed.x_client_id.display_name };
  });
  await see('onchange on a saved record uses its other values', () =>
    onchange(TASK, [dig], { x_hours: 16 }, ['x_hours'], spec('x_hours', 'x_amount', 'x_days')),
  );
  await see('onchange totals unsaved lines', async () => {
    const lines = [
      [1, dig, { x_hours: 1 }],
      [0, 'virtual_1', { x_hours: 2.5 }],
    ];
    const changed = await onchange(PROJECT, [house], { x_task_ids: lines }, ['x_task_ids'], {
      ...spec('x_hours', 'x_task_count'),
      x_task_ids: { fields: spec('x_hours') },
    });
    return [changed.x_hours, changed.x_task_count];
  });
  await see('onchange saves nothing', async () => [await tasks('x_hours', 'x_amount'), await projects('x_hours')]);

  await admin.call(TASK, 'write', [[dig, pour], { x_hours: 10 }]);
  await see('a later call finds what a write recomputed', () =>
    admin.rows(PROJECT, [['x_size', '=', 'large']], ['x_name', 'x_cost', 'x_tree_hours']),
  );
  await admin.call(TASK, 'write', [[pour], { x_rate: 1 }]);
  await see('an edited compute is saved', () => tasks('x_rate', 'x_amount'));

  const gauge = await admin.call(GAUGE, 'create', [{ x_value: 8 }]);
  const outcome = (call) =>
    call.then(
      () => 'accepted',
      (error) => (error.kind ? 'refused' : Promise.reject(error)),
    );
  await see('a compute that raises refuses the create and the write', async () => [
    await outcome(admin.call(GAUGE, 'create', [{ x_value: 0 }])),
    await outcome(admin.call(GAUGE, 'write', [[gauge], { x_value: 0 }])),
  ]);
  await see('and neither leaves a trace', () => admin.rows(GAUGE, [], ['x_value', 'x_share']));

  // Version 2 is the module with the files of upgrade/ laid over it.
  const files = (folder) =>
    Object.fromEntries(
      readdirSync(path(folder)).map((name) => [`works/${name}`, readFileSync(path(`${folder}/${name}`))]),
    );
  const extra = await admin.call(TASK, 'create', [{ x_name: 'Archived', x_hours: 0.75, x_active: false }]);
  await see('a later version deploys', () => admin.deploy({ ...files('works'), ...files('upgrade') }));
  await see('its new compute fills existing rows, archived ones too', () =>
    admin.rows(TASK, [['x_minutes', '>', 0]], ['x_name', 'x_minutes'], { context: { active_test: false } }),
  );
  await see('so do a compute built on it and a new related field', () => projects('x_minutes', 'x_client_name'));
  await admin.call(TASK, 'write', [[extra], { x_active: true, x_project_id: roof }]);
  await see('the new computes follow later changes', () => projects('x_minutes'));
}
