import { exportCells, writeCsv, writeWorkbook } from '../../loader/sheets/export.js';
import { UserError } from '../../orm/errors.js';
import { parseJson } from '../../orm/json.js';
import { asDomain } from '../../orm/methods/search.js';
import { asIds, asList, asText, asValues } from '../../orm/values.js';
import { fileResponse } from '../files.js';
import type { Route } from '../http.js';

const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** The field `data` is JSON: `model`, `fields` with a `name` and a `label` each, `ids` or `domain`, and `context`. */
export const exportRoute: Route = {
  path: ['/web/export/csv', '/web/export/xlsx'],
  methods: ['POST'],
  handle: (request) => {
    const data = asValues(parseJson(request.form.get('data') ?? '{}'), 'The field data');
    const model = request.env.withContext(asValues(data.context, 'The context')).model(asText(data.model, 'The model'));
    const fields = asList(data.fields, 'The fields').map((field) => asValues(field, 'Each field'));
    if (!fields.length) throw new UserError('Choose at least one field to export.');
    const names = fields.map(({ name }) => asText(name, 'The name of a field'));
    const headings = fields.map(({ name, label }) => asText(label || name, 'The label of a field'));
    const ids = asIds(data.ids, 'The ids');
    const rows = exportCells(ids.length ? model.browse(ids) : model.search(asDomain(data.domain)), names);
    const { name } = model.model;
    if (request.path.endsWith('csv'))
      return fileResponse(request, { name: `${name}.csv`, bytes: writeCsv(headings, rows), download: true });
    return async () => {
      const bytes = await writeWorkbook(headings, rows);
      return fileResponse(request, { name: `${name}.xlsx`, bytes, type: WORKBOOK_TYPE, download: true });
    };
  },
};
