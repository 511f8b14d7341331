// The views, toolbars and menus that a client is given, after inheritance and access rights.
import { elements, named, shown } from './arch.mjs';

const PIECE = 'x_gallery.piece';

export default async function (kit) {
  const { admin, see, path } = kit;
  await see('the module deploys', () => admin.deploy(path('gallery')));
  const id = (name) => admin.ref(`gallery.${name}`);
  const tools = {
    ...kit,
    id,
    clerk: await admin.user('clerk'),
    guide: await admin.user('guide', ['gallery.group_guide']),
    curator: await admin.user('curator', ['gallery.group_curator']),
    arch: async (name, user = admin) => (await user.call(PIECE, 'get_view', [await id(name)])).arch,
    defaultArch: async (model, type, kwargs) =>
      (await admin.call(model, 'get_views', [[[false, type]]], kwargs)).views[type].arch,
  };
  for (const part of [positions, attributes, layers, groups, defaults, toolbars, menus, refusals]) await part(tools);
}

async function positions({ see, arch }) {
  const fields = async (name) => shown(await arch(name));
  await see('primary children leave their parent as it is', () => fields('base_form'));
  await see('after a field', () => fields('field_after'));
  await see('before a field, keeping the order of what is added', () => fields('field_before'));
  await see('inside an xpath match, at its end', () => fields('xpath_inside'));
  await see('any tag locates by its attributes, and inside is the default', () => fields('tag_locator'));
  await see('only the first match of an xpath is changed', () => fields('first_match'));
  await see('an xpath with an absolute path, an index and last()', () => fields('positions'));
  await see('an xpath that steps to the parent', () => fields('parent_step'));
  await see('hasclass matches whole class names in any order', () => fields('has_class'));
  await see('replace with several nodes', () => fields('replace'));
  await see('replace with nothing removes the node and its content', () => fields('remove'));
  await see('an inner replace keeps the node', async () => [
    await fields('replace_inner'),
    named(await arch('replace_inner'), 'x_a').parent.attributes.name,
  ]);
  await see('$0 stands for the replaced node', async () => [
    await fields('wrap'),
    named(await arch('wrap'), 'x_year').parent.attributes.name,
  ]);
  await see('move takes nodes from elsewhere', () => fields('move'));
  await see('a later change can locate what an earlier one added', () => fields('in_order'));
  await see('an xpath reaches into an embedded list', () => fields('lines'));
}

async function attributes({ see, arch }) {
  await see('an attribute is set, and an empty one removed', async () => {
    const { string, placeholder } = named(await arch('attributes'), 'x_name').attributes;
    return [string, placeholder];
  });
  await see(
    'add and remove with a separator',
    async () => named(await arch('class_list'), 'gallery.action_store').attributes.class,
  );
  await see(
    'add joins expressions with "or"',
    async () => named(await arch('expression'), 'x_price').attributes.readonly,
  );
}

async function layers({ admin, see, id, arch, defaultArch }) {
  const list = async () => shown(await defaultArch(PIECE, 'list'));
  await see('extensions apply by priority, then age, each followed by its own extensions', list);
  await see("a primary child has its parent's extensions and its own", async () => shown(await arch('list_priced')));
  await see('asking for an extension gives the whole view', async () => shown(await arch('list_late')));
  await admin.call('ir.ui.view', 'write', [[await id('list_dormant')], { active: true }]);
  await see('an inactive extension applies once it is activated', list);
  await admin.call('ir.ui.view', 'write', [[await id('list_early')], { active: false }]);
  await see('deactivating an extension also drops its own extensions', list);
  await see('a search view is extended through a filter', async () =>
    shown(await defaultArch(PIECE, 'search'), 'filter'),
  );
  await see('the built-in contact form can be extended', async () => {
    const fields = shown(await defaultArch('res.partner', 'form'));
    return fields[fields.indexOf('email') + 1];
  });
}

async function groups({ admin, see, arch, clerk, guide, curator }) {
  const offered = async (user) => {
    const form = await arch('guarded_form', user);
    return [shown(form), shown(form, 'button')];
  };
  await see('nodes for a group are left out for others, and "!" negates', () => offered(clerk));
  await see('a member gets the nodes of that group', () => offered(guide));
  await see('implied groups count, and a container takes its content along', () => offered(curator));
  await see('any one of several groups is enough', () => offered(admin));
  await see('a form tells a read-only user not to offer editing', () =>
    Promise.all(
      [clerk, curator].map(async (user) => {
        const [root] = elements(await arch('base_form', user));
        return ['create', 'edit', 'delete'].filter((name) => !/^(0|false)$/i.test(root.attributes[name]));
      }),
    ),
  );
  await see('views of a model the user cannot read are refused', () =>
    clerk.call('x_gallery.safe', 'get_views', [[[false, 'form']]]),
  );
}

