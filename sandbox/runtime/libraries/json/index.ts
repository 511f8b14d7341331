import { type Keywords, PyBuiltin, PyModule, type Value } from '../../object.js';
import { typeError } from '../../python/errors.js';
import { decode, PyBytes, textOf, typeName } from '../../python/index.js';
import { bindKeywords, takingDict } from '../options.js';
import { decodeErrorType, JsonReader } from './read.js';
import { JsonWriter } from './write.js';

const DUMPS = 'obj skipkeys ensure_ascii check_circular allow_nan indent separators default sort_keys'.split(' ');
const LOADS = 's object_hook parse_float parse_int parse_constant object_pairs_hook strict'.split(' ');

function dumps(args: Value[], keywords: Keywords): Value {
  const options = bindKeywords('dumps', DUMPS, 1, args, keywords);
  return new JsonWriter(options).write(options.obj ?? null);
}

function loads(args: Value[], keywords: Keywords): Value {
  const options = bindKeywords('loads', LOADS, 1, args, keywords);
  const source = options.s ?? null;
  const text = source instanceof PyBytes ? decode(source).replace(/^\ufeff/, '') : textOf(source);
  if (text === undefined) throw typeError(`the JSON object must be str, bytes or bytearray, not ${typeName(source)}`);
  return new JsonReader(text, options).read();
}

export const jsonModule = new PyModule('json', () => ({
  dumps: takingDict(new PyBuiltin('dumps', dumps), 1),
  loads: new PyBuiltin('loads', loads),
  JSONDecodeError: decodeErrorType,
}));
