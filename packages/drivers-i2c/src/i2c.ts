import { type BusWrite, i2cCost, type Transport } from "@glowworm/drivers-core";
import { checkPins, type Link, PanelWires } from "@glowworm/drivers-gpio";
import { checkKeys, checkNumber, GlowwormError, hex } from "@glowworm/errors";
import { CONTROL_BYTE, I2cDevice, readI2cClock } from "./i2c-device.ts";

/**
 * Where a panel is on I2C.
 *
 * @category Transports
 */
export interface I2cOptions {
  /** The N of `/dev/i2c-N`. Default: 1, the bus on a Pi's header. */
  readonly bus?: number;
  /** The 7-bit address. Default: 0x3c. */
  readonly address?: number;
  /** The bus clock, for planning; it does not set the clock. Default: what sysfs says, or else 100 kHz. */
  readonly hz?: number;
  /** The BCM number of the module's reset pin, if one is wired. */
  readonly reset?: number;
  /** The longest message, 2 to 8192. Other devices on the bus get their turn between messages. Default: 4096. */
  readonly maxMessageBytes?: number;
}

const STANDARD_HZ = 100_000;
/** i2c-dev cuts a longer write short. */
const KERNEL_LIMIT = 8192;

/**
 * A panel on an I2C bus.
 *
 * @example
 * ```ts
 * import { i2c, openDisplay } from "glowworm";
 *
 * const display = await openDisplay({ panel: "ssd1306-128x64", transport: i2c({ bus: 1, address: 0x3c }) });
 * await display.close();
 * ```
 * @category Transports
 */
export function i2c(options: I2cOptions = {}): Transport {
  checkKeys("i2c()", options, ["bus", "address", "hz", "reset", "maxMessageBytes"]);
  const { bus = 1, address = 0x3c, hz, reset, maxMessageBytes = 4096 } = options;
  checkNumber("The I2C bus", bus, { min: 0, whole: true });
  checkAddress(address);
  if (hz !== undefined) checkNumber("The I2C clock in Hz", hz, { min: 1000, max: 5_000_000 });
  checkNumber("maxMessageBytes", maxMessageBytes, { min: 2, max: KERNEL_LIMIT, whole: true });
  checkPins("i2c()", { reset });

  const wire = (wires: PanelWires): Link => {
    const device = new I2cDevice(bus, address);
    wires.takeTurnsOn(`I2C ${bus} ${address}`);
    wires.onClose(() => device.close());
    return link(device, hz ?? readI2cClock(bus) ?? STANDARD_HZ, maxMessageBytes);
  };
  return { kind: "i2c", open: async (_panel, clock) => PanelWires.connect(reset, clock, wire) };
}

function link(device: I2cDevice, hz: number, maxMessageBytes: number): Link {
  // The kernel gives up on a message after a second, and a byte takes 9 clocks.
  const message = Buffer.alloc(Math.min(maxMessageBytes, Math.ceil(hz / 10)));
  const cost = i2cCost(hz, message.length);
  const write = async (writes: readonly BusWrite[]): Promise<void> => {
    for (const { kind, bytes } of writes) {
      message[0] = CONTROL_BYTE[kind];
      for (let start = 0; start < bytes.length; start += cost.maxPayload) {
        const payload = bytes.subarray(start, start + cost.maxPayload);
        message.set(payload, 1);
        await device.write(message, payload.length + 1);
      }
    }
  };
  return { cost, write };
}

function checkAddress(address: number): void {
  if (address === 0x78 || address === 0x7a) {
    const remedy = `Modules print the address doubled, with its write bit. Use ${hex(address / 2)}.`;
    throw new GlowwormError("invalid-option", `The I2C address cannot be ${hex(address)}.`, remedy);
  }
  checkNumber("The I2C address", address, { min: 0x03, max: 0x77, whole: true });
}
