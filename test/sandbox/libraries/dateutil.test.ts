// The expected values are those of CPython 3.11, with dateutil 2.8 and pytz.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './python.js';

describe('relativedelta', () => {
  test.each([
    ['date(2024, 1, 31) + relativedelta(months=1)', 'datetime.date(2024, 2, 29)'],
    ['date(2024, 5, 15) + relativedelta(day=31, weekday=rd.FR(-1))', 'datetime.date(2024, 5, 31)'],
    ['date(2024, 1, 1) - relativedelta(hours=5)', 'datetime.datetime(2023, 12, 31, 19, 0)'],
    ['relativedelta(date(2024, 3, 9), date(1990, 7, 20))', 'relativedelta(years=+33, months=+7, days=+18)'],
    [
      '[relativedelta(months=14) * 2, -relativedelta(weeks=2), relativedelta(days=1.5).normalized()]',
      '[relativedelta(years=+2, months=+4), relativedelta(days=-14), relativedelta(days=+1, hours=+12)]',
    ],
    [
      '[relativedelta(hours=27.5).days, relativedelta(weeks=1.0).days, (relativedelta(days=1.0) * 2).days]',
      '[1.0, 7.0, 2]',
    ],
    [
      'relativedelta(months=1.5)',
      'ValueError: Non-integer years and months are ambiguous and not currently supported.',
    ],
    ['relativedelta(month=1, dayz=2)', "TypeError: relativedelta.__init__() got an unexpected keyword argument 'dayz'"],
    ['False + relativedelta(days=1)', "TypeError: unsupported operand type(s) for +: 'bool' and 'relativedelta'"],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('the parser', () => {
  test.each([
    ["parse('March 9, 2024 2:30 pm')", 'datetime.datetime(2024, 3, 9, 14, 30)'],
    [
      "parse('Sat, 09 Mar 2024 14:30:00 -0300 (BRST)')",
      "datetime.datetime(2024, 3, 9, 14, 30, tzinfo=tzoffset('BRST', -10800))",
    ],
    [
      "[parse('20240309T143015,5Z').isoformat(), parse('2024-03-09 10:00 GMT+3').isoformat()]",
      "['2024-03-09T14:30:15.500000+00:00', '2024-03-09T10:00:00-03:00']",
    ],
    [
      "[parse(text, default=moment(2024, 1, 31)) for text in ('Feb', 'Friday', '10h30', '3rd of May')]",
      '[datetime.datetime(2024, 2, 29, 0, 0), datetime.datetime(2024, 2, 2, 0, 0), datetime.datetime(2024, 1, 31, 10, 30), datetime.datetime(2024, 5, 3, 0, 0)]',
    ],
    [
      "parse('10:00 EST', default=moment(2024, 1, 31), tzinfos={'EST': -18000})",
      "datetime.datetime(2024, 1, 31, 10, 0, tzinfo=tzoffset('EST', -18000))",
    ],
    [
      "parse('2024-07-01 10:00 CET', tzinfos={'CET': timezone('UTC')})",
      'datetime.datetime(2024, 7, 1, 10, 0, tzinfo=<UTC>)',
    ],
    [
      "parse('Due on 9 March 2024, thanks', fuzzy_with_tokens=True)",
      "(datetime.datetime(2024, 3, 9, 0, 0), ('Due on ', ' ', ' thanks'))",
    ],
    [
      "[str(parse('03/09/24', dayfirst=d, yearfirst=y))[2:10] for d, y in ((0, 0), (1, 0), (0, 1))]",
      "['24-03-09', '24-09-03', '03-09-24']",
    ],
    ["parse('soon')", 'ParserError: Unknown string format: soon'],
    ["parse('')", 'ParserError: String does not contain a date: '],
    ["parse('2023-02-29')", 'ParserError: day is out of range for month: 2023-02-29'],
    ["parse('2024-13')", 'ParserError: bad month number 13; must be 1-12: 2024-13'],
    ['parse(False)', 'TypeError: Parser must be a string or character stream, not bool'],
    [
      "[isoparse('2024-W10-6T24:00+01'), isoparse('2024-069'), isoparse('2020-W2'), isoparse('2024-03')]",
      '[datetime.datetime(2024, 3, 10, 0, 0, tzinfo=tzoffset(None, 3600)), datetime.datetime(2024, 3, 9, 0, 0), datetime.datetime(2020, 1, 6, 0, 0), datetime.datetime(2024, 3, 1, 0, 0)]',
    ],
    ["isoparse('2024-03-09T10:00+25:00')", 'ValueError: Invalid hours in time zone offset'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('rules', () => {
  test.each([
    [
      '[d.day for d in rr.rrule(rr.DAILY, dtstart=date(2024, 2, 27), until=date(2024, 3, 2), interval=2)]',
      '[27, 29, 2]',
    ],
    ['[d.month for d in rr.rrule(rr.MONTHLY, dtstart=date(2024, 1, 31), count=3)]', '[1, 3, 5]'],
    [
      '[d.day for d in rr.rrule(rr.MONTHLY, date(2024, 1, 1), count=3, byweekday=range(5), bysetpos=-1)]',
      '[31, 29, 29]',
    ],
    [
      '[str(d.date()) for d in rr.rrule(rr.YEARLY, date(2024, 1, 1), count=2, byweekno=1, byweekday=rr.MO)]',
      "['2024-01-01', '2024-12-30']",
    ],
    [
      '[str(d.date()) for d in rr.rrule(rr.YEARLY, date(2024, 1, 1), count=2, byeaster=0)]',
      "['2024-03-31', '2025-04-20']",
    ],
    [
      '[d.day for d in rr.rrule(rr.WEEKLY, date(1997, 8, 5), 2, rr.SU, 4, byweekday=(rr.TU, rr.SU))]',
      '[5, 17, 19, 31]',
    ],
    [
      '[str(d) for d in rr.rrule(rr.HOURLY, moment(2024, 1, 5, 20), interval=5, count=2, byweekday=rr.MO)]',
      "['2024-01-08 03:00:00', '2024-01-08 08:00:00']",
    ],
    [
      '[(r[2].day, len(r[1:3]), moment(2024, 1, 9) in r, r.before(moment(2024, 1, 4)).day) for r in [rr.rrule(rr.DAILY, date(2024, 1, 1))]]',
      '[(3, 2, True, 3)]',
    ],
    [
      'rr.rrule(rr.DAILY, date(2024, 1, 1)).between(moment(2024, 1, 2), moment(2024, 1, 3), inc=True)',
      '[datetime.datetime(2024, 1, 2, 0, 0), datetime.datetime(2024, 1, 3, 0, 0)]',
    ],
    [
      'next(rr.rrule(rr.DAILY, date(2024, 1, 1)).replace(interval=7).xafter(moment(2024, 1, 1)))',
      'datetime.datetime(2024, 1, 8, 0, 0)',
    ],
    [
      'str(rr.rrule(rr.MONTHLY, date(2024, 1, 1), count=2, byweekday=rr.FR(-1)))',
      "'DTSTART:20240101T000000\\nRRULE:FREQ=MONTHLY;COUNT=2;BYDAY=-1FR'",
    ],
    ['bool(rr.rrule(rr.DAILY, date(2024, 1, 1), count=0))', 'True'],
    [
      'rr.rrule(rr.DAILY, date(2024, 1, 1)).after(date(2024, 1, 5))',
      "TypeError: can't compare datetime.datetime to datetime.date",
    ],
    [
      'rr.rrule(rr.HOURLY, date(2024, 1, 1), interval=2, byhour=1)',
      'ValueError: Invalid rrule byxxx generates an empty set.',
    ],
    [
      'rr.rrule(rr.DAILY, date(2024, 1, 1), until=moment(2024, 2, 1, tzinfo=pytz.utc))',
      'ValueError: RRULE UNTIL values must be specified in UTC when DTSTART is timezone-aware',
    ],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('sets and texts of rules', () => {
  test.each([
    [
      '[[s.rrule(rr.rrule(rr.DAILY, date(2024, 1, 1), count=3)), s.exdate(moment(2024, 1, 2)), [d.day for d in s]][2] for s in [rr.rruleset()]]',
      '[[1, 3]]',
    ],
    [
      "[d.day for d in rr.rrulestr('DTSTART:20240101 RRULE:FREQ=DAILY;COUNT=4 EXRULE:FREQ=WEEKLY;BYDAY=TU RDATE:20240103,20240109')]",
      '[1, 3, 4]',
    ],
    [
      "[str(d) for d in rr.rrulestr('DTSTART;TZID=Europe/Paris:20240330T090000 RRULE:FREQ=DAILY;COUNT=2')]",
      "['2024-03-30 09:00:00+01:00', '2024-03-31 09:00:00+02:00']",
    ],
    ["rr.rrulestr('FREQ=WEEKLY;BYDAY=XX')", "ValueError: invalid 'BYDAY': XX"],
    ["rr.rrulestr('FREQ=DAILY;COLOUR=RED')", "ValueError: unknown parameter 'COLOUR'"],
    ["rr.rrulestr('COUNT=2')", "TypeError: rrule.__init__() missing 1 required positional argument: 'freq'"],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});
