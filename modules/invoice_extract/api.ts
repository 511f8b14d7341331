import { InlayError, type Route } from 'inlay';
import { status } from './status.js';

/** This API gives its errors as statuses, inside a successful reply. */
function route(name: string, write: boolean): Route {
  return {
    path: `/iap/invoice_extract/${name}`,
    auth: 'none',
    write,
    call: ({ env, discard }, params) => {
      try {
        return env.model('invoice.extract.document').call(`_${name}`, { ...params, free: false });
      } catch (error) {
        if (!(error instanceof InlayError)) throw error;
        discard();
        return status('error', error.message);
      }
    },
  };
}

export const apiRoutes = [route('parse', true), route('get_results', false), route('validate', false)];
