import { accessSync, constants, readFileSync } from "node:fs";
import { type DeviceFile, errnoOf, explainDeviceError, loadNativeModule } from "@glowworm/drivers-gpio";
import { GlowwormError, hex } from "@glowworm/errors";

/** The part of i2c-bus that is used. */
interface I2cBus {
  i2cWrite(address: number, length: number, buffer: Buffer, done: (error: unknown, written: number) => void): void;
  closeSync(): void;
}

/** The first byte of a message says what the rest is. */
export const CONTROL_BYTE = { command: 0x00, data: 0x40 };

/** One address on one bus. */
export class I2cDevice {
  readonly #file: DeviceFile;
  readonly #handle: I2cBus;
  readonly #bus: number;
  readonly #address: number;

  constructor(bus: number, address: number) {
    this.#bus = bus;
    this.#address = address;
    this.#file = {
      path: `/dev/i2c-${bus}`,
      group: "i2c",
      whenMissing: "Enable I2C with `sudo raspi-config nonint do_i2c 0`; `ls /dev/i2c-*` lists the buses.",
    };
    this.#handle = loadNativeModule<{ openSync(bus: number): I2cBus }>("i2c-bus").openSync(bus);
    try {
      // i2c-bus would not touch the file until the first write.
      accessSync(this.#file.path, constants.R_OK | constants.W_OK);
    } catch (error) {
      throw explainDeviceError(error, this.#file);
    }
  }

  /** Sends the first `length` bytes as one message, on a pool thread. */
  write(message: Buffer, length: number): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#handle.i2cWrite(this.#address, length, message, (error, written) => {
        if (!error && written === length) return resolve();
        // i2c-bus keeps a descriptor whose address was refused, and would go on to write to address 0 with it.
        this.close();
        reject(this.#explain(error ?? `only ${written} of ${length} bytes sent`));
      });
    });
  }

  /** A later write opens the file again. */
  close(): void {
    this.#handle.closeSync();
  }

  #explain(cause: unknown): GlowwormError {
    const place = `address ${hex(this.#address)} on ${this.#file.path}`;
    const errno = errnoOf(cause);
    if (errno === "EREMOTEIO" || errno === "ENXIO") {
      const other = hex(this.#address === 0x3c ? 0x3d : 0x3c);
      const remedy = `Check power, SDA and SCL, or try address ${other}; \`i2cdetect -y ${this.#bus}\` lists what answers.`;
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
    return explainDeviceError(cause, this.#file);
  }
}

/** The clock that the device tree asks of a bus, where it says. */
export function readI2cClock(bus: number): number | undefined {
  try {
    return readFileSync(`/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`).readUInt32BE() || undefined;
  } catch {
    return undefined;
  }
}

/** Whether anything answers at an address. It is sent an empty list of commands, which a display ignores. */
export async function probeI2c(bus: number, address: number): Promise<boolean> {
  const device = new I2cDevice(bus, address);
  try {
    await device.write(Buffer.of(CONTROL_BYTE.command), 1);
    return true;
  } catch (error) {
    if (error instanceof GlowwormError && error.code === "no-answer") return false;
    throw error;
  } finally {
    device.close();
  }
}
