# The mechanic sees no hidden car and no part of 100 or more, changes no job that is done, and may not use x_margin, x_cost or x_safe.
mine(oil).x_part_ids, mine(oil).x_spare_ids, mine(oil).x_total, mine(oil).x_dear_ids
mine(bug).read(['x_car_id', 'x_seats', 'x_car_name', 'x_safe_id'])
mine(bug).x_car_id.x_name
mine(bug).x_car_id.display_name
mine(bug).mapped('x_car_id.x_seats')
mine(spy).exists(), mine(spy).id, mine(spy).has_access('read'), mine(spy + van)._filtered_access('read')
mine(spy).read(['id'])
mine(spy).copy()
mine(spy).get_metadata()
mine(spy + van).sorted('x_seats')
mine(spy + van).filtered_domain([('x_seats', '=', 2)])
mine(Job).search([('x_car_id.x_seats', '=', 2)]), mine(Job).search([('x_car_id', 'ilike', 'spy')]), mine(Job).search([('x_car_id', '=', 3)])
mine(Job).search([('x_part_ids.x_price', '>', 100)]), mine(Job).search([('x_spare_ids.x_name', '=', 'spy')]), mine(Job).search([('x_seats', '=', 2)])
mine(Job).search([('x_part_ids', 'not any', [('x_price', '>', 100)])])
mine(Job).search([('x_safe_id.x_code', '=', '1234')])
mine(Job).search([('x_safe_ids', 'any', [('x_code', 'like', '1')])])
mine(Car).name_search('spy'), mine(Car).search_count([]), mine(Car)._read_group([], [], ['x_seats:sum'])
mine(Job)._read_group([], ['x_spare_ids'], ['__count'])
groups(mine(Job), [], ['x_car_id'])
mine(Job)._read_group([], ['x_seats'], ['__count'])
mine(bug).web_read({'x_car_id': {'fields': {'display_name': {}}}})
mine(bug).web_read({'x_car_id': {'fields': {'x_seats': {}}}})
mine(oil).web_read({'x_part_ids': {'fields': {'x_price': {}}, 'order': 'x_price desc'}})
mine(bug).export_data(['x_car_id/x_seats'])
mine(oil).export_data(['x_part_ids/x_price', 'x_spare_ids'])
load(mine(Job), ['x_name', 'x_car_id'], ['n', 'spy'])
load(mine(Job), ['.id', 'x_name'], ['2', 'n'])
# Changes
mine(tyre).write({'x_rank': 1})
mine(tyre).write({})
mine(tyre).unlink()
mine(tyre).action_archive()
mine(oil).write({'x_state': 'done'})
mine(Job).create({'x_state': 'done'})
mine(Job).with_context(default_x_state='done').create({})
mine(oil).write({'x_part_ids': [(1, 3, {'x_count': 2})]})
mine(oil).write({'x_part_ids': [(2, 3)]})
mine(oil).write({'x_part_ids': [(0, 0, {'x_price': 200})]})
mine(oil).write({'x_part_ids': [(5,)]}); env.invalidate_all(); oil.x_part_ids
mine(oil).write({'x_spare_ids': [(6, 0, [1])]}); env.invalidate_all(); oil.x_spare_ids
mine(oil).write({'x_spare_ids': [(3, 3)]}); env.invalidate_all(); oil.x_spare_ids
mine(bare).write({'x_safe_ids': [(0, 0, {})]})
mine(bare).write({'x_car_id': 3}); bare.x_seats
mine(van).write({'x_job_ids': [(4, 2)]})
mine(cab).write({'x_job_ids': [(5,)]})
mine(bug).write({'x_seats': 9})
mine(rim).write({'x_count': 1}); env.flush_all(); tyre.x_total
mine(rim).write({'x_tag_ids': [(4, 2)]})
mine(can).write({'x_count': 1}); env.flush_all(); oil.x_total
twin = mine(oil).copy(); env.invalidate_all(); twin.sudo().x_part_ids, twin.sudo().x_spare_ids
mine(oil).unlink(); gold.exists()
mine(Job).with_context(default_x_safe_ids=[(0, 0, {})]).create({})
mine(Job).with_context(default_x_part_ids=[(4, 3)]).create({})
# Forms
mine(bug).onchange({'x_car_id': 3}, ['x_car_id'], {'x_car_id': {'fields': {'x_seats': {}}}, 'x_seats': {}})
mine(spy).onchange({}, [], {'x_seats': {}})
mine(Job).onchange({'x_part_ids': [[4, 3]]}, [], {'x_part_ids': {'fields': {'x_price': {}}}})
mine(Job).onchange({'x_part_ids': [[1, 3, {}]]}, [], {'x_part_ids': {'fields': {'x_price': {}}}})
mine(Job).new(origin=mine(tyre)).x_name
mine(Car).new(origin=spy).x_seats
mine(env['x_safe']).fields_get(['x_code'], ['type']), mine(env['x_safe']).default_get(['x_code'])
mine(env['x_safe']).check_access_rights('read', raise_exception=False), mine(tyre).has_access('write')
mine(env['ir.model.data']).search_count([]) > 0
mine(env['ir.rule']).search([])
mine(env['ir.default']).set('x_job', 'x_rank', 3)
mine(env['ir.model.fields']).create({'model_id': env['ir.model']._get_id('x_job'), 'name': 'x_mine', 'ttype': 'char'})
