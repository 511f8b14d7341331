"""The cases of compare-language. A family is a grammar: each <name> in a template is filled from RULES."""
import random
import re
from random import choice, randint


def any_float():
    return repr(choice([
        round(random.uniform(-1000, 1000), randint(0, 4)),
        random.uniform(-1, 1) * 10 ** randint(-25, 25),
        randint(-4000, 4000) / 8,
    ]))


def any_text():
    letters = choice(['ab ', 'abAB, -', 'aé😀ß ', 'a \t\n\r', "a'\"\\", '01.-+e_', 'İǆΣσﬁ²½\xa0\x1c'])
    return repr(''.join(random.choices(letters, k=randint(0, 7))))


def optional(*parts):
    return lambda: ''.join(choice(part) for part in parts if random.random() < 0.35)


def several(rule, most):
    return lambda: ''.join(f'<{rule}>, ' for _ in range(randint(0, most)))


def words(text):
    return text.split('|')


RULES = {
    'small': lambda: str(randint(-8, 8)),
    'count': lambda: str(randint(0, 12)),
    'id': lambda: str(randint(-3, choice([10, 100, 5000]))),
    'wide': lambda: str(choice([-1, 1]) * (2 ** choice([31, 32, 53, 64, 100]) + randint(-2, 2))),
    'int': words('<small>|<small>|<id>|<wide>|True|False'),
    'plain': any_float,
    'float': words("<plain>|<plain>|<plain>|<plain>|<small>.0|<small>.5|-0.0|1e16|1e308|5e-324|float('inf')|float('nan')"),
    'number': words('(<int>)|(<float>)'),
    'operator': '+ - * / // % + - * / // % < <= == != > and or'.split(),
    'term': words('<number>|<number>|-<number>|(<number> <operator> <number>)'),
    'text': any_text,
    'part': words("'a'|'b'|' '|''|'ab'|','|'😀'|'\\n'"),
    'bytes': words("<text>.encode()|b'a b'|b''|b'\\xff\\x00a'"),
    'scalar': words('<number>|<number>|<text>|None'),
    'ints': several('small', 7), 'ids': several('id', 30), 'texts': several('text', 5),
    'numbers': several('number', 5), 'scalars': several('scalar', 3), 'pairs': several('pair', 5),
    'pair': words('(<small>, <part>)|(<small>, <small>)'),
    'range': words('range(<count>)|range(<small>, <small>)|range(<small>, <small>, <small>)'),
    'sequence': words('[<ints>]|(<ints>)|<text>|<range>|<bytes>'),
    'dict': words('dict([<pairs>])|{<scalar>: 1, <scalar>: 2}|{}'),
    'set': words('set([<ints>])|frozenset([<ints>])'),
    'value': words('<scalar>|<scalar>|<sequence>|[<scalars>]|(<scalars>)|<dict>|set()'),
    'modest': words("(<small>)|(<small>.5)|True|None|<text>|[<ints>]|(<ints>)|{1: 2}|set()|b'a'|range(3)"),
    'bound': words('|<small>|<small>|None|<wide>'),
    'reverse': words('|, reverse=True'),
    'flags': optional('-+ #0', '-+ #0', ['1', '5', '12'], ['.0', '.2', '.5', '.17', '.']),
    'directive': lambda: '%<flags>' + choice('sdffgeGrxXoia'),
    'spec': optional(['<', '>', '^', '=', '*>', '0=', 'é^'], '+- ', ['', 'z', '#'], ['0', ''], ['1', '7', '12'], ',,_',
                     ['.0', '.1', '.2', '.6', '.20']),
    'int_type': words('|d|d|x|X|b|o|n|f|e|%'),
    'float_type': words('||f|f|e|g|G|%|n|F'),
    'field': words('{}|{}|{0}|{1}|{a}|{!r}|{0!s:>5}|{:{}}|{0[0]}|{a.real}|{{|}}|{|}| - |{:}|{a!x}'),
    'shape': words('upper|lower|title|capitalize|swapcase|strip|lstrip|rstrip|split|rsplit|splitlines|isalpha|isdigit|'
                   'isalnum|isspace|isupper|islower|istitle|isascii'),
    'unicode': words('casefold|isdecimal|isnumeric|isidentifier|isprintable|encode'),
    'search': words('find|rfind|index|rindex|count|startswith|endswith'),
    'cut': words('split|rsplit|partition|rpartition|strip|lstrip|rstrip|removeprefix|removesuffix'),
    'codec': words("'utf-8'|'ascii'|'latin-1'|'cp1252'|'utf-16'|'utf-8-sig'"),
    'errors': words("'strict'|'ignore'|'replace'|'backslashreplace'"),
    'builtin': words('abs|all|any|bool|chr|dict|divmod|float|hex|int|len|list|max|min|ord|repr|round|sorted|str|sum|'
                     'tuple|bin|oct|ascii|format|callable|range|bytes|type'),
    'lazy': words('enumerate|zip|reversed|iter'),
    'list_method': words('append|extend|insert|remove|pop|index|count|reverse|sort|copy|clear'),
    'dict_method': words('get|pop|setdefault|update|popitem|keys|values|items|copy|fromkeys'),
    'set_method': words('union|intersection|difference|symmetric_difference'),
    'arguments': words('|<modest>|<modest>|<small>|<modest>, <modest>'),
    'parameters': words('|a|a, b|a, b=2|a, /, b|a, *, b|a, *b|a=1, **b|*a, b=3, **c|a, b, c|a, /, *, b, c=1|a, b, /, **c'),
    'passed': words("|1|1, 2|1, 2, 3|a=1|1, a=2|1, b=2|b=1, a=2|1, 2, c=3|*[1, 2]|**{'a': 1}|1, **{'b': 2, 'c': 3}|*'ab', b=1|"
                    "<small>, <small>, b=<small>|*[<ints>]|*<modest>|**<modest>|a=1, **{'a': 2}"),
    'variable': words('a|b|c'),
    'operand': words('<variable>|<variable>|<small>|(<variable> + <small>)|(7 // <variable>)|note(<variable>)|'
                     '(<variable> := <small>)|sum(k * <variable> for k in range(3))|(lambda: <variable>)()|'
                     '(<operand> if <operand> else <operand>)|(note(<variable>) < note(<small>) < <variable>)'),
    'class': words('ValueError|ZeroDivisionError|Exception|NameError|(KeyError, ArithmeticError)'),
    'simple': words('<variable> = <operand>|<variable> += <operand>|note(<operand>)|note(<operand>)|note(<count>)|'
                    'a, b = <operand>, a|<variable>, *rest = [<ints>]|del <variable>|raise ValueError(<operand>)|raise|'
                    'assert <operand>, <operand>|table[note(<small>) % 2] += <operand>|pass'),
}


