// The real-estate module from upload to sale, as an administrator and as two agents.
const PROPERTY = 'x_estate.property';
const OFFER = 'x_estate.property.offer';

export default async function ({ admin, see, path }) {
  await see('the module deploys', () => admin.deploy(path('estate')));
  await see('it is listed as installed', () =>
    admin.rows('ir.module.module', [['name', '=', 'estate']], ['state', 'shortdesc']),
  );
  await see('the model has its own and the automatic fields', async () =>
    Object.keys(await admin.call(PROPERTY, 'fields_get')).sort(),
  );
  await see(
    'a selection keeps its order',
    async () => (await admin.call(PROPERTY, 'fields_get', [['x_garden_orientation']])).x_garden_orientation.selection,
  );
  await see('defaults', () =>
    admin.call(PROPERTY, 'default_get', [['x_selling_price', 'x_bedrooms', 'x_state', 'x_name']]),
  );
  await see('XML data, in the model order', () => admin.rows('x_estate.property.type', [], ['x_name']));
  await see('CSV data', () => admin.rows('x_estate.property.tag', [], ['x_name', 'x_color']));
  await see('demo data is left out', () => admin.ref('estate.demo_canal_house'));
  await see('a static file is served', async () =>
    (await (await admin.http('/estate/static/src/js/tour.js')).text()).includes('estate_tour'),
  );

  const house = await admin.ref('estate.type_house');
  const cozy = await admin.ref('estate.tag_cozy');
  const [first, second] = await admin.call('res.partner', 'create', [
    [{ name: 'Bidder One', email: 'one@example.com' }, { name: 'Bidder Two' }],
  ]);
  const villa = await admin.call(PROPERTY, 'create', [
    {
      x_name: 'Villa',
      x_expected_price: 500000,
      x_property_type_id: house,
      x_living_area: 120,
      x_garden_area: 45,
      x_description: '<p onclick="x()">Bright</p><script>x()</script>',
      x_property_tag_ids: [[4, cozy]],
      x_offer_ids: [
        [0, 0, { x_price: 450000, x_partner_id: first }],
        [0, 0, { x_price: 470000.5, x_partner_id: second }],
      ],
    },
  ]);
  const read = (...fields) => admin.rows(PROPERTY, [['id', '=', villa]], fields);
  const offers = () => admin.rows(OFFER, [['x_property_id', '=', villa]], ['x_price', 'x_status', 'x_partner_email']);
  const run = async (xmlid, model, ids) => admin.runAction(await admin.ref(xmlid), model, ids);

  await see('a new record', () =>
    read(
      'display_name',
      'x_selling_price',
      'x_state',
      'x_postcode',
      'x_facades',
      'x_garage',
      'x_partner_id',
      'x_property_type_id',
    ),
  );
  await see('HTML is sanitized', () => read('x_description'));
  await see('computed on create', () => read('x_total_area', 'x_best_price'));
  await admin.call(PROPERTY, 'write', [[villa], { x_garden_area: 80 }]);
  await see('computed on write', () => read('x_total_area'));
  await see('a stored compute is searchable', () =>
    admin.call(PROPERTY, 'search_count', [[['x_total_area', '>', 199]]]),
  );
  await see('a related field', offers);
  await see('a missing required value', () =>
    admin.call(PROPERTY, 'create', [{ x_name: 'No type', x_expected_price: 1 }]),
  );
  await see('a value outside the selection', () =>
    admin.call(PROPERTY, 'write', [[villa], { x_garden_orientation: 'up' }]),
  );
  await see('a type in use cannot be deleted', () => admin.call('x_estate.property.type', 'unlink', [[house]]));

  const [lowOffer, highOffer] = await admin.call(OFFER, 'search', [[['x_property_id', '=', villa]]]);
  await see('an action that raises', () =>
    run('estate.action_mark_sold', PROPERTY, [villa]).catch((error) => [error.kind, error.message]),
  );
  await see('its earlier write is rolled back', () => read('x_state'));
  await see('accepting an offer', () => run('estate.action_accept_offer', OFFER, [lowOffer]));
  await see('the other offer is refused', offers);
  await see('the property follows', () => read('x_state', 'x_selling_price', 'x_partner_id', 'x_best_price'));
  await see('a second acceptance', () =>
    run('estate.action_accept_offer', OFFER, [highOffer]).catch((error) => [error.kind, error.message]),
  );
  await see('an action returns an action', async () => {
    const { type, name, res_model, domain } = await run('estate.action_show_offers', PROPERTY, [villa]);
    return [type, name, res_model, domain[0][2] === villa];
  });
  await run('estate.action_reprice', PROPERTY, [villa]);
  await see('arithmetic in an action', () => read('x_expected_price'));
  await see('a copy leaves out fields marked copied=False', async () => {
    const copy = await admin.call(PROPERTY, 'copy', [[villa]]);
    return admin.rows(
      PROPERTY,
      [['id', 'in', [copy].flat()]],
      ['x_name', 'x_state', 'x_selling_price', 'x_partner_id', 'x_offer_ids', 'x_total_area'],
    );
  });

  const agent = await admin.user('agent', ['estate.group_agent']);
  const rival = await admin.user('rival', ['estate.group_agent']);
  const clerk = await admin.user('clerk');
  await admin.call(PROPERTY, 'write', [[villa], { x_user_id: agent.uid }]);
  await see('an agent finds their own and unassigned properties', () => agent.call(PROPERTY, 'search_count', [[]]));
  await see('another agent finds only the unassigned', () => rival.call(PROPERTY, 'search_count', [[]]));
  await see('and cannot read the rest by id', () => rival.call(PROPERTY, 'read', [[villa], ['x_name']]));
  await see('nor run an action on it', async () =>
    rival.runAction(await admin.ref('estate.action_reprice'), PROPERTY, [villa]),
  );
  await see('an agent cannot delete', () => agent.call(PROPERTY, 'unlink', [[villa]]));
  await see('a user without the group cannot search', () => clerk.call(PROPERTY, 'search', [[]]));
  await see('a user without Settings rights cannot deploy', () => agent.deploy(path('estate')));

  await admin.call('x_estate.property.type', 'write', [[house], { x_name: 'Cottage' }]);
  await admin.call('x_estate.property.tag', 'write', [[cozy], { x_name: 'Snug' }]);
  const edited = async () => [
    await admin.rows('x_estate.property.type', [['id', '=', house]], ['x_name']),
    await admin.rows('x_estate.property.tag', [['id', '=', cozy]], ['x_name']),
  ];
  await admin.deploy(path('estate'));
  await see('a second deploy resets data but keeps noupdate records', edited);
  await admin.deploy(path('estate'), { force: true });
  await see('force resets noupdate records too', edited);
  await see('records survive both', () => read('x_name', 'x_total_area', 'x_selling_price'));

  await admin.call(PROPERTY, 'unlink', [[villa]]);
  await see('offers go with their property', () => admin.call(OFFER, 'search_count', [[]]));
  await admin.uninstall('estate');
  await see('uninstalling removes the models', () =>
    admin.call('ir.model', 'search_count', [[['model', '=like', 'x_estate%']]]),
  );
  await see('and the external ids', () => admin.call('ir.model.data', 'search_count', [[['module', '=', 'estate']]]));
  await see('and leaves contacts', () => admin.call('res.partner', 'search_count', [[['name', '=like', 'Bidder %']]]));
}
