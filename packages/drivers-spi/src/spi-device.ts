import { readFileSync } from "node:fs";
import { type DeviceFile, errnoOf, explainDeviceError, loadNativeModule } from "@glowworm/drivers-gpio";
import { GlowwormError } from "@glowworm/errors";

/** The part of spi-device that is used. */
interface SpiModule {
  openSync(bus: number, device: number, options: { mode: number; maxSpeedHz: number }): SpiHandle;
}

interface SpiHandle {
  transfer(
    message: { sendBuffer: Buffer; byteLength: number; speedHz: number }[],
    done: (error: unknown) => void,
  ): void;
  closeSync(): void;
}

const DEFAULT_BUFSIZ = 4096;
/** spidev rounds a transfer up to the DMA alignment, at most this, before it compares it with bufsiz. */
const DMA_ALIGNMENT = 128;

/** The device file of one hardware chip select. */
export function spiFile(bus: number, device: number): DeviceFile {
  return {
    path: `/dev/spidev${bus}.${device}`,
    group: "spi",
    whenMissing: "Enable SPI with `sudo raspi-config nonint do_spi 0`; `ls /dev/spidev*` lists the devices.",
  };
}

/** An open spidev file, in mode 0. */
export class SpiDevice {
  readonly #file: DeviceFile;
  readonly #handle: SpiHandle;

  constructor(bus: number, device: number, hz: number) {
    this.#file = spiFile(bus, device);
    try {
      this.#handle = loadNativeModule<SpiModule>("spi-device").openSync(bus, device, { mode: 0, maxSpeedHz: hz });
    } catch (error) {
      throw explainDeviceError(error, this.#file);
    }
  }

  /** Sends one message on a pool thread. Each names its clock, as panels that share the file may differ. */
  write(bytes: Uint8Array, hz: number): Promise<void> {
    const sendBuffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return new Promise((resolve, reject) => {
      this.#handle.transfer([{ sendBuffer, byteLength: bytes.length, speedHz: hz }], (error) =>
        error ? reject(this.#explain(error, bytes.length)) : resolve(),
      );
    });
  }

  close(): void {
    this.#handle.closeSync();
  }

  #explain(cause: unknown, length: number): GlowwormError {
    if (errnoOf(cause) !== "EMSGSIZE") return explainDeviceError(cause, this.#file);
    const remedy = `Add spidev.bufsiz=${DEFAULT_BUFSIZ} to /boot/firmware/cmdline.txt and reboot.`;
    return new GlowwormError("bus-fault", `${this.#file.path} refused a message of ${length} bytes.`, remedy, {
      cause,
    });
  }
}

/** The longest message that this kernel's spidev takes. */
export function readSpiMessageLimit(): number {
  try {
    const bufsiz = Number(readFileSync("/sys/module/spidev/parameters/bufsiz", "latin1")) || DEFAULT_BUFSIZ;
    return bufsiz < DMA_ALIGNMENT ? bufsiz : bufsiz - (bufsiz % DMA_ALIGNMENT);
  } catch {
    return DEFAULT_BUFSIZ;
  }
}
