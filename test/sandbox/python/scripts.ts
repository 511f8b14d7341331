/** Scripts, each with what CPython 3.11 leaves in `result` or raises. */
export const SCRIPTS: [string, string, string][] = [
  [
    'a loop runs its else unless it breaks',
    `
result = []
for a in (1, 2, 3):
    while a < 3:
        if a == 1:
            break
        a += 1
    else:
        result.append(a)
        continue
    result.append('broke')
else:
    result.append('done')`,
    "['broke', 3, 3, 'done']",
  ],
  [
    'a value is evaluated before its targets, and those from left to right',
    `
result = []
def note(value):
    result.append(value)
    return value
d = {}
d[note('a')], (b, *c) = d[note('whole')] = note((1, 'xyz'))
d[note('a')] += note(2)
result.append((d, b, c))`,
    "[(1, 'xyz'), 'a', 'whole', 'a', 2, ({'a': 3, 'whole': (1, 'xyz')}, 'x', ['y', 'z'])]",
  ],
  [
    'augmented assignment changes a list in place',
    `
a = b = [1]
a += (2,)
a *= 2
t = u = (1,)
t += (2,)
result = b, u`,
    '([1, 2, 1, 2], (1,))',
  ],
  [
    'a failed repetition leaves the list whole',
    `
result = [1]
try:
    result *= 'a'
except TypeError:
    pass`,
    '[1]',
  ],
  [
    'closures share variables, and declarations reach outward',
    `
total = 0
def counter():
    count = 0
    def step():
        nonlocal count
        global total
        count += 1
        total += 10
        return count
    return step
step = counter()
result = step(), step(), counter()(), total`,
    '(1, 2, 1, 30)',
  ],
  [
    'a local that is read too early is unbound',
    `
n = 1
def f():
    n += 1
f()`,
    "UnboundLocalError: cannot access local variable 'n' where it is not associated with a value",
  ],
  [
    'a deleted name is gone',
    `
a, b = 1, [1, 2, 3]
del a, b[::2]
result = b, a`,
    "NameError: name 'a' is not defined",
  ],
  [
    'a builtin can be used and then shadowed',
    `
sum = sum([1, 2])
first = sum
del sum
result = first, sum([4])`,
    '(3, 4)',
  ],
  [
    'decorators apply from the inside out',
    `
def tag(text):
    return lambda f: lambda: text + f()
@tag('a')
@tag('b')
def f() -> str:
    "Documentation."
    c: str = 'c'
    return c
result = f()`,
    "'abc'",
  ],
  [
    'finally runs on every way out, and can override it',
    `
result = []
def f():
    for n in range(3):
        try:
            if n == 0:
                continue
            return 1 / 0
        finally:
            result.append(n)
            if n:
                break
    return 'end'
result.append(f())`,
    "[0, 1, 'end']",
  ],
  [
    'an error in else is not caught by the handlers beside it',
    `
try:
    pass
except KeyError:
    result = 'wrong'
else:
    {}['k']`,
    "KeyError: 'k'",
  ],
  [
    'the name of a caught error ends with its handler',
    `
try:
    1 / 0
except (KeyError, ArithmeticError) as error:
    pass
result = error`,
    "NameError: name 'error' is not defined",
  ],
  [
    'a bare raise finds the error that the caller is handling',
    `
def again():
    raise
try:
    raise KeyError('outer')
except KeyError:
    try:
        raise ValueError('inner') from None
    except ValueError:
        pass
    again()`,
    "KeyError: 'outer'",
  ],
  [
    'a bare raise needs an error',
    `
raise`,
    'RuntimeError: No active exception to reraise',
  ],
  [
    'an assertion evaluates its message only when it fails',
    `
assert 1, 1 / 0
assert [], 'empty'`,
    'AssertionError: empty',
  ],
  [
    'a generator takes values, delegates and cleans up',
    `
result = []
def inner():
    return (yield 1) * 2
def outer():
    try:
        result.append((yield from inner()))
        yield from 'ab'
    finally:
        result.append('closed')
g = outer()
result += [next(g), g.send(21)]
g.close()`,
    "[42, 1, 'a', 'closed']",
  ],
  [
    'a generator survives a break',
    `
g = (n for n in range(4))
for n in g:
    break
result = list(g)`,
    '[1, 2, 3]',
  ],
  [
    'match compares values, names the subject and asks guards',
    `
result = []
for match in (1, True, -2.0, 'a', None, 9, 3):
    match match:
        case True | None:
            result.append('singleton')
        case (1 | -2) as n:
            result.append(n)
        case n if n != 3:
            result.append([n])
        case _:
            result.append('rest')`,
    "[1, 'singleton', -2.0, ['a'], 'singleton', [9], 'rest']",
  ],
  [
    'endless recursion can be caught',
    `
def f():
    return f()
try:
    f()
except RecursionError:
    result = 'caught'`,
    "'caught'",
  ],
  [
    'the names of JavaScript and of the generated code are ordinary',
    `
this, new, arguments, undefined, line, scope, support, t0, add, Map, été = range(11)
result = dict(a=this + new + arguments + undefined + line + scope + support + t0 + add + Map + été)`,
    "{'a': 55}",
  ],
  [
    'lines continue after a backslash and inside brackets',
    `
a = 1 + \\
  2; b = [a,  # it's a comment
"""x
  y"""]
if a: result = b;`,
    "[3, 'x\\n  y']",
  ],
];
