fr(oil).write({'x_label': 'Huile'}); oil.x_label, fr(oil).x_label, fr(Job).search([('x_label', '=', 'Huile')]), find(('x_label', '=', 'Huile'))
fr(oil).write({'x_label': 'Huile'}); oil.write({'x_label': 'Grease'}); oil.x_label, fr(oil).x_label
oil.write({'x_label': 'Grease'}); fr(oil).x_label
job = fr(Job).create({'x_label': 'Frein'}); job.with_context(lang='en_US').write({'x_label': 'Brake'}); job.x_label
fr(oil).write({'x_label': 'Huile'}); fr(oil).write({'x_label': False}); oil.x_label
fr(oil).write({'x_label': 'Huile'}); twin = fr(oil).copy(); twin.x_label, twin.with_context(lang='en_US').x_label
can.write({'x_label': 'Can'}); fr(can).write({'x_label': 'Bidon'}); fr(oil.copy()).x_part_ids.mapped('x_label')
fr(Stage.browse(2)).write({'x_title': 'Tot'}); fr(Stage).search([], order='x_title'), fr(Stage)._read_group([], ['x_title'])
fr(oil).write({'x_label': 'Huile'}); fr(oil).export_data(['x_label']), fr(jobs).filtered_domain([('x_label', 'ilike', 'hui')])
oil.update_field_translations('x_label', {'fr_FR': 'Huile', 'en_US': 'Grease'}), oil.x_label, fr(oil).x_label
fr(oil).write({'x_label': 'Huile'}); oil.update_field_translations('x_label', {'fr_FR': False}); fr(oil).x_label
oil.update_field_translations('x_name', {'fr_FR': 'Huile'}), fr(oil).x_name
oil.update_field_translations('x_label', {'de_DE': 'Oel'})
mine(tyre).update_field_translations('x_label', {'fr_FR': 'Pneu'})
fr(oil).write({'x_label': 'Huile'}); terms, about = oil.get_field_translations('x_label'); sorted(terms, key=lambda term: term['lang']), about
oil.get_field_translations('x_label', ['fr_FR'])
fr(env.ref('garage.field_x_job_x_day')).write({'field_description': 'Jour'}); fr(Job).fields_get(['x_day'], ['string']), Job.fields_get(['x_day'], ['string'])
fr(env.ref('garage.field_x_job_x_kind').selection_ids[0]).write({'name': 'Un'}); fr(oil).export_data(['x_kind']), fr(Job).fields_get(['x_kind'], ['selection'])
