import { MonoChip } from "./mono-chip.ts";
import type { Random } from "./random.ts";

/** The SH1106: 132 columns, page addressing only, and a converter that runs from reset. */
export class Sh1106Chip extends MonoChip {
  constructor(random: Random) {
    super("sh1106", { commons: 64, segments: 132, columns: 132, rows: 8 }, random);
  }

  override reset(): void {
    super.reset();
    this.registers.pumpOn = true;
  }

  override scrambleRegisters(): void {
    super.scrambleRegisters();
    this.registers.interleaved = this.random(2) > 0;
    this.registers.pumpOn = this.random(4) > 0;
  }

  protected override execute(opcode: number, values: readonly number[]): void {
    if (opcode === 0xad) this.registers.pumpOn = (values[0] & 1) !== 0;
    else super.execute(opcode, values);
  }

  protected writeRam(bytes: Uint8Array): void {
    for (const byte of bytes) if (this.store(byte)) this.registers.column++;
  }
}

/** The SH1107 lies on its side: its common lines run along the columns, and its segments along the pages. */
export class Sh1107Chip extends MonoChip {
  constructor(random: Random) {
    super("sh1107", { commons: 128, segments: 128, columns: 128, rows: 16 }, random);
  }

  override mislead(): void {
    super.mislead();
    this.doubts.add("mode");
  }

  override scrambleRegisters(): void {
    super.scrambleRegisters();
    this.registers.addressing = this.random(2) > 0 ? "page" : "vertical";
  }

  protected override execute(opcode: number, values: readonly number[]): void {
    if (opcode === 0x20 || opcode === 0x21) {
      this.registers.addressing = opcode === 0x20 ? "page" : "vertical";
      this.doubts.delete("mode");
    } else if (opcode === 0xdc) this.registers.startLine = values[0] & 0x7f;
    else super.execute(opcode, values);
  }

  protected writeRam(bytes: Uint8Array): void {
    const { registers } = this;
    for (const byte of bytes) {
      if (!this.store(byte)) return;
      if (registers.addressing === "page") registers.column++;
      else registers.nextRow(this.shape);
    }
  }

  protected override storeAt(column: number, page: number, byte: number): void {
    const flip = this.registers.reverseSegments ? 127 : 0;
    for (let bit = 0; bit < 8; bit++) this.ram[column * 128 + ((page * 8 + bit) ^ flip)] = 15 * ((byte >> bit) & 1);
  }
}
