// How a module's manifest, XML and CSV files become records: first upload, later uploads, uninstall, refusals.
import { readModule } from '../../lib/zip.mjs';
import { contact, FAULTS, smallModule, traces } from './faults.mjs';

const BOOK = 'x_library.book';
const TAG = 'x_library.tag';
const COPY = 'x_library.copy';

export default async function (kit) {
  const { admin } = kit;
  const byId = async (model, xmlid, fields) => {
    const context = { active_test: false };
    return (await admin.rows(model, [['id', '=', await admin.ref(xmlid)]], fields, { context }))[0];
  };
  const names = async (model, domain) => (await admin.rows(model, domain, ['x_name'])).flat().sort();
  const tools = {
    ...kit,
    byId,
    names,
    count: (model, ...domain) => admin.call(model, 'search_count', [domain]),
    book: (xmlid, ...fields) => byId(BOOK, xmlid, fields),
    tagsOf: async (xmlid) => names(TAG, [['id', 'in', (await byId(BOOK, xmlid, ['x_tag_ids']))[0]]]),
    copiesOf: async (xmlid) => names(COPY, [['x_book_id', '=', await admin.ref(xmlid)]]),
  };
  for (const part of [definitions, values, calls, screens, csv, settings, updates, secondVersion, uninstall, refusals])
    await part(tools);
}

async function definitions({ admin, see, path, byId }) {
  await see('a manifest with comments, tuples and trailing commas deploys', () => admin.deploy(path('library')));
  const manifest = (...fields) => admin.rows('ir.module.module', [['name', '=', 'library']], fields);
  await see('adjacent strings in a manifest join', () => manifest('shortdesc', 'summary'));
  await see('triple quotes, escapes and flags in a manifest', () =>
    manifest('description', 'author', 'application', 'state'),
  );
  await see('a file the manifest does not list is not loaded', () => admin.ref('library.tag_unlisted'));
  await see(
    'a selection written inline',
    async () => (await admin.call(BOOK, 'fields_get', [['x_format']])).x_format.selection,
  );
  await see('a field added to contacts is usable in the same module', () =>
    byId('res.partner', 'library.author_vale', ['name', 'x_card_number']),
  );
  await see(
    'a loaded record is created by the uploading user',
    async () =>
      (await admin.call(BOOK, 'read', [[await admin.ref('library.book_atlas')], ['create_uid']]))[0].create_uid[0] ===
      admin.uid,
  );

  const customFields = async (model) =>
    (
      await admin.rows(
        'ir.model.fields',
        [
          ['model', '=', model],
          ['name', '=like', 'x%'],
        ],
        ['name', 'ttype'],
      )
    ).sort();
  await see('a model from a data file gets no automatic x_name', () => customFields('x_library.shelf'));
  await see('a model created over RPC gets one', async () => {
    await admin.call('ir.model', 'create', [{ name: 'Trolley', model: 'x_trolley' }]);
    return customFields('x_trolley');
  });
  await see('two modules in one zip are both installed', async () => {
    await admin.deploy({
      ...smallModule('pair_left', contact('Left')),
      ...smallModule('pair_right', contact('Right')),
    });
    return [
      await byId('res.partner', 'pair_left.contact', ['name']),
      await byId('res.partner', 'pair_right.contact', ['name']),
    ];
  });
}

