/** The commands that both chips spell alike. */
export const Opcode = {
  columnRange: 0x15,
  rowRange: 0x75,
  remap: 0xa0,
  startLine: 0xa1,
  displayOffset: 0xa2,
  inverse: 0xa7,
  regulator: 0xab,
  /** Plus 1 for on. */
  light: 0xae,
  phaseLengths: 0xb1,
  clock: 0xb3,
  gpio: 0xb5,
  secondPrecharge: 0xb6,
  greyTable: 0xb8,
  linearGreys: 0xb9,
  deselectLevel: 0xbe,
  lock: 0xfd,
} as const;

/** The SSD1327's own commands. */
export const Ssd1327Opcode = {
  stopScroll: 0x2e,
  contrast: 0x81,
  normal: 0xa4,
  multiplex: 0xa8,
  noOperation: 0xbb,
  prechargeLevel: 0xbc,
  functionSelection: 0xd5,
} as const;

/** The SSD1322's own commands. */
export const Ssd1322Opcode = {
  enableGreyTable: 0x00,
  writeRam: 0x5c,
  normal: 0xa6,
  exitPartialDisplay: 0xa9,
  enhancementA: 0xb4,
  prechargeLevel: 0xbb,
  contrast: 0xc1,
  masterCurrent: 0xc7,
  multiplex: 0xca,
  enhancementB: 0xd1,
} as const;

/** The argument of `lock` that makes the chip accept commands. */
export const UNLOCK = 0x12;
