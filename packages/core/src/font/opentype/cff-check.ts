// opentype.js copies whatever the offsets in a CFF table point to, so one wrong byte can cost minutes and gigabytes.

const CHAR_STRINGS = 17;
const PRIVATE = 18;
const SUBROUTINES = 19;
const ESCAPE = 12;
const FONT_DICTIONARIES = (ESCAPE << 8) | 36;
const LAST_OPERATOR = 21;

/** Throws unless every list in the table lies within it, with its items in order. */
export function checkCffTable(table: Uint8Array): void {
  const data = Buffer.from(table.buffer, table.byteOffset, table.length);
  const names = readIndex(data, data.readUInt8(2));
  const fonts = readIndex(data, names.end);
  const strings = readIndex(data, fonts.end);
  readIndex(data, strings.end);
  if (data[0] !== 1 || fonts.items.length !== 1) throw new RangeError("its CFF table has a wrong header");
  const top = readDictionary(fonts.items[0]);
  const itemsAt = ([offset]: number[] = [], from = 0): Buffer[] => (offset ? readIndex(data, from + offset).items : []);
  itemsAt(top.get(CHAR_STRINGS));
  for (const font of [top, ...itemsAt(top.get(FONT_DICTIONARIES)).map(readDictionary)]) {
    const [size, start] = font.get(PRIVATE) ?? [0, 0];
    itemsAt(readDictionary(data.subarray(start, start + size)).get(SUBROUTINES), start);
  }
}

function readIndex(data: Buffer, at: number): { items: Buffer[]; end: number } {
  const count = data.readUInt16BE(at);
  if (count === 0) return { items: [], end: at + 2 };
  const size = data.readUInt8(at + 2);
  const place = (index: number): number => at + 2 + (count + 1) * size + data.readUIntBE(at + 3 + index * size, size);
  const items = Array.from({ length: count }, (_, index) => {
    const [start, end] = [place(index), place(index + 1)];
    if (end < start || end > data.length) throw new RangeError("a list in its CFF table is out of order");
    return data.subarray(start, end);
  });
  return { items, end: place(count) };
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
