import { Report } from '../../loader/diagnostics.js';
import { type ImportResult, importSheet } from '../../loader/sheets/import.js';
import { readSheetText } from '../../loader/sheets/read.js';
import type { Environment } from '../../orm/environment.js';
import { parseJson } from '../../orm/json.js';
import { asText, asTexts, asValues, truthy } from '../../orm/values.js';
import { HttpError, jsonResponse, type Route } from '../http.js';

/** Beside `file`, the field `data` is JSON: `model`, `context`, `fields`, `sheet`, `first_row_is_header`, `dry_run`. */
export const importRoute: Route = {
  path: '/web/import',
  methods: ['POST'],
  handle: (request) => {
    const file = request.files.find(({ field }) => field === 'file');
    if (!file) throw new HttpError(400, 'The form has no file named file.');
    const data = asValues(parseJson(request.form.get('data') ?? '{}'), 'The field data');
    const model = asText(data.model, 'The model');
    const { uid, context } = request.env.withContext({ ...asValues(data.context, 'The context'), import_file: true });
    request.env.model(model).checkAccess('create');
    const fields = data.fields ? asTexts(data.fields, 'The fields') : undefined;
    const asked = { fields, firstRowIsHeader: truthy(data.first_row_is_header) };
    // Reading a workbook is asynchronous, which a transaction cannot wait for.
    return async (transact) => {
      const report = new Report();
      const sheet = await readSheetText(file.bytes, file.name, report, String(data.sheet));
      let result: ImportResult | undefined;
      const work = (env: Environment): void => {
        result = importSheet(env.withUser(uid).replaceContext(context).model(model), sheet, asked, report);
      };
      await transact(work, { write: Boolean(fields), discard: () => truthy(data.dry_run) || !result?.count });
      return jsonResponse(result);
    };
  },
};
