/** Expressions by topic, each with what CPython 3.11 gives. */
export const EXPRESSIONS: Record<string, [string, string][]> = {
  numbers: [
    ['7 // -2, 7 % -2, -7.5 // 2, -7.5 % 2', '(-4, -1, -4.0, 0.5)'],
    ['4 / 2, 2 * 1.5, 2.0 + 1, 2.0 - 2, 0.5 + 0.5, 3.0 / 2, -0.0 * 1', '(2.0, 3.0, 3.0, 0.0, 1.0, 1.5, -0.0)'],
    [
      '2 ** 53 + 1, 2 ** 53 - 1 + 2, -(2 ** 64) // 7, 10 ** 30 / 10 ** 28',
      '(9007199254740993, 9007199254740993, -2635249153387078803, 100.0)',
    ],
    ['2 ** -1, -2 ** 2, 2 ** 3 ** 2, 1 - 2 - 3, 1 + 2 * 3 - 4', '(0.5, -4, 512, -4, 3)'],
    ['1 << 70 >> 68, ~5 & 0xff, 6 ^ 3 | 8, True & True, True + True', '(4, 250, 13, True, 2)'],
    [
      '0x_ff, 0o17, 0b11, 1_000, 1e3, .5, 5., 00, 1e999, 9007199254740993',
      '(255, 15, 3, 1000, 1000.0, 0.5, 5.0, 0, inf, 9007199254740993)',
    ],
    ['round(2.5), round(2.675, 2), round(1250, -2), round(-0.4), round(1e22, -21)', '(2, 2.67, 1200, 0, 1e+22)'],
    ['2 ** 53 + 1 == float(2 ** 53 + 1), 1 == 1.0 == True, 1 < 2 > 1.5 != 3', '(False, True, True)'],
    ['1e16, 1e15, 1e-5, 0.1 + 0.2, 5e-324', '(1e+16, 1000000000000000.0, 1e-05, 0.30000000000000004, 5e-324)'],
    ["int(' -1_0 '), int('ff', 16), float('1e3'), pow(3, -1, 7), divmod(-7, 2)", '(-10, 255, 1000.0, 5, (-4, 1))'],
    ['1 / 0', 'ZeroDivisionError: division by zero'],
    ['1.0 / 0.0', 'ZeroDivisionError: float division by zero'],
    ['1 % 0', 'ZeroDivisionError: integer modulo by zero'],
    ['float(10 ** 400)', 'OverflowError: int too large to convert to float'],
    ["int('1.5')", "ValueError: invalid literal for int() with base 10: '1.5'"],
  ],
  text: [
    [
      "'a' \"b\" f'{1}' r'\\n', b'a' b'\\xff', '\\x41\\u00e9\\U0001f600\\101\\q', '\\N{NO-BREAK SPACE}'",
      "('ab1\\\\n', b'a\\xff', 'Aé😀A\\\\q', '\\xa0')",
    ],
    ["'%5.1f|%-4d|%03d|%x|%r|%%|%s' % (2.25, 7, -5, 255, 'a', None)", '"  2.2|7   |-05|ff|\'a\'|%|None"'],
    [
      "'%s' % 'a', '%d!' % 3, '%s' % 1.0, '%d' % True, '%s' % [1], '%d' % 2.9, '%(a)s' % {'a': 1}",
      "('a', '3!', '1.0', '1', '[1]', '2', '1')",
    ],
    ["'no fields' % b'a'", "'no fields'"],
    ["'%d' % 'a'", 'TypeError: %d format: a real number is required, not str'],
    ["'%s %s' % (1,)", 'TypeError: not enough arguments for format string'],
    ["'{:>8,.2f}|{a!r}|{:*^5}'.format(1234.5, 'x', a='é'), '{0[1]}'.format('ab')", "(\"1,234.50|'é'|**x**\", 'b')"],
    [
      "f'{1 + 1 = }|{\"a\"!r:>{2 + 3}}|{{}}|{1 != 2}|{(lambda: 3)():03}|{1.5=:.2f}', rf'\\d{1}', f''",
      "(\"1 + 1 = 2|  'a'|{}|True|003|1.5=1.50\", '\\\\d1', '')",
    ],
    [
      "format(1234567, '_'), format(0.5, '.0%'), format(-1.5, '08.2f'), format(1e-7, 'g'), format('', '3')",
      "('1_234_567', '50%', '-0001.50', '1e-07', '   ')",
    ],
    [
      "len('a😀b'), 'a😀b'[1], 'a😀b'[::-1], 'a😀b'.find('b'), ('é😀' * 50)[99], ('é€' * 50)[-1]",
      "(3, '😀', 'b😀a', 2, '😀', '€')",
    ],
    [
      "' a  b '.split(), 'a,b,,'.rsplit(',', 1), 'a\\r\\nb\\n'.splitlines(), \"they're ß\".title(), '-1'.zfill(4)",
      "(['a', 'b'], ['a,b,', ''], ['a', 'b'], \"They'Re Ss\", '-001')",
    ],
    ["'é'.encode(), b'\\xe9'.decode('latin-1'), b'\\xff'.decode(errors='replace')", "(b'\\xc3\\xa9', 'é', '�')"],
    [
      "b'\\xff\\x00a'.decode('utf-16')",
      "UnicodeDecodeError: 'utf-16-le' codec can't decode byte 0x61 in position 2: truncated data",
    ],
    ["'a'.find()", 'TypeError: find() takes at least 1 argument (0 given)'],
    ["'a'.find(None, [])", 'TypeError: slice indices must be integers or None or have an __index__ method'],
    ["'a'.removesuffix(None)", 'TypeError: removesuffix() argument must be str, not None'],
    ['str(1, 2)', "TypeError: str() argument 'encoding' must be str, not int"],
    ["bytes('a', 8.5)", "TypeError: bytes() argument 'encoding' must be str, not float"],
    ["'a' + 1", 'TypeError: can only concatenate str (not "int") to str'],
  ],
  containers: [
    [
      "[1, 2, 3, 4][::-2], (1, 2, 3)[-5:2], range(10)[2:8:3], 'abc'[10:], [1][2 ** 70:]",
      "([4, 2], (1, 2), range(2, 8, 3), '', [])",
    ],
    ['[1][2 ** 64]', "IndexError: cannot fit 'int' into an index-sized integer"],
    ['[1][1]', 'IndexError: list index out of range'],
    [
      "{1: 'a', 1.0: 'b', True: 'c'}, {(1, 2): 3}[1.0, 2], {**{'a': 1}, 'b': 2, **{'a': 3}}",
      "({1: 'c'}, 3, {'a': 3, 'b': 2})",
    ],
    ["[*'ab', *range(2), [0]], (*[[1]], 2), {*[1], 2}", "(['a', 'b', 0, 1, [0]], ([1], 2), {1, 2})"],
    [
      'list(set([100, 3, 17, 8, -1])), list(set(range(0, 400, 37))), list({n * 64 for n in range(7)})',
      '([3, 100, 8, 17, -1], [0, 259, 37, 296, 74, 333, 111, 370, 148, 185, 222], [0, 256, 64, 128, 192, 320, 384])',
    ],
    ['{1, 2} & {1.0}, {1.0} & {1, 2}, {1: 2}.items() & {1.0: 2}.items()', '({1.0}, {1.0}, {(1.0, 2)})'],
    [
      "sorted([(1, 'b'), (0, 'z'), (1, 'a')]), sorted('bAa', key=str.lower, reverse=True), sorted([2, 1.0, True])",
      "([(0, 'z'), (1, 'a'), (1, 'b')], ['b', 'A', 'a'], [1.0, True, 2])",
    ],
    ["sorted([1, 'a'])", "TypeError: '<' not supported between instances of 'str' and 'int'"],
    ['{}.pop([])', 'KeyError: []'],
    ['[1].index(1, None)', 'TypeError: slice indices must be integers or have an __index__ method'],
    ['{[]: 1}', "TypeError: unhashable type: 'list'"],
    ["{'a': 1}['b']", "KeyError: 'b'"],
    [
      "[(a, b) for a, *b in ['xy', [1]]], {k: v for k, v in zip('ab', range(9)) if v}",
      "([('x', ['y']), (1, [])], {'b': 1})",
    ],
    ['[a for a, b in [[1]]]', 'ValueError: not enough values to unpack (expected 2, got 1)'],
    [
      '[[x * y for x in range(y)] for y in range(3) if y if y < 9], [y for x in ([1], [2, 3]) for y in x]',
      '([[0], [0, 2]], [1, 2, 3])',
    ],
    ['[y := 1, [y := y + n for n in range(3)], y]', '[1, [1, 2, 4], 4]'],
    [
      '[f() for f in [lambda: n for n in range(2)]], [f() for f in [lambda n=n: n for n in range(2)]]',
      '([1, 1], [0, 1])',
    ],
    ['next(1 / n for n in (1, 0)), any(1 / n for n in (1, 0))', '(1.0, True)'],
    [
      '[x for y in [1] for x in x]',
      "UnboundLocalError: cannot access local variable 'x' where it is not associated with a value",
    ],
  ],
  logic: [
    [
      "0 or '' or None, 1 and [] and 1 / 0, [] or 0.0 or 'a', not (), 1 if [] else 2 if 'a' else 3",
      "(None, [], 'a', True, 2)",
    ],
    [
      "1 > 2 > 1 / 0, None is None, [] is [], 1 is not None, 'a' not in 'b', 1 in {1: 0}, ...",
      '(False, True, False, True, True, True, Ellipsis)',
    ],
    ['missing', "NameError: name 'missing' is not defined"],
    ['None.name', "AttributeError: 'NoneType' object has no attribute 'name'"],
  ],
  calls: [
    [
      "(lambda a, b=2, /, c=3, *d, e, f=6, **g: (a, b, c, d, e, f, g))(1, *[2, 3, 4], e=5, **{'a': 7})",
      "(1, 2, 3, (4,), 5, 6, {'a': 7})",
    ],
    ['(lambda a, b: 0)()', "TypeError: <lambda>() missing 2 required positional arguments: 'a' and 'b'"],
    ['(lambda a, b=1: 0)(1, 2, 3)', 'TypeError: <lambda>() takes from 1 to 2 positional arguments but 3 were given'],
    [
      '(lambda a, *, b: 0)(1, 2, b=1)',
      'TypeError: <lambda>() takes 1 positional argument but 2 positional arguments (and 1 keyword-only argument) were given',
    ],
    ['(lambda a: 0)(1, a=2)', "TypeError: <lambda>() got multiple values for argument 'a'"],
    [
      '(lambda a, /: 0)(a=2)',
      "TypeError: <lambda>() got some positional-only arguments passed as keyword arguments: 'a'",
    ],
    ['(lambda: lambda: 0)()(b=1)', "TypeError: <lambda>.<locals>.<lambda>() got an unexpected keyword argument 'b'"],
    ['reduce(max, 1)', 'TypeError: reduce() arg 2 must support iteration'],
    ['reversed()', 'TypeError: reversed expected 1 argument, got 0'],
    ['enumerate()', "TypeError: enumerate() missing required argument 'iterable'"],
    ['sum()', 'TypeError: sum() takes at least 1 positional argument (0 given)'],
    ['type(1, 2)', 'TypeError: type() takes 1 or 3 arguments'],
    ["'a'()", "TypeError: 'str' object is not callable"],
  ],
};
