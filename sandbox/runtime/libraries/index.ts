import type { Value } from '../object.js';
import { base64Functions } from './base64.js';
import { commandType } from './command.js';
import { datetimeModule } from './datetime/index.js';
import { dateutilModule } from './dateutil/index.js';
import { floatFunctions } from './floats.js';
import { jsonModule } from './json/index.js';
import { qwebModule } from './qweb/index.js';
import { timeModule } from './time.js';
import { pytzModule, timezoneFunction } from './zones/pytz.js';

export { dateFromEpoch, dateFromWire, dateToWire, epochOf } from './datetime/wire.js';

/** What the host may offer to a script, by name. */
export const libraries: Map<string, Value> = new Map(
  Object.entries({
    datetime: datetimeModule,
    dateutil: dateutilModule,
    time: timeModule,
    pytz: pytzModule,
    timezone: timezoneFunction,
    json: jsonModule,
    qweb: qwebModule,
    Command: commandType,
    ...base64Functions,
    ...floatFunctions,
  }),
);
