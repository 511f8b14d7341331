import type { MethodSpec } from '../definitions.js';
import { exportTable } from '../transfer/export.js';
import { loadTable } from '../transfer/load.js';
import { asList, asText, asTexts, str, truthy, type Value } from '../values.js';

export const transferMethods: Record<string, MethodSpec> = {
  load: {
    params: ['fields', 'data'],
    model: true,
    run: (self, args) => {
      const headings = asList(args.fields, 'fields');
      // A column with no heading is one that the user has chosen to leave out.
      const kept = (cells: readonly Value[]): Value[] => cells.filter((_, index) => truthy(headings[index]));
      const rows = asList(args.data, 'data').map((row) => kept(asList(row, 'Each row')).map((cell) => str(cell ?? '')));
      return loadTable(
        self,
        kept(headings).map((heading) => asText(heading, 'Each item of fields')),
        rows,
      );
    },
  },
  export_data: {
    params: ['fields_to_export'],
    run: (self, args) => ({ datas: exportTable(self, asTexts(args.fields_to_export, 'fields_to_export')) }),
  },
};
