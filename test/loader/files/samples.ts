// Builds the zips, modules and damaged files that these tests read.
import { crc32, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import type { Report } from '../../../src/loader/diagnostics.js';
import type { ModuleFiles } from '../../../src/loader/files/archive.js';

/** All but `name` and `content` overrule what an honest zip would say. */
export interface RawEntry {
  name: string | Buffer;
  content?: string | Buffer;
  size?: number;
  packedSize?: number;
  flags?: number;
  method?: number;
  mode?: number;
}

function numbers(width: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, index * width, width);
  return bytes;
}

export function rawZip(entries: RawEntry[]): Buffer {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const data = Buffer.from(entry.content ?? '');
    const packed = entry.method === 0 ? data : deflateRawSync(data);
    const header = Buffer.concat([
      numbers(2, 20, entry.flags ?? 0, entry.method ?? 8, 0, 33),
      numbers(4, crc32(data), entry.packedSize ?? packed.length, entry.size ?? data.length),
      numbers(2, name.length, 0),
    ]);
    const body = Buffer.concat([numbers(4, 0x04034b50), header, name, packed]);
    const place = Buffer.concat([numbers(2, 0, 0, 0, 0, entry.mode ?? 0), numbers(4, offset)]);
    directory.push(Buffer.concat([numbers(4, 0x02014b50), numbers(2, 20), header, place, name]));
    bodies.push(body);
    offset += body.length;
  }
  const index = Buffer.concat(directory);
  const end = [numbers(4, 0x06054b50, 0), numbers(2, entries.length, entries.length), numbers(4, index.length, offset)];
  return Buffer.concat([...bodies, index, ...end, numbers(2, 0)]);
}

export function zipOf(files: Record<string, string>): Buffer {
  return rawZip(Object.entries(files).map(([name, content]) => ({ name, content })));
}

export function moduleOf(files: Record<string, string>): ModuleFiles {
  const entries = Object.entries(files).map(([path, text]): [string, Buffer] => [path, Buffer.from(text)]);
  return { name: 'shop', manifestPath: '__manifest__.py', files: new Map(entries) };
}

/** Each diagnostic on one line. */
export function lines(report: Report): string[] {
  return report.diagnostics.map(({ severity, path, line, message, hint }) =>
    [severity, line ? `${path}:${line}` : path, message, hint].filter(Boolean).join(' '),
  );
}

/** The sample with a few stretches dropped, overwritten, or filled with signs that mean something to a parser. */
export function damaged(sample: string | Buffer): fc.Arbitrary<Buffer> {
  const signs = fc.constantFrom(...'<>&"\'\n,;/=[](){}:#\\$0').map((sign) => Buffer.from(sign));
  const insertion = fc.oneof(signs, fc.uint8Array({ maxLength: 4 }));
  const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.option(fc.nat(12)), insertion);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, dropped, added]) =>
          Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + (dropped ?? added.length))]),
        Buffer.from(sample),
      ),
    );
}

export const SEEDED = { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 600) };
