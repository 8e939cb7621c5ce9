export { type SpiOptions, spi } from "./spi.ts";
export { readSpiMessageLimit } from "./spi-device.ts";
