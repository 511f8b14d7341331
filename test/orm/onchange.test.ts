import { afterAll, expect, test } from 'vitest';
import { field, model, module, openSite, xml } from '../support/site.js';

const site = await openSite();
afterAll(() => site.close());

const compute = "for line in self:\n  line['x_gross'] = line.x_net * (1 + line.x_order_id.x_rate)";
site.deploy(
  module('orders', {
    'models.xml': xml(
      model('x_order'),
      model('x_line'),
      field('x_order', 'x_rate', 'float'),
      field('x_line', 'x_order_id', 'many2one', { relation: 'x_order' }),
      field('x_line', 'x_net', 'float'),
      field('x_line', 'x_gross', 'float', { depends: 'x_net, x_order_id.x_rate', compute }),
    ),
  }),
);

test("a line's onchange sees the unsaved changes of its record, and saves none of them", () => {
  const id = site.call('x_order', 'create', [{ x_rate: 0.25 }]);
  const gross = (order) =>
    site.call('x_line', 'onchange', [
      [],
      { x_net: 100, x_gross: 0, x_order_id: order },
      ['x_net'],
      { x_net: {}, x_gross: {} },
    ]).value.x_gross;
  expect([gross({ id }), gross({ id, x_rate: 0.5 }), gross({ id: false, x_rate: 1 })]).toEqual([125, 150, 200]);
  expect(site.call('x_order', 'search_read', [[], ['x_rate']])).toEqual([{ id, x_rate: 0.25 }]);
});

test("a line that comes from a default has its own defaults, and not its owner's", () => {
  const specification = { field_id: { fields: { name: {}, store: {} } } };
  const { value } = site.call('ir.model', 'onchange', [[], {}, [], specification], {
    context: { default_store: false },
  });
  expect(value.field_id).toEqual([[0, 0, { name: 'x_name', store: true }]]);
});
