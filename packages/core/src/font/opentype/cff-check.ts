// opentype.js copies whatever the offsets in a CFF table point to, so one wrong byte can cost minutes and gigabytes.

const CHAR_STRINGS = 17;
const PRIVATE = 18;
const SUBROUTINES = 19;
const ESCAPE = 12;
const FONT_DICTIONARIES = (ESCAPE << 8) | 36;
const LAST_OPERATOR = 27;

/** The first version of the table counts the items of a list in two bytes, and the second in four. */
const COUNT_BYTES = { 1: 2, 2: 4 };

/** Throws unless every list in a CFF or CFF2 table lies within it, with its items in order. */
export function checkCffTable(table: Uint8Array | undefined, version: 1 | 2): void {
  if (!table) return;
  const data = Buffer.from(table.buffer, table.byteOffset, table.length);
  if (data[0] !== version) throw new RangeError("its CFF table has a wrong header");
  const { dictionary, end } = version === 1 ? firstTop(data) : secondTop(data);
  const itemsAt = ([offset]: number[] = [], from = 0): Buffer[] =>
    offset ? readIndex(data, from + offset, COUNT_BYTES[version]).items : [];
  const top = readDictionary(dictionary);
  itemsAt([end]);
  if (itemsAt(top.get(CHAR_STRINGS)).length === 0) throw new RangeError("its CFF table has no glyphs");
  for (const font of [top, ...itemsAt(top.get(FONT_DICTIONARIES)).map(readDictionary)]) {
    const [size, start] = font.get(PRIVATE) ?? [0, 0];
    itemsAt(readDictionary(data.subarray(start, start + size)).get(SUBROUTINES), start);
  }
}

/** The dictionary that says where all else is, and the `end` of the header, where the shared subroutines start. */
interface Top {
  readonly dictionary: Buffer;
  readonly end: number;
}

function firstTop(data: Buffer): Top {
  const names = readIndex(data, 4, COUNT_BYTES[1]);
  const fonts = readIndex(data, names.end, COUNT_BYTES[1]);
  if (fonts.items.length !== 1) throw new RangeError(`its CFF table has ${fonts.items.length} fonts`);
  return { dictionary: fonts.items[0], end: readIndex(data, fonts.end, COUNT_BYTES[1]).end };
}

function secondTop(data: Buffer): Top {
  const end = data[2] + data.readUInt16BE(3);
  return { dictionary: data.subarray(data[2], end), end };
}

function readIndex(data: Buffer, at: number, countBytes: number): { items: Buffer[]; end: number } {
  const count = data.readUIntBE(at, countBytes);
  const start = at + countBytes;
  if (count === 0) return { items: [], end: start };
  const size = data.readUInt8(start);
  const place = (index: number): number => start + (count + 1) * size + data.readUIntBE(start + 1 + index * size, size);
  const end = place(count);
  const items = Array.from({ length: count }, (_, index) => {
    const [from, to] = [place(index), place(index + 1)];
    if (to < from || to > data.length) throw new RangeError("a list in its CFF table is out of order");
    return data.subarray(from, to);
  });
  return { items, end };
}

/** The operands of each operator. Fractions, which are never offsets, read as 0. */
function readDictionary(data: Buffer): Map<number, number[]> {
  const entries = new Map<number, number[]>();
  const operands: number[] = [];
  for (let at = 0; at < data.length; ) {
    const byte = data[at++];
    if (byte <= LAST_OPERATOR) entries.set(byte === ESCAPE ? (byte << 8) | data[at++] : byte, operands.splice(0));
    else if (byte === 28 || byte === 29) {
      const size = byte === 28 ? 2 : 4;
      operands.push(data.readIntBE(at, size));
      at += size;
    } else if (byte === 30) {
      while ((data.readUInt8(at) & 0x0f) !== 0x0f) at++;
      operands.push(0);
      at++;
    } else if (byte < 247) operands.push(byte - 139);
    else operands.push(byte < 251 ? (byte - 247) * 256 + data[at++] + 108 : (251 - byte) * 256 - data[at++] - 108);
  }
  return entries;
}
