// The expected values are those of CPython 3.11.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './python.js';

describe('json', () => {
  test.each([
    [
      "json.dumps({'b': (1.0, 10 ** 20, None), 2: 'é😀', None: float('inf')})",
      '\'{"b": [1.0, 100000000000000000000, null], "2": "\\\\u00e9\\\\ud83d\\\\ude00", "null": Infinity}\'',
    ],
    ["json.dumps({'b': [], 'a': [1]}, indent=1, sort_keys=True)", '\'{\\n "a": [\\n  1\\n ],\\n "b": []\\n}\''],
    [
      "json.dumps([date(2024, 3, 9), 'é'], default=str, ensure_ascii=False, separators=(',', ':'))",
      '\'["2024-03-09","é"]\'',
    ],
    ['json.dumps(date(2024, 3, 9))', 'TypeError: Object of type date is not JSON serializable'],
    ['json.dumps({(1, 2): 3})', 'TypeError: keys must be str, int, float, bool or None, not tuple'],
    [
      'json.loads(\'{"2": 1.0, "1": 100000000000000000001, "__proto__": [-0, 1e2, NaN]}\')',
      "{'2': 1.0, '1': 100000000000000000001, '__proto__': [0, 100.0, nan]}",
    ],
    ['json.loads(b\'[1.5, {"a": 1}]\', parse_float=str, object_hook=len)', "['1.5', 1]"],
    [
      'json.loads(\'{"a": 1,}\')',
      'JSONDecodeError: Expecting property name enclosed in double quotes: line 1 column 9 (char 8)',
    ],
    ["json.loads('[1]\\n x')", 'JSONDecodeError: Extra data: line 2 column 2 (char 5)'],
    ['json.loads(False)', 'TypeError: the JSON object must be str, bytes or bytearray, not bool'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});

describe('base64', () => {
  test.each([
    [
      "[b64encode(b'a'), b64encode(b'\\xfb\\xff\\xfe', b'-_'), b64decode('aGVs\\nbG8=\\n')]",
      "[b'YQ==', b'-__-', b'hello']",
    ],
    ["b64encode('text')", "TypeError: a bytes-like object is required, not 'str'"],
    ["b64decode('aGVsbG8')", 'Error: Incorrect padding'],
    ['b64decode(False)', "TypeError: argument should be a bytes-like object or ASCII string, not 'bool'"],
    ["b64decode('GAw==', validate=True)", 'Error: Excess data after padding'],
    ["b64decode('=WOU=', validate=True)", 'Error: Leading padding not allowed'],
    ["b64decode('P=Y=', validate=True)", 'Error: Discontinuous padding not allowed'],
  ])('%s gives %s', (expression, expected) => {
    expect(outcomeOf(expression)).toBe(expected);
  });
});