def fill(template):
    def one(match):
        rule = RULES[match[1]]
        return fill(rule() if callable(rule) else choice(rule))
    return re.sub(r'<([a-z_]+)>', one, template)


def expressions(*templates):
    return 'expression', lambda: fill(choice(templates))


def block(depth, jumps):
    return ['    ' + line for _ in range(randint(1, 3)) for line in statement(depth, jumps)]


def statement(depth, jumps):
    if depth == 0 or random.random() < 0.45:
        return [choice(jumps) if jumps and random.random() < 0.3 else '<simple>']

    def part(header, inner=jumps, chance=1):
        return [header, *block(depth - 1, inner)] if random.random() < chance else []
    in_loop = [*jumps, 'break', 'continue']
    return choice([
        lambda: part('if <operand>:') + part('elif <operand>:', chance=0.3) + part('else:', chance=0.5),
        lambda: part('for <variable> in range(3):', in_loop) + part('else:', chance=0.4),
        lambda: part('while note(len(result)) < 9:', in_loop),
        lambda: part('try:') + part('finally:'),
        lambda: (part('try:') + part('except <class> as error:') + part('except:', chance=0.4)
                 + part('else:', chance=0.3) + part('finally:', chance=0.3)),
        lambda: ['match <operand>:', *['    ' + line for line in part('case 1 | -2 | None:') + part('case <variable> if <operand>:')]],
        lambda: [f'def f{depth}(a, b=<operand>):', '    ' + choice(['c = 2', 'global c', 'pass']),
                 *block(depth - 1, ['return <operand>']), f'note(f{depth}(<operand>))'],
        lambda: [f'def g{depth}(a, b, c):', *block(depth - 1, ['yield <operand>', 'return']), '    yield',
                 f'note(list(g{depth}(1, 0, 2)))'],
    ])()


def script():
    start = ['result, table, a, b, c = [], [0, 0], 0, 1, 2', 'def note(value):', '    result.append(value)', '    return value']
    return fill('\n'.join([*start, 'try:', *block(3, []), 'except Exception as error:', '    note(repr(error))', 'note(table)']))


