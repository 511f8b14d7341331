import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';

/** Reads a module folder into `{ 'module/path': bytes }`. */
export function readModule(folder) {
  const files = {};
  for (const path of readdirSync(folder, { recursive: true }).sort()) {
    const full = join(folder, path);
    if (statSync(full).isFile()) files[`${basename(folder)}/${path}`] = readFileSync(full);
  }
  return files;
}

/** Packs `{ path: text or bytes }` into a zip, with the paths exactly as given. */
export function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path);
    const data = Buffer.from(content);
    const packed = deflateRawSync(data);
    // Version, UTF-8 flag, deflate, time, date, checksum, sizes, name and extra lengths.
    const header = Buffer.concat([
      u16(20),
      u16(0x800),
      u16(8),
      u16(0),
      u16(33),
      u32(crc32(data)),
      u32(packed.length),
      u32(data.length),
      u16(name.length),
      u16(0),
    ]);
    const entry = Buffer.concat([u32(0x04034b50), header, name, packed]);
    directory.push(Buffer.concat([u32(0x02014b50), u16(20), header, Buffer.alloc(10), u32(offset), name]));
    entries.push(entry);
    offset += entry.length;
  }
  const index = Buffer.concat(directory);
  const count = u16(entries.length);
  return Buffer.concat([
    ...entries,
    index,
    u32(0x06054b50),
    u32(0),
    count,
    count,
    u32(index.length),
    u32(offset),
    u16(0),
  ]);
}

function u16(value) {
  const bytes = Buffer.alloc(2);
  bytes.writeUInt16LE(value);
  return bytes;
}

function u32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}