async function values({ admin, see, path, byId, names, count, book, tagsOf, copiesOf }) {
  const read = (name, ...fields) => book(`library_values.book_${name}`, ...fields);
  await see('a module that depends on an uploaded one deploys', () => admin.deploy(path('library_values')));
  await see('<openerp> and <data> are valid roots', () => names(TAG, [['x_name', '=like', 'Root %']]));
  await see('text is converted to the type of the field', () =>
    read('text', 'x_pages', 'x_price', 'x_published', 'x_added', 'x_format'),
  );
  await see('text keeps its spaces, entities and CDATA', () => read('spaces', 'x_code', 'x_note'));
  await see('booleans written as text', async () =>
    (await admin.rows(BOOK, [['x_code', '=', 'flag']], ['x_name', 'x_lendable'])).sort(),
  );
  await see('ref names a record of another module', () => read('ref', 'x_author_id'));
  await see('eval computes values and has ref()', () =>
    read('eval', 'x_pages', 'x_price', 'x_lendable', 'x_code', 'x_author_id'),
  );
  await see('eval has datetime, timedelta, relativedelta and time', () =>
    read('dates', 'x_published', 'x_added', 'x_pages'),
  );
  await see('eval has Command, and takes command tuples', async () => [
    await tagsOf('library_values.book_commands'),
    await copiesOf('library_values.book_commands'),
  ]);
  await see('obj() browses the model named on the field', () => read('obj', 'x_code', 'x_author_id'));
  await see('search fills a many2one, and "use" picks a field', () => read('search', 'x_author_id', 'x_code'));
  await see('search fills a many2many with every match', () => tagsOf('library_values.book_search'));
  await see('a search without a match leaves the field empty', () => read('no_match', 'x_author_id'));
  await see('a file is read as base64 or as text', () => read('files', 'x_cover', 'x_note'));
  await see('type int, float and list', async () => [
    await read('typed', 'x_pages', 'x_price'),
    await tagsOf('library_values.book_typed'),
  ]);
  await see('type html keeps the markup', () => read('markup', 'x_summary'));
  await see('type xml keeps the markup', async () =>
    (await read('markup', 'x_note'))[0].replace(/^<\?xml.*?\?>\s*/, ''),
  );
  await see('nested records belong to their parent and have ids', async () => [
    await copiesOf('library_values.book_nested'),
    await byId(COPY, 'library_values.copy_stacks', ['x_book_id']),
  ]);
  await see('the context of a record supplies defaults', () => read('context', 'x_pages', 'x_price', 'x_author_id'));
  await see('an id used again updates only the given fields', () =>
    read('twice', 'x_name', 'x_pages', 'x_code', 'x_note'),
  );
  await see('a record needs no id', () => count(TAG, ['x_name', '=', 'Anonymous']));
  await see("another module's record is updated by its full id", () =>
    byId('res.partner', 'library.author_okoro', ['name', 'city']),
  );
}

async function calls({ admin, see, path, names }) {
  const pages = (name) => admin.rows(BOOK, [['x_name', '=', name]], ['x_pages']);
  await see('a module with calls and deletions deploys, though one deleted id is unknown', () =>
    admin.deploy(path('library_calls')),
  );
  await see('<function> with arguments in eval', () => pages('By eval'));
  await see('<function> with <value> arguments', () => pages('By values'));
  await see('<function> as an argument of another', () => pages('By nesting'));
  await see('<function> with a keyword argument and a context', () => pages('By keyword'));
  await see('<delete> by id and by search', () => names(TAG, [['x_name', '=like', 'Scrap %']]));
  await see('a deleted record loses its external id', () => admin.ref('library_calls.tag_scrap_one'));
}

async function screens({ admin, see, path, byId }) {
  const menu = (name, ...fields) => byId('ir.ui.menu', `library_screens.menu_${name}`, fields);
  const view = (name, ...fields) => byId('ir.ui.view', `library_screens.${name}`, fields);
  await see('a module with menus and templates deploys', () => admin.deploy(path('library_screens')));
  const books = await admin.ref('library_screens.action_books');
  await see('nested menu items', () =>
    Promise.all(['root', 'desk', 'loans'].map((name) => menu(name, 'complete_name', 'sequence'))),
  );
  await see('a menu item without a name takes that of its action', async () => {
    const [name, action] = await menu('books', 'name', 'action');
    return [name, action === `ir.actions.act_window,${books}`];
  });
  await see('a flat menu item with a parent and groups', async () => {
    const [name, groups] = await menu('flat', 'complete_name', 'groups_id');
    return [name, groups.length, groups.includes(await admin.ref('base.group_system'))];
  });
  await see(
    'an inactive menu item',
    async () =>
      (await admin.call('ir.ui.menu', 'read', [[await admin.ref('library_screens.menu_retired')], ['active']]))[0]
        .active,
  );
  await see('%(xmlid)d in an arch becomes the id, and %% a percent sign', async () => {
    const [arch] = await view('view_book_form', 'arch');
    return [
      arch.includes(`name="${await admin.ref('library.action_restock')}"`),
      arch.includes(`name="${books}"`),
      /string="(100.*?)"/.exec(arch)[1],
    ];
  });
  await see('a template is a QWeb view named by its full id', async () => [
    await view('slip', 'name', 'key', 'type', 'mode'),
    /t-name="(.*?)"/.exec(await view('slip', 'arch'))[1],
  ]);
  await see('a template with inherit_id extends its parent', () =>
    view('slip_footer', 'name', 'inherit_id', 'mode', 'priority', 'active'),
  );
  await see('a template can be primary and inactive', () => view('slip_copy', 'inherit_id', 'mode', 'active'));
}

