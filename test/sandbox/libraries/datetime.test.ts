// The expected values are those of CPython 3.11.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './python.js';

describe('dates and spans', () => {
  test.each([
    ['date(2024, 2, 28) + timedelta(days=2, hours=23)', 'datetime.date(2024, 3, 1)'],
    ['moment(2024, 3, 1) - moment(2024, 2, 27, 12, 30)', 'datetime.timedelta(days=2, seconds=41400)'],
    [
      '[str(timedelta(hours=-1)), timedelta(days=1.5) / 7, timedelta(microseconds=2.5), timedelta(1) // timedelta(hours=7)]',
      "['-1 day, 23:00:00', datetime.timedelta(seconds=18514, microseconds=285714), datetime.timedelta(microseconds=2), 3]",
    ],
    ['sum([timedelta(1), timedelta(hours=2)], timedelta())', 'datetime.timedelta(days=1, seconds=7200)'],
    ['divmod(timedelta(1), timedelta(hours=7))', '(3, datetime.timedelta(seconds=10800))'],
    [
      '[date(2024, 12, 30).isocalendar(), date.fromisocalendar(2020, 53, 7)]',
      '[datetime.IsoCalendarDate(year=2025, week=1, weekday=1), datetime.date(2021, 1, 3)]',
    ],
    ['moment.combine(date(2024, 3, 9), datetime.time.max)', 'datetime.datetime(2024, 3, 9, 23, 59, 59, 999999)'],
    [
      'moment.fromtimestamp(-0.5, datetime.timezone(timedelta(hours=2)))',
      'datetime.datetime(1970, 1, 1, 1, 59, 59, 500000, tzinfo=datetime.timezone(datetime.timedelta(seconds=7200)))',
    ],
    [
      '[date(2024, 1, 1) == moment(2024, 1, 1), isinstance(moment(2024, 1, 1), date), {date(2024, 1, 1): 1}[date(2024, 1, 1)]]',
      '[False, True, 1]',
    ],
    [
      'moment(2024, 1, 1, 1, tzinfo=datetime.timezone(timedelta(hours=1))) in {moment(2024, 1, 1, tzinfo=pytz.utc)}',
      'True',
    ],
    ['date(2023, 2, 29)', 'ValueError: day is out of range for month'],
    ['date.max + timedelta(1)', 'OverflowError: date value out of range'],
    ['date(2024, 1, 1) < moment(2024, 1, 1)', "TypeError: can't compare datetime.datetime to datetime.date"],
    [
      'moment(2024, 1, 1) - moment(2024, 1, 1, tzinfo=pytz.utc)',
      "TypeError: can't subtract offset-naive and offset-aware datetimes",
    ],
    ["date('2024', 1, 1)", "TypeError: 'str' object cannot be interpreted as an integer"],
    ['date(2024.0, 1, 1)', "TypeError: 'float' object cannot be interpreted as an integer"],
    ['timedelta(days=None)', 'TypeError: unsupported type for timedelta days component: NoneType'],
    ['date(2024, 1, 1).replace(hour=1)', "TypeError: 'hour' is an invalid keyword argument for replace()"],
    ['date(2024, 1, 1).hour', "AttributeError: 'datetime.date' object has no attribute 'hour'"],
    ["moment.strftime(moment(2024, 3, 9), '%d')", "'09'"],
    ["moment.strftime(date(2024, 3, 9), '%d')", "'09'"],
    ['moment.date(moment(2024, 3, 9))', 'datetime.date(2024, 3, 9)'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('dates as text', () => {
  test.each([
    [
      "moment(2024, 3, 9, 8, 5).strftime('%a %-d %B %y, %I:%M %p, week %V, day %j, 100%%')",
      "'Sat 9 March 24, 08:05 AM, week 10, day 069, 100%'",
    ],
    ["f'{date(2024, 3, 9):%d/%m/%Y}'", "'09/03/2024'"],
    [
      "moment.strptime('9 mar 24 12:15 AM +0530', '%d %b %y %I:%M %p %z')",
      'datetime.datetime(2024, 3, 9, 0, 15, tzinfo=datetime.timezone(datetime.timedelta(seconds=19800)))',
    ],
    ["moment.strptime('2024-W10-6', '%G-W%V-%u')", 'datetime.datetime(2024, 3, 9, 0, 0)'],
    ["moment.strptime('2024-01-01 10:00', '%Y-%m-%d')", 'ValueError: unconverted data remains:  10:00'],
    ["moment.strptime(False, '%Y-%m-%d')", 'TypeError: strptime() argument 1 must be str, not bool'],
    [
      "moment.strptime('2024-13-01', '%Y-%m-%d')",
      "ValueError: time data '2024-13-01' does not match format '%Y-%m-%d'",
    ],
    [
      "moment.fromisoformat('20240229T100000.25Z')",
      'datetime.datetime(2024, 2, 29, 10, 0, 0, 250000, tzinfo=datetime.timezone.utc)',
    ],
    ["date.fromisoformat('2024-2-29')", "ValueError: Invalid isoformat string: '2024-2-29'"],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('the time module', () => {
  test.each([
    ["time.strptime('2024-03-09 14:30', '%Y-%m-%d %H:%M')[:]", '(2024, 3, 9, 14, 30, 0, 5, 69, -1)'],
    ["time.strftime('%d.%m.%Y %f', time.gmtime(86400))", "'02.01.1970 %f'"],
    ['time.gmtime(-98593259960.5)[:3]', '(-1155, 9, 14)'],
    ['time.mktime((2024, 14, 1, 0, 0, 0, 0, 0, 0))', '1738368000.0'],
    ['time.sleep(-1)', 'ValueError: sleep length must be non-negative'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});
