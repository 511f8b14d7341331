"""The expressions of compare-libraries.py. In a template, <name> stands for a random choice from RULES."""
import base64
import datetime
import json
import re
from random import choice, randint, random, sample, uniform

import pytz


def expand(template):
    def fill(match):
        rule = RULES[match[1]]
        return str(rule()) if callable(rule) else expand(choice(rule))
    return re.sub(r'<(\w+)>', fill, template)


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


def some(templates, most, separator=', '):
    return lambda: separator.join(expand(text) for text in sample(templates, randint(1, most)))


def between(least, most):
    return lambda: randint(least, most)


def any_moment():
    return datetime.datetime(1975, 1, 1) + datetime.timedelta(seconds=uniform(0, 2e9))


def damaged(text, alphabet):
    """One time in three, a character is lost, added or replaced."""
    if random() > 1 / 3:
        return text
    at = randint(0, len(text))
    return text[:at] + choice(['', choice(alphabet)]) + text[at + randint(0, 1):]


def written(patterns, alphabet='0123456789 -:/.,TZ+'):
    return repr(damaged(any_moment().strftime(expand(patterns)), alphabet))


def strptime_arguments():
    pattern = expand('<pattern>')
    text = any_moment().replace(tzinfo=datetime.timezone(datetime.timedelta(minutes=choice([0, 330, -60])))).strftime(pattern)
    return f"{damaged(text, '0123456789 x')!r}, {pattern!r}"


def zone_and_moment(first_year, last_year):
    """Half of the moments lie within two hours of a change of the clocks."""
    name = choice(pytz.common_timezones)
    zone = pytz.timezone(name)
    changes = [at for at in getattr(zone, '_utc_transition_times', []) if first_year <= at.year <= last_year]
    at = datetime.datetime(randint(first_year, last_year), randint(1, 12), randint(1, 28), randint(0, 23))
    if changes and random() < 0.5:
        at = choice([at := choice(changes), zone.fromutc(at).replace(tzinfo=None)]) + datetime.timedelta(minutes=30 * randint(-4, 4))
    return f'{name!r}, {at!r}'


def json_value(depth=0):
    if depth < 3 and random() < 0.45:
        items = [json_value(depth + 1) for _ in range(randint(0, 3))]
        return choice([items, tuple(items), {choice(['a', 'b', 'é', '10', '2', 1, 2.5, None, True]): item for item in items}])
    return choice([None, True, 0, -7, 10 ** 22, 1.0, -0.0, 1e16, 1e-7, uniform(-9, 9), '', 'a"\\/', 'é😀\n\x7f\0', '<b>&\u2028'])


