# Sets and their helpers
(tyre + oil + tyre).sorted(), (tyre + oil + tyre).sorted(reverse=True)
(tyre + oil + tyre).exists(), (tyre + oil + tyre).filtered_domain([('x_rank', '=', 2)])
jobs.sorted('x_rank', reverse=True), jobs.sorted(lambda r: (r.x_rank, r.x_name))
jobs.sorted('x_car_id')
jobs.filtered('x_part_ids.x_price'), jobs.filtered('x_car_id.x_parent_id')
jobs.filtered('')
jobs.mapped('x_car_id.x_parent_id.x_name'), jobs.mapped('x_tag_ids'), Job.mapped('x_car_id.x_seats')
jobs.mapped('x_about')
bare.x_about, oil.x_about.x_name
jobs.mapped(lambda r: r.x_car_id), Job.mapped(lambda r: r.x_car_id), Job.mapped(lambda r: 1)
jobs.mapped('id'), jobs.mapped('x_car_id.id'), jobs.mapped('display_name')
jobs.grouped('x_state'), jobs.grouped('x_stage_id')
jobs.x_car_id, jobs.x_part_ids, jobs['x_tag_ids']
jobs.x_name
jobs[::2], jobs[-1], jobs[9:]
oil == 1, oil != None, oil == van, Job == False
oil in [oil, tyre], oil in {oil: 1}, len({oil, Job.browse(1), tyre})
Job in jobs, jobs in jobs
van in jobs
sum([oil, tyre], Job), max(jobs, key=lambda r: r.x_hours), int(oil), str(jobs), '%s' % oil
Job.browse([0, 1]).ids
Job.browse(99).exists(), Job.browse(99).id, bool(Job.browse(99))
Job.browse(99).x_name
Job.browse(99).display_name
Job.browse(99).read(['x_name'])
Job.browse(99).unlink()
Job.x_name, Job.x_rank, Job.x_hours, Job.x_day, Job.x_car_id, Job.id, Job.display_name, Job.x_about, Job.x_note
env['x_safe'].sudo().browse(1).display_name, bug.sudo().read(['x_safe_id'])
Job.create({}).display_name
oil.read(['x_about', 'x_note', 'x_file', 'x_tag_ids', 'x_owner_id', 'x_double', 'x_data'])
oil.with_context(bin_size=False).x_file
oil.with_context(bin_size_x_file=True).read(['x_file'])
oil.x_tag_ids, oil.with_context(active_test=False).x_tag_ids, van.x_child_ids, van.x_job_ids, tow.x_car_id
# What a script can learn of a model
Job._name, Job._rec_name, Job._order, Job._table, Job._transient, Job._abstract, Job._auto, Job._custom
Job._active_name, Stage._active_name, Job._parent_name, Job._log_access, Job._inherits
Job.is_transient(), env['x_wizard'].is_transient()
oil._cr.dbname == env.cr.dbname, oil._uid == env.uid
'x_job' in env
env['ir.config_parameter'].set_param('web.base.url', 'https://example.com'); oil.get_base_url()
oil.get_external_id(), oil._get_external_ids()
without(oil.get_metadata(), 'create_uid', 'write_uid', 'create_date', 'write_date')
f = Job._fields['x_state']; f.type, f.string, f.selection, f.get_values(env), f.required, f.store
f = Job._fields['x_total']; f.readonly, bool(f.compute), f.related, f.aggregator, f.index
f = Job._fields['x_tag_ids']; f.comodel_name, f.relation, f.column1, f.column2, f.domain
f = Job._fields['x_car_id']; f.ondelete, f.comodel_name, f.groups
Job._fields['x_state'].convert_to_export('new', oil), Job._fields['x_name'].size
Job._fields['x_state'].get_description(env)['selection']
Job.fields_get(['x_seats', 'x_double', 'x_tag_ids', 'x_part_ids'], ['sortable', 'groupable', 'store', 'readonly', 'type', 'related'])
Job.fields_get(['x_rank', 'x_hours', 'x_day', 'id', 'x_urgent', 'x_seats'], ['aggregator'])
Job.fields_get(['x_file', 'x_data', 'x_note', 'x_about', 'display_name'], ['sortable', 'groupable', 'searchable', 'string'])
van._has_cycle('x_parent_id'), van._has_cycle(field_name='x_parent_id')
oil.modified(['x_hours']); oil.x_quote
oil.write({'x_quote': 1}); oil.modified(['x_hours']); oil.x_quote
oil.write({'x_quote': 1}); env.add_to_compute(Job._fields['x_quote'], oil); oil.x_quote
oil.with_context(a=1).with_context({'b': 2}, c=3).env.context
oil.with_context(a=1).x_car_id.env.context.get('a'), oil.sudo().x_car_id.env.su, oil.sudo().with_user(env.user).env.su
env.ref('garage.nothing', False), env.ref('garage.oil', raise_if_not_found=False)
env.user.has_group('garage.boss'), env.user.has_groups('!garage.boss'), env.user._is_admin(), env.user._is_internal()
env['ir.model']._get('x_job').model, env['ir.model.fields']._get('x_job', 'x_day').ttype
env['ir.model.fields'].get_field_selection('x_job', 'x_kind'), env['ir.model.fields'].get_field_string('x_job')['x_day']
env['ir.model.data']._xmlid_lookup('garage.oil')
env['ir.model.access'].check('x_job', 'write'), mine(env['ir.model.access']).check('x_safe', 'read', False)
env['ir.default']._get_model_defaults('x_job')