def damaged():
    source = fill(choice([
        '\n'.join(statement(2, [])), 'def f(<parameters>): return g(<passed>)', 'x = [<value> for a, b in y if <operand>]',
        'f"{<term>!r:<spec>} {a[1:2]=}"', 'x: int = {**a, 1: lambda <parameters>: b[::2, 1]}',
    ]))
    tokens = re.findall(r'\w+|\s+|.', source)
    at = random.randrange(len(tokens))
    extra = choice([*'()[]{},:=*.\n ;-', '**', ' if ', ' not ', ' for ', ' in ', ' lambda ', ' yield ', ':=', '0', 'a'])
    tokens[at:at + randint(0, 1)] = choice([[], [extra], [choice(tokens)]])
    return ''.join(tokens)


FAMILIES = {
    'arithmetic': expressions(
        '<term> <operator> <term>', '<term> <operator> <term> <operator> <term>', '<number> ** <small>',
        'abs(<plain>) ** <small>.5', 'divmod(<number>, <number>)', 'round(<term>)', 'round(<term>, <small>)', 'int(<term>)',
        'float(<term>)', '<int> & <int> ^ ~<int> | <int>', '<int> << <count> >> <small>', 'pow(<int>, <small>, <int>)',
        'sum([<numbers>])', 'int(<text>)', 'float(<text>)', 'int(<text>, <count>)', '(<float>).as_integer_ratio()'),
    'formatting': expressions(
        "'<directive>' % <number>", "'<directive>' % <scalar>", "'<directive> <directive>' % (<scalars>)", "'%s|%r' % <value>",
        "'%(a)<flags>s' % {<part>: <scalar>}", "format(<int>, '<spec><int_type>')", "format(<float>, '<spec><float_type>')",
        "format(<float>, '<spec><float_type>')", "format(<text>, '<spec>')", 'f"{<plain>:<spec>f} {<int>!r:>{<count>}} {<small> = }"',
        "'<field><field>'.format(<modest>, <count>, a=<scalar>)", 'repr(<value>)', 'str(<value>)'),
    'slicing': expressions(
        '<sequence>[<int>]', '<sequence>[<bound>:<bound>]', '<sequence>[<bound>:<bound>:<small>]', '<value>[<modest>]',
        '[x for x in [[<ints>]] for x[<bound>:<bound>:<small>] in [[<ints>]]]', '[x for x in [[<ints>]] for x[<bound>:<bound>] in [<modest>]]'),
    'sorting': expressions(
        'sorted([<ints>]<reverse>)', 'sorted([<texts>]<reverse>)', 'sorted([<pairs>]<reverse>)', 'sorted([<scalars>])',
        'sorted([<pairs>], key=lambda p: p[0] % 3<reverse>)', 'sorted([<texts>], key=str.lower<reverse>)',
        'sorted([<numbers>]<reverse>)', 'max([<numbers>])', 'min([<texts>], key=len, default=None)', '<value> < <value>', '<value> == <value>'),
    'strings': expressions(
        '<text>.<shape>()', '<text>.<unicode>()', '<text>.<search>(<part>)', '<text>.<search>(<part>, <small>, <small>)',
        '<text>.<cut>(<part>)', '<text>.split(None, <small>)', '<text>.rsplit(<part>, <small>)', '<text>.replace(<part>, <part>, <small>)',
        '<text>.center(<count>, <part>)', '<text>.zfill(<count>)', '<text>.ljust(<count>)', '<text>.expandtabs(<small>)',
        '<part>.join(<value>)', '<text>.encode(<codec>, <errors>)', '<bytes>.decode(<codec>, <errors>)', '<bytes>.<shape>()',
        '<bytes>.<cut>(<part>.encode())', '<text>.<cut>(<arguments>)', '<text>.<search>(<arguments>)'),
    'containers': expressions(
        '[(x.<list_method>(<arguments>), x) for x in [[<ints>]]]', '[(x.<dict_method>(<arguments>), x) for x in [<dict>]]',
        'list(set([<ids>]))', 'sorted(<set>.<set_method>([<ints>]))', 'sorted(<set> - <set> ^ <set>)', '<set> <= <set>',
        '<modest> in <value>', '<dict> | <dict>', '[*<modest>, *<sequence>]', '{**<dict>, **<modest>}', '[(a, b) for a, *b in [<value>]]',
        '<modest> <operator> <modest>', 'sorted(<dict>.items() & <dict>.items(), key=repr)'),
    'calls': expressions(
        '<builtin>(<arguments>)', 'list(<lazy>(<arguments>))', '(lambda <parameters>: 0)(<passed>)', '(lambda a, *b, **c: (a, b, c))(<passed>)',
        'list(map(<builtin>, [<modest>]))', 'reduce(lambda a, b: a + b, <modest>)', 'isinstance(<value>, (int, str))'),
    'scripts': ('script', script),
    'syntax': ('syntax', damaged),
}