RULES = {
    'bool': ['True', 'False'],
    'small': between(-40, 40),
    'few': between(1, 6),
    'amount': ['<small>', '<small>', '<small>000', '<small>.5', '<small>.<few>37'],
    'year': ['<modern>'] * 8 + ['1', '999', '1900', '9999'],
    'modern': between(1970, 2040),
    'month': between(1, 12),
    'day': ['<safe_day>'] * 6 + ['29', '30', '31'],
    'safe_day': between(1, 28),
    'hour': between(0, 23),
    'minute': between(0, 59),
    'clock': ['<hour>, <minute>', '<hour>, <minute>, <minute>', '<hour>, <minute>, <minute>, <few><minute>0'],
    'offset': ['datetime.timezone.utc', 'datetime.timezone(timedelta(minutes=15 * <small>))', 'datetime.timezone(timedelta(hours=<few>), "X")'],
    'date': ['date(<year>, <month>, <day>)'],
    'naive': ['moment(<year>, <month>, <day>, <clock>)'],
    'aware': ['moment(<modern>, <month>, <day>, <clock>, tzinfo=<offset>)'],
    'moment': ['<naive>', '<aware>'],
    'either': ['<date>', '<moment>'],
    'time': ['datetime.time(<clock>)', 'datetime.time(<clock>, tzinfo=<offset>)'],
    'units': some([f'{unit}=<amount>' for unit in 'weeks days hours minutes seconds milliseconds microseconds'.split()], 3),
    'span': ['timedelta(<units>)'],
    'anything': ['<either>', '<span>', '<time>', '<small>', 'None', '"x"', '1.5'],
    'operator': '+ - * / // % < >= == !='.split(),
    'directive': lambda: '%' + choice(['', '', '', '-', '_', '0', '^']) + choice('aAbBcCdDeFgGhHIjklmMnpPrRStTuUVwWxXyY'),
    'pattern': [
        '%Y-%m-%d', '%Y-%m-%d %H:%M:%S.%f', '%d/%m/%y %I:%M %p', '%a %d %b %Y', '%A, %B %d', '%Y%m%d%H%M%S', '%Y %j',
        '%G-W%V-%u', '%Y %U %w', '%Y %W %a', '%Y-%m-%dT%H:%M%z', '%c', '%x %X', '%V %Y', '%H%%', '%d.%m.%Y %Z', '%F',
    ],
    'strptime': strptime_arguments,
    'iso_day': ['%Y-%m-%d', '%Y-%m-%d', '%Y%m%d', '%G-W%V-%u', '%GW%V%u', '%G-W%V', '%Y-%j', '%Y-%m'],
    'iso_clock': ['%H', '%H:%M', '%H:%M:%S', '%H%M%S', '%H:%M:%S.%f', '%H:%M:%S,25', '24:00'],
    'iso_zone': ['', '', 'Z', '+02:00', '-0530', '+01', '-00:00'],
    'iso': lambda: written(choice(['<iso_day>', '<iso_day>T<iso_clock><iso_zone>', '<iso_day> <iso_clock><iso_zone>'])),
    'iso_time': lambda: written('<iso_clock><iso_zone>'),
    'weekday': 'MO TU WE TH FR SA SU'.split(),
    'nth': ['1', '2', '-1', '-2', '4'],
    'steps': some([
        'years=<small>', 'months=<small>', 'weeks=<small>', 'days=<amount>', 'hours=<amount>', 'minutes=<amount>',
        'seconds=<small>00', 'microseconds=<small>00000', 'year=<modern>', 'month=<month>', 'day=<day>', 'hour=<hour>',
        'second=0', 'weekday=rd.<weekday>(<nth>)', 'yearday=<few><minute>', 'leapdays=1',
    ], 4),
    'delta': ['relativedelta(<steps>)'],
    'recent': lambda: zone_and_moment(2000, 2025),
    'old': lambda: zone_and_moment(1970, 1999),
    'offset_use': lines('''
        str(timezone(z).localize(t))
        str(timezone(z).localize(t, is_dst=<bool>))
        str(timezone(z).localize(t, is_dst=None))
        str(pytz.utc.localize(t).astimezone(timezone(z)))
        str(timezone(z).normalize(timezone(z).localize(t) + timedelta(hours=<small>)))
        str(parse(f"{t} X", tzinfos={"X": rr.rrulestr(f"DTSTART;TZID={z}:20200101 FREQ=DAILY")[0].tzinfo}).replace(fold=<bool>))
    '''),
    'name_use': ['t.astimezone(timezone(z)).tzname()', 't.astimezone(timezone(z)).dst()', 't.astimezone(timezone(z))'],
    'start': ['moment(<modern>, <month>, <safe_day>, <clock>)', 'date(<modern>, <month>, <day>)'],
    'frequency': 'YEARLY YEARLY MONTHLY MONTHLY WEEKLY WEEKLY DAILY HOURLY MINUTELY SECONDLY'.split(),
    'filters': some([
        'interval=<few>', 'wkst=rr.<weekday>', 'bysetpos=<nth>', 'bymonth=(<month>, <month>)', 'bymonthday=(<day>, -<few>)',
        'byyearday=(<few><minute>, -<few>)', 'byweekno=(<nth>, 5<few>)', 'byeaster=<small>', 'byhour=(<hour>, <hour>)',
        'byminute=(<minute>, 0)', 'bysecond=<minute>', 'byweekday=<weekdays>', 'until=date(<modern>, 6, 1)',
    ], 3),
    'weekdays': ['<few>', '(rr.<weekday>, rr.<weekday>)', 'rr.<weekday>(<nth>)', '[rr.<weekday>(<nth>), rr.<weekday>(<nth>)]', 'range(5)'],
    'rule': ['rr.rrule(rr.<frequency>, <start>, count=<few>, <filters>)'],
    'rule_parts': some(['INTERVAL=<few>', 'BYDAY=<weekday>,<weekday>', 'BYMONTH=<month>', 'WKST=SU', 'BYDAY=<nth><weekday>', 'BYHOUR=9', 'UNTIL=<modern>0101', 'BYDAY=X', 'X=1'], 2, ';'),
    'rule_text': ['FREQ=<frequency>;COUNT=<few>;<rule_parts>'],
    'day_text': [
        '%Y-%m-%d', '%m/%d/%Y', '%d/%m/%y', '%d.%m.%Y', '%y%m%d', '%Y%m%d', '%B %-d, %Y', '%-d %b %Y', '%a, %d %b %y', '%d-%b-%Y',
        '%b-%d', '%B %Y', '%A', '%-dth of %B', '%b of %y', '%Y', '%m-%y', '%Y %d %b', "%b. %d '%y", '%y %m %d', '',
    ],
    'clock_text': ['', '%H:%M', '%H:%M:%S', '%H:%M:%S.%f', '%-I:%M %p', '%-I%P', '%I p.m.', '%Hh%M', '%Hh %Mm %Ss', '%H%M', '%H%M%S', '%H.5h'],
    'zone_text': ['', '', '', 'Z', ' UTC', ' GMT', ' +0200', '-05:30', ' EST', ' GMT+3', ' -0300 (BRST)', '+00:00'],
    'text': lambda: written(choice(['<day_text> <clock_text><zone_text>'] * 3 + ['<day_text>T<clock_text>', '<clock_text> on <day_text>', 'Due <day_text>, a day at <clock_text>'])),
    'parse_options': some(['dayfirst=True', 'yearfirst=True', 'fuzzy=True', 'ignoretz=True', 'fuzzy_with_tokens=True', 'tzinfos={"EST": -18000}', 'default=moment(2024, 1, 31, 1, 2, 3)'], 2),
    'value': lambda: repr(json_value()),
    'json_text': lambda: repr(damaged(json.dumps(json_value(), ensure_ascii=random() < 0.5, indent=choice([None, 1])), '"\\,:[]{}0e.-u \n')),
    'json_options': some(['indent=<few>', 'sort_keys=True', 'ensure_ascii=False', 'separators=(",", ":")', 'default=str'], 3),
    'bytes': lambda: bytes(randint(0, 255) for _ in range(randint(0, 8))),
    'base64': lambda: repr(damaged(base64.b64encode(RULES['bytes']()).decode(), '=A\n-é')),
    'number': ['<small>', '<small>.<minute>5', '<small>.<few>5', '<small>.5', '<float>', '<small> * 0.05', '<small><minute><minute>.<minute>5'],
    'float': lambda: uniform(-1, 1) * 10 ** randint(-4, 12),
    'step': '0.01 0.05 0.1 0.25 0.5 1 5 10 0.001 0.02 0.00001 0.03 0.3 0.000002 2.5'.split(),
    'precision': ['<few>', 'precision_digits=0', 'precision_rounding=<step>'],
    'method': ['"HALF-UP"', '"HALF-DOWN"', '"HALF-EVEN"', '"UP"', '"DOWN"'],
}

