import { type BusWrite, spiCost, type Transport } from "@glowworm/drivers-core";
import { checkPins, type Link, PanelWires } from "@glowworm/drivers-gpio";
import { checkKeys, checkNumber } from "@glowworm/errors";
import { readSpiMessageLimit, SpiDevice, spiFile } from "./spi-device.ts";

/**
 * How a panel is wired to 4-wire SPI. Pins are BCM numbers.
 *
 * @category Transports
 */
export interface SpiOptions {
  /** The B of `/dev/spidevB.D`. Default: 0. */
  readonly bus?: number;
  /** The D of `/dev/spidevB.D`: 0 for CE0, 1 for CE1. Default: 0. */
  readonly device?: number;
  /** The data/command pin. */
  readonly dc: number;
  /** The reset pin, if one is wired. */
  readonly reset?: number;
  /** A GPIO pin to use as the chip select. The device's own still toggles, so leave that one unconnected. */
  readonly cs?: number;
  /** The clock. Default: the module's rated clock. */
  readonly hz?: number;
}

/**
 * A panel on 4-wire SPI.
 *
 * @example
 * ```ts
 * import { openDisplay, spi } from "glowworm";
 *
 * const transport = spi({ bus: 0, device: 0, dc: 24, reset: 25 });
 * const display = await openDisplay({ panel: "ssd1327-128x128", transport });
 * await display.close();
 * ```
 * @category Transports
 */
export function spi(options: SpiOptions): Transport {
  checkKeys("spi()", options, ["bus", "device", "dc", "reset", "cs", "hz"]);
  const { bus = 0, device = 0, dc, reset, cs, hz } = options;
  checkNumber("The SPI bus", bus, { min: 0, max: 32_767, whole: true });
  checkNumber("The SPI device", device, { min: 0, max: 255, whole: true });
  if (hz !== undefined) checkNumber("The SPI clock in Hz", hz, { min: 1000, max: 125_000_000 });
  checkPins("spi()", { dc, reset, cs }, ["dc"]);

  const wire = (wires: PanelWires, clockHz: number): Link => {
    const role = cs === undefined ? "a panel on its own chip select" : "a panel on a GPIO chip select";
    const file = wires.share([spiFile(bus, device).path], role, () => new SpiDevice(bus, device, clockHz));
    const whileSelected = wires.chipSelect(cs);
    const dataOrCommand = wires.outputs("D/C", [dc], 0);
    // While a GPIO chip select is low, its panel would hear whatever went to any other device on the bus.
    wires.takeTurnsOn(`SPI ${bus}`);
    const cost = spiCost(clockHz, readSpiMessageLimit());
    const send = async (writes: readonly BusWrite[]): Promise<void> => {
      let lastKind: BusWrite["kind"] | undefined;
      for (const { kind, bytes } of writes) {
        if (kind !== lastKind) dataOrCommand.write(Number(kind === "data"));
        lastKind = kind;
        for (let start = 0; start < bytes.length; start += cost.maxPayload) {
          await file.write(bytes.subarray(start, start + cost.maxPayload), clockHz);
        }
      }
    };
    return { cost, write: (writes) => whileSelected(() => send(writes)) };
  };
  return {
    kind: "spi",
    open: async (panel, clock) =>
      PanelWires.connect(reset, clock, (wires) => wire(wires, Math.floor(hz ?? panel.spiHz))),
  };
}
