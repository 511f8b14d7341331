import assert from 'node:assert/strict';

// Ordinary Python that Inlay runs although Odoo's sandbox happens to reject most of it, so this suite fails on Odoo.
// Each case is a label, code that sets `result`, and the `repr(result)` that CPython 3.11 gives.
const CASES = [
  [
    "an inner function reads the outer one's variables",
    `
def multiplier(factor):
    def apply(n):
        return n * factor
    return apply
result = [multiplier(2)(5), multiplier(0.5)(4)]
`,
    '[10, 2.0]',
  ],

  [
    'a comprehension in a function reads its arguments',
    `
def above(values, limit):
    return [v for v in values if v > limit], sum(v - limit for v in values)
result = above([1, 5, 9], 4)
`,
    '([5, 9], 3)',
  ],

  [
    'a lambda in a function reads its arguments',
    `
def by(rows, key):
    return sorted(rows, key=lambda row: row[key])
result = by([{'n': 2}, {'n': 1}], 'n')
`,
    "[{'n': 1}, {'n': 2}]",
  ],

  [
    'a nested comprehension reads the outer variable',
    `
result = [[row * column for column in (1, 2, 3)] for row in (1, 2)]
`,
    '[[1, 2, 3], [2, 4, 6]]',
  ],

  [
    'closures made in a loop share its variable',
    `
result = [f() for f in [lambda: n for n in range(3)]]
`,
    '[2, 2, 2]',
  ],

  [
    'an inner function calls itself',
    `
def total(tree):
    def walk(node):
        return node['qty'] + sum(walk(child) for child in node.get('parts', []))
    return walk(tree)
result = total({'qty': 1, 'parts': [{'qty': 2, 'parts': [{'qty': 0.5}]}, {'qty': 4}]})
`,
    '7.5',
  ],

  [
    'nonlocal',
    `
def counter():
    count = 0
    def step():
        nonlocal count
        count += 1
        return count
    return step
first, second = counter(), counter()
result = [first(), first(), second()]
`,
    '[1, 2, 1]',
  ],

  [
    'a decorator',
    `
def twice(function):
    return lambda value: function(function(value))
@twice
def exclaim(text):
    return text + '!'
result = exclaim('hi')
`,
    "'hi!!'",
  ],

  [
    'del of a dict key',
    `
values = {'a': 1, 'b': 2, 'c': 3}
del values['b']
values['b'] = 4
result = values
`,
    "{'a': 1, 'c': 3, 'b': 4}",
  ],

  [
    'del of list items and slices',
    `
items = list(range(10))
del items[0], items[-1]
del items[1:3]
del items[::2]
result = items
`,
    '[4, 6, 8]',
  ],

  [
    'an assert that holds does not evaluate its message',
    `
assert 1 < 2, 1 / 0
result = 'passed'
`,
    "'passed'",
  ],

  [
    'an assert that fails raises AssertionError',
    `
try:
    assert [], 'nothing to do'
except AssertionError as error:
    result = repr(error)
`,
    '"AssertionError(\'nothing to do\')"',
  ],

  [
    'starred assignment',
    `
first, *rest = 'abc'
*start, last = (1,)
a, *middle, z = range(4)
result = [first, rest, start, last, middle]
`,
    "['a', ['b', 'c'], [], 1, [1, 2]]",
  ],

  [
    'a starred loop target',
    `
result = [(name, amounts) for name, *amounts in [('a', 1, 2), ('b',)]]
`,
    "[('a', [1, 2]), ('b', [])]",
  ],

  [
    'starred arguments among others',
    `
def collect(*args):
    return args
result = [collect(0, *[1, 2], 3, *'ab'), (*range(2), 'end')]
`,
    "[(0, 1, 2, 3, 'a', 'b'), (0, 1, 'end')]",
  ],

  [
    'the walrus in conditions',
    `
stock, taken = [3, 0, 2], []
while (qty := stock.pop()) > 0:
    taken.append(qty)
if (left := len(stock)) == 1:
    taken.append(left)
result = [taken, qty]
`,
    '[[2, 1], 0]',
  ],

  [
    'the walrus in a comprehension binds outside it',
    `
result = [[clean for text in (' a ', ' ', 'b') if (clean := text.strip())], clean]
`,
    "[['a', 'b'], 'b']",
  ],

  [
    'except picks by the named class',
    `
result = []
for attempt in (lambda: int('x'), lambda: {}['k'], lambda: 1 / 0, lambda: None + 1, lambda: None.name, lambda: [][0]):
    try:
        attempt()
    except ValueError:
        result.append('value')
    except (KeyError, IndexError):
        result.append('lookup')
    except ZeroDivisionError:
        result.append('zero')
    except TypeError:
        result.append('type')
    except AttributeError:
        result.append('attribute')
`,
    "['value', 'lookup', 'zero', 'type', 'attribute', 'lookup']",
  ],

  [
    'a class catches its subclasses',
    `
result = []
for attempt in (lambda: {}[1], lambda: 1 % 0, lambda: bytes([255]).decode()):
    try:
        attempt()
    except Exception as error:
        result.append([isinstance(error, kind) for kind in (LookupError, ArithmeticError, ValueError)])
`,
    '[[True, False, False], [False, True, False], [False, False, True]]',
  ],

  [
    'an error of another class passes by',
    `
try:
    try:
        {}['code']
    except ValueError:
        result = 'wrong handler'
except KeyError as error:
    result = [error.args, str(error)]
`,
    "[('code',), \"'code'\"]",
  ],

  [
    'raising a named class, called or not',
    `
result = []
for error in (ValueError('too low'), NotImplementedError, RuntimeError('stop', 2)):
    try:
        raise error
    except Exception as caught:
        result.append(repr(caught))
`,
    "[\"ValueError('too low')\", 'NotImplementedError()', \"RuntimeError('stop', 2)\"]",
  ],

  [
    'yield from',
    `
def leaves(items):
    for item in items:
        if isinstance(item, list):
            yield from leaves(item)
        else:
            yield item
result = list(leaves([1, [2, [3]], [], 4]))
`,
    '[1, 2, 3, 4]',
  ],

  [
    'an annotated assignment',
    `
total: float = 2.5
def double(amount: float, times: int = 2) -> float:
    return amount * times
result = double(total)
`,
    '5.0',
  ],

  [
    'next and iter',
    `
numbers = iter([1, 2])
result = [next(numbers), next(numbers), next(numbers, 'done'), next((n for n in range(9) if n > 4), None)]
try:
    next(numbers)
except StopIteration:
    result.append('stopped')
`,
    "[1, 2, 'done', 5, 'stopped']",
  ],

  [
    'reversed',
    `
result = [list(reversed([1, 2, 3])), ''.join(reversed('abc')), list(reversed(range(3)))]
`,
    "[[3, 2, 1], 'cba', [2, 1, 0]]",
  ],
];

export default async function ({ admin, must }) {
  for (const [label, code, expected] of CASES)
    await must(label, async () => assert.equal(await admin.python(code), expected));
}