TEMPLATES = {
    'dates': '''
        <either> + <span>
        <either> - <either>
        <span> <operator> <span>
        <span> <operator> <amount>
        <anything> <operator> <anything>
        [(str(s), s.total_seconds(), -s, abs(s), bool(s)) for s in [<span>]]
        [(str(d), d.isoformat(), d.isocalendar(), d.weekday(), d.toordinal(), d.ctime(), d.timetuple()) for d in [<either>]]
        [(d.timestamp(), d.timetz(), d.utcoffset(), d.tzname(), d.astimezone(<offset>), d.utctimetuple()) for d in [<aware>]]
        <either>.replace(month=<small> % 14, day=<day>)
        moment.combine(<date>, <time>)
        moment.fromtimestamp(<float> / 10, <offset>)
        date.fromisocalendar(<year>, <minute>, <few>)
        date(<anything>, <month>, <small>)
        divmod(<span>, <span>)
        time.gmtime(<float> / 10)
        time.mktime(<naive>.timetuple())
    ''',
    'date texts': '''
        <either>.strftime("<directive> <directive>|%f%z%Z")
        <time>.strftime("<directive>%z")
        time.strftime("<directive> <directive>", <naive>.timetuple())
        moment.strptime(<strptime>)
        time.strptime(<strptime>)
        moment.fromisoformat(<iso>)
        date.fromisoformat(<iso>)
        datetime.time.fromisoformat(<iso_time>)
    ''',
    'relativedelta': '''
        <either> + <delta>
        <either> - <delta>
        relativedelta(<either>, <either>)
        relativedelta(<date>, <date>)
        (<delta> + <delta>, <delta> - <delta>, <delta> + <span>)
        (<delta> * <amount>, <delta> / <few>, -<delta>, abs(<delta>))
        [(d.normalized(), d.weeks, d.days, d.hours, d.month, d.weekday) for d in [<delta>]]
    ''',
    'zone offsets': '(lambda z, t: <offset_use>)(<recent>)',
    'zone names': '(lambda z, t: <name_use>)(<recent>)',
    'zone offsets before 2000': '(lambda z, t: <offset_use>)(<old>)',
    'local mean time': '(lambda z, t: str(t.replace(tzinfo=timezone(z))))(<recent>)',
    'rrule': r'''
        [str(d) for d in <rule>]
        [str(d) for d in <rule>]
        str(<rule>)
        [(r.count(), r[:2], r.before(<naive>), r.after(<naive>), r[-1], r[0] in r) for r in [<rule>]]
        list(<rule>.replace(interval=2).xafter(<naive>, 2))
        list(rr.rrulestr("<rule_text>", dtstart=<start>))
        [str(d) for d in rr.rrulestr("DTSTART;TZID=Europe/Paris:<modern>0310T090000\nRRULE:<rule_text>")]
        list(rr.rrulestr("DTSTART:20240101\nRRULE:<rule_text>\nEXRULE:<rule_text>\nRDATE:2024010<few>\nEXDATE:2024010<few>"))
    ''',
    'parser': '''
        parse(<text>)
        parse(<text>, <parse_options>)
    ''',
    'isoparse': 'isoparse(<iso>)',
    'json': '''
        json.dumps(<value>)
        json.dumps([<value>, <anything>], <json_options>)
        json.loads(<json_text>)
        json.loads(<json_text>)
    ''',
    'base64': '''
        b64encode(<bytes>)
        b64decode(<base64>)
        b64decode(<base64>, validate=True)
    ''',
    'rounding': '''
        float_round(<number>, <precision>, rounding_method=<method>)
        float_round(<number>, <precision>)
        float_is_zero(<number> / 1000, <precision>)
        [float_compare(n, n + <small> / 2000, <precision>) for n in [<number>]]
    ''',
}

TOPICS = {topic: lambda text=text: expand(choice(lines(text))) for topic, text in TEMPLATES.items()}
