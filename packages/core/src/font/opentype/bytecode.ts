const FDEF = 0x2c;
const ENDF = 0x2d;
const NPUSHB = 0x40;
const NPUSHW = 0x41;
const IF = 0x58;
const ELSE = 0x1b;
const EIF = 0x59;
const PUSHB_1 = 0xb0;

/** Pushes one 16-bit number. The next seven opcodes push two to eight. */
export const PUSHW_1 = 0xb8;

/** Whether every branch and function of a TrueType program ends. If not, opentype.js looks for the end for ever. */
export function isWellFormed(program: ArrayLike<number> = []): boolean {
  const awaited: number[] = [];
  let place = 0;
  while (place < program.length) {
    const opcode = program[place++];
    if (opcode === IF) awaited.push(EIF);
    else if (opcode === FDEF) awaited.push(ENDF);
    else if (opcode === ELSE && awaited.at(-1) !== EIF) return false;
    else if ((opcode === EIF || opcode === ENDF) && awaited.pop() !== opcode) return false;
    place += operandBytes(opcode, program[place]);
  }
  return place === program.length && awaited.length === 0;
}

function operandBytes(opcode: number, count: number): number {
  if (opcode === NPUSHB) return 1 + count;
  if (opcode === NPUSHW) return 1 + count * 2;
  if (opcode >= PUSHB_1 && opcode < PUSHW_1) return opcode - PUSHB_1 + 1;
  return opcode >= PUSHW_1 && opcode < PUSHW_1 + 8 ? (opcode - PUSHW_1 + 1) * 2 : 0;
}
