import { asIds, defineModule } from 'inlay';

export default defineModule({
  models: [
    {
      name: 'report.totals.page',
      abstract: true,
      methods: {
        _get_report_values: {
          params: ['docids', 'data?'],
          model: true,
          run: (_model, { docids }) => ({ count: asIds(docids, 'docids').length }),
        },
      },
    },
  ],
});
