// The expected values are those of CPython 3.11, with dateutil 2.8 and pytz.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './python.js';

describe('localizing', () => {
  test.each([
    ["str(timezone('Europe/Brussels').localize(moment(2024, 7, 15)))", "'2024-07-15 00:00:00+02:00'"],
    [
      "[str(timezone('America/New_York').localize(moment(2024, 11, 3, 1, 30), is_dst=dst)) for dst in (False, True)]",
      "['2024-11-03 01:30:00-05:00', '2024-11-03 01:30:00-04:00']",
    ],
    [
      "[str(timezone('America/New_York').localize(moment(2024, 3, 10, 2, 30), is_dst=dst)) for dst in (False, True)]",
      "['2024-03-10 02:30:00-05:00', '2024-03-10 02:30:00-04:00']",
    ],
    [
      "[str(timezone('Europe/Dublin').localize(moment(2024, 10, 27, 1, 30), is_dst=dst)) for dst in (False, True)]",
      "['2024-10-27 01:30:00+01:00', '2024-10-27 01:30:00+00:00']",
    ],
    [
      "timezone('America/New_York').localize(moment(2024, 3, 10, 2, 30), is_dst=None)",
      'NonExistentTimeError: 2024-03-10 02:30:00',
    ],
    [
      "[str(z.normalize(z.localize(moment(2024, 3, 30, 12)) + timedelta(1))) for z in [timezone('Europe/Paris')]]",
      "['2024-03-31 13:00:00+02:00']",
    ],
    ["str(moment(2024, 1, 1, tzinfo=timezone('Europe/Paris')))", "'2024-01-01 00:00:00+00:09'"],
    [
      "timezone('UTC').localize(moment(2024, 1, 1, tzinfo=pytz.utc))",
      'ValueError: Not naive datetime (tzinfo is already set)',
    ],
    ["timezone('Europe/Paris').utcoffset(moment(2024, 7, 1))", 'datetime.timedelta(seconds=7200)'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('names of zones', () => {
  test.each([
    [
      "[moment(2025, 7, 1).astimezone(timezone(z)).tzname() for z in ('Europe/Jersey', 'Europe/Minsk', 'US/Pacific')]",
      "['BST', '+03', 'PDT']",
    ],
    ["moment(2011, 10, 10).astimezone(timezone('Africa/Dakar')).tzinfo", "<DstTzInfo 'Africa/Dakar' GMT0:00:00 STD>"],
    [
      "[timezone('europe/paris').zone, timezone('Asia/Kolkata').zone, timezone('Etc/GMT+5'), timezone('utc')]",
      "['Europe/Paris', 'Asia/Kolkata', <StaticTzInfo 'Etc/GMT+5'>, <UTC>]",
    ],
    ["timezone('Mars/Olympus')", "UnknownTimeZoneError: 'Mars/Olympus'"],
    ["timezone('+02:00')", "UnknownTimeZoneError: '+02:00'"],
    ['timezone(False)', "AttributeError: 'bool' object has no attribute 'upper'"],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});
