import { defineModel, fields, type Recordset, ValidationError } from 'inlay';

/** Width and height in millimetres. */
type Size = readonly [number, number];

/** Each size of a series is half of the one before it. */
function series(letter: string, first: Size, count: number): [string, Size][] {
  const sizes = [first];
  for (let [width, height] = first; sizes.length < count; sizes.push([width, height]))
    [width, height] = [Math.floor(height / 2), width];
  return sizes.map((size, index) => [`${letter}${index}`, size]);
}

const SIZES: ReadonlyMap<string, Size> = new Map([
  ...series('A', [841, 1189], 10),
  ...series('B', [1000, 1414], 11),
  ...Object.entries<Size>({
    C5E: [163, 229],
    Comm10E: [105, 241],
    DLE: [110, 220],
    Executive: [190.5, 254],
    Folio: [210, 330],
    Ledger: [431.8, 279.4],
    Legal: [215.9, 355.6],
    Letter: [215.9, 279.4],
    Tabloid: [279.4, 431.8],
  }),
]);

/** The size of a sheet as it is read. Without a format it is A4. */
export function sheetSize(format: Recordset, landscape = format.text('orientation') === 'Landscape'): Size {
  const custom: Size = [format.number('page_width'), format.number('page_height')];
  const [width, height] = SIZES.get(format.text('format') || 'A4') ?? custom;
  return landscape ? [height, width] : [width, height];
}

function checkSize(format: Recordset): void {
  const isCustom = format.text('format') === 'custom';
  const sides = [format.number('page_width'), format.number('page_height')];
  if (!isCustom && sides.some(Boolean))
    throw new ValidationError('A paper format has a standard size or a size of its own, not both.', {
      field: 'format',
      hint: 'Set format to custom.',
    });
  if (isCustom && !sides.every((side) => side >= 5 && side <= 5000))
    throw new ValidationError('A custom paper format needs a width and a height from 5 to 5000 mm.', {
      field: 'format',
    });
}

function computeSize(formats: Recordset): void {
  for (const format of formats) {
    const [width, height] = sheetSize(format);
    format.set('print_page_width', width);
    format.set('print_page_height', height);
  }
}

const SIZE = { compute: computeSize, depends: ['format', 'orientation', 'page_width', 'page_height'] };
const options = (names: string[]): [string, string][] => names.map((name) => [name, name]);

export const paperFormat = defineModel({
  name: 'report.paperformat',
  description: 'Paper Format',
  fields: {
    name: fields.char({ required: true }),
    description: fields.text(),
    default: fields.boolean({ string: 'Default Paper Format' }),
    format: fields.selection([...options([...SIZES.keys()]), ['custom', 'Custom']], {
      string: 'Paper Size',
      default: 'A4',
    }),
    page_width: fields.integer({ string: 'Page Width (mm)' }),
    page_height: fields.integer({ string: 'Page Height (mm)' }),
    orientation: fields.selection(options(['Landscape', 'Portrait']), { default: 'Landscape' }),
    margin_top: fields.float({ string: 'Top Margin (mm)', default: 40 }),
    margin_bottom: fields.float({ string: 'Bottom Margin (mm)', default: 20 }),
    margin_left: fields.float({ string: 'Left Margin (mm)', default: 7 }),
    margin_right: fields.float({ string: 'Right Margin (mm)', default: 7 }),
    header_line: fields.boolean({ string: 'Line under the Header' }),
    header_spacing: fields.integer({
      string: 'Header Spacing (mm)',
      default: 35,
      help: 'The distance from the top of the header to the top of the body.',
    }),
    dpi: fields.integer({ string: 'Output DPI', default: 90, required: true, help: 'A higher number prints smaller.' }),
    disable_shrinking: fields.boolean({ help: 'Prints lengths such as 10mm at their true size.' }),
    css_margins: fields.boolean({ string: 'Use CSS Margins', help: 'The side margins are set by the style sheet.' }),
    print_page_width: fields.float({ string: 'Printed Width (mm)', ...SIZE }),
    print_page_height: fields.float({ string: 'Printed Height (mm)', ...SIZE }),
    report_ids: fields.one2many('ir.actions.report', 'paperformat_id', { string: 'Reports' }),
  },
  constraints: [
    {
      fields: ['format', 'page_width', 'page_height'],
      check: (formats) => {
        for (const format of formats) checkSize(format);
      },
    },
  ],
});

export const printingCompany = defineModel({
  name: 'res.company',
  fields: {
    paperformat_id: fields.many2one('report.paperformat', {
      string: 'Paper Format',
      default: ({ env }) => env.find('base.paperformat_euro') ?? false,
    }),
    external_report_layout_id: fields.many2one('ir.ui.view', {
      string: 'Document Layout',
      domain: "[('type', '=', 'qweb')]",
      help: 'The template that web.external_layout calls.',
    }),
  },
});
