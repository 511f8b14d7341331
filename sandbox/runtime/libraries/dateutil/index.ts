import { PyModule } from '../../object.js';
import { relativedeltaModule } from './relativedelta-module.js';
import { tzModule } from './tz.js';

export const dateutilModule = new PyModule('dateutil', () => ({
  relativedelta: relativedeltaModule,
  tz: tzModule,
}));
