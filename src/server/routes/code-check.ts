import { checkTypedCode } from '../../loader/check/typed-code.js';
import { asText, asValues } from '../../orm/values.js';
import type { Route } from '../http.js';

export const codeCheckRoute: Route = {
  path: '/web/code/check',
  call: ({ env, discard }, params) => {
    const records = env.model(asText(params.model, 'The model'));
    records.checkAccess('write');
    discard();
    return checkTypedCode(env, {
      code: asText(params.code, 'The code'),
      language: params.language === 'xml' || params.language === 'javascript' ? params.language : 'python',
      model: records.model,
      field: asText(params.field, 'The field'),
      values: asValues(params.values, 'The values'),
    });
  },
};
