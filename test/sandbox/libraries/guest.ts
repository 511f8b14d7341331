// Runs inside the isolate: the runtime with its libraries, and a small stand-in for records.
import { runJavaScript } from '../../../sandbox/runtime/javascript/index.js';
import { libraries } from '../../../sandbox/runtime/libraries/index.js';
import { lockdown } from '../../../sandbox/runtime/lockdown.js';
import { defineType, PyBuiltin, PyObject, type PyType, type Value } from '../../../sandbox/runtime/object.js';
import {
  Abort,
  builtins,
  call,
  defineMethods,
  keyError,
  PyDict,
  PyException,
  PyTuple,
  repr,
  runPython,
  str,
  truthy,
} from '../../../sandbox/runtime/python/index.js';

export interface Outcome {
  value?: string;
  error?: string;
  line?: number;
  notes: string[];
}

const rowsType: PyType = defineType('rows', {
  methods: defineMethods<Rows>('rows', {
    'filtered(test)': (self, test) => new Rows(self.rows.filter((row) => truthy(call(test, [new Rows([row])])))),
  }),
});

class Rows extends PyObject {
  readonly rows: Map<Value, Value>[];

  constructor(rows: Map<Value, Value>[]) {
    super();
    this.rows = rows;
  }

  get type() {
    return rowsType;
  }

  override attribute(name: string) {
    return this.rows[0]?.get(name);
  }

  override length() {
    return this.rows.length;
  }

  override iterate() {
    return this.rows.map((row) => new Rows([row]));
  }

  override getItem(key: Value) {
    const value = typeof key === 'number' ? this.iterate().at(key) : this.rows[0]?.get(key);
    if (value === undefined) throw keyError(key);
    return value;
  }

  override setItem(key: Value, value: Value) {
    for (const row of this.rows) row.set(key, value);
  }
}

function makeScope(notes: string[]): Map<string, Value> {
  const echo = () => new PyBuiltin('echo', (args, keywords) => repr(new PyTuple([args, new PyDict(keywords)])));
  const given: Record<string, Value> = {
    rows: new Rows([2, 10].map((width) => new Map([['x_width', width]]))),
    settings: new PyDict([['sizes', new PyTuple([1, 2])]]),
    echo: echo(),
    echoDict: Object.assign(echo(), { positional: 1 }),
    note: new PyBuiltin('note', (args) => notes.push(args.map(str).join())),
    abort: new PyBuiltin('abort', () => {
      throw new Abort();
    }),
    pythonInt: builtins.get('int') ?? null,
  };
  return new Map([...libraries, ...Object.entries(given)]);
}

/** An expression gives its value; statements give the name `wanted`. */
function run(language: string, compiled: unknown, wanted?: string): Outcome {
  const notes: string[] = [];
  const scope = makeScope(notes);
  try {
    const value = (language === 'python' ? runPython : runJavaScript)(compiled, scope);
    return { value: repr(wanted ? (scope.get(wanted) ?? null) : value), notes };
  } catch (thrown) {
    if (thrown instanceof Abort) return { error: 'Abort', notes };
    if (!(thrown instanceof PyException)) throw thrown;
    return { error: `${thrown.type.name.replace(/.*\./, '')}: ${str(thrown)}`, line: thrown.line, notes };
  }
}

Object.assign(globalThis, { run });
lockdown();
