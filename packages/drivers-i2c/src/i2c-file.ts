import { closeSync, openSync, write } from "node:fs";
import { findBusPackage, findSetupCalls, type Ioctl, type WriteCallback } from "@glowworm/drivers-gpio";

/** An i2c-dev file that is set to one address. It is opened by the first write, and again by one after `close`. */
export interface I2cFile {
  /** Defined while the file is open. */
  descriptor(): number | undefined;
  /** Sends one message on a pool thread. */
  write(message: Buffer, done: WriteCallback): void;
  close(): void;
}

/** The part of i2c-bus that is used. */
interface I2cBusPackage {
  openSync(bus: number): {
    i2cWrite(address: number, length: number, buffer: Buffer, done: WriteCallback): void;
    closeSync(): void;
    /** Descriptors by address. It is not documented, and without it messages just go one at a time. */
    readonly _peripherals?: readonly (number | undefined)[];
  };
}

const I2C_SLAVE = 0x0703;

/** The path of a bus's device file. */
export function i2cPath(bus: number): string {
  return `/dev/i2c-${bus}`;
}

/** Reaches an address through i2c-bus where that is built, and otherwise by making its one ioctl call directly. */
export function findI2cFile(bus: number, address: number): I2cFile {
  const i2cBus = findBusPackage<I2cBusPackage>("i2c-bus");
  return i2cBus ? throughPackage(i2cBus, bus, address) : throughIoctl(findSetupCalls().ioctl, bus, address);
}

function throughPackage(i2cBus: I2cBusPackage, bus: number, address: number): I2cFile {
  const handle = i2cBus.openSync(bus);
  return {
    descriptor: () => handle._peripherals?.[address],
    write: (message, done) => handle.i2cWrite(address, message.length, message, done),
    close: () => handle.closeSync(),
  };
}

function throughIoctl(ioctl: Ioctl, bus: number, address: number): I2cFile {
  let descriptor: number | undefined;
  return {
    descriptor: () => descriptor,
    write(message, done): void {
      if (descriptor === undefined) {
        descriptor = openSync(i2cPath(bus), "r+");
        ioctl(descriptor, I2C_SLAVE, address);
      }
      write(descriptor, message, done);
    },
    close(): void {
      if (descriptor !== undefined) closeSync(descriptor);
      descriptor = undefined;
    },
  };
}
