import { defineType, PyObject, type PyType, type Value } from '../../object.js';
import {
  asPyException,
  call,
  defineMethods,
  getAttribute,
  type PyDict,
  PyMarkup,
  pyError,
  repr,
  truthy,
} from '../../python/index.js';
import { Loop } from './loop.js';
import { attributesText, escaped, plainText } from './text.js';

const DEEPEST_CALL = 100;

/** `host` is the template as the host knows it, and `run` the function that its program defined. */
interface Template {
  host: Value;
  run: Value;
  /** The templates that it has called, by name and language. */
  called: Map<string, Template>;
}

let defined: Value = null;

/** A function cannot cross the bridge, so a template's program leaves it here for the run that asked to load it. */
export function define(run: Value): null {
  defined = run;
  return null;
}

function ask(host: Value, service: string, ...args: Value[]): Value {
  return call(getAttribute(host, service), args);
}

function load(host: Value, known: Map<string, Template>): Template {
  const template = known.get(repr(getAttribute(host, 'key')));
  if (template) return template;
  ask(host, 'load');
  const loaded = { host, run: defined, called: new Map() };
  defined = null;
  known.set(repr(getAttribute(host, 'key')), loaded);
  return loaded;
}

/** One call of one template: the `q` of its program. */
class Frame extends PyObject {
  readonly template: Template;
  readonly known: Map<string, Template>;
  readonly depth: number;
  /** The number of the expression that began last, which is where an exception is reported. */
  place: Value = null;
  output = '';
  /** The outputs that are set aside while a part is captured. */
  readonly outer: string[] = [];

  constructor(template: Template, known: Map<string, Template>, depth: number) {
    super();
    this.template = template;
    this.known = known;
    this.depth = depth;
  }

  get type(): PyType {
    return frameType;
  }

  run(values: PyDict): string {
    try {
      call(this.template.run, [this, values]);
      return this.output;
    } catch (thrown) {
      if (asPyException(thrown)) ask(this.template.host, 'failed', this.place);
      throw thrown;
    }
  }

  write(text: string): null {
    this.output += text;
    return null;
  }

  callTemplate(name: Value, lang: Value, values: PyDict): null {
    if (this.depth >= DEEPEST_CALL)
      throw pyError('RecursionError', `templates call each other past the depth limit of ${DEEPEST_CALL}`);
    const { called, host } = this.template;
    const key = `${repr(name)} ${repr(lang)}`;
    const template = called.get(key) ?? load(ask(host, 'find', name, lang), this.known);
    called.set(key, template);
    if (truthy(lang)) for (const given of ['env', 'lang']) values.set(given, getAttribute(template.host, given));
    return this.write(new Frame(template, this.known, this.depth + 1).run(values));
  }
}

const frameType = defineType<Frame>('Template', {
  methods: defineMethods<Frame>('Template', {
    'at(place)': (frame, place) => {
      frame.place = place;
      return null;
    },
    'raw(value)': (frame, value) => frame.write(plainText(value)),
    'out(value)': (frame, value) => frame.write(escaped(value)),
    'text(value)': (_frame, value) => plainText(value),
    'attributes(*groups)': (frame, ...groups) => frame.write(attributesText(groups)),
    'loop(items, name, values)': (_frame, items, name, values) => new Loop(items, String(name), values as PyDict),
    'call(name, lang, values)': (frame, name, lang, values) => frame.callTemplate(name, lang, values as PyDict),
    'ask(service, *args)': (frame, service, ...args) => ask(frame.template.host, String(service), ...args),
    'capture()': (frame) => {
      frame.outer.push(frame.output);
      frame.output = '';
      return null;
    },
    'captured()': (frame) => {
      const content = new PyMarkup(frame.output);
      frame.output = frame.outer.pop() ?? '';
      return content;
    },
  }),
});

export function renderTemplate(host: Value, values: PyDict): string {
  const known = new Map<string, Template>();
  return new Frame(load(host, known), known, 0).run(values);
}
