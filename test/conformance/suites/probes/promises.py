# Where Odoo fails, or gives what nobody can want. Each of these is true.
find(('x_day.quarter_number', 'in', [1])) == tyre + bug
find(('x_day.month_number', '!=', 3)) == find(('x_day.month_number', 'not in', [3])) == oil + tow + bare
find(('x_day.month_number', '=', False)) == tow + bare
find(('x_bought.year_number', '=', 2020)) == oil
jobs.filtered_domain([('x_day.day_of_week', '=', 0)]) == oil + bug
jobs.with_context(tz='Europe/Brussels').filtered_domain([('x_start.hour_number', '<', 1)]) == oil
[Job.search(group['__domain']) for group in Job.read_group([], [], ['x_day:month_number'])] == [tyre + bug, oil, tow + bare]
[Job.search(group['__domain']) for group in Job.read_group([], [], ['x_tag_ids'])] == [oil + tyre, oil, oil + tow, bug + bare]
Job.web_read_group([], [], ['x_car_id'], limit=2, offset=9)['length'] == 5
find(('x_car_id', 'child_of', 2)) == jobs.filtered_domain([('x_car_id', 'child_of', 2)]) == tyre + bug
not mine(Job).search([('x_car_id', 'child_of', 'spy')])
oil.write({'x_part_ids': [(3, 4)]}); rim.exists() == rim
oil.export_data(['x_tag_ids/.id'])['datas'] == [['1,2']]
Job.load(['x_name', None], [['n', 'left out']])['messages'] == []
'x_margin' not in mine(oil).read(['x_name'])[0] and 'x_margin' not in mine(Job).fields_get()
mine(oil).copy().with_env(env).x_margin == 0
load(mine(Job), ['x_name', 'x_margin'], ['n', '1']) == [['error', 0, None]]
