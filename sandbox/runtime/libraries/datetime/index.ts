import { PyModule } from '../../object.js';
import { dateType } from './date.js';
import { implementDate } from './date-methods.js';
import { datetimeType } from './datetime.js';
import { implementDateTime } from './datetime-methods.js';
import { timeType } from './time.js';
import { implementTime } from './time-methods.js';
import { timedeltaType } from './timedelta.js';
import { timezoneType, tzinfoType, UTC } from './tzinfo.js';
import { implementTimezone } from './tzinfo-methods.js';

// Values of these types arrive from fields without the module ever being named.
implementDate();
implementTime();
implementDateTime();
implementTimezone();

export const datetimeModule = new PyModule('datetime', () => ({
  date: dateType,
  datetime: datetimeType,
  time: timeType,
  timedelta: timedeltaType,
  timezone: timezoneType,
  tzinfo: tzinfoType,
  UTC,
  MINYEAR: 1,
  MAXYEAR: 9999,
}));
