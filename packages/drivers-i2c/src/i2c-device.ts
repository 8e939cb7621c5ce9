import { accessSync, constants } from "node:fs";
import type { BusWrite } from "@glowworm/drivers-core";
import {
  claimPanel,
  type DeviceFile,
  errnoOf,
  explainDeviceError,
  findWritev,
  MAX_WRITEV_PARTS,
  type WriteCallback,
} from "@glowworm/drivers-gpio";
import { GlowwormError, hex } from "@glowworm/errors";
import { findI2cFile, type I2cFile, i2cPath } from "./i2c-file.ts";

// The first byte of a message says what the rest is.
const COMMANDS_FOLLOW = 0x00;
const DATA_FOLLOWS = 0x40;
/** Room for the largest panel's whole picture. */
const BATCH_BYTES = 32_768;

/** A bus's device file, for error messages. */
export function i2cDeviceFile(bus: number): DeviceFile {
  const whenMissing = "Enable I2C with `sudo raspi-config nonint do_i2c 0`; `ls /dev/i2c-*` lists the buses.";
  return { path: i2cPath(bus), group: "i2c", whenMissing };
}

/**
 * One address on one bus. i2c-dev sends each part of a `writev` as a message of its own, so a whole frame's messages
 * are batched into one call, which costs one hop to a pool thread.
 */
export class I2cDevice {
  /** The address and the bus, as a sentence names them. */
  readonly #place: string;
  readonly #bus: number;
  readonly #address: number;
  readonly #file: I2cFile;
  /** The messages of a batch, end to end. */
  readonly #batch = Buffer.alloc(BATCH_BYTES);
  readonly #writev = findWritev(this.#batch);
  /**
   * The length of a message that failed in the middle of a batch. The kernel says why only of a batch's first, so
   * messages as long as this each begin a batch until one gets through.
   */
  #suspectLength = Infinity;
  #giveUpClaim: (() => void) | undefined;

  constructor(bus: number, address: number) {
    this.#place = `address ${hex(address)} on ${i2cPath(bus)}`;
    this.#bus = bus;
    this.#address = address;
    this.#file = findI2cFile(bus, address);
    try {
      accessSync(i2cPath(bus), constants.R_OK | constants.W_OK);
    } catch (error) {
      throw explainDeviceError(error, i2cDeviceFile(bus));
    }
    this.#claim();
  }

  /** Sends the writes in order, as messages of a control byte and at most `maxPayload` bytes. */
  write(writes: readonly BusWrite[], maxPayload: number): Promise<void> {
    const messages = toMessages(writes, maxPayload);
    return messages.length > 0 ? this.#send(messages) : Promise.resolve();
  }

  /** Sends an empty list of commands, which a display acknowledges and ignores. */
  knock(): Promise<void> {
    return this.#send([{ kind: "command", bytes: new Uint8Array(0) }]);
  }

  /** A later write opens the file again. The claim goes too, since an open file keeps a USB adapter from leaving. */
  close(): void {
    this.#file.close();
    this.#giveUpClaim?.();
    this.#giveUpClaim = undefined;
  }

