// What the programs that are made of QWeb templates need inside the isolate.
import { type Keywords, PyBuiltin, PyModule, type Value } from '../../object.js';
import {
  asNumber,
  call,
  defineFunctions,
  encode,
  getAttribute,
  intOf,
  makeInt,
  markupType,
  PyBytes,
  type PyDict,
  PyMarkup,
  pyError,
  str,
} from '../../python/index.js';
import { jsonModule } from '../json/index.js';
import { define, renderTemplate } from './frame.js';

/** JSON that can stand inside a `<script>` as it is. */
function dumps(args: Value[], keywords: Keywords): Value {
  const text = str(call(getAttribute(jsonModule, 'dumps'), args, keywords));
  return new PyMarkup(text.replace(/[&<>\u2028\u2029]/g, (sign) => `\\u${hex(sign.charCodeAt(0), 4)}`));
}

function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, '0');
}

function quotePlus(value: Value): string {
  const { bytes } = value instanceof PyBytes ? value : encode(str(value));
  const quoted = Array.from(bytes, (byte) => {
    const sign = String.fromCharCode(byte);
    return /[\w.~-]/.test(sign) ? sign : `%${hex(byte, 2).toUpperCase()}`;
  });
  return quoted.join('').replaceAll('%20', '+');
}

function rounded(value: Value, round: (number: number) => number): Value {
  const whole = intOf(value) ?? round(asNumber(value));
  if (typeof whole === 'number' && !Number.isFinite(whole))
    throw pyError('ValueError', `cannot convert float ${str(value)} to integer`);
  return makeInt(BigInt(whole));
}

export const qwebModule = new PyModule('qweb', () => ({
  Markup: markupType,
  json: new PyModule('json', () => ({
    dumps: new PyBuiltin('dumps', dumps),
    loads: getAttribute(jsonModule, 'loads'),
  })),
  ...defineFunctions({
    'define(function)': define,
    'render(template, values)': (template, values) => renderTemplate(template, values as PyDict),
    'quote_plus(string)': quotePlus,
    'floor(x)': (value) => rounded(value, Math.floor),
    'ceil(x)': (value) => rounded(value, Math.ceil),
  }),
}));
