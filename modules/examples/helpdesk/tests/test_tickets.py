customer = env['res.partner'].create({'name': 'Ada', 'email': 'ada@example.com'})
agent = new_user('group_agent')
ticket = env['x_helpdesk.ticket'].with_user(agent).create({'x_name': 'No sound', 'x_partner_id': customer.id})


def note_work(hours):
    ticket['x_work_ids'] = [Command.create({'x_name': 'Looked into it', 'x_hours': hours})]


def test_each_ticket_gets_its_own_number():
    assert ticket.x_number.startswith('HD')
    assert ticket.copy().x_number not in (False, ticket.x_number)


def test_the_deadline_follows_the_priority():
    assert ticket.x_deadline - ticket.x_opened_on == datetime.timedelta(days=3)
    ticket['x_priority'] = '2'
    assert ticket.x_deadline - ticket.x_opened_on == datetime.timedelta(hours=4)


def test_the_hours_add_up():
    note_work(0.5)
    note_work(1.25)
    assert ticket.x_hours == 1.75


def test_a_ticket_that_is_taken_is_in_progress_and_hidden_from_other_agents():
    colleague = new_user('group_agent')
    assert ticket.with_user(colleague).x_name == 'No sound'
    run('action_take', ticket)
    assert (ticket.x_user_id, ticket.x_stage_id) == (agent, ref('stage_progress'))
    raises(AccessError, lambda: ticket.with_user(colleague).x_name)


def test_a_ticket_without_work_cannot_be_solved():
    raises(UserError, lambda: run('action_solve', ticket), 'Note what was done')


def test_solving_tells_the_customer():
    note_work(1)
    run('action_solve', ticket)
    mail = env['mail.mail'].search([('model', '=', 'x_helpdesk.ticket'), ('res_id', '=', ticket.id)])
    assert mail.subject == f'{ticket.x_number} is solved: No sound'
    assert mail.recipient_ids == customer


def test_reopening_clears_the_closing_time():
    ticket['x_stage_id'] = ref('stage_solved')
    assert ticket.x_closed_on
    ticket['x_stage_id'] = ref('stage_waiting')
    assert not ticket.x_closed_on


def test_only_open_tickets_become_late():
    last_week = {'x_opened_on': datetime.datetime.now() - datetime.timedelta(days=7)}
    old = ticket.copy(last_week)
    solved = ticket.copy({**last_week, 'x_stage_id': ref('stage_solved').id})
    run('cron_late')
    assert (old.x_late, solved.x_late, ticket.x_late) == (True, False, False)
