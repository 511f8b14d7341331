# Unsaved records
job = Job.new({'x_name': 'n', 'x_hours': 2, 'x_car_id': 1}); job.x_quote, job.x_seats, job.x_car_name, job.x_shout, bool(job.id), job.ids, job._origin
job = Job.new({}); job.x_state, job.x_active, job.x_total
job = Job.new({'x_part_ids': [(0, 0, {'x_count': 2, 'x_price': 6})]}); job.x_total, job.x_part_ids.x_share, len(job.x_dear_ids), job.x_part_ids.x_job_id == job
job = Job.new({'x_hours': 4}, origin=oil); job.x_name, job.x_total, job.x_part_ids, job._origin, job.ids, oil.x_hours
job = Job.new(origin=oil); job.x_part_ids[0]['x_count'] = 10; job.x_total, oil.x_total
job = Job.new({'x_tag_ids': [1]}); job['x_tag_ids'] += blue; job.x_tag_ids.ids
job = Job.new({'x_hours': 1}); job.x_quote; job.update({'x_hours': 2}); job.x_quote
job = Job.new({'x_name': 'n'}, ref='r'); job.x_name
# onchange
Job.onchange({}, [], {'x_name': {}, 'x_state': {}, 'x_total': {}, 'x_car_id': {'fields': {'display_name': {}}}})
Job.with_context(default_x_car_id=1, default_x_tag_ids=[1]).onchange({}, [], {'x_seats': {}, 'x_car_id': {'fields': {'display_name': {}}}, 'x_tag_ids': {'fields': {'display_name': {}}}})
Job.with_context(default_x_part_ids=[(0, 0, {'x_count': 2, 'x_price': 3})]).onchange({}, [], {'x_total': {}, 'x_part_ids': {'fields': {'x_count': {}, 'x_amount': {}}}})['value']['x_total']
oil.onchange({'x_hours': 4}, ['x_hours'], {'x_hours': {}, 'x_quote': {}, 'x_total': {}})
oil.onchange({'x_name': 'n'}, ['x_name'], {'x_name': {}, 'x_shout': {}, 'x_echo': {}, 'display_name': {}})
oil.onchange({'x_car_id': 2}, ['x_car_id'], {'x_car_id': {}, 'x_seats': {}, 'x_bought': {}, 'x_owner_id': {'fields': {'display_name': {}}}})
oil.onchange({'x_car_id': False}, ['x_car_id'], {'x_car_id': {}, 'x_seats': {}, 'x_car_name': {}})
oil.onchange({'x_part_ids': [[1, 1, {'x_count': 4}]]}, ['x_part_ids'], {'x_total': {}, 'x_double': {}, 'x_part_ids': {'fields': {'x_count': {}, 'x_amount': {}}}})
oil.onchange({'x_part_ids': [[2, 3]]}, ['x_part_ids'], {'x_total': {}, 'x_part_ids': {'fields': {'x_share': {}}}})
oil.onchange({'x_part_ids': [[2, 3]]}, ['x_part_ids'], {'x_dear_ids': {}, 'x_part_ids': {}})
tyre.onchange({'x_part_ids': [[0, 'v1', {'x_count': 1, 'x_price': 20}]]}, ['x_part_ids'], {'x_total': {}, 'x_part_ids': {'fields': {'x_count': {}, 'x_price': {}, 'x_amount': {}, 'x_share': {}}}})
tyre.onchange({'x_name': 'n'}, ['x_name'], {'x_name': {}, 'x_part_ids': {'fields': {'x_job_name': {}}}})
Part.onchange({'x_job_id': {'id': 1, 'x_name': 'changed'}}, [], {'x_job_name': {}, 'x_count': {}})
Part.onchange({'x_job_id': {'x_name': 'fresh', 'x_tag_ids': [[4, 1]]}}, [], {'x_job_name': {}, 'x_tag_ids': {}, 'x_job_id': {}})
rim.onchange({'x_count': 1, 'x_job_id': {'id': 2, 'x_name': 'changed'}}, ['x_count'], {'x_count': {}, 'x_amount': {}, 'x_job_name': {}, 'x_job_id': {}})
oil.onchange({'x_seats': 8}, ['x_seats'], {'x_seats': {}}), van.x_seats
# Reading and saving
oil.web_read({'x_part_ids': {'fields': {'x_name': {}}, 'order': 'x_price desc', 'limit': 1}, 'x_car_id': {}, 'x_stage_id': {'fields': {}}})
oil.web_read({'x_tag_ids': {'context': {'active_test': False}, 'fields': {'x_name': {}}}})
oil.web_read({'x_about': {'fields': {'display_name': {}}}, 'x_car_id': {'fields': {'x_child_ids': {'fields': {'x_name': {}}}}}})
bare.web_read({'x_about': {'fields': {'display_name': {}}}, 'x_car_id': {'fields': {'display_name': {}}}, 'x_tag_ids': {}}), bare.web_read({})
oil.web_save({'x_hours': 3}, {'x_quote': {}}), oil.web_save({}, {'x_name': {}}, next_id=2)
Job.web_search_read([], {'x_name': {}}, limit=2, count_limit=3), Job.web_search_read([], {}, offset=3, limit=2)
