import { PyModule } from '../../object.js';
import { parserModule } from './parser/index.js';
import { relativedeltaModule } from './relativedelta-module.js';
import { rruleModule } from './rrule/index.js';
import { tzModule } from './tz.js';

export const dateutilModule = new PyModule('dateutil', () => ({
  parser: parserModule,
  relativedelta: relativedeltaModule,
  rrule: rruleModule,
  tz: tzModule,
}));