async function defaults({ admin, see, id, defaultArch }) {
  await see(
    'the default view is the primary one of lowest priority',
    async () => (await admin.call(PIECE, 'get_view', [], { view_type: 'form' })).id === (await id('base_form')),
  );
  await see('the context can name another default', async () =>
    shown(await defaultArch(PIECE, 'form', { context: { form_view_ref: 'gallery.late_form' } })),
  );
  await see('without a form view, one is made of all own fields', async () =>
    shown(await defaultArch('x_gallery.crate', 'form')).sort(),
  );
  await see('without list, search and kanban views, each shows the name', () =>
    Promise.all(
      ['list', 'search', 'kanban'].map(async (type) => {
        const arch = await defaultArch('x_gallery.crate', type);
        return [elements(arch)[0].tag, shown(arch)];
      }),
    ),
  );
  await see('get_views describes the fields of embedded lists too', async () => {
    const { models } = await admin.call(PIECE, 'get_views', [[[await id('lines'), 'form']]]);
    return [models[PIECE].fields.x_loan_ids.relation, models['x_gallery.loan'].fields.x_days.type];
  });
}

async function toolbars({ see, clerk, curator }) {
  const views = async (user, options) =>
    (
      await user.call(
        PIECE,
        'get_views',
        [
          [
            [false, 'list'],
            [false, 'form'],
          ],
        ],
        { options },
      )
    ).views;
  const actions = async (user, type) =>
    (await views(user, { toolbar: true }))[type].toolbar.action.map((action) => action.name).sort();
  await see('the actions bound to lists', () => actions(curator, 'list'));
  await see('the actions bound to forms', () => actions(curator, 'form'));
  await see('an action for a group is not offered to others', () => actions(clerk, 'form'));
  await see('an action that opens an unreadable model is not offered', () => actions(clerk, 'list'));
}

async function menus({ see, id, clerk, guide, curator }) {
  const root = await id('menu_root');
  const tree = async (user) => {
    const all = await user.call('ir.ui.menu', 'load_menus', [false]);
    const branch = ({ name, children }) =>
      children.length ? { [name]: children.map((child) => branch(all[child])) } : name;
    return branch(all[root]);
  };
  await see('menus need their group, a readable model and, for a folder, some content', () => tree(clerk));
  await see('a member gets the menu of that group, in sequence', () => tree(guide));
  await see('folders appear with their content', () => tree(curator));
}

async function refusals({ admin, see }) {
  // Each attempt extends a form of its own, so that one cannot spoil the next.
  const extend = (name, change) =>
    admin.deploy({
      [`${name}/__manifest__.py`]: `{'name': '${name}', 'depends': ['gallery'], 'data': ['views.xml']}`,
      [`${name}/views.xml`]: `<odoo>
      <record id="parent" model="ir.ui.view">
        <field name="name">parent</field>
        <field name="model">${PIECE}</field>
        <field name="arch" type="xml"><form><field name="x_name"/></form></field>
      </record>
      <record id="child" model="ir.ui.view">
        <field name="name">child</field>
        <field name="model">${PIECE}</field>
        <field name="inherit_id" ref="parent"/>
        <field name="arch" type="xml">${change}</field>
      </record>
    </odoo>`,
    });
  await see('a sound extension from another module deploys', () =>
    extend('sound', '<form><field name="x_year"/></form>'),
  );
  await see('an xpath that matches nothing is refused', () =>
    extend('lost_xpath', '<xpath expr="//notebook" position="inside"/>'),
  );
  await see('a field locator that matches nothing is refused', () =>
    extend('lost_field', '<field name="x_year" position="replace"/>'),
  );
  await see('a field the model lacks is refused', () =>
    extend('unknown_field', '<form><field name="x_missing"/></form>'),
  );
  await see('an unknown position is refused', () =>
    extend('unknown_position', '<field name="x_name" position="beside"/>'),
  );
}
