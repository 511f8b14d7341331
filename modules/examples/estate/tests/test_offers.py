ann, bob = env['res.partner'].create([{'name': 'Ann'}, {'name': 'Bob'}])
house = env['x_estate.property'].create({
    'x_name': 'Mill house',
    'x_property_type_id': ref('type_house').id,
    'x_expected_price': 300000,
    'x_living_area': 120,
    'x_garden_area': 30,
})
low, high = env['x_estate.property.offer'].create([
    {'x_property_id': house.id, 'x_partner_id': ann.id, 'x_price': 280000},
    {'x_property_id': house.id, 'x_partner_id': bob.id, 'x_price': 295000},
])


def test_the_total_area_includes_the_garden():
    assert house.x_total_area == 150


def test_the_best_offer_leaves_out_refused_ones():
    assert house.x_best_price == 295000
    high['x_status'] = 'refused'
    assert house.x_best_price == 280000


def test_accepting_an_offer_refuses_the_others():
    run('action_accept_offer', high)
    assert (high.x_status, low.x_status) == ('accepted', 'refused')
    assert (house.x_partner_id, house.x_selling_price) == (bob, 295000)


def test_only_one_offer_can_be_accepted():
    run('action_accept_offer', high)
    raises(UserError, lambda: run('action_accept_offer', low), 'already has an accepted offer')


def test_a_property_without_a_buyer_cannot_be_sold():
    raises(UserError, lambda: run('action_mark_sold', house), 'Accept an offer')
    assert house.x_state == 'new'


def test_an_agent_does_not_see_the_property_of_another():
    agent, other = new_user('group_agent'), new_user('group_agent')
    house['x_user_id'] = agent
    assert house.with_user(agent).x_name == 'Mill house'
    raises(AccessError, lambda: house.with_user(other).x_name)