async function csv({ admin, see, path, byId, book, tagsOf, copiesOf }) {
  const read = (name, ...fields) => book(`library_csv.book_${name}`, ...fields);
  await see('a module of CSV files deploys', () => admin.deploy(path('library_csv')));
  await see('CSV: a :id column, numbers and dates', () =>
    read('ids', 'x_author_id', 'x_pages', 'x_price', 'x_published'),
  );
  await see('CSV: a /id column with several ids', () => tagsOf('library_csv.book_ids'));
  await see('CSV: empty cells', () =>
    read('empty', 'x_author_id', 'x_tag_ids', 'x_pages', 'x_price', 'x_published', 'x_note'),
  );
  await see('CSV: quoted and multi-line cells', () => read('quoted', 'x_name', 'x_note'));
  await see('CSV: names instead of ids, in a file with a suffix', async () => [
    await read('names', 'x_author_id'),
    await tagsOf('library_csv.book_names'),
  ]);
  await see('CSV: a selection by value or by label', async () => [
    await read('names', 'x_format'),
    await read('label', 'x_format'),
  ]);
  await see('CSV: booleans', async () =>
    (await admin.rows(BOOK, [['x_code', '=', 'csv flag']], ['x_name', 'x_lendable'])).sort(),
  );
  await see('CSV: one2many lines continue on the next row', () => copiesOf('library_csv.book_lines'));
  await see("CSV: another module's record is updated", () =>
    byId('res.partner', 'library.author_okoro', ['name', 'x_card_number']),
  );
}

async function settings({ admin, see, path }) {
  await admin.deploy(
    smallModule('branch', '<record id="company" model="res.company"><field name="name">Branch</field></record>'),
  );
  await see('a module of settings deploys', () => admin.deploy(path('library_settings')));
  const branch = await admin.ref('branch.company');
  const defaults = (user) => user.call(BOOK, 'default_get', [['x_pages', 'x_code']]);
  await see('a default for everyone', async () => defaults(await admin.user('reader')));
  await see('a default for one user comes first', () => defaults(admin));
  await see('a default for one company comes first', async () =>
    defaults(await admin.user('branch', undefined, { company_id: branch, company_ids: [[6, 0, [branch]]] })),
  );
  const next = (code) => admin.call('ir.sequence', 'next_by_code', [code]);
  await see('a sequence pads and steps', async () => [
    await next('library.loan'),
    await next('library.loan'),
    await next('library.unknown'),
  ]);
  const parameter = (key) => admin.call('ir.config_parameter', 'get_param', [key]);
  await see('parameters set by record and by call', () =>
    Promise.all(['library.loan_days', 'library.motto', 'library.unknown'].map(parameter)),
  );
}

