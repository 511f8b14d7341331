import { asText, defineModel, fields, type Recordset, type Value } from 'inlay';

function named(tours: Recordset, name: Value | undefined): Recordset {
  return tours.search([['name', '=', asText(name, 'The name of the tour')]]);
}

/** A tour without steps of its own has them in a script of its module. */
function describe(tour: Recordset): Value {
  if (!tour.length) return false;
  return {
    name: tour.text('name'),
    url: tour.get('url'),
    custom: tour.flag('custom'),
    rainbowManMessage: tour.text('rainbow_man_message'),
    steps: tour.related('step_ids').map((step) => ({
      trigger: step.text('trigger'),
      content: step.text('content') || undefined,
      run: step.get('run'),
    })),
  };
}

function currentTour(tours: Recordset): Value {
  const pending = [
    ['custom', '=', false],
    ['user_consumed_ids', 'not in', [tours.env.uid]],
  ];
  return describe(tours.search(pending, { limit: 1 }));
}

export const tour = defineModel({
  name: 'web_tour.tour',
  description: 'Tour',
  order: 'sequence, name, id',
  fields: {
    name: fields.char({ required: true }),
    url: fields.char({ string: 'Starting URL', default: '/odoo' }),
    sequence: fields.integer({ default: 1000 }),
    rainbow_man_message: fields.html({ string: 'Closing Message', translate: true }),
    custom: fields.boolean({ help: 'It starts only when somebody asks for it.' }),
    step_ids: fields.one2many('web_tour.tour.step', 'tour_id', { string: 'Steps' }),
    user_consumed_ids: fields.many2many('res.users', { string: 'Done By', copy: false }),
  },
  sqlConstraints: [{ name: 'name', unique: ['name'], message: 'Another tour has this name.' }],
  methods: {
    get_current_tour: { model: true, run: currentTour },
    get_tour_json_by_name: {
      params: ['tour_name'],
      model: true,
      run: (tours, args) => describe(named(tours, args.tour_name)),
    },
    /** Notes that the user has done a tour, and gives the next. */
    consume: {
      params: ['tourName'],
      model: true,
      run: (tours, args) => {
        named(tours, args.tourName)
          .sudo()
          .write({ user_consumed_ids: [[4, tours.env.uid]] });
        return currentTour(tours);
      },
    },
  },
});

export const tourStep = defineModel({
  name: 'web_tour.tour.step',
  description: 'Tour Step',
  order: 'sequence, id',
  recName: 'trigger',
  fields: {
    tour_id: fields.many2one('web_tour.tour', { required: true, onDelete: 'cascade' }),
    sequence: fields.integer(),
    trigger: fields.char({ required: true, help: 'A CSS selector of the element that the step is about.' }),
    content: fields.char(),
    run: fields.char({ help: 'What the user does there, such as "click" or "edit Some text".' }),
  },
});
