const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)+/;

/**
 * A file as one character for each byte, without a byte-order mark. UTF-16 is decoded. Whatever is not ASCII can
 * only stand in a comment or a name, so its encoding does not matter.
 */
export function textOf(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const pairs = buffer.subarray(0, buffer.length & ~1);
  const mark = buffer.toString("latin1", 0, 2);
  if (mark === "\xff\xfe") return pairs.toString("utf16le", 2);
  if (mark === "\xfe\xff") return Buffer.from(pairs).swap16().toString("utf16le", 2);
  return buffer.toString("latin1").replace(BYTE_ORDER_MARKS, "");
}