async function updates({ admin, see, path, byId, names }) {
  const id = (name) => admin.ref(`library_updates.tag_${name}`);
  const tags = (...ids) =>
    Promise.all(ids.map(async (name) => (await byId(TAG, `library_updates.tag_${name}`, ['x_name']))?.[0]));
  await admin.deploy(path('library_updates'));
  await see('the first upload creates noupdate records, whatever forcecreate says', () =>
    tags('kept', 'recreated', 'optional'),
  );
  await see('the innermost noupdate decides the flag', async () =>
    (await admin.rows('ir.model.data', [['module', '=', 'library_updates']], ['name', 'noupdate'])).sort(),
  );
  await admin.call(TAG, 'write', [await Promise.all(['kept', 'reset', 'inner'].map(id)), { x_name: 'Edited' }]);
  await admin.call(TAG, 'unlink', [await Promise.all(['recreated', 'optional'].map(id))]);
  await admin.deploy(path('library_updates'));
  await see('a second upload resets only updatable records', () => tags('kept', 'reset', 'inner'));
  await see('a deleted noupdate record returns unless forcecreate is off', () => tags('recreated', 'optional'));
  await see('a call under noupdate is not repeated', () => names(TAG, [['x_name', '=like', 'Called %']]));
}

async function secondVersion({ admin, see, path }) {
  const own = await admin.call(BOOK, 'create', [{ x_name: 'Own', x_pages: 50, x_format: 'paper' }]);
  const atlas = await admin.ref('library.book_atlas');
  const read = (...fields) => admin.rows(BOOK, [['id', '=', own]], fields);
  const restock = async () => admin.runAction(await admin.ref('library.action_restock'), BOOK, [own]);
  await see('version 1 runs its code', () => restock().then(() => read('x_pages', 'x_caption')));
  await see('version 2 deploys', () =>
    admin.deploy({ ...readModule(path('library')), ...readModule(path('version2/library')) }),
  );
  await see('version 2 renames the module', () =>
    admin.rows('ir.module.module', [['name', '=', 'library']], ['shortdesc', 'state']),
  );
  await see('version 2 keeps records and their ids', async () => [
    await read('x_name', 'x_format'),
    (await admin.ref('library.book_atlas')) === atlas,
  ]);
  await see('an added field is empty, or computed, on existing records', () => read('x_isbn', 'x_sheets'));
  await see(
    'a changed label and a changed selection',
    async () => (await admin.call(BOOK, 'fields_get', [['x_format'], ['string', 'selection']])).x_format,
  );
  await see('the new selection value can be written', () =>
    admin.call(BOOK, 'write', [[own], { x_format: 'audio' }]).then(() => read('x_format')),
  );
  await see('version 2 runs its changed code', () => restock().then(() => read('x_pages', 'x_caption')));
}

async function uninstall({ admin, see, path, byId, names, count }) {
  const remove = async (name) =>
    admin.call('ir.module.module', 'button_immediate_uninstall', [
      await admin.call('ir.module.module', 'search', [[['name', '=', name]]]),
    ]);
  await remove('library_csv');
  await see("uninstalling deletes the module's records and no others", () =>
    names(TAG, [['x_name', 'in', ['Maps', 'Sea', 'Poetry']]]),
  );
  await see("its change to another module's record stays", () =>
    byId('res.partner', 'library.author_okoro', ['x_card_number']),
  );
  await remove('library');
  await see('uninstalling a module also uninstalls those that depend on it', () =>
    count(
      'ir.module.module',
      ['name', 'in', ['library', 'library_values', 'library_screens']],
      ['state', '=', 'installed'],
    ),
  );
  await see(
    'its field on contacts is gone',
    async () => 'x_card_number' in (await admin.call('res.partner', 'fields_get')),
  );
  await see('its contacts, actions and views are gone', async () => [
    await count('res.partner', ['ref', 'in', ['VALE', 'OKORO']]),
    await count('ir.actions.act_window', ['res_model', '=', BOOK]),
    await count('ir.ui.view', ['key', '=like', 'library_screens.%']),
  ]);
  await see('installing it again starts from empty tables', () =>
    admin.deploy(path('library')).then(() => names(BOOK, [])),
  );
}

// The loader-rollback suite checks that each of these leaves nothing behind.
async function refusals({ admin, see }) {
  await see('an upload that is not a zip is refused', () => admin.deploy(Buffer.from('This is not a zip file.')));
  for (const { what, files } of FAULTS) await see(`a module with ${what} is refused`, () => admin.deploy(files));
  await see('nothing is loaded from the module with an unknown dependency', () => traces(admin, 'needs_missing'));
}
