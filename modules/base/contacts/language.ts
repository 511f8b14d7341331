import {
  asNumber,
  asText,
  defineModel,
  type Environment,
  fields,
  type Recordset,
  roundToStep,
  type Selection,
  truthy,
  tuple,
  UserError,
  ValueError,
  type Values,
} from 'inlay';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const DIRECTIONS = [
  ['ltr', 'Left-to-Right'],
  ['rtl', 'Right-to-Left'],
] as const;

export function activeLanguages({ env }: Recordset): Selection {
  return env.memo('active languages', () => {
    const languages = env
      .sudo()
      .model('res.lang')
      .search([['active', '=', true]]);
    return languages.map((one) => [one.text('code'), one.text('name')] as const);
  });
}

function byCode(model: Recordset, code: string): Recordset {
  return model.withContext({ active_test: false }).search([['code', '=', code]]);
}

/** The language of the context; English if that is unknown. */
export function languageOf(env: Environment): Recordset {
  const languages = env.sudo().model('res.lang');
  return languages.browse(
    env.memo(`language ${env.lang}`, () => byCode(languages, env.lang).id || byCode(languages, 'en_US').id),
  );
}

/** `grouping` lists the sizes of the groups from the right; 0 repeats the last size, and -1 ends the grouping. */
function groupDigits(digits: string, grouping: string, separator: string): string {
  const sizes = (grouping.match(/-?\d+/g) ?? []).map(Number);
  const groups: string[] = [];
  let rest = digits;
  for (let index = 0; rest; ) {
    const repeats = sizes[index] === 0;
    const size = sizes[repeats ? index - 1 : index++] ?? -1;
    groups.unshift(size > 0 ? rest.slice(-size) : rest);
    rest = size > 0 ? rest.slice(0, -size) : '';
  }
  return groups.join(separator);
}

export function formatNumber(lang: Recordset, value: number, decimals: number, grouped = true): string {
  const rounded = roundToStep(value, Number(`1e-${decimals}`));
  const [whole = '', fraction] = Math.abs(rounded).toFixed(decimals).split('.');
  const digits = grouped ? groupDigits(whole, lang.text('grouping'), lang.text('thousands_sep')) : whole;
  return `${rounded < 0 ? '-' : ''}${digits}${fraction ? (lang.text('decimal_point') || '.') + fraction : ''}`;
}

function format(lang: Recordset, args: Values): string {
  const pattern = asText(args.percent, 'The format');
  const [, decimals = '6', kind] = /^%(?:\.(\d\d?))?([dif])$/.exec(pattern) ?? [];
  if (!kind) throw new ValueError(`${pattern} is not a number format such as %d or %.2f.`);
  const value = asNumber(args.value, 'value');
  const grouped = truthy(args.grouping);
  return kind === 'f'
    ? formatNumber(lang, value, Number(decimals), grouped)
    : formatNumber(lang, Math.trunc(value), 0, grouped);
}

function checkUnused(languages: Recordset): void {
  const codes = languages.map((one) => one.text('code'));
  const users = languages.env.sudo().model('res.users');
  const speaker = users.search([['lang', 'in', codes]], { limit: 1 });
  if (speaker.length)
    throw new UserError(`The user ${speaker.text('login')} still uses the language ${speaker.text('lang')}.`);
}

function activate(model: Recordset, args: Values): Recordset {
  const found = byCode(model, asText(args.code, 'code'));
  found.write({ active: true });
  return found;
}

export const language = defineModel({
  name: 'res.lang',
  description: 'Language',
  order: 'active desc, name',
  searchNames: ['name', 'code'],
  cached: true,
  fields: {
    name: fields.char({ required: true }),
    code: fields.char({ string: 'Locale Code', required: true }),
    iso_code: fields.char({ string: 'ISO Code', help: 'The name of its translation files.' }),
    url_code: fields.char({ string: 'URL Code' }),
    active: fields.boolean(),
    direction: fields.selection(DIRECTIONS, { required: true, default: 'ltr' }),
    date_format: fields.char({ required: true, default: '%m/%d/%Y' }),
    time_format: fields.char({ required: true, default: '%H:%M:%S' }),
    short_time_format: fields.char({ required: true, default: '%H:%M' }),
    week_start: fields.selection(
      WEEKDAYS.map((day, index) => [String(index + 1), day]),
      { string: 'First Day of Week', required: true, default: '7' },
    ),
    grouping: fields.char({ string: 'Digit Grouping', required: true, default: '[3,0]' }),
    decimal_point: fields.char({ string: 'Decimal Separator', required: true, default: '.', trim: false }),
    thousands_sep: fields.char({ string: 'Thousands Separator', default: ',', trim: false }),
  },
  sqlConstraints: [{ name: 'code_uniq', unique: ['code'], message: 'There is a language with this code already.' }],
  write: (languages, values, next) => {
    languages.checkAccess('write');
    if (values.code !== undefined && languages.filter((one) => one.text('code') !== values.code).length)
      throw new UserError('The code of a language cannot be changed.');
    if (values.active !== undefined && !truthy(values.active)) checkUnused(languages);
    next(languages, values);
  },
  deleting: (languages, next) => {
    if (languages.filter((one) => one.flag('active') || one.text('code') === 'en_US').length)
      throw new UserError('Neither English nor an active language can be deleted.');
    next(languages);
  },
  methods: {
    get_installed: { model: true, run: (model) => activeLanguages(model).map(tuple) },
    format: { params: ['percent', 'value', 'grouping?', 'monetary?'], run: format },
    _lang_get: {
      params: ['code'],
      model: true,
      run: (model, args) => model.search([['code', '=', asText(args.code, 'code')]]),
    },
    _activate_lang: { params: ['code'], model: true, run: activate },
  },
});
