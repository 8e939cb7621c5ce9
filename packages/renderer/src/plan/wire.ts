import {
  type AddressingMode,
  type BusCost,
  type BusWrite,
  bytesPerCell,
  type Command,
  type Controller,
  type Pointer,
  type RamWindow,
  ramWindow,
  type Transfer,
} from "@glowworm/drivers-core";

/** A transfer, or commands with no cells, after which the pointer may still be unknown. */
export interface Step extends Omit<Transfer, "pointer"> {
  readonly pointer: Pointer | undefined;
}

/** Allocating costs more than filling, above all for bytes that go to a native module, so writes share blocks this large. */
const BLOCK_BYTES = 16_384;

/** Turns commands and steps into one chip's writes, and says how long they take on one bus. */
export class Wire {
  /** The time of one more cell in a long write, with its share of the splitting. */
  readonly cellMs: number;
  /** About the time of the commands that reach a window, whose true length depends on the window before. */
  readonly addressMs: number;
  readonly cellBytes: number;
  readonly cost: BusCost;

  readonly #controller: Controller;
  /** What each transaction takes besides its payload. */
  readonly #overheadMs: number;
  readonly #argumentsAreData: boolean;
  #block = new ArrayBuffer(0);
  #blockUsed = 0;

  constructor(controller: Controller, cost: BusCost) {
    this.cost = cost;
    this.#controller = controller;
    this.#argumentsAreData = controller.argumentsAreData;
    this.cellBytes = bytesPerCell(controller.ram);
    this.#overheadMs = cost.transactionMs + cost.framingBytes * cost.byteMs;
    this.cellMs = this.cellBytes * (cost.byteMs + this.#overheadMs / cost.maxPayload);
    this.addressMs = this.commandsMs([[0, 0, 0, 0, 0, 0]]);
  }

  commandsMs(commands: readonly Command[]): number {
    return this.stepsMs([{ commands, cells: 0 }]);
  }

  /** It counts in whole numbers, since code that is not yet compiled allocates for every fraction. */
  stepsMs(steps: readonly Pick<Step, "commands" | "cells">[]): number {
    const tally = { bytes: 0, transactions: 0, writes: 0 };
    for (let step = 0; step < steps.length; step++) {
      const { commands, cells } = steps[step];
      let bytes = 0;
      for (let at = 0; at < commands.length; at++) {
        const { length } = commands[at];
        bytes += this.#argumentsAreData ? 1 : length;
        if (!this.#argumentsAreData || length === 1) continue;
        this.#addWrite(tally, bytes);
        this.#addWrite(tally, length - 1);
        bytes = 0;
      }
      this.#addWrite(tally, bytes);
      this.#addWrite(tally, cells * this.cellBytes);
    }
    return tally.bytes * this.cost.byteMs + tally.transactions * this.#overheadMs + tally.writes * this.cost.switchMs;
  }

  /** Has the start line move before step `at`. It joins that step's commands, which saves a transaction. */
  insertStartLine(steps: Step[], at: number, startLine: number, from: Pointer | undefined): void {
    const commands = [this.#controller.startLine(startLine)];
    if (at === steps.length) {
      steps.push({ commands, window: ramWindow(0, 0, 1, 1), cells: 0, pointer: steps.at(-1)?.pointer ?? from });
      return;
    }
    const { commands: own, window, cells, pointer } = steps[at];
    for (let command = 0; command < own.length; command++) commands.push(own[command]);
    steps[at] = { commands, window, cells, pointer };
  }

  /** Appends the writes for these commands. */
  encodeCommands(commands: readonly Command[], writes: BusWrite[] = []): BusWrite[] {
    if (this.#argumentsAreData) return this.#encodeApart(commands, writes);
    let length = 0;
    for (let at = 0; at < commands.length; at++) length += commands[at].length;
    if (length === 0) return writes;
    const bytes = this.#allocate(length);
    for (let at = 0, to = 0; at < commands.length; at++) {
      const command = commands[at];
      for (let byte = 0; byte < command.length; byte++) bytes[to++] = command[byte];
    }
    writes.push({ kind: "command", bytes });
    return writes;
  }

  /** The writes for these steps. Without a source, every cell is dark. */
  encodeSteps(
    steps: readonly Step[],
    source?: { read(window: RamWindow, cells: number, target: Uint8Array): void },
  ): BusWrite[] {
    const writes: BusWrite[] = [];
    for (let at = 0; at < steps.length; at++) {
      const { commands, window, cells } = steps[at];
      this.encodeCommands(commands, writes);
      if (cells === 0) continue;
      const bytes = this.#allocate(cells * this.cellBytes);
      source?.read(window, cells, bytes);
      writes.push({ kind: "data", bytes });
    }
    return writes;
  }

  /** For a chip that takes arguments as data. Opcodes with nothing between them share a write. */
  #encodeApart(commands: readonly Command[], writes: BusWrite[]): BusWrite[] {
    const add = (kind: BusWrite["kind"], values: readonly number[]): void => {
      if (values.length === 0) return;
      const bytes = this.#allocate(values.length);
      bytes.set(values);
      writes.push({ kind, bytes });
    };
    const opcodes: number[] = [];
    for (const command of commands) {
      opcodes.push(command[0]);
      if (command.length === 1) continue;
      add("command", opcodes.splice(0));
      add("data", command.slice(1));
    }
    add("command", opcodes);
    return writes;
  }

  /** Zeroed bytes that no other write has. */
  #allocate(length: number): Uint8Array {
    if (this.#blockUsed + length > this.#block.byteLength) {
      this.#block = new ArrayBuffer(Math.max(length, BLOCK_BYTES));
      this.#blockUsed = 0;
    }
    this.#blockUsed += length;
    return new Uint8Array(this.#block, this.#blockUsed - length, length);
  }

  #addWrite(tally: { bytes: number; transactions: number; writes: number }, bytes: number): void {
    if (bytes === 0) return;
    const { maxPayload } = this.cost;
    tally.bytes += bytes;
    tally.transactions += bytes <= maxPayload ? 1 : Math.ceil(bytes / maxPayload);
    tally.writes++;
  }
}

/** The transfers that fill these windows in order. Each must have a shape that the mode can cover. */
export function route(mode: AddressingMode, windows: readonly RamWindow[], from: Pointer | undefined): Transfer[] {
  const transfers: Transfer[] = [];
  let pointer = from;
  for (let at = 0; at < windows.length; at++) {
    const transfer = mode.reach(windows[at], pointer, at + 1 < windows.length ? windows[at + 1] : undefined);
    pointer = transfer.pointer;
    transfers.push(transfer);
  }
  return transfers;
}

/** Any block, as windows that the mode can cover. */
export function fitted(mode: AddressingMode, block: RamWindow): RamWindow[] {
  const { left, top, right, bottom } = block;
  if (mode.shape === "block") return [block];
  return mode.shape === "row"
    ? Array.from({ length: bottom - top }, (_, row) => ramWindow(left, top + row, right, top + row + 1))
    : Array.from({ length: right - left }, (_, column) => ramWindow(left + column, top, left + column + 1, bottom));
}
