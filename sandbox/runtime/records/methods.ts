// The methods of a recordset that take a script's functions, or that need nothing from the host.
import type { Method, Value } from '../object.js';
import {
  call,
  defineMethods,
  isCallable,
  isIterable,
  PyDict,
  PyTuple,
  pyError,
  repr,
  sortValues,
  toList,
  truthy,
} from '../python/index.js';
import { ask, callHost, memberOf } from './bridge.js';
import { PyEnvironment } from './environment.js';
import { PyRecords, recordsetType } from './recordset.js';

function asId(value: Value): number {
  const id = typeof value === 'string' && /^\d{1,15}$/.test(value) ? Number(value) : value;
  if (typeof id === 'number' && Number.isInteger(id)) return id;
  throw pyError('TypeError', `browse() takes ids, and ${repr(value)} is none`);
}

function browse(self: PyRecords, ids: Value = null): Value {
  if (!truthy(ids)) return self.browse([]);
  const many = typeof ids !== 'string' && isIterable(ids);
  return self.browse(many ? toList(ids).filter(truthy).map(asId) : [asId(ids)]);
}

function keyFunction(key: Value): (record: PyRecords) => Value {
  return isCallable(key) ? (record) => call(key, [record]) : (record) => record.getItem(key);
}

function union(self: PyRecords, others: Value[]): PyRecords {
  return self.browse([...new Set([self, ...others].flatMap((other) => self.idsOf(other, '|')))]);
}

/** In a loop, the values of a field are mostly here already. */
function mappedPath(self: PyRecords, path: Value): Value {
  const member = self.batch && typeof path === 'string' && !path.includes('.') ? memberOf(self.model, path) : null;
  if (member?.[0] !== 'field' || !member[4]) return ask('mapped', self, path);
  const values = self.ids.map((id) => self.read(member, id));
  const [first] = values;
  if (first instanceof PyRecords && values.length === 1) return first;
  const hasRecords = member[2].startsWith('record') || values.some((value) => value instanceof PyRecords);
  return hasRecords ? ask('mapped', self, path) : values;
}

function mapped(self: PyRecords, key: Value): Value {
  if (!truthy(key)) return self;
  if (!isCallable(key)) return mappedPath(self, key);
  const values = self.each().map(keyFunction(key));
  const [first = call(key, [self])] = values;
  return first instanceof PyRecords ? union(first, values) : values;
}

function filtered(self: PyRecords, test: Value): Value {
  const passes = (record: PyRecords): boolean => {
    if (typeof test === 'string' && test.includes('.')) return toList(ask('mapped', record, test)).some(truthy);
    return truthy(keyFunction(test)(record));
  };
  if (Array.isArray(test)) return callHost(self, 'filtered_domain', [test], undefined);
  const records = self.each();
  return self.subset(self.ids.filter((_, index) => passes(records[index] as PyRecords)));
}

function sorted(self: PyRecords, key: Value = null, reverse: Value = false): Value {
  if (key === null || (typeof key === 'string' && /[ ,]/.test(key))) {
    const { ids } = ask('sorted', self, key) as PyRecords;
    return self.browse(truthy(reverse) ? ids.toReversed() : ids);
  }
  return self.subset(sortValues(self.ids, self.each().map(keyFunction(key)), truthy(reverse)) as number[]);
}

function grouped(self: PyRecords, key: Value): Value {
  const groups = new PyDict();
  const keyOf = keyFunction(key);
  for (const record of self.each()) {
    const value = keyOf(record);
    const group = groups.get(value) as PyRecords | undefined;
    if (group) group.ids.push(...record.ids);
    else groups.set(value, self.browse([...record.ids]));
  }
  return groups;
}

function withEnvironment(self: PyRecords, env: Value): Value {
  if (env instanceof PyEnvironment) return new PyRecords(env.handle, self.type, self.ids);
  throw pyError('TypeError', `with_env() takes an environment, not ${repr(env)}`);
}

/** The host makes the new environment; the ids need not travel for that. */
function changingEnvironment(name: string): [string, Method<PyRecords>] {
  return [
    name,
    (self, args, keywords) => withEnvironment(self, callHost(new PyEnvironment(self.env), name, args, keywords)),
  ];
}

export function implementRecordsets(): void {
  recordsetType.implement<PyRecords>({
    methods: {
      ...defineMethods<PyRecords>('BaseModel', {
        'browse(ids?)': browse,
        'mapped(func)': mapped,
        'filtered(func)': filtered,
        'sorted(key?, reverse?)': sorted,
        'grouped(key)': grouped,
        'union(*others)': (self, ...others) => union(self, others),
        'concat(*others)': (self, ...others) =>
          self.browse([self, ...others].flatMap((other) => self.idsOf(other, '+'))),
        'with_env(env)': withEnvironment,
        'with_prefetch(prefetch_ids?)': (self) => self,
        'ensure_one()': (self) => {
          if (self.ids.length !== 1) throw pyError('ValueError', `Expected singleton: ${self.repr()}`);
          return self;
        },
      }),
      ...Object.fromEntries(['sudo', 'with_user', 'with_context', 'with_company'].map(changingEnvironment)),
    },
    properties: {
      env: (self) => new PyEnvironment(self.env),
      id: (self) => (self.ids.length === 1 && (self.ids[0] ?? 0) > 0 ? (self.ids[0] ?? 0) : ask('read', self, 'id')),
      ids: (self) => (self.ids.every((id) => id > 0) ? [...self.ids] : ask('read', self, 'ids')),
      _ids: (self) => new PyTuple([...self.ids]),
      _name: (self) => self.model,
    },
  });
}
