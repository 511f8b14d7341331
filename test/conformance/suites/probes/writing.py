# Values
oil.write({'x_rank': 2.9, 'x_hours': '3', 'x_urgent': 'no', 'x_name': 5}); oil.x_rank, oil.x_hours, oil.x_urgent, oil.x_name
oil.write({'x_rank': None, 'x_hours': False, 'x_name': '', 'x_day': '', 'x_kind': ''}); oil.read(['x_rank', 'x_hours', 'x_name', 'x_day', 'x_kind'])
oil.write({'x_day': datetime.datetime(2024, 1, 2, 3), 'x_start': date(2024, 1, 2)}); oil.x_day, oil.x_start
oil.write({'x_note': 'a < b & c'}); str(oil.x_note)
oil.write({'x_note': '<p><br></p>'}); str(oil.x_note)
oil.write({'x_note': 'line<br/>two'}); str(oil.x_note)
oil.write({'x_data': {'a': (1, 2.0), 3: None}}); oil.x_data
oil.write({'x_data': {'a': 1}}); oil.x_data['a'] = 2; oil.x_data
oil['x_about'] = red; oil.x_about, oil.read(['x_about'])
oil['x_about'] = rim; oil.x_about
oil['x_car_id'] = cab; oil['x_tag_ids'] |= blue; oil['x_tag_ids'] -= red; oil['x_rank'] += 1; oil.x_car_id, oil.x_tag_ids, oil.x_rank
jobs['x_rank'] = 4; Job['x_rank'] = 1; jobs.mapped('x_rank')
oil['x_car_id'] = red; oil.x_car_id
oil.write({'id': 77, 'create_date': '2000-01-01', 'display_name': 'x'}); oil.id, oil.create_date.year > 2000, oil.x_name
oil.write({'x_total': 1}); oil.x_total
oil.write({'x_double': 1}); env.invalidate_all(); oil.x_double
# Commands
oil.write({'x_part_ids': [(3, 1)]}); oil.x_part_ids, can.exists(), oil.x_total
oil.write({'x_part_ids': [(5, 0, 0), (0, 0, {'x_name': 'n', 'x_count': 1, 'x_price': 6})]}); oil.x_part_ids, oil.x_total, oil.x_dear_ids
oil.write({'x_part_ids': [(4, 4)]}); oil.x_total, tyre.x_total, tyre.x_dear_ids
oil.write({'x_part_ids': [(1, 1, {'x_count': 5}), (2, 3)]}); oil.x_total, can.x_share
oil.write({'x_part_ids': []}); oil.x_part_ids
oil['x_tag_ids'] = []; oil.x_tag_ids
oil['x_part_ids'] = False; oil.x_part_ids, Part.search([])
oil.write({'x_tag_ids': [2]}); oil.with_context(active_test=False).x_tag_ids
oil.write({'x_tag_ids': [(5,)]}); oil.with_context(active_test=False).x_tag_ids
oil.write({'x_tag_ids': (1,)}); oil.x_tag_ids
van.write({'x_job_ids': [(6, 0, [2])]}); van.x_job_ids, old.x_car_id, oil.x_car_id, cab.x_job_count
(oil + tyre).write({'x_part_ids': [(0, 0, {'x_name': 'n'})], 'x_tag_ids': [(0, 0, {'x_name': 'n', 'x_active': True})]}); oil.x_part_ids, tyre.x_part_ids, Tag.search([])
Job.create({'x_part_ids': [(6, 0, [1, 4])], 'x_tag_ids': [(4, 1), (4, 1), (3, 1), (4, 2)]}).read(['x_total', 'x_tag_ids'])[0]['x_total'], oil.x_total
oil.write({'x_tag_ids': [(4, 99)]}); env.flush_all()
oil.write({'x_part_ids': [(2, 99)], 'x_tag_ids': [(3, 99)]}); oil.x_total
can.write({'x_tag_ids': [(3, 1)]}); oil.x_tag_ids, can.x_tag_ids
Command.create({'a': 1})[1:], Command.link(3)[1:], Command.set([1])[1:], int(Command.clear()[0]), Command.SET == 6
# Copies
twin = oil.copy(); twin.x_name, twin.x_part_ids, twin.x_total, twin.with_context(active_test=False).x_tag_ids, twin.x_file, twin.x_about, twin.x_dear_ids
oil.write({'x_quote': 1}); oil.copy().x_quote
twin = oil.copy({'x_part_ids': [], 'x_name': 'b'}); twin.x_part_ids, twin.x_shout
(oil + tyre).copy({'x_rank': 8}).mapped('x_rank'), Job.copy(), old.copy().x_active
van.copy().x_child_ids, van.copy().x_job_count, cab.copy().x_path
rim.copy_data()[0]['x_job_id'], sorted(Stage.browse(1).copy_data({'x_name': 'z'})[0].items())
# Archiving
oil.action_archive(); van.x_job_ids, van.x_job_count
(oil + old).toggle_active(); oil.x_active, old.x_active
old.action_unarchive(); van.x_job_ids, find(('x_hours', '=', 9))
red.action_archive(); oil.x_tag_ids, can.x_tag_ids
# Defaults
Job.with_context(default_x_rank=4, default_x_tag_ids=[1], default_x_state=False).create({}).read(['x_rank', 'x_tag_ids', 'x_state'])[0]['x_tag_ids']
Job.with_context(default_x_name='d').create({'x_part_ids': [(0, 0, {})]}).x_part_ids.mapped('x_name')
oil.with_context(default_x_name='d').write({'x_part_ids': [(0, 0, {})]}); oil.x_part_ids
Job.with_context(default_x_quote=5).create({'x_hours': 1}).x_quote, Job.with_context(default_x_total=5).create({}).x_total
Job.with_context(default_x_tag_ids=[1], default_x_day='2024-01-02', default_x_car_id=1).default_get(['x_tag_ids', 'x_day', 'x_car_id', 'x_state', 'nothing'])
Job.with_context(default_x_part_ids=[{'x_name': 'n'}]).create({}).x_part_ids
env['ir.default'].set('x_job', 'x_rank', 3); env['ir.default'].set('x_job', 'x_rank', 4, user_id=True); Job.create({}).x_rank, mine(Job).create({}).x_rank
env['ir.default'].set('x_job', 'x_tag_ids', [1, 2]); Job.create({}).x_tag_ids
env['ir.default'].set('x_job', 'x_day', '2024-01-02'); Job.create({}).x_day, env['ir.default']._get('x_job', 'x_day')
Job.with_context(default_x_rank=4).name_create('n')[1], find(('x_rank', '=', 4))
# Computes
job = Job.create({'x_name': 'n', 'x_echo': 'e'}); job.x_shout, job.x_echo
oil.write({'x_name': 'n'}); env.flush_all(); oil.x_echo, can.x_job_name
oil.write({'x_name': 'n'}); find(('x_shout', '=', 'N'))
oil.write({'x_hours': 3, 'x_quote': 1}); oil.x_quote
oil.write({'x_quote': 1}); oil.write({'x_hours': 1.5}); oil.x_quote
oil.write({'x_hours': 3}); oil.write({'x_quote': 1}); env.flush_all(); oil.x_quote
Job.create({'x_hours': 3, 'x_quote': 0}).x_quote, Job.create({'x_hours': 3, 'x_total': 7}).x_total
van.write({'x_name': 'bus'}); spy.x_path, wreck.x_path, oil.x_car_name, old.x_car_name
cab.unlink(); spy.x_path, tyre.x_car_name, tyre.x_seats, oil.x_spare_ids
spy.write({'x_parent_id': False}); van.write({'x_parent_id': 3}); cab.x_path
oil.write({'x_seats': 9}); van.x_seats, old.x_seats
bare.write({'x_seats': 9}); env.invalidate_all(); bare.x_seats
oil.write({'x_car_id': 2, 'x_seats': 9}); van.x_seats, cab.x_seats
Job.create({'x_car_id': 2, 'x_seats': 9}); cab.x_seats, cab.x_job_count
oil.write({'x_car_name': 'n'}); van.x_name, oil.x_car_name
part = Part.create({'x_job_id': 1, 'x_count': 1, 'x_price': 7}); before = oil.x_double; part.unlink(); before, oil.x_double, oil.x_dear_ids
job = Job.create({'x_car_id': 1, 'x_part_ids': [(0, 0, {'x_count': 1})]}); job.unlink(); env.flush_all(); van.x_job_count, Part.search_count([])
oil.unlink(); can.exists(), van.x_job_count, env.ref('garage.oil', False)
oil.unlink(); oil.x_name
red.unlink(); tyre.x_about.exists(), tyre.x_tag_ids
Stage.browse(1).write({'x_sequence': 1}); Stage.search([]), Stage.browse([2, 3, 1]).sorted()
# Wizards
wizard = env['x_wizard'].create({'x_job_ids': [(6, 0, [1, 2])]}); oil.unlink(); wizard.x_job_ids
