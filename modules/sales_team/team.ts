import { asIds, defineModel, each, fields, type Recordset } from 'inlay';

/** A team that the user is in or leads; else the first of the company. */
function teamOf(teams: Recordset, uid: number): Recordset {
  const available = [['company_id', 'in', [false, teams.env.company.id]]];
  const own = teams.search([...available, '|', ['member_ids', 'in', [uid]], ['user_id', '=', uid]], { limit: 1 });
  return own.length ? own : teams.search(available, { limit: 1 });
}

export const team = defineModel({
  name: 'crm.team',
  description: 'Sales Team',
  mixins: ['mail.thread'],
  order: 'sequence, id',
  fields: {
    name: fields.char({ string: 'Sales Team', required: true, translate: true }),
    sequence: fields.integer({ default: 10 }),
    active: fields.boolean({ default: true }),
    color: fields.integer({ string: 'Color Index' }),
    company_id: fields.many2one('res.company'),
    user_id: fields.many2one('res.users', { string: 'Team Leader', domain: "[('share', '=', False)]" }),
    member_ids: fields.many2many('res.users', { string: 'Salespeople', domain: "[('share', '=', False)]" }),
  },
  methods: {
    _get_default_team_id: {
      params: ['user_id?'],
      model: true,
      run: (teams, args) => teamOf(teams, asIds(args.user_id, 'user_id')[0] ?? teams.env.uid),
    },
  },
});

export const tag = defineModel({
  name: 'crm.tag',
  description: 'Sales Tag',
  order: 'name',
  fields: { name: fields.char({ required: true, translate: true }), color: fields.integer() },
  sqlConstraints: [{ name: 'name_uniq', unique: ['name'], message: 'There is a tag of this name already.' }],
});

function firstTeam(one: Recordset): Recordset {
  return one.env.model('crm.team').search([['member_ids', 'in', [one.id]]], { limit: 1 });
}

export const user = defineModel({
  name: 'res.users',
  fields: {
    sale_team_id: fields.many2one('crm.team', {
      string: 'Sales Team',
      computeSudo: true,
      ...each('sale_team_id', [], firstTeam),
    }),
  },
});
