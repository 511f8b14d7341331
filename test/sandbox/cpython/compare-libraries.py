"""Compares generated library expressions in Inlay and in CPython 3.11 with dateutil and pytz.

Run it from the project's root. Rounding is compared only when --odoo names a checkout of Odoo 18.
"""
import argparse
import base64
import datetime
import json
import os
import random
import runpy
import signal
import subprocess
import time
import warnings

import dateutil.parser
import dateutil.relativedelta
import dateutil.rrule
import dateutil.tz
import pytz

HERE = os.path.dirname(__file__)


class TooSlow(BaseException):
    """dateutil searches up to the year 9999 for a rule that never occurs."""


def give_up(*_):
    raise TooSlow


def scope(odoo):
    rounding = runpy.run_path(f'{odoo}/odoo/tools/float_utils.py') if odoo else {}
    return {
        **{name: value for name, value in rounding.items() if name.startswith('float_')},
        'datetime': datetime, 'dateutil': dateutil, 'time': time, 'pytz': pytz, 'json': json,
        'b64encode': base64.b64encode, 'b64decode': base64.b64decode, 'timezone': pytz.timezone,
        'date': datetime.date, 'moment': datetime.datetime, 'timedelta': datetime.timedelta,
        'rd': dateutil.relativedelta, 'rr': dateutil.rrule, 'tz': dateutil.tz,
        'relativedelta': dateutil.relativedelta.relativedelta,
        'parse': dateutil.parser.parse, 'isoparse': dateutil.parser.isoparse,
    }


def in_cpython(expression, names):
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.1)
        return repr(eval(expression, names))
    except TooSlow:
        return None
    except Exception as error:
        return f'{type(error).__name__}: {error}'
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)


def in_inlay(expressions):
    bundle = 'node_modules/.cache/compare-libraries.mjs'
    flags = ['--bundle', '--platform=node', '--format=esm', '--packages=external', '--log-level=error']
    subprocess.run(['node_modules/.bin/esbuild', f'{HERE}/compare-libraries.ts', *flags, f'--outfile={bundle}'], check=True)
    command = ['node_modules/.bin/node', '--no-node-snapshot', bundle]
    return json.loads(subprocess.check_output(command, input=json.dumps(expressions).encode()))


def exception_in(outcome):
    name = outcome.partition(':')[0]
    return name if name.isidentifier() and name.endswith('Error') else None


def report(topic, cases, shown):
    differing = [case for case in cases if case[1] != case[2]]
    wording = [case for case in differing if exception_in(case[1]) and exception_in(case[1]) == exception_in(case[2])]
    other = [case for case in differing if case not in wording]
    errors = sum(1 for case in cases if exception_in(case[1]))
    print(f'{topic}: {len(cases)} compared, {errors} of them errors; {len(wording)} worded otherwise, {len(other)} differ')
    for expression, expected, actual in other[:shown] + wording[:shown]:
        print(ascii(f'  {expression}')[1:-1], f'    CPython {ascii(expected)}', f'    Inlay   {ascii(actual)}', sep='\n')


def main():
    topics = runpy.run_path(f'{HERE}/compare-libraries-cases.py')['TOPICS']
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('topics', nargs='*', default=list(topics))
    parser.add_argument('--count', type=int, default=2000, help='expressions to generate for each topic')
    parser.add_argument('--seed', type=int, default=1)
    parser.add_argument('--show', type=int, default=5, help='differences to print for each topic')
    parser.add_argument('--odoo')
    options = parser.parse_args()
    os.environ['TZ'] = 'UTC'
    time.tzset()
    warnings.simplefilter('ignore')
    signal.signal(signal.SIGALRM, give_up)
    names = scope(options.odoo)
    for topic in options.topics:
        if topic == 'rounding' and not options.odoo:
            continue
        random.seed(f'{topic} {options.seed}')
        expressions = dict.fromkeys(topics[topic]() for _ in range(options.count))
        known = {text: outcome for text in expressions if (outcome := in_cpython(text, names)) is not None}
        report(topic, list(zip(known, known.values(), in_inlay(list(known)))), options.show)


main()
