// The ORM, on the records of library/data.xml: first from Python, where each case is rolled back, then over RPC.
const BOOK = 'x_library.book';

export default async function ({ admin, see, cases, path }) {
  await see('the module deploys', () => admin.deploy(path('library')));
  for (const topic of ['recordsets', 'fields', 'writing', 'searching', 'grouping']) await cases(`${topic}.py`);

  const [dune, emma, blank, scifi, press] = await Promise.all(
    ['dune', 'emma', 'blank', 'scifi', 'press'].map((name) => admin.ref(`library.${name}`)),
  );
  const books = (method, ...args) => admin.call(BOOK, method, args);
  const read = (id, ...fields) => admin.rows(BOOK, [['id', '=', id]], fields);
  const plain = [
    'x_code',
    'x_notes',
    'x_blurb',
    'x_pages',
    'x_weight',
    'x_price',
    'x_signed',
    'x_published',
    'x_checked_at',
    'x_format',
    'x_cover',
    'x_extra',
  ];

  await see('empty fields read as false, zero or an empty list', () =>
    read(blank, ...plain, 'x_source', 'x_shelf_id', 'x_tag_ids', 'x_loan_ids'),
  );
  await see('read keeps the order of the ids', async () =>
    (await books('read', [emma, blank, dune], ['x_name'])).map((row) => row.x_name),
  );
  await see('a many2one reads as its id and name, or as its id with load=null', async () => {
    const [[named], [bare]] = [
      await books('read', [dune], ['x_shelf_id']),
      await books('read', [dune], ['x_shelf_id'], null),
    ];
    return [named.x_shelf_id[0] === scifi, named.x_shelf_id[1], bare.x_shelf_id === scifi];
  });
  await see('search_read takes an order, an offset and a limit', () =>
    admin.rows(BOOK, [], ['x_name'], { order: 'x_name desc', offset: 1, limit: 2 }),
  );
  await see('the context reaches a search', () =>
    admin.rows(BOOK, [['x_pages', '=', 50]], ['x_name'], { context: { active_test: false } }),
  );
  await see('the context reaches default_get', () =>
    admin.call(BOOK, 'default_get', [['x_name', 'x_format', 'x_pages']], { context: { default_x_pages: 5 } }),
  );
  await see('read_group names a many2one group and follows the order of its model', async () => {
    const groups = await books('read_group', [], ['x_weight:sum'], ['x_shelf_id']);
    return groups.map((group) => [group.x_shelf_id ? group.x_shelf_id[1] : false, group.x_shelf_id_count]);
  });

  await see('every plain type survives a round trip', async () =>
    read(
      await books('create', {
        x_name: 'Full',
        x_code: 'é😀',
        x_notes: 'a\nb',
        x_blurb: '<p>Hi</p>',
        x_pages: -3,
        x_weight: 0.1,
        x_price: 12.5,
        x_signed: true,
        x_published: '2024-02-29',
        x_checked_at: '2024-02-29 23:59:59',
        x_format: 'audio',
        x_cover: 'AP9kYXRh',
        x_extra: { list: [1, null] },
      }),
      ...plain,
    ),
  );
  await see('a reference reads as "model,id"', async () => {
    await books('write', [blank], { x_source: `x_library.shelf,${scifi}` });
    return (await read(blank, 'x_source'))[0][0] === `x_library.shelf,${scifi}`;
  });
  await see('create returns an id for a dict and a list for a list', async () => [
    typeof (await books('create', { x_name: 'One' })),
    (await books('create', [{ x_name: 'Two' }, { x_name: 'Three' }])).length,
  ]);
  await see('name_create returns the id and the name', async () => {
    const [id, name] = await books('name_create', 'Quick');
    return [name, await read(id, 'x_name', 'x_format')];
  });

  await see('a list with one bad record is refused', () => books('create', [{ x_name: 'Good' }, { x_pages: 1 }]));
  await see('and none of it is created', () => books('search_count', [['x_name', '=', 'Good']]));
  await see('a required field cannot be emptied', () => books('write', [dune], { x_name: false }));
  await see('a many2one to a record that does not exist is refused', () =>
    books('write', [dune], { x_shelf_id: 10 ** 8 }),
  );
  await see('"restrict" blocks a deletion', () => admin.call('res.partner', 'unlink', [[press]]));
  await see('a private method cannot be called', () => books('_read_group', [], [], ['__count']));

  await see('write and unlink return true', async () => [
    await books('write', [blank], { x_pages: 1 }),
    await books('unlink', [blank]),
  ]);
  await see('copying a deleted record is refused', () => books('copy', [blank]));
}