  #claim(): void {
    this.#giveUpClaim ??= claimPanel(i2cPath(this.#bus), this.#address, this.#place);
  }

  /** Sends one batch from message `first` on, and then the rest. */
  #send(messages: readonly BusWrite[], first = 0): Promise<void> {
    return new Promise((resolve, reject) => {
      const writev = this.#writev;
      const descriptor = writev && this.#file.descriptor();
      const lengths: number[] = [];
      const total = this.#fillBatch(messages, first, descriptor === undefined ? 1 : MAX_WRITEV_PARTS, lengths);
      const next = first + lengths.length;
      const done: WriteCallback = (error, written) => {
        if (error) return reject(this.#giveUp(error));
        if (written < total) return reject(this.#explainShortCount(lengths, written));
        if (lengths[0] >= this.#suspectLength) this.#suspectLength = Infinity;
        resolve(next < messages.length ? this.#send(messages, next) : undefined);
      };
      try {
        this.#claim();
        if (writev && descriptor !== undefined) writev(descriptor, lengths, done);
        else this.#file.write(this.#batch.subarray(0, total), done);
      } catch (error) {
        done(error, 0);
      }
    });
  }

  /** Lays at most `most` messages into the batch, adds the length of each to `lengths`, and returns their total. */
  #fillBatch(messages: readonly BusWrite[], first: number, most: number, lengths: number[]): number {
    let total = 0;
    for (let at = first; at < messages.length && lengths.length < most; at++) {
      const { kind, bytes } = messages[at];
      const length = 1 + bytes.length;
      if (at > first && (total + length > BATCH_BYTES || length >= this.#suspectLength)) break;
      this.#batch[total] = kind === "data" ? DATA_FOLLOWS : COMMANDS_FOLLOW;
      this.#batch.set(bytes, total + 1);
      lengths.push(length);
      total += length;
    }
    return total;
  }

  #giveUp(error: unknown): GlowwormError {
    try {
      // Unless the panel was merely silent, the adapter may have gone, or the file may have been left at address 0.
      if (errnoOf(error) !== "EREMOTEIO") this.close();
    } catch {
      // Thrown from a native callback, this would end the program. The write's own error says more.
    }
    return this.#explain(error);
  }

  #explainShortCount(lengths: readonly number[], written: number): GlowwormError {
    let failed = 0;
    for (let end = lengths[0]; end <= written; end += lengths[failed]) failed++;
    this.#suspectLength = lengths[failed];
    const problem = `A write to ${this.#place} broke off in message ${failed + 1} of ${lengths.length}.`;
    return new GlowwormError("bus-fault", problem, "Check the wiring, and see `dmesg`.");
  }

  #explain(cause: unknown): GlowwormError {
    const place = this.#place;
    const errno = errnoOf(cause);
    if (errno === "EREMOTEIO" || errno === "ENXIO") {
      const other = hex(this.#address === 0x3c ? 0x3d : 0x3c);
      const remedy =
        `Check power, SDA and SCL, or try address ${other}; \`i2cdetect -y ${this.#bus}\` lists what answers. ` +
        "A module with a reset pin is silent until that pin is named or tied high.";
      return new GlowwormError("no-answer", `Nothing answers at ${place}.`, remedy, { cause });
    }
    if (errno === "EBUSY") {
      const remedy = "Remove its overlay, such as dtoverlay=ssd1306, from /boot/firmware/config.txt and reboot.";
      return new GlowwormError("device-busy", `A kernel driver owns ${place}.`, remedy, { cause });
    }
    if (errno === "EOPNOTSUPP" || errno === "ENOTSUP") {
      const remedy = "Lower maxMessageBytes to what this adapter can carry, such as 32.";
      return new GlowwormError("bus-fault", `The adapter refused a message for ${place}.`, remedy, { cause });
    }
    if (errno === "ETIMEDOUT") {
      const remedy = "Check that nothing holds SDA or SCL low, and that both have pull-ups.";
      return new GlowwormError("bus-fault", `A write to ${place} timed out.`, remedy, { cause });
    }
    return explainDeviceError(cause, i2cDeviceFile(this.#bus));
  }
}

/** The same bytes in writes that are neither empty nor longer than `maxPayload`. */
function toMessages(writes: readonly BusWrite[], maxPayload: number): BusWrite[] {
  const messages: BusWrite[] = [];
  for (let at = 0; at < writes.length; at++) {
    const write = writes[at];
    const { kind, bytes } = write;
    for (let start = 0; start < bytes.length; start += maxPayload) {
      messages.push(bytes.length <= maxPayload ? write : { kind, bytes: bytes.subarray(start, start + maxPayload) });
    }
  }
  return messages;
}

/** Whether anything answers at an address. */
export async function probeI2c(bus: number, address: number): Promise<boolean> {
  const device = new I2cDevice(bus, address);
  try {
    await device.knock();
    return true;
  } catch (error) {
    if (error instanceof GlowwormError && error.code === "no-answer") return false;
    throw error;
  } finally {
    device.close();
  }
}
