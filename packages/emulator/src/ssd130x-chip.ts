import type { ControllerName } from "@glowworm/drivers-core";
import { MonoChip } from "./mono-chip.ts";
import type { Random } from "./random.ts";
import type { Addressing } from "./registers.ts";
import { hex } from "./violation.ts";

const MODES: readonly Addressing[] = ["horizontal", "vertical", "page", "invalid"];

/** Solomon's 1-bit controllers, and the SPD0301. */
export class Ssd130xChip extends MonoChip {
  /** Whether the datasheet promises that the column wraps in page mode. */
  readonly #wrapsInPage: boolean;
  #afterIgnoredOpcode = false;
  readonly #ignored: readonly number[];

  /** `ignored` are opcodes that the module's sheet sends although the chip's does not list them. */
  constructor(name: ControllerName, random: Random, ignored: readonly number[]) {
    const columns = name === "ssd1305" ? 132 : 128;
    super(name, { commons: 64, segments: columns, columns, rows: 8 }, random);
    this.#ignored = ignored;
    this.#wrapsInPage = name !== "ssd1315" && name !== "ssd1312";
  }

  override mislead(): void {
    super.mislead();
    this.doubts.add("mode").add("window");
  }

  override scrambleRegisters(): void {
    super.scrambleRegisters();
    const { registers, random } = this;
    registers.interleaved = random(2) > 0;
    registers.pumpOn = random(4) > 0;
    registers.addressing = MODES[random(3)];
    // Nothing is known of the SSD1312's window, so a driver cannot be asked to restore it.
    if (this.name !== "ssd1312") registers.scrambleWindow(this.shape, random);
  }

  override interrupt(): void {
    super.interrupt();
    this.#afterIgnoredOpcode = false;
  }

  /** Assumes the worst of an ignored opcode: that its argument runs as a command. */
  protected override takeCommandByte(byte: number): void {
    if (this.pending.length === 0 && this.#ignored.includes(byte)) {
      this.#afterIgnoredOpcode = true;
      return;
    }
    super.takeCommandByte(byte);
    this.#afterIgnoredOpcode = false;
  }

  protected override execute(opcode: number, values: readonly number[]): void {
    const { registers } = this;
    if (opcode === 0x20) {
      registers.addressing = MODES[values[0] & 3];
      this.doubts.delete("mode");
    } else if (opcode === 0x21 || opcode === 0x22) this.#setWindow(opcode, values);
    else if (opcode === 0x2c || opcode === 0x2d) this.spoilRam(false);
    else if (opcode === 0x8d) registers.pumpOn = (values[0] & (this.name === "ssd1312" ? 0x02 : 0x04)) !== 0;
    else if (opcode === 0xad) registers.internalReference = (values[0] & 0x10) !== 0;
    else super.execute(opcode, values);
  }

  protected override movePointer(opcode: number): void {
    if (!this.#afterIgnoredOpcode) this.#requireMode(opcode, this.registers.addressing === "page");
    super.movePointer(opcode);
  }

  protected writeRam(bytes: Uint8Array): void {
    const { registers, shape } = this;
    if (registers.addressing === "invalid") this.forbid("had its RAM written in an undefined addressing mode");
    for (const byte of bytes) {
      if (registers.addressing === "page") this.#writeInPage(byte);
      else {
        this.store(byte);
        registers.advance(shape);
      }
    }
  }

  #writeInPage(byte: number): void {
    const { registers, shape } = this;
    const { column, firstColumn, lastColumn } = registers;
    // No datasheet says that a window stops applying in page mode.
    const outside = column < shape.columns && (column < firstColumn || column > lastColumn);
    if (outside && this.name !== "ssd1312") {
      if (this.doubts.has("mode") || this.doubts.has("window")) registers.column = firstColumn;
      else
        this.forbid(`was written in page mode at column ${column}, outside the window ${firstColumn} to ${lastColumn}`);
    }
    if (!this.store(byte)) return;
    registers.column++;
    if (registers.column === shape.columns && this.#wrapsInPage) registers.column = firstColumn;
  }

  #setWindow(opcode: number, values: readonly number[]): void {
    this.#requireMode(opcode, this.registers.addressing !== "page");
    if (opcode === 0x22) this.setRows(values);
    else {
      this.setColumns(values);
      this.doubts.delete("window");
      if (!this.doubts.has("mode")) this.doubts.clear();
    }
  }

  #requireMode(opcode: number, suits: boolean): void {
    const mode = this.registers.addressing;
    this.require(suits || this.doubts.has("mode"), () => `does not take ${hex(opcode)} in ${mode} addressing mode`);
  }
}
