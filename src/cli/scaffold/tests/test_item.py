# This file runs afresh for each test_ function, and all that it changes is undone afterwards.
item = env['x_MODULE.item'].create({'x_name': 'Pencil', 'x_quantity': 2, 'x_price': 1.5})


def test_the_value_follows_the_quantity():
    assert item.x_value == 3.0
    run('action_take_one', item)
    assert item.x_value == 1.5


def test_nothing_can_be_taken_from_none():
    item['x_quantity'] = 0
    raises(UserError, lambda: run('action_take_one', item), 'no Pencil left')
