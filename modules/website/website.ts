import { defineModel, type Environment, fields, type Recordset } from 'inlay';

/** One server has one site. */
export function currentWebsite(env: Environment): Recordset {
  const websites = env.sudo().model('website');
  return websites.browse(env.memo('website', () => websites.search([], { limit: 1 }).id));
}

export const website = defineModel({
  name: 'website',
  description: 'Website',
  order: 'sequence, id',
  cached: true,
  fields: {
    name: fields.char({ string: 'Website Name', required: true }),
    sequence: fields.integer({ default: 10 }),
    domain: fields.char({ string: 'Website Domain', help: 'Such as https://www.example.com.' }),
    company_id: fields.many2one('res.company', { required: true, default: ({ env }) => env.company }),
    user_id: fields.many2one('res.users', {
      string: 'Public User',
      compute: (sites) => sites.set('user_id', sites.env.ref('base.public_user')),
    }),
    homepage_url: fields.char({ string: 'Home Page', help: 'The address on this site that / leads to.' }),
    logo: fields.binary({ string: 'Website Logo' }),
    menu_id: fields.many2one('website.menu', {
      string: 'Main Menu',
      compute: (sites) => {
        const tops = sites.env.model('website.menu').search([['parent_id', '=', false]]);
        sites.set('menu_id', sites.env.find('website.main_menu') ?? tops.at(0));
      },
    }),
  },
  methods: {
    get_current_website: { params: ['fallback?'], model: true, run: ({ env }) => currentWebsite(env).withEnv(env) },
    is_public_user: { model: true, run: ({ env }) => env.uid === env.ref('base.public_user').id },
  },
});
