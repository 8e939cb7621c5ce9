/** The family's commands. Those marked with a plus carry their value in their own low bits. */
export const Opcode = {
  /** SH1107 only. */
  pageMode: 0x20,
  /** SH1107 only. */
  verticalMode: 0x21,
  /** SH1106 only. Plus 0 to 3. */
  pumpVoltage: 0x30,
  /** SH1106 only. Plus the line. */
  startLine: 0x40,
  contrast: 0x81,
  /** Plus 1 to reverse. */
  segmentOrder: 0xa0,
  followRam: 0xa4,
  /** Plus 1 to invert. */
  inversion: 0xa6,
  multiplex: 0xa8,
  converter: 0xad,
  /** Plus 1 for on. */
  light: 0xae,
  /** Plus 8 to reverse. */
  scanOrder: 0xc0,
  displayOffset: 0xd3,
  clock: 0xd5,
  precharge: 0xd9,
  /** SH1106 only. */
  pinLayout: 0xda,
  deselectLevel: 0xdb,
  /** SH1107 only. The line is its argument. */
  longStartLine: 0xdc,
  noOperation: 0xe3,
  endReadModifyWrite: 0xee,
} as const;

/** Arguments of `converter`. */
export const Converter = { off: 0x8a, on: 0x8b } as const;
