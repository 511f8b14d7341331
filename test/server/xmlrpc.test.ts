import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DateValue, Float } from '../../src/orm/values.js';
import { formatFault, formatResponse, parseCall, XmlRpcError } from '../../src/server/xmlrpc.js';
import { damaged, SEEDED } from '../loader/files/samples.js';

const call = (content: string): string =>
  `<?xml version='1.0'?>\n<methodCall>\n<methodName>go</methodName>\n<params>\n<param>\n<value>${content}</value>\n</param>\n</params>\n</methodCall>\n`;
const written = (value: unknown): string =>
  /<param><value>(.*)<\/value><\/param>/s.exec(formatResponse(value))?.[1] ?? '';
const nested = (depth: number): string =>
  `${'<array><data><value>'.repeat(depth)}<nil/>${'</value></data></array>'.repeat(depth)}`;

test.each<[string, unknown]>([
  [' Crème &amp; &#60;', ' Crème & <'],
  ['', ''],
  ['\n<string><![CDATA[<a>]]> </string>\n', '<a> '],
  ['<i4>-2</i4>', -2],
  ['<i8>9007199254740993</i8>', 9007199254740993n],
  ['<double>2.5</double>', 2.5],
  ['<double>3.0</double>', new Float(3)],
  ['<boolean>0</boolean>', false],
  ['<ex:nil/>', null],
  ['<base64>\naGVs\nbG8=\n</base64>', 'aGVsbG8='],
  ['<dateTime.iso8601>20250403T10:30:00</dateTime.iso8601>', '2025-04-03 10:30:00'],
  ['<dateTime.iso8601>2025-04-03T10:30:00+02:00</dateTime.iso8601>', '2025-04-03 08:30:00'],
  ['<array><data/></array>', []],
  ['<struct><member><name>a</name><value><nil/></value></member></struct>', { a: null }],
])('%j is read', (content, value) => {
  expect(parseCall(call(content))).toStrictEqual({ method: 'go', params: [value] });
});

test('a call needs no parameters', () => {
  expect(parseCall('<methodCall><methodName>version</methodName></methodCall>')).toEqual({
    method: 'version',
    params: [],
  });
});

test('a member named __proto__ is plain data', () => {
  const [value] = parseCall(
    call('<struct><member><name>__proto__</name><value><struct/></value></member></struct>'),
  ).params;
  expect(Object.keys(value as object)).toEqual(['__proto__']);
});

test.each([
  ['{}', /not valid XML/],
  ['<html/>', /no <html> as its root/],
  ['<methodCall/>', /no <methodName>/],
  [`<!DOCTYPE a [<!ENTITY b "c">]>${call('')}`, /entities/],
  [call('<int>1.5</int>'), /"1.5" is not valid in <int>/],
  [call('<double/>'), /not valid in <double>/],
  [call('<boolean>yes</boolean>'), /"yes"/],
  [call('<dateTime.iso8601>20250230T10:30:00</dateTime.iso8601>'), /not valid/],
  [call('<int>1</int><int>2</int>'), /not valid in <value>/],
  [call('<struct><member><name>a</name></member></struct>'), /not valid in <member>/],
  [call('<set/>'), /no <set> inside <value>/],
])('a faulty call is refused (%#)', (xml, cause) => {
  expect(() => parseCall(xml)).toThrow(cause);
});

test('values nest 200 deep and no deeper, in both directions', () => {
  const [deepest] = parseCall(call(nested(200))).params;
  expect(written(deepest)).toBe(nested(200));
  expect(() => parseCall(call(nested(201)))).toThrow('limit of 200');
  expect(() => formatResponse([deepest])).toThrow('limit of 200');
});

test.each<[unknown, string]>([
  [2 ** 31 - 1, '<int>2147483647</int>'],
  [2 ** 31, '<i8>2147483648</i8>'],
  [new Float(3), '<double>3.0</double>'],
  [undefined, '<nil/>'],
  ['<a>\0\x1b\r\n&', '<string>&lt;a&gt;&#13;\n&amp;</string>'],
  [new DateValue('2025-04-03'), '<string>2025-04-03</string>'],
  [Buffer.from('hello'), '<base64>aGVsbG8=</base64>'],
  [new Map([[1, true]]), '<struct><member><name>1</name><value><boolean>1</boolean></value></member></struct>'],
])('%o is written as %s', (value, markup) => {
  expect(written(value)).toBe(markup);
});

test('a fault holds its code and text', () => {
  const struct = /<fault><value>(.*)<\/value><\/fault>/.exec(formatFault(2, 'Closed <today>'))?.[1] ?? '';
  expect(parseCall(call(struct)).params).toEqual([{ faultCode: 2, faultString: 'Closed <today>' }]);
});

test('any JSON value comes back as it was written', () => {
  const check = (value: unknown): boolean =>
    JSON.stringify(parseCall(call(written(value))).params[0]) === JSON.stringify(value);
  fc.assert(fc.property(fc.jsonValue(), check), SEEDED);
});

test('a damaged call is read or refused', () => {
  const check = (bytes: Buffer): boolean => {
    try {
      return Array.isArray(parseCall(String(bytes)).params);
    } catch (error) {
      return error instanceof XmlRpcError;
    }
  };
  fc.assert(fc.property(damaged(call(written({ a: [1, 2.5, 'x', null] }))), check), SEEDED);
});
