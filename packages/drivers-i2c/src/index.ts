export { type I2cOptions, i2c } from "./i2c.ts";
export { probeI2c, readI2cClock } from "./i2c-device.ts";
