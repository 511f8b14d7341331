import { asRecords, defineModel, each, fields, type Recordset } from 'inlay';
import { groupIdsOf } from '#internal';

/** These groups and all that they imply. */
function withImplied(groups: Recordset): Recordset {
  for (let found = groups.sudo(); ; ) {
    const more = found.union(found.related('implied_ids'));
    if (more.length === found.length) return found;
    found = more;
  }
}

/** Gives users the groups that theirs imply. */
export function applyImplied(users: Recordset): void {
  for (const user of users.sudo()) {
    const own = user.related('groups_id');
    const missing = withImplied(own).minus(own);
    if (missing.length) user.write({ groups_id: missing.ids.map((id) => [4, id]) });
    else user.call('_check_groups');
  }
}

function membersOf(groups: Recordset): Recordset {
  return groups.sudo().withContext({ active_test: false }).related('users');
}

function computeNames(name: string): (groups: Recordset) => void {
  return (groups) => {
    for (const group of groups)
      group.set(
        name,
        [group.sudo().related('category_id').text('name'), group.text('name')].filter(Boolean).join(' / '),
      );
  };
}

/** Members lose the implied group too, unless another of their groups implies it. */
function removeImplied(groups: Recordset, implied: Recordset): void {
  groups.write({ implied_ids: [[3, implied.id]] });
  const keeps = (user: Recordset): boolean =>
    withImplied(user.related('groups_id').minus(implied)).ids.includes(implied.id);
  const leaving = membersOf(groups).filter((user) => !keeps(user));
  implied.write({ users: leaving.ids.map((id) => [3, id]) });
}

const NAME_PARTS = ['name', 'category_id.name'];

export const resGroups = defineModel({
  name: 'res.groups',
  description: 'Group',
  order: 'name',
  searchNames: NAME_PARTS,
  cached: true,
  fields: {
    name: fields.char({ required: true, translate: true }),
    full_name: fields.char({ string: 'Group Name', depends: NAME_PARTS, compute: computeNames('full_name') }),
    display_name: fields.char({ depends: NAME_PARTS, compute: computeNames('display_name') }),
    comment: fields.text({ translate: true }),
    sequence: fields.integer(),
    color: fields.integer({ string: 'Color Index' }),
    share: fields.boolean({ string: 'Share Group' }),
    privilege_id: fields.many2one('res.groups.privilege'),
    category_id: fields.many2one('ir.module.category', {
      string: 'Application',
      store: true,
      readonly: false,
      depends: ['privilege_id.category_id'],
      compute: (groups) => {
        for (const group of groups)
          if (group.related('privilege_id').length) group.set('category_id', group.related('privilege_id.category_id'));
      },
    }),
    users: fields.many2many('res.users', { relationTable: 'res_groups_users_rel', column1: 'gid', column2: 'uid' }),
    implied_ids: fields.many2many('res.groups', {
      string: 'Inherits',
      help: 'The members of this group are members of those too.',
      relationTable: 'res_groups_implied_rel',
      column1: 'gid',
      column2: 'hid',
    }),
    trans_implied_ids: fields.many2many('res.groups', {
      string: 'Transitively Inherits',
      ...each('trans_implied_ids', ['implied_ids.trans_implied_ids'], (group) =>
        withImplied(group.related('implied_ids')),
      ),
    }),
    model_access: fields.one2many('ir.model.access', 'group_id', { string: 'Access Rights', copy: true }),
    rule_groups: fields.many2many('ir.rule', {
      string: 'Rules',
      relationTable: 'rule_group_rel',
      column1: 'group_id',
      column2: 'rule_group_id',
    }),
    menu_access: fields.many2many('ir.ui.menu', {
      string: 'Menus',
      relationTable: 'ir_ui_menu_group_rel',
      column1: 'gid',
      column2: 'menu_id',
    }),
  },
  create: (model, list, next) => {
    const groups = next(model, list);
    applyImplied(membersOf(groups));
    return groups;
  },
  write: (groups, values, next) => {
    next(groups, values);
    if ('users' in values || 'implied_ids' in values) applyImplied(membersOf(groups));
  },
  copyValues: (group, overrides, next) => next(group, { name: `${group.text('name')} (copy)`, ...overrides }),
  methods: {
    /** Whether what is reserved to these groups is open to the acting user. With no groups it is open to all. */
    _admit: { only: 'typescript', run: ({ env, ids }) => !ids.length || ids.some((id) => groupIdsOf(env).has(id)) },
    _apply_group: {
      params: ['implied_group'],
      run: (groups, args) => groups.write({ implied_ids: [[4, asRecords(args.implied_group, 'implied_group').id]] }),
    },
    _remove_group: {
      params: ['implied_group'],
      run: (groups, args) => removeImplied(groups, asRecords(args.implied_group, 'implied_group')),
    },
  },
});

/** Newer versions of Odoo put this between a group and its category. */
export const resGroupsPrivilege = defineModel({
  name: 'res.groups.privilege',
  description: 'Privilege',
  order: 'sequence, name, id',
  fields: {
    name: fields.char({ required: true, translate: true }),
    description: fields.text(),
    placeholder: fields.char(),
    sequence: fields.integer({ default: 100 }),
    category_id: fields.many2one('ir.module.category'),
    group_ids: fields.one2many('res.groups', 'privilege_id', { string: 'Groups' }),
  },
});
