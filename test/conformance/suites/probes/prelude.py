Job, Car, Part, Tag, Stage = [env['x_' + name] for name in ('job', 'car', 'part', 'tag', 'stage')]
oil, tyre, bug, tow, bare, old = Job.browse([1, 2, 3, 4, 5, 6])
van, cab, spy, wreck = Car.browse([1, 2, 3, 4])
can, filt, gold, rim = Part.browse([1, 2, 3, 4])
red, blue, gone = Tag.browse([1, 2, 3])
jobs = Job.browse([1, 2, 3, 4, 5])
date = datetime.date

def mine(records):
    env.invalidate_all()
    return records.with_user(env.ref('garage.mechanic'))

def fr(records):
    return records.with_context(lang='fr_FR')

def find(*domain):
    return Job.search(list(domain))

def without(rows, *keys):
    kept = []
    for row in rows:
        kept.append(dict(row))
        for key in keys:
            kept[-1].pop(key, None)
    return kept

def groups(records, fields, keys, limit=None, orderby=False, lazy=True):
    return without(records.read_group([], fields, keys, limit=limit, orderby=orderby, lazy=lazy), '__domain')

def load(records, header, *rows):
    outcome = records.load(header, list(rows))
    faults = [[message['type'], message.get('record'), message.get('field')] for message in outcome['messages']]
    return faults or records.browse(outcome['ids']).export_data([name for name in header if name != 'id'])['datas']

# Leaves out what servers may differ in: the ids of new records, the order of keys, and tuples for lists.
def show(value):
    if isinstance(value, dict):
        return sorted([[str(show(key)), show(item)] for key, item in value.items()])
    if isinstance(value, (list, tuple)):
        return [show(item) for item in value]
    if isinstance(value, int) and not isinstance(value, bool):
        return int(value)
    try:
        return '%s%s' % (value._name, value.sudo().mapped('x_name'))
    except Exception:
        return value
